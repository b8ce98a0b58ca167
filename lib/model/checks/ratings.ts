import { RATED, RATINGS, STARS } from '../../stated/figure-words.ts';
import { itemRatings, type RatingFigure } from '../../stated/item-rating.ts';
import { unique } from '../../util/collections.ts';
import { plainNumber } from '../../values/numbers.ts';
import type { Spot } from '../quotation.ts';
import type { Check } from './check.ts';
import { hasOnly, isQuoted, lineAbove, whole, wordsFrom } from './figures.ts';
import { isCaptioned, isInSentence } from './scope.ts';

const OF_A_RATING = wordsFrom(
  whole(
    '(?:write|add|leave) a|read(?: all)?|see all|based on|from|by|with|and|aus|bei|basé sur|customers?|users?|readers?|verified|global|total|overall',
  ),
  RATINGS,
  RATED,
  STARS,
  whole('out of|of|von|sur|de|sobre|su|van|av|af|z|из'),
);

/** The figure that the page sets out, if it sets out only one. */
function figureAt<T extends RatingFigure>(
  figures: readonly T[],
  claimed: string,
  quoted: Spot,
): T | undefined {
  const setOut = figures.filter(({ line }) => hasOnly(OF_A_RATING, line.text));
  if (unique(setOut.map(({ value }) => value)).length > 1) return undefined;
  return setOut.find((figure) => figure.value === plainNumber(claimed) && isQuoted(figure, quoted));
}

/** An average of the item's ratings: not one reviewer's, the editor's or the shop's. */
export const ratingValue: Check = (claimed, quoted, excerpt) => {
  const averages = itemRatings(excerpt.page).scores.filter(({ kind }) => kind === 'summary');
  // A second average counts against this one, whatever words it comes in.
  if (unique(averages.map(({ value }) => value)).length > 1) return undefined;
  const score = figureAt(averages, claimed, quoted);
  return score &&
    (score.best || score.value <= 5) &&
    !isInSentence(quoted, excerpt) &&
    !isCaptioned(quoted, excerpt, OF_A_RATING)
    ? { value: score.value, best: score.best, spot: quoted, label: lineAbove(quoted, excerpt) }
    : undefined;
};

/** An exact count, unlike "1.2k" or "500+". */
export const ratingCount: Check = (claimed, quoted, { page }) => {
  const count = figureAt(itemRatings(page).counts, claimed, quoted);
  return count?.slack === 0 && count.value > 0 ? { value: count.value, spot: quoted } : undefined;
};
