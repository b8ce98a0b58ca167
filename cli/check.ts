import { decodeText } from '../lib/page/static/decode.ts';
import { snapshotOfText } from '../lib/page/static/snapshot.ts';
import { inspect } from '../lib/report/inspect.ts';
import { tally } from '../lib/report/summary.ts';
import { EXIT, printError } from './exit.ts';
import { fileErrorCause, readBytes } from './files.ts';

/** Prints a report for each file and returns the exit code. A file that fails does not stop the others. */
export async function check(files: readonly string[], url: string | undefined): Promise<number> {
  const now = new Date();
  let exitCode: number = EXIT.passed;
  for (const source of files) {
    try {
      const report = inspect(snapshotOfText(decodeText(await readBytes(source)), { source, url }), { now });
      process.stdout.write(`${JSON.stringify(report)}\n`);
      if (tally(report.findings).error > 0) exitCode = Math.max(exitCode, EXIT.failed);
    } catch (error) {
      printError(`cannot check ${source}: ${fileErrorCause(error)}`);
      exitCode = EXIT.couldNotRun;
    }
  }
  return exitCode;
}
