import { memoByObject } from '../../util/memo.ts';
import type { Locale } from '../../values/locale.ts';
import type { Reading } from '../../values/reading.ts';
import type { Excerpt } from '../excerpt.ts';
import type { Passage } from '../page/schema.ts';
import type { Spot } from '../quotation.ts';

const MOST_WORDS = 16;
const LONGEST_LINE = 300;
/** A word or a number with its inner marks, so that no stretch starts inside "1.5", "1/2" or "10:30". */
const WORD = /[\p{L}\p{M}]+\.?|\p{N}+(?:[.,:/⁄-]\p{N}+)*/gu;

type Stretch = { start: number; end: number; reading: Reading };

function stretchesIn(text: string, read: (text: string) => Reading | undefined): Stretch[] {
  const words = text.length > LONGEST_LINE ? [] : [...text.matchAll(WORD)];
  const found: Stretch[] = [];
  for (const [at, { index: start }] of words.entries()) {
    if (start < (found.at(-1)?.end ?? 0)) continue;
    for (const last of words.slice(at, at + MOST_WORDS).reverse()) {
      const end = last.index + last[0].length;
      const stretch = text.slice(start, end);
      const reading = /\p{Nd}/u.test(stretch) ? read(stretch) : undefined;
      if (!reading) continue;
      found.push({ start, end, reading });
      break;
    }
  }
  return found;
}

/**
 * Gives the longest stretches of the quoted line that a reader takes, and that the quotation touches. The line is read,
 * once, and not the quotation, which may stop short: "30 minutes" is in "1 hour 30 minutes".
 */
export function lineReader(
  read: (text: string, locale: Locale) => Reading | undefined,
): (quoted: Spot, excerpt: Excerpt) => { spot: Spot; reading: Reading }[] {
  const readerFor = memoByObject(({ locale }: Excerpt) =>
    memoByObject(({ text }: Passage) => stretchesIn(text, (stretch) => read(stretch, locale))),
  );
  return (quoted, excerpt) =>
    readerFor(excerpt)(quoted.passage)
      .filter(({ start, end }) => start < quoted.end && end > quoted.start)
      .map(({ reading, ...span }) => ({ spot: { ...quoted, ...span }, reading }));
}

/** The text before a value that is only the far end of a range or a fraction, as in "20 to 25" or "1½". */
export const ENDS_IN_RANGE =
  /\p{N}\.?(?:st|nd|rd|th| ?\p{L}{1,9}\.?(?= ?[-–—~]| (?:to|or|bis|à) ))? ?(?:[-–—~/&+]|to|or|and|bis|à|au|a|al|tot)? ?$/iu;
