import { LABELS } from '../../form/page-labels.ts';
import { readNumber } from '../../values/numbers.ts';
import { fold, type Spot, textAfter, textAt, textBefore } from '../quotation.ts';
import { type Check, firstOf } from './check.ts';
import { endsThere, isSentence, labelAt } from './labelled.ts';
import { ENDS_IN_RANGE } from './stretches.ts';

const YIELD = /\p{Nd}+(?:(?: ?[-–] ?| to )\p{Nd}+)?(?: \p{Ll}+){0,2}/gu;
const PORTIONS =
  /^\S+ (?:servings|portions|portionen|personen|personnes|raciones|porciones|porzioni|porties)$/i;
/** "Serving: 100 g" is the size of one. */
const WEIGHT = / (?:g|grams?|ml|oz)$/;
const NUMBER = /\p{Nd}+(?:[.,]\p{Nd}+)*/gu;

function matchesAt(quoted: Spot, pattern: RegExp): Spot[] {
  return Array.from(quoted.passage.text.matchAll(pattern), ({ 0: text, index }) => ({
    ...quoted,
    start: index,
    end: index + text.length,
  })).filter(
    (spot) => spot.start < quoted.end && spot.end > quoted.start && !ENDS_IN_RANGE.test(textBefore(spot)),
  );
}

const numbersIn = (text: string): string => fold(text.replace(/\P{Nd}+/gu, ',')).replace(/^,|,$/g, '');

/** With its unit and both ends of its range, as the page has them: 12 cookies are not 12 servings. */
export const recipeYield: Check = (claimed, quoted, excerpt) =>
  firstOf(matchesAt(quoted, YIELD), (spot) => {
    const { text } = spot.passage;
    const isWhole = endsThere(spot) || /^(?:,| \()/.test(textAfter(spot));
    if (
      !isWhole ||
      WEIGHT.test(textAt(spot)) ||
      /^,\d/.test(textAfter(spot)) ||
      numbersIn(claimed) !== numbersIn(textAt(spot))
    )
      return undefined;
    const found = PORTIONS.test(text) ? {} : labelAt(spot, LABELS.yield, excerpt);
    return found && { ...found, value: textAt(spot), spot };
  });

/** For a serving, and not in kilojoules. */
export const calories: Check = (claimed, quoted, excerpt) =>
  firstOf(matchesAt(quoted, NUMBER), (spot) => {
    const reading = readNumber(textAt(spot), { locale: excerpt.locale });
    const { text, headings } = spot.passage;
    const after = textAfter(spot);
    const isOther =
      /^ ?(?:kj|m?g\b|%|[-–] ?\d)/i.test(after) ||
      /100 ?(?:g|ml)\b|whole|total cal|\bper (?!serving|portion|person)/i.test(
        `${headings.at(-1)} ${excerpt.passages[spot.index - 1]?.text.slice(0, 40)} ${text}`,
      );
    if (!reading?.isSure || isOther || Number(reading.value) !== Number.parseFloat(claimed)) return undefined;
    const hasUnit =
      /^ ?(?:kcal|calories)\b/i.test(after) && /^(?:.*[|·•] ?)?$/.test(textBefore(spot)) && !isSentence(text);
    const found = hasUnit ? {} : labelAt(spot, LABELS.calories, excerpt);
    return found && { ...found, value: `${reading.value} calories`, spot };
  });
