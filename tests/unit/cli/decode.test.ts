import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeBytes } from '../../../cli/input/decode.ts';
import { decode } from '../../../lib/page/static/decode.ts';
import { SEEDED } from '../../support/documents.ts';

const PIECES = [
  ...[
    '<p>',
    ' ',
    '{',
    'a',
    'é',
    '😀',
    '\ufeff',
    '\ufffd',
    '\0',
    '\x1b$B',
    '%PDF-',
    'GIF8',
    '<meta charset="gbk">',
  ].map((text) => Buffer.from(text)),
  ...[[0xe9], [0xff, 0xfe], [0xed, 0xa0, 0x80], [0xc3]].map((bytes) => Buffer.from(bytes)),
];

const outcomeOf = async (work) => {
  try {
    return await work();
  } catch ({ message }) {
    return message;
  }
};

test('the command’s short way with UTF-8 gives what the full decoder gives', () =>
  fc.assert(
    fc.asyncProperty(fc.array(fc.constantFrom(...PIECES), { maxLength: 6 }), async (pieces) => {
      const bytes = Buffer.concat(pieces);
      expect(await outcomeOf(() => decodeBytes(bytes))).toEqual(await outcomeOf(() => decode(bytes)));
    }),
    SEEDED,
  ));
