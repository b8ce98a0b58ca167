import { readFile, stat } from 'node:fs/promises';
import { own } from '../lib/collections.ts';
import { LIMITS } from '../lib/limits.ts';
import { causeOf } from '../lib/words.ts';

const FILE_ERRORS: Record<string, string> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EACCES: 'permission is denied',
  EISDIR: 'it is a folder',
};

export function fileErrorCause(error: unknown): string {
  return own(FILE_ERRORS, (error as NodeJS.ErrnoException).code ?? '') ?? causeOf(error);
}

export async function readBytes(path: string): Promise<Uint8Array> {
  if ((await stat(path)).size > LIMITS.pageBytes)
    throw new Error(`it is past the limit of ${LIMITS.pageBytes / 1e6} MB`);
  return readFile(path);
}
