// A page often states a property twice: for its item, and for an accessory, a comment or the next event.
import { unique } from '../util/collections.ts';
import type { Found } from './checks/check.ts';
import { isSentence } from './checks/labelled.ts';
import { distanceFromTitle, isInOwnSection } from './checks/scope.ts';
import type { Excerpt } from './excerpt.ts';
import type { Field } from './fields.ts';
import type { Passage } from './page/schema.ts';
import { fold, type Spot, textAt } from './quotation.ts';

/** A value runs past few separators, as an address does past its commas. */
const MOST_ENDS = 4;
const VALUE_ENDS = /$|[,;] | ?[|·•(]| [-–—&] | (?:and|und|et|y) /g;
const WORD_STARTS = /(?<=^|[ :])\S/g;

/** Each stretch of the line that a model could give as a value. */
function piecesOf(passage: Passage, index: number): Spot[] {
  const { text, parts } = passage;
  const offsetsOf = (pattern: RegExp): number[] => Array.from(text.matchAll(pattern), (match) => match.index);
  const ends = unique([
    ...offsetsOf(VALUE_ENDS),
    ...parts.map(({ start }) => text.slice(0, start).trimEnd().length),
  ]).sort((a, b) => a - b);
  return offsetsOf(WORD_STARTS).flatMap((start) =>
    ends
      .filter((end) => end > start)
      .slice(0, MOST_ENDS)
      .map((end) => ({ passage, index, start, end })),
  );
}

/** A date is the same with its time or without. */
const keyOf = ({ value }: Found): string => fold(String(value).replace(/(?<=^\d{4}-\d\d-\d\d)T.*/, ''));

/**
 * Whether the same check finds another value nearer to the title, or, in a byline, a name that was left out.
 * The model's choice between two values is no evidence, and their places are.
 */
export function hasRival(found: readonly Found[], { check, many }: Field, excerpt: Excerpt): boolean {
  const values = new Set(found.map(keyOf));
  const farthest = Math.max(...found.map(({ spot }) => distanceFromTitle(spot.index, excerpt)));
  const isRival = (piece: Spot): boolean => {
    const other = check(textAt(piece), piece, excerpt);
    return !!other && !values.has(keyOf(other));
  };
  return excerpt.passages.some(
    (passage, index) =>
      distanceFromTitle(index, excerpt) < farthest + (many ? 1 : 0) &&
      !isSentence(passage.text) &&
      isInOwnSection(passage, excerpt) &&
      piecesOf(passage, index).some(isRival),
  );
}
