import { expect, test } from 'vitest';
import { decodeText } from '../../../lib/page/static/decode.ts';

const TEXT = '<h1>Café</h1>';

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a byte-order mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16LE', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
  ['UTF-16BE without a mark', Buffer.from(TEXT, 'utf16le').swap16()],
  ['undeclared Windows-1252', Buffer.from(TEXT, 'latin1')],
  ['Windows-1252 declared as UTF-8', Buffer.from(`<meta charset=utf-8>${TEXT}`, 'latin1')],
  ['UTF-8 declared as Latin-1', Buffer.from(`<meta charset=iso-8859-1>${TEXT}`)],
])('reads %s', (_, bytes) => {
  expect(decodeText(bytes).replace(/<meta.*?>/, '')).toBe(TEXT);
});

test('follows a declared code page', () => {
  expect(decodeText(Buffer.from('<meta charset="windows-1250">\xa3\xf3d\x9f', 'latin1'))).toContain('Łódź');
});

test('refuses a binary file', () => {
  expect(() => decodeText(Buffer.from('\x89PNG\r\n\x1a\n\0\0\0\rIHDR', 'latin1'))).toThrow('binary');
});
