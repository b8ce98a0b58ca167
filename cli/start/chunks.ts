import { isAscii, transcode } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compileCached } from './code-cache.ts';

type Chunk = (exports: object, require: (id: string) => unknown, file: string) => void;

const loaded = new Map<string, object>();

function sourceOf(file: string): string {
  const bytes = readFileSync(file);
  return isAscii(bytes) ? bytes.toString('latin1') : transcode(bytes, 'utf8', 'utf16le').toString('utf16le');
}

/** As `require`, but the bundle's own files are compiled through the code cache. */
export function requireChunk(id: string): unknown {
  if (!id.startsWith('./')) return require(id);
  const known = loaded.get(id);
  if (known) return known;
  const exports = {};
  loaded.set(id, exports);
  const file = join(__dirname, id);
  const script = compileCached(file, `(function (exports, require, __filename) {${sourceOf(file)}\n})`);
  (script.runInThisContext() as Chunk)(exports, requireChunk, file);
  return exports;
}
