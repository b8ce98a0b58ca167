import { unique } from '../util/collections.ts';
import { memoByObject } from '../util/memo.ts';
import { anyOf } from '../util/patterns.ts';
import { calendarWordAt } from './calendar-words.ts';
import type { Locale } from './locale.ts';
import type { Reading } from './reading.ts';
import { weigh } from './reading.ts';
import {
  DAWN,
  hoursIn,
  pad,
  periodSource,
  usesTwelveHours,
  withPlainClocks,
  withUndottedClocks,
} from './times.ts';

const CODES = ['Su', 'Mo', 'Tu', 'We', 'Th', 'Fr', 'Sa'];
const DAY = '(?:Mo|Tu|We|Th|Fr|Sa|Su|PH)';
const DAY_RANGE = `${DAY}(?: ?- ?${DAY})?`;
const DAYS = `${DAY_RANGE}(?:(?: ?, ?| )${DAY_RANGE})*`;
const CLOCK = String.raw`(?:(?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d)?|24:00(?::00)?)`;
const HOURS = `${CLOCK} ?- ?${CLOCK}`;
const PERIOD = `${DAYS}(?:,? ${HOURS}(?:,? ?${HOURS})*)?`;
const OPENING_HOURS = new RegExp(`^${PERIOD}(?:(?:(?<=\\d)[,;]? ?|; ?)${PERIOD})*$`);

const DASH = /(?: ?[–—~〜-] ?| (?:to|through|thru|until|till|bis) )/g;
/** Each shows a day whose hours were left blank, and which is then closed. */
const DAY_WITHOUT_HOURS = anyOf([/^[A-Za-z]{2}$/, /[A-Za-z](?: ?; ?| , ?| )[A-Z]/]);
const SHORTEST_DAY = 0.25;
const SHORTEST_NIGHT = 7;
/** 15.04-15.10 is April to October. */
const SEASON = /\d\.(?:0[1-9]|1[0-2])\.? ?[–-] ?\d\d?\.(?:0[1-9]|1[0-2])/;
/** Kept after the hours of other days, these would be read as open throughout. */
const LAST_DAYS_WITHOUT_HOURS = /(?<=\d)[ ,;]*([A-Z]\D*)$/;
const RANGE_OF_ONE_DAY = /([A-Z][a-z])-\1/;
/** In any language, an hour up to this one is rarely meant to be in the night. */
const LAST_SMALL_HOUR = 6;
const MOST_MEANINGS = 4;

export const isOpeningHours = (text: string): boolean =>
  text.length <= 500 && OPENING_HOURS.test(text.trim());

interface Time {
  hour: string;
  rest: string;
  period: string | undefined;
}

type Hours = [opens: number, closes: number];

const rangePattern = memoByObject((locale: Locale): RegExp => {
  const period = periodSource(locale);
  const time = String.raw`(?:(${period}) ?)?(\d\d?)((?::\d\d){0,2})(?: ?(${period})(?!\p{L})\.?)?`;
  return new RegExp(String.raw`^${time}-${time}(?: ?(?:uhr|uur|h)(?!\p{L}))?`, 'u');
});

/** Whether a range without am or pm can only be on the 24-hour clock. */
function isOn24Hours(opens: Time, closes: Time, locale: Locale): boolean {
  const [from, to] = [Number(opens.hour), Number(closes.hour)];
  if (opens.period || closes.period) return false;
  if (from === 0) return true;
  // "13:00-4:00" may end in the afternoon, but "22:00-4:00" cannot.
  if (from > 12) return to > 12 || closes.hour.startsWith('0') || to + 12 <= from;
  // "5:30-22:00" opens early, but "2:00-18:00" and "6:00-00:00" may not.
  if (to === 0 || to > 12) return opens.hour.length === 2 || from > LAST_SMALL_HOUR || (from > 3 && to > 12);
  return from < to && !usesTwelveHours(locale) && (opens.hour.startsWith('0') || from > LAST_SMALL_HOUR);
}

/** People mix up 12 am and 12 pm, which shows in a day that is very short or very long. */
function withTwelvesSwapped(hours: Hours, opens: Time, closes: Time): Hours[] {
  const [start, end] = hours;
  if (opens.hour === '12' && start === 0 && end >= 12 && closes.rest !== ':59')
    return [end === 12 ? [0, 24] : [12, end], hours];
  if (!closes.period) return [hours];
  if (end === 12 && start >= 10) return start < 12 ? [hours, [start, 0]] : [[start, 0], hours];
  return end === 0 && start < 10 ? [hours, [start, 12]] : [hours];
}

/** The opening and closing hours that a range can mean, the likeliest first. */
function hoursOfRange(opens: Time, closes: Time, locale: Locale): Hours[] {
  if (isOn24Hours(opens, closes, locale)) return [[Number(opens.hour), Number(closes.hour)]];
  const hoursOf = ({ hour, period }: Time): number[] =>
    period
      ? hoursIn(period, Number(hour), locale)
      : Number(hour) > 12 || Number(hour) === 0
        ? [Number(hour)]
        : [Number(hour) % 12, (Number(hour) % 12) + 12];
  const pairs = hoursOf(opens).flatMap((start) => hoursOf(closes).map((end): Hours => [start, end]));
  // A usual day is short, and starts neither in the small hours nor late at night.
  const oddness = ([start, end]: Hours): number =>
    ((end - start + 24) % 24 || 24) + (start < 6 || start > 20 ? 12 : 0);
  const sorted = pairs.toSorted((a, b) => oddness(a) - oddness(b));
  // "9-5 pm" cannot start at 21:00, but "5-10 pm" may start at either five.
  const likely =
    opens.period || !closes.period
      ? sorted.slice(0, 2)
      : sorted.filter(
          ([start, end]) => start < end || end <= 12 || (start === end && opens.rest < closes.rest),
        );
  return likely.flatMap((hours) => withTwelvesSwapped(hours, opens, closes));
}

/** The page's names for the days of the week, from Sunday. */
const weekdaysOf = memoByObject(({ tags }: Locale): string[] => {
  const format = new Intl.DateTimeFormat(tags, { weekday: 'long', timeZone: 'UTC' });
  return CODES.map((_, weekday) => format.format(Date.UTC(2023, 0, 1 + weekday)).toLowerCase());
});

/** "Sa" is also short for Tuesday in Turkish, and "Su" for Saturday in Croatian. */
const daysShortenedTo = (code: string, locale: Locale): string[] => [
  ...CODES.filter((_, weekday) => weekdaysOf(locale)[weekday]?.startsWith(code.toLowerCase())),
  code,
];

/** The days, range of hours or punctuation that the text starts with, in each way that it can be written. */
function partAt(text: string, locale: Locale): { length: number; meanings: string[] } | undefined {
  const range = rangePattern(locale).exec(text);
  if (range) {
    const [opens, closes] = [1, 5].map(
      (at): Time => ({
        hour: range[at + 1] ?? '',
        rest: range[at + 2] || ':00',
        period: range[at] ?? range[at + 3],
      }),
    ) as [Time, Time];
    // Two bare numbers may be days of the month.
    const isTime = /[:\p{L}]/u.test(range[0]);
    const meanings = hoursOfRange(opens, closes, locale).map(
      ([start, end]) => ` ${pad(start)}${opens.rest}-${pad(end)}${closes.rest}`,
    );
    return { length: range[0].length, meanings: isTime ? meanings : [] };
  }
  const word = calendarWordAt(text, locale);
  const named = (word?.roles ?? []).flatMap(({ weekday = -1 }) => CODES[weekday] ?? []);
  const code = [...CODES, 'PH'].find((each) => new RegExp(String.raw`^${each}(?!\p{L})`, 'iu').test(text));
  if (named.length > 0 || code) {
    const length = named.length > 0 ? (word?.length ?? 0) : 2;
    const ending = /^\.?(?::(?! ?[,;-]))?/.exec(text.slice(length))?.[0].length ?? 0;
    return {
      length: length + ending,
      meanings: unique([...named, ...(code && length === 2 ? daysShortenedTo(code, locale) : [])]),
    };
  }
  return /^[ ,;-]/.test(text) ? { length: 1, meanings: [text.charAt(0)] } : undefined;
}

/** For each run of days, its times as hours since midnight. */
const timesIn = (hours: string): number[][] =>
  hours
    .split(/[A-Za-z]+/)
    .map((ofDays) =>
      [...ofDays.matchAll(/(?<![\d:])(\d\d):(\d\d)/g)].map(
        ([, hour, minute]) => Number(hour) + Number(minute) / 60,
      ),
    )
    .filter((times) => times.length > 0);

/** A day's times rise, except that the last may be after midnight. */
const areInOrder = (times: readonly number[]): boolean =>
  times.slice(1, -1).every((time, index) => time >= (times[index] ?? 0));

/** Whether a day looks like a mix-up of am and pm, or like the 00:00-00:00 that plugins write for any purpose. */
function isOddDay(times: readonly number[]): boolean {
  const [first = 0, lastOpening = 0, last = 0] = [times[0], times.at(-2), times.at(-1)];
  if (!areInOrder(times) || (first >= 1 && first < 4)) return true;
  return last > lastOpening ? last - first < SHORTEST_DAY : last >= DAWN || first - last < SHORTEST_NIGHT;
}

/** Reads "Monday to Friday 9am-5pm" as "Mo-Fr 09:00-17:00". */
export function readOpeningHours(text: string, locale: Locale): Reading | undefined {
  if (text.length > 500 || SEASON.test(text)) return undefined;
  let rest = withUndottedClocks(withPlainClocks(text))
    .replace(/^[ ,]+|(?<![ ,])[ ,]+$/g, '')
    .replace(/,[ ,]+/g, ', ')
    .replace(/(?<=day)s\b/g, '')
    .replace(DASH, '-');
  let meanings = [''];
  while (rest !== '') {
    const part = partAt(rest, locale);
    if (!part) return undefined;
    meanings = meanings
      .flatMap((before) => part.meanings.map((each) => before + each))
      .slice(0, MOST_MEANINGS);
    rest = rest.slice(part.length);
  }
  meanings = meanings.map((each) => each.replace(/ +/g, ' ').replace(/(?<=[A-Za-z]),(?= \d)/g, ''));
  return weigh({
    meanings: meanings.map((each) => each.replace(LAST_DAYS_WITHOUT_HOURS, '')),
    dropped: LAST_DAYS_WITHOUT_HOURS.exec(meanings[0] ?? '')?.slice(1) ?? [],
    isGuess: meanings.some(
      (each) => DAY_WITHOUT_HOURS.test(each) || RANGE_OF_ONE_DAY.test(each) || timesIn(each).some(isOddDay),
    ),
    isPlausible: (hours) => isOpeningHours(hours) && timesIn(hours).every(areInOrder),
  });
}
