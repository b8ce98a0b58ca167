#!/usr/bin/env node
import { parseArgs } from 'node:util';
import { isWebUrl, resolveUrl } from '../lib/page/address.ts';
import { causeOf } from '../lib/words.ts';
import { check } from './check.ts';
import { EXIT, printError } from './exit.ts';

const USAGE = `Usage: schemascope check <file>... [--url URL] --format jsonl

Prints one report a line, in the order of the files.
Exits 0 without errors, 1 with errors, and 2 when it could not run.`;

async function main(): Promise<number> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { url: { type: 'string' }, format: { type: 'string' }, help: { type: 'boolean', short: 'h' } },
  });
  const [command, ...files] = positionals;
  if (values.help) {
    console.log(USAGE);
    return EXIT.passed;
  }
  if (command !== 'check')
    throw new Error(`${command ? `unknown command “${command}”` : 'no command given'}; try --help`);
  if (files.length === 0) throw new Error('check needs at least one file');
  if ((values.format ?? 'jsonl') !== 'jsonl') throw new Error(`unknown format “${values.format}”; use jsonl`);
  if (values.url !== undefined && !(isWebUrl(values.url) && resolveUrl(values.url))) {
    throw new Error(`--url needs a full http(s) address, not “${values.url}”`);
  }
  return check(files, values.url);
}

process.stdout.on('error', (error: NodeJS.ErrnoException) =>
  process.exit(error.code === 'EPIPE' ? process.exitCode : EXIT.couldNotRun),
);
process.exitCode = await main().catch((error: unknown) => {
  printError(causeOf(error));
  return EXIT.couldNotRun;
});
