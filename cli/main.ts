import { CommanderError } from 'commander';
import { EXIT, explain, printFailure, raiseExitCode } from './exit.ts';
import { program } from './program.ts';

const LONG_RUN = 1500;

setTimeout(async () => (await import('./tuning.ts')).limitGarbage(), LONG_RUN).unref();
process.on('SIGINT', () => process.exit(EXIT.interrupted));
process.stderr.on('error', () => undefined);
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // A reader such as `head` has simply seen enough.
  if (error.code !== 'EPIPE') printFailure(`cannot print: ${explain(error)}`);
  process.exit();
});

void program.parseAsync().catch((error: unknown) => {
  if (!(error instanceof CommanderError)) printFailure(explain(error));
  else if (error.exitCode !== 0) raiseExitCode(EXIT.couldNotRun);
});
