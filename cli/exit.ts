import { failureFrom } from '../lib/audit/failures.ts';
import type { Failure } from '../lib/audit/schema.ts';
import { type FailureKind, RequestError } from '../lib/network/failure.ts';
import { own } from '../lib/util/collections.ts';
import { withoutLoginsIn } from '../lib/util/login.ts';
import { causeOf } from '../lib/util/words.ts';
import { oneLine } from './output/terminal.ts';

export const EXIT = { passed: 0, failed: 1, couldNotRun: 2, interrupted: 130 } as const;

const FILE_ERRORS: Record<string, string> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EISDIR: 'it is a folder',
  ELOOP: 'its links go round in a loop',
  ENOSPC: 'the disk is full',
  EROFS: 'the disk is read-only',
};

const REMEDIES: Partial<Record<FailureKind, string>> = {
  login: 'give it as user:password@ in the URL, or with --header',
  cookie: 'send it with --header "Cookie: name=value"',
};

/** A cause, and the command's own way out of it where there is one. */
export const withRemedy = (cause: string, kind: FailureKind | undefined): string =>
  kind && REMEDIES[kind] ? `${cause}; ${REMEDIES[kind]}` : cause;

export const explain = (error: unknown): string =>
  error instanceof RequestError
    ? withRemedy(error.message, error.kind)
    : (own(FILE_ERRORS, (error as NodeJS.ErrnoException).code ?? '') ?? causeOf(error));

export const failureOf =
  (source: string) =>
  (error: unknown): Failure =>
    failureFrom(source, error instanceof RequestError ? error : explain(error));

export function printNote(message: string): void {
  console.error(`${process.stderr.isTTY ? '\r\x1b[K' : ''}schemascope: ${oneLine(withoutLoginsIn(message))}`);
}

/** The worst outcome of a run decides its exit code. */
export function raiseExitCode(code: number): void {
  process.exitCode = Math.max(Number(process.exitCode ?? EXIT.passed), code);
}

/** Reports what could not be done. The run goes on with its other inputs. */
export function printFailure(message: string): void {
  printNote(message);
  raiseExitCode(EXIT.couldNotRun);
}

/** For `.catch`: says what was being done when the error came. */
export const failingTo =
  (action: string) =>
  (error: unknown): never => {
    throw new Error(`cannot ${action}: ${explain(error)}`);
  };
