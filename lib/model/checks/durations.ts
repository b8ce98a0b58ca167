import { LABELS, type Label, SECTIONS } from '../../form/page-labels.ts';
import { readDuration } from '../../values/durations.ts';
import type { Excerpt } from '../excerpt.ts';
import { type Spot, textAfter, textAt, textBefore } from '../quotation.ts';
import { type Check, firstOf } from './check.ts';
import { endsThere, labelAt } from './labelled.ts';
import { ENDS_IN_RANGE, lineReader } from './stretches.ts';

const TIME_LABELS: readonly Label[] = [LABELS.prepTime, LABELS.cookTime, LABELS.totalTime];
const SECONDS: Record<string, number> = { D: 86_400, H: 3600, M: 60, S: 1 };

function secondsOf(duration: string): number {
  if (!/^P(?:\d+D)?(?:T(?:[\d.]+[HMS]){1,3})?$/.test(duration)) return Number.NaN;
  return [...duration.matchAll(/([\d.]+)([DHMS])/g)].reduce(
    (sum, [, amount, unit = '']) => sum + Number(amount) * (SECONDS[unit] ?? 0),
    0,
  );
}

/** In "10 min Prep 20 min Cook", each label follows its value. */
function labelsFollow(spot: Spot, { passages }: Excerpt): boolean {
  const lines = [
    ...passages.slice(Math.max(0, spot.index - 6), spot.index).map(({ text }) => text.slice(-60)),
    textBefore(spot),
  ];
  const [opening = ''] = lines
    .join(' ')
    .split(
      new RegExp(String.raw`(?<!\p{L})(?:${TIME_LABELS.map(({ words }) => words).join('|')})(?!\p{L})`, 'iu'),
    );
  return (
    /\d ?(?:m|mins?|minut\p{L}+|h|hrs?|hours?|std)\.? $/iu.test(opening) &&
    !lines.slice(-2).join().trim().endsWith(':')
  );
}

export function duration(label: Label): Check {
  const usualUnit = label === LABELS.duration ? 'S' : 'M';
  const durationsAt = lineReader((text, locale) => readDuration(text, { locale, usualUnit }));
  return (claimed, quoted, excerpt) =>
    firstOf(durationsAt(quoted, excerpt), ({ spot, reading: { value, isSure } }) => {
      const isWhole =
        !ENDS_IN_RANGE.test(textBefore(spot)) && endsThere(spot) && !/^ [-–—] \d/.test(textAfter(spot));
      // "Bake 10 minutes" is one step's time.
      const { list, headings, text } = spot.passage;
      const isStep =
        list !== undefined && SECTIONS.steps.test(headings.at(-1) ?? '') && !/:|time/i.test(text);
      const found =
        isSure &&
        isWhole &&
        !isStep &&
        (claimed === textAt(spot) || secondsOf(claimed) === secondsOf(value)) &&
        !labelsFollow(spot, excerpt) &&
        labelAt(spot, label, excerpt);
      return found ? { ...found, value, spot } : undefined;
    });
}
