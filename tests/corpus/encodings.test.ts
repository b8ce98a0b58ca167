import { TextDecoder } from '@exodus/bytes/encoding.js';
import { expect, test } from 'vitest';
import { decodeText } from '../../lib/page/static/decode.ts';
import { findMojibake } from '../../lib/values/mojibake.ts';
import { corpusPages, pageBytes } from '../support/corpus.ts';

/** Every stretch of a page between tags, quotes and line ends that is not plain ASCII, with its page. */
const texts = [
  ...new Map(
    corpusPages.flatMap((page) =>
      decodeText(pageBytes(page))
        .split(/[<>"\n]/)
        .filter((text) => /\P{ASCII}/u.test(text))
        .map((text) => [text.trim(), page.file]),
    ),
  ),
].filter(([text]) => /\P{ASCII}/u.test(text));

test('only the pages that have mojibake are said to', () => {
  const pages = new Set(texts.filter(([text]) => findMojibake(text)).map(([, file]) => file));
  // Model-labelled: each hit was read.
  expect(pages.size).toBe(7);
});

test('real text that is misread is found, and a sure reading is the original', () => {
  const sound = texts.map(([text]) => text).filter((text) => !findMojibake(text) && !text.includes('\ufffd'));
  const found = sound
    .map((text) => [text, findMojibake(new TextDecoder('windows-1252').decode(Buffer.from(text)))])
    .filter(([, garbled]) => garbled);
  const sure = found.filter(([, { reading }]) => reading?.isSure);
  console.log(
    `Of ${sound.length} misread texts, ${found.length} are found and ${sure.length} have a sure reading.`,
  );
  expect(sure.filter(([text, { reading }]) => reading.value !== text)).toEqual([]);
  expect(sure.length / sound.length).toBeGreaterThan(0.9);
  expect(found.length / sound.length).toBeGreaterThan(0.98);
});
