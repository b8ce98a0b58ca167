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

test.each([
  [
    'Как выкопать пруд на даче и не пожалеть об этом',
    'cae0ea20e2fbeaeeefe0f2fc20eff0f3e420ede020e4e0f7e520e820ede520efeee6e0ebe5f2fc20eee120fdf2eeec',
  ],
  [
    '庭に池を作る方法について、初めての人のために説明します',
    '92eb82c9927282f08dec82e995fb964082c982c282a282c481418f8982df82c482cc906c82cc82bd82df82c990e096be82b582dc82b7',
  ],
  [
    '如何在花园里挖一个池塘，这是我们的经验',
    'c8e7baced4dabba8d4b0c0efcddad2bbb8f6b3d8ccc1a3acd5e2cac7ced2c3c7b5c4beadd1e9',
  ],
  [
    '정원에 연못을 만드는 방법을 설명합니다',
    'c1a4bff8bfa120bfacb8f8c0bb20b8b8b5e5b4c220b9e6b9fdc0bb20bcb3b8edc7d5b4cfb4d9',
  ],
  ['<html lang=pl>Łódź żółć', '3c68746d6c206c616e673d706c3ea3f3649f20bff3b3e6'],
  ['Größe ändern – “déjà” vu', '4772f6df6520e46e6465726e2096209364e96ae094207675'],
])('“%s” is recognised without a declaration', (text, hex) => {
  expect(decodeText(Buffer.from(hex, 'hex'))).toBe(text);
});
