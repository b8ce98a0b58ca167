import { memoByObject } from '../../util/memo.ts';
import { collapseSpace } from '../../util/words.ts';
import { plainCharacters } from '../../values/locale.ts';
import type { Excerpt } from '../excerpt.ts';

export const LONGEST_SUMMARY = 300;
const SHORTEST = 20;
/** The share of its longer words that must be the page's. */
const GROUNDED = 0.8;

/** Letters, digits and a sentence's punctuation: nothing that can be markup, a template or an emoji. */
const PLAIN = /^[\p{L}\p{M}\p{Nd} .,;:!?¿¡'’"“”„«»()%°&/–—、。，・-]+$/u;
const LINK = /\p{L}[.:]\/|[\p{L}\d]\.\p{L}{2}| \.|\bwww\b|\bdot (?:com|net|org)\b|&\w+;/iu;
/** Those have properties of their own, and checks to match. */
const CLAIM =
  /\b(?:rated|ratings?|stars?|reviews|reviewers|priced?|costs?|dollars?|euros?|discount\w*|free (?:shipping|delivery)|(?:in|out of) stock|sterne\w*|bewert\w+|étoiles?|estrellas?)\b/i;
const NUMBER_WORD =
  /^(?:one|two|three|four|five|six|seven|eight|nine|ten|eleven|twelve|\w+teen|(?:twen|thir|for|fif|six|seven|eigh|nine)ty|hundreds?|thousands?|[mb]illions?|dozens?|half|twice|double|triple|zwei|drei|vier|fünf|zehn|hundert|tausend|deux|trois|quatre|cinq|dix|mille|dos|tres|cuatro|cinco|diez|cien|mil)$/;
/** Words that make a promise, which only the page may make. */
const PROMISE =
  /^(?:best|cheapest|award\w*|winning|certified|approved|official|guarantee\w*|warranty|lifetime|proven|cures?|organic|vegan|free|safe|not|never|no)$/;
/** What the page denies lends a summary no words, since the "not" is easily left out. */
const DENIED = /(?:\b(?:not|no|never|without|cannot|nicht|kein\w*|pas|non)|n['’]t) [^.,;:!?]*/gi;
const TOKEN =
  /\p{Nd}+(?:[.,:/]\p{Nd}+)*|%|[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]|[\p{L}\p{M}]+/gu;

const tokensOf = (text: string): string[] => plainCharacters(text).match(TOKEN) ?? [];
const stemOf = (word: string): string => word.toLowerCase().replace(/s$/, '').slice(0, 5);
const isFigure = (word: string): boolean => /\d/.test(word) || NUMBER_WORD.test(word.toLowerCase());
const pairOf = (first = '', second = ''): string =>
  [first, second].map((word) => (isFigure(word) ? word.toLowerCase() : stemOf(word))).join(' ');

const wordsOn = memoByObject(({ passages }: Excerpt) => {
  const lines = passages.filter(({ url }) => !url).map(({ text }) => tokensOf(text.replace(DENIED, '')));
  return {
    words: new Set(lines.flat().map((word) => word.toLowerCase())),
    stems: new Set(lines.flat().map(stemOf)),
    pairs: new Set(lines.flatMap((line) => [...line, ''].map((word, at) => pairOf(line[at - 1], word)))),
  };
});

/**
 * The one text that a model writes. It cannot be proved, so it is held close to the page: each name is the page's,
 * each figure stands beside the same word there, and most other words are the page's too.
 */
export function checkSummary(written: string, excerpt: Excerpt): string | undefined {
  const text = collapseSpace(written);
  if (text.length < SHORTEST || text.length > LONGEST_SUMMARY) return undefined;
  if (!PLAIN.test(text) || LINK.test(text) || CLAIM.test(text)) return undefined;
  const { words, stems, pairs } = wordsOn(excerpt);
  const isFounded = (
    word: string,
    at: number,
    clause: readonly string[],
    opensSentence: boolean,
  ): boolean => {
    const [before, after] = [clause[at - 1], clause[at + 1]];
    // "5 years" does not follow from "5 litres". After a name, as in "Aurora 300", a figure is part of that.
    if (isFigure(word))
      return (
        (!!after && pairs.has(pairOf(word, after))) ||
        ((!after || /^\p{Lu}/u.test(before ?? '')) && !!before && pairs.has(pairOf(before, word)))
      );
    const isName = (opensSentence && at === 0 ? /.\p{Lu}|^\p{Lu}.{5}/u : /\p{Lu}/u).test(word);
    return !(isName || PROMISE.test(word.toLowerCase())) || words.has(word.toLowerCase());
  };
  const areFounded = text
    .split(/[.!?] /)
    .every((sentence) =>
      sentence
        .split(/[,;:] /)
        .every((clause, index) =>
          tokensOf(clause).every((word, at, all) => isFounded(word, at, all, index === 0)),
        ),
    );
  const longer = tokensOf(text).filter((word) => word.length > 4 || /^\p{Lo}/u.test(word));
  const shared = longer.filter((word) => stems.has(stemOf(word))).length;
  return areFounded && shared > 0 && shared >= GROUNDED * longer.length ? text : undefined;
}
