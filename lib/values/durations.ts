import type { Unit } from './duration-units.ts';
import { joiningWordsOf, UNITS, unitsNamed } from './duration-units.ts';
import type { Locale } from './locale.ts';
import { plainCharacters } from './locale.ts';
import { readNumber } from './numbers.ts';
import { guessed, type Reading, weigh } from './reading.ts';

const AMOUNT = String.raw`\d+(?:[.,]\d+)?`;
const ISO_DURATION = new RegExp(
  `^P(?=.)(?:${AMOUNT}Y)?(?:${AMOUNT}M)?(?:${AMOUNT}W)?(?:${AMOUNT}D)?(?:T(?=.)(?:${AMOUNT}H)?(?:${AMOUNT}M)?(?:${AMOUNT}S)?)?$`,
);

export const isIsoDuration = (text: string): boolean => ISO_DURATION.test(text);

export interface DurationContext {
  locale: Locale;
  /** What a bare number counts, where the property shows that: seconds of a video, minutes of cooking. */
  usualUnit: 'M' | 'S' | undefined;
}

const DESIGNATORS: Record<Unit, string> = {
  year: 'Y',
  month: 'M',
  week: 'W',
  day: 'D',
  hour: 'H',
  minute: 'M',
  second: 'S',
};
const PART = /(\d+(?:[.,]\d+)?) ?([^\d]+)/gy;

type Part = [amount: string, unit: Unit];

function written(parts: readonly Part[]): string {
  const join = (isTime: boolean): string =>
    parts
      .filter(([, unit]) => UNITS.indexOf(unit) >= UNITS.indexOf('hour') === isTime)
      .map(([amount, unit]) => amount + DESIGNATORS[unit])
      .join('');
  return `P${join(false)}${join(true) && `T${join(true)}`}`;
}

function unitsIn(words: string, isLast: boolean, locale: Locale): Unit[] {
  const bare = (text: string): string => text.replace(/[ ,.،、]+$/, '');
  const named = unitsNamed(bare(words), locale);
  if (named.length > 0 || isLast) return named;
  const joint = joiningWordsOf(locale).find((word) => word !== '' && bare(words).endsWith(` ${word}`));
  return joint ? unitsNamed(bare(bare(words).slice(0, -joint.length)), locale) : [];
}

/** People write an hour and a half as 1.30 hours, and 3:45 as 3.45 minutes. */
export const withPointAsColon = (duration: string): string =>
  duration.replace(/(\d)\.(?!00)([0-5]\d)H$/, '$1H$2M').replace(/^(PT\d+)\.(?!00)([0-5]\d)M$/, '$1M$2S');

function fromWords(text: string, { locale }: DurationContext): string[] {
  const spelt = text
    .toLowerCase()
    .replace(/^p?t ?(?=\d)/, '')
    .replace(/(\d ?h) ?([0-5]\d)$/, '$1$2min');
  const found = [...spelt.matchAll(PART)];
  if (found.length > UNITS.length || found.map(([whole]) => whole).join('') !== spelt) return [];
  let ways: Part[][] = [[]];
  for (const [index, [, digits = '', words = '']] of found.entries()) {
    const isLast = index === found.length - 1;
    const amounts = (readNumber(digits, { locale })?.values ?? []).filter(
      (amount) => isLast || !amount.includes('.'),
    );
    const parts = unitsIn(words, isLast, locale).flatMap((unit) =>
      amounts.map((amount): Part => [amount, unit]),
    );
    ways = ways.flatMap((way) =>
      parts
        .filter(([, unit]) => UNITS.indexOf(unit) > UNITS.indexOf(way.at(-1)?.[1] as Unit))
        .map((part) => [...way, part]),
    );
  }
  // Nobody counts months and then seconds, or hours without days.
  const isEven = (way: readonly Part[]): boolean =>
    !way.some(
      ([, unit], index) =>
        unit === 'month' && UNITS.indexOf(way[index + 1]?.[1] as Unit) > UNITS.indexOf('day'),
    );
  return ways.filter(isEven).map(written);
}

/** ISO 8601 but for letter case, spaces, its T or a unit without a number. */
function fromNearlyIso(text: string): string[] {
  const compact = text.toUpperCase().replace(/(?<!\d) | (?!\d)/g, '');
  return [
    compact,
    compact.replace(/^P(?=[\d.]+H|[\d.]+M[\d.]+S|[\d.]+S)/, 'PT'),
    compact.replace(/(?<=\d[YMWD])T$/, ''),
    // A template leaves PTH25MS where it has no hours or seconds.
    compact.replace(/^PT\d*H?\d*M?\d*S?$/, (all) => all.replace(/(?<!\d)[HMS]/g, '')),
  ].filter(isIsoDuration);
}

/** Whether a duration counts months or years, which nothing that is cooked or played does. */
const countsMonths = (duration: string): boolean => /^P[^T]*(?<![\d.])0*[1-9][\d.]*[YM]/.test(duration);

/** From this many hours, 15:00:00 may be minutes with a spare pair of zeros. */
const MANY_HOURS = 3;

function fromClock(text: string, { usualUnit }: DurationContext): string[] {
  const [, first, second, third] =
    /^(\d+):([0-5]\d)(?::([0-5]\d))?$/.exec(text)?.map((part) => part?.replace(/^0+(?=\d)/, '')) ?? [];
  if (!first) return [];
  const inMinutes = `PT${first}M${second}S`;
  if (!third) {
    const inHours = `PT${first}H${second}M`;
    return usualUnit === 'S' ? [inMinutes, inHours] : [inHours, inMinutes];
  }
  const asWritten = `PT${first}H${second}M${third}S`;
  // A kitchen has no use for seconds, so the parts may have slipped one place.
  if (usualUnit === 'M' && first === '0' && third !== '0') return [asWritten, `PT${second}H${third}M`];
  const [isLong, isRound] = [Number(first) >= MANY_HOURS, first !== '0' && third === '0'];
  const mayBeMinutes = usualUnit === 'S' ? isLong || isRound : isLong && isRound;
  return mayBeMinutes ? [asWritten, inMinutes] : [asWritten];
}

const SECONDS_WITHOUT_MINUTES = /^PT(?:\d+H)?(?:0+M)?0*[1-9][\d.]*S$/;
/** "5,6 minutes" may be five or six; a half or a quarter is a fraction. */
const TWO_AMOUNTS = /\d,(?!(?:0+|50?|[27]5)(?!\d))\d\d?(?!\d)/;

/** 2.3 hours may be typed for 2.30. */
const UNEVEN_HOURS = /\.(?!(?:0+|50?|[27]5)H)\d+H/;

/** Parts of a minute, a timestamp, or so many days that the d may be another language's minutes. */
const ODD_IN_A_KITCHEN = /\.\d+M|\d{5}|[1-9]\dD/;

function isOdd(duration: string, { usualUnit }: DurationContext): boolean {
  if (UNEVEN_HOURS.test(duration)) return true;
  // No recipe is timed in seconds, and no video is over at once.
  if (usualUnit === 'M') return SECONDS_WITHOUT_MINUTES.test(duration) || ODD_IN_A_KITCHEN.test(duration);
  if (usualUnit === 'S') return !/[1-9]/.test(duration);
  // A course of "2 days, 16 hours" gives one length in two ways.
  return /[1-9].*T.*[1-9]/.test(duration);
}

export function readDuration(text: string, context: DurationContext): Reading | undefined {
  if (text.length > 100) return undefined;
  const { usualUnit } = context;
  const plain = plainCharacters(text);
  const bare = /^(?:PT)?(\d{1,4}(?:\.\d+)?)$/.exec(plain)?.[1];
  // With a point, a time in the kitchen may count hours, or hours and minutes.
  if (bare?.includes('.') && usualUnit !== 'S') return undefined;
  if (bare) return guessed((usualUnit ? [usualUnit] : ['M', 'H']).map((unit) => `PT${bare}${unit}`));
  const nearlyIso = fromNearlyIso(plain).slice(0, 1);
  const [months] = nearlyIso.filter((duration) => /^P\d+M$/.test(duration));
  const inSymbols = months
    ? [months.replace('P', 'PT'), months]
    : [...fromClock(plain, context), ...nearlyIso];
  const meanings = inSymbols.length > 0 ? inSymbols : fromWords(plain, context);
  return weigh({
    meanings: meanings.flatMap((duration) => [withPointAsColon(duration), duration]),
    dropped: [],
    isGuess:
      months !== undefined ||
      TWO_AMOUNTS.test(plain) ||
      meanings.some((duration) => isOdd(duration, context)),
    isPlausible: (duration) => isIsoDuration(duration) && !(usualUnit && countsMonths(duration)),
  });
}
