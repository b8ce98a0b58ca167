import { isAscii, isUtf8, transcode } from 'node:buffer';
import type { Decoded } from '../../lib/page/static/decode.ts';

/** UTF-16, ISO-2022-JP and binary files can pass for UTF-8, but have nulls or escapes, or start otherwise. */
const isPlainUtf8 = (bytes: Buffer): boolean =>
  /^[\s<{[]/.test(bytes.toString('latin1', 0, 1)) &&
  isUtf8(bytes) &&
  !bytes.includes(0) &&
  !bytes.includes(0x1b);

/** As `decode`, for a file. Nearly all are plain UTF-8, which Node reads several times faster, and without the code pages' tables. */
export async function decodeBytes(given: Uint8Array): Promise<Decoded> {
  const bytes = Buffer.from(given.buffer, given.byteOffset, given.length);
  if (!isPlainUtf8(bytes)) return (await import('../../lib/page/static/decode.ts')).decode(bytes);
  const text = isAscii(bytes)
    ? bytes.toString('latin1')
    : transcode(bytes, 'utf8', 'utf16le').toString('utf16le');
  return { text, encoding: 'utf-8' };
}
