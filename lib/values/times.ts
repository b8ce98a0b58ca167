import { append, unique } from '../util/collections.ts';
import { memoByObject } from '../util/memo.ts';
import { escapePattern } from '../util/patterns.ts';
import { foldWord } from './calendar-words.ts';
import { parseIsoDate } from './iso-date.ts';
import type { Locale } from './locale.ts';
import { isEnglishOrUnknown, plainCharacters } from './locale.ts';
import type { Reading } from './reading.ts';
import { weigh } from './reading.ts';
import { isRealOffset, offsetsOf, ZONE_NAMES } from './zones.ts';

export interface TimeContext {
  locale: Locale;
  /** An hour up to this one without am or pm may be in the afternoon. Nine also stands for ten and eleven. */
  latestUnclearHour: number;
  /** Whether the time ends a day, which it seldom does at dawn or later in the morning. */
  isClosing?: boolean;
}

/** A time of day in a longer text. */
export interface Clock {
  start: number;
  end: number;
  /** Each time that it can mean, with its offset on the given day. Empty if its parts disagree. */
  meanings(day?: string): string[];
  isGuess: boolean;
}

const MORNING = Array.from({ length: 12 }, (_, hour) => hour);
const AFTERNOON = MORNING.map((hour) => hour + 12);
const COMMON_PERIODS: [string, number[]][] = [
  ...['am', 'a.m', 'a. m', '午前', '上午', '오전'].map((word): [string, number[]] => [word, MORNING]),
  ...['pm', 'p.m', 'p. m', '午後', '下午', '오후'].map((word): [string, number[]] => [word, AFTERNOON]),
];

/** Few places close later in the night than this hour. */
export const DAWN = 5;

export const pad = (digits: string | number): string => String(digits).padStart(2, '0');

/** The hours that each word for a part of the day covers. */
const dayPeriodsOf = memoByObject((locale: Locale): Map<string, number[]> => {
  const local = new Map<string, number[]>();
  const styles: Intl.DateTimeFormatOptions[] = isEnglishOrUnknown(locale)
    ? []
    : [{ timeStyle: 'medium' }, { hour: 'numeric' }];
  for (const style of styles) {
    const format = new Intl.DateTimeFormat(locale.tags, { ...style, hour12: true, timeZone: 'UTC' });
    for (const hour of [...MORNING, ...AFTERNOON]) {
      const word = format.formatToParts(hour * 3_600_000).find(({ type }) => type === 'dayPeriod')?.value;
      if (word) append(local, foldWord(word), hour);
    }
  }
  return new Map([...local, ...COMMON_PERIODS]);
});

/** Software writes these with 24 hours, but people often do not. */
const TYPED_WITH_TWELVE_HOURS = ['es', 'zh', 'vi', 'fa', 'he'];

export const usesTwelveHours = memoByObject(
  (locale: Locale): boolean =>
    isEnglishOrUnknown(locale) ||
    TYPED_WITH_TWELVE_HOURS.includes(locale.language ?? '') ||
    new Intl.DateTimeFormat(locale.tags, { hour: 'numeric' }).resolvedOptions().hour12 === true,
);

/** A pattern's source for the words for parts of the day. */
export const periodSource = (locale: Locale): string =>
  `(?:${[...dayPeriodsOf(locale).keys()]
    .sort((a, b) => b.length - a.length)
    .map(escapePattern)
    .join('|')})`;

const DIGITS = String.raw`(?<![\d:])(?<hour>\d{1,2})`;
const MINUTES = String.raw`:(?<minute>\d\d)(?::(?<second>\d\d(?:\.\d+)?))?(?![\d:])`;
const WORD_END = String.raw`(?![\p{L}\p{M}])`;
const OCLOCK = String.raw`(?: ?(?:uhr|uur|hrs?|h|ч|น)${WORD_END}\.?)?`;
const ZONE_NAME = `(?:${ZONE_NAMES.join('|')})${WORD_END}`;
const OFFSET = String.raw`[+-]\d{1,2}(?::?\d\d)?(?![\d:])`;
const ZONE = String.raw`(?: ?\(?(?<zone>${ZONE_NAME})(?: ?(?<zoneOffset>${OFFSET}))?\)?| ?(?<offset>${OFFSET}))?`;
const ZONE_REMARK = String.raw`(?: ?\((?<remark>[\p{L}\p{M} ]+)\)| (?<secondZone>${ZONE_NAME}))?`;

const clockPattern = memoByObject((locale: Locale): RegExp => {
  const period = periodSource(locale);
  const before = String.raw`(?:(?<![a-z])(?<before>${period})\.? ?)?`;
  // In German, "am 5. März" and "am Samstag" are the day.
  const day = locale.language === 'de' ? String.raw`(?<=am) \S` : String.raw` \d\d?\.`;
  const after = String.raw`(?: ?(?<after>${period})${WORD_END}(?!${day})\.?)?`;
  const minutes = `(?:${MINUTES}|(?= ?${period}${WORD_END}))`;
  return new RegExp(before + DIGITS + minutes + after + OCLOCK + ZONE + ZONE_REMARK, 'u');
});

const EAST_ASIAN = /(?<!\d)(\d\d?) ?[時时点點시](?: ?(\d\d?) ?[分분](?: ?(\d\d?) ?[秒초])?)?/g;
const FRENCH =
  /(?<![\d:.])(\d\d?) ?(?:h|uhr|uur)(?: ?(\d\d)(?![\d./-]| \p{L}{4})(?: ?min(?: (\d\d) s)?)?)?(?!\p{L})/gu;
const DOTTED = /(?<![\d.:/])(\d\d?)\.(\d\d)(?:\.(\d\d))?(?![\d:]|\.\d)/g;

const asColons = (_: string, hour: string, minute = '00', second?: string): string =>
  `${hour}:${pad(minute)}${second ? `:${pad(second)}` : ''}`;

/** Lower case, with 19h30 and 19時30分 written 19:30. */
export const withPlainClocks = (text: string): string =>
  plainCharacters(text).toLowerCase().replace(EAST_ASIAN, asColons).replace(FRENCH, asColons);

/** 19.30 as 19:30. In a date, the same digits may be a day and a month. */
export const withUndottedClocks = (text: string): string => text.replace(DOTTED, asColons);

/** The hour of the day that 7 means beside a word such as "pm". */
export function hoursIn(period: string, hour: number, locale: Locale): number[] {
  return unique(dayPeriodsOf(locale).get(period) ?? []).filter((each) =>
    hour > 12 ? each === hour : each % 12 === hour % 12,
  );
}

type Parts = Record<string, string | undefined>;

/** A leading zero marks the 24-hour clock. Ten and eleven have none, so seconds or an offset must. */
function mayBeAfternoon({ hour = '', second, zone, offset }: Parts, context: TimeContext): boolean {
  const amount = Number(hour);
  const isOn24Hours = hour.startsWith('0') && !(context.isClosing && amount >= DAWN);
  if (isOn24Hours || amount > 11 || Math.min(amount, 9) > context.latestUnclearHour) return false;
  const isMachineMade = !!second || !!offset || zone === 'z';
  return amount < 10 || (usesTwelveHours(context.locale) && !isMachineMade);
}

function hoursOf(parts: Parts, context: TimeContext): number[] {
  const { hour, before, after } = parts;
  const [amount, period] = [Number(hour), before ?? after];
  if (period) return before && after ? [] : hoursIn(period, amount, context.locale);
  if (!mayBeAfternoon(parts, context)) return [amount];
  return amount < 8 ? [amount + 12, amount] : [amount, amount + 12];
}

function normalOffset(written: string): string {
  const [, sign, hours = '', minutes = '00'] = /^(.)(\d\d??):?(\d\d)?$/.exec(written) ?? [];
  // ISO 8601 has no minus zero.
  return `${sign}${pad(hours)}:${minutes}`.replace('-00:00', '+00:00');
}

/** How surely "-9:00" after a time is its offset, and not the end of a range. */
function roleOfDash({ offset = '', hour, second, before, after }: Parts): 'offset' | 'either' | 'range' {
  if (!offset.startsWith('-')) return 'offset';
  if (/^-0\d{3}$/.test(offset)) return (before || after) && !second ? 'either' : 'offset';
  if (before || after || !/^-\d\d/.test(offset)) return 'range';
  const end = Number(offset.slice(1, 3));
  const isLater = end > Number(hour);
  // Hardly anyone lives one or two hours behind UTC, and many a night ends then.
  const endsNight = end === 1 || end === 2;
  if (second) return (isLater && end > 8) || endsNight ? 'either' : 'offset';
  return isLater || endsNight ? 'range' : 'either';
}

/** A bare +12 after an event's time may be an age and +1 the next day; +330 may count minutes. */
function hasDoubtfulOffset(parts: Parts): boolean {
  const { offset = '', second } = parts;
  return roleOfDash(parts) === 'either' || (second ? /^.\d{3}$/ : /^\+\d{1,3}$/).test(offset);
}

function offsetsIn(parts: Parts, locale: Locale, day: string | undefined): string[] {
  const { zone, zoneOffset, offset = zoneOffset, remark = parts.secondZone } = parts;
  if (offset === undefined) {
    if (remark || !zone) return remark ? [] : [''];
    // Software, which prints seconds, means UTC by GMT; a person may mean the time in London.
    return offsetsOf(zone === 'gmt' && parts.second ? 'utc' : zone, locale, day);
  }
  const stated = normalOffset(offset);
  const names = (name: string): boolean =>
    offsetsOf(name, locale, day).some((each) => each.replace('Z', '+00:00') === stated);
  // "GMT-05:00" is one offset; in "Z-05:00" the two disagree.
  const zoneAgrees = !zone || zone === 'gmt' || zone === 'utc' || names(zone);
  // JavaScript spells the zone's name out after GMT+0100.
  const remarkAgrees =
    !remark ||
    names(remark) ||
    (zone === 'gmt' && !!parts.second && /^[+-]\d{4}$/.test(offset) && remark.length > 4);
  return isRealOffset(stated) && zoneAgrees && remarkAgrees && roleOfDash(parts) !== 'range' ? [stated] : [];
}

/** The first time of day in a text from withPlainClocks. */
export function findClock(text: string, context: TimeContext): Clock | undefined {
  const match = clockPattern(context.locale).exec(text);
  if (!match?.groups) return undefined;
  const parts: Parts = match.groups;
  const rest = `:${parts.minute ?? '00'}${parts.second ? `:${parts.second}` : ''}`;
  return {
    start: match.index,
    end: match.index + match[0].length,
    isGuess: hasDoubtfulOffset(parts),
    meanings: (day) =>
      hoursOf(parts, context).flatMap((hour) =>
        offsetsIn(parts, context.locale, day).map((offset) => pad(hour) + rest + offset),
      ),
  };
}

const AROUND_THE_CLOCK = /^\s*24 ?(?:h|hrs?|時間?)\.?\s*$/i;

/** Reads "9:00" or "5.30 pm" as an ISO 8601 time. */
export function readTime(text: string, context: TimeContext): Reading | undefined {
  if (text.length > 100 || AROUND_THE_CLOCK.test(text)) return undefined;
  const written = withUndottedClocks(withPlainClocks(text));
  const clock = findClock(written, context);
  // Without a date, 22:00-02:00 and 9:00:00-06:00 are far likelier to be ranges.
  if (clock?.start !== 0 || clock.end !== written.length || clock.isGuess) return undefined;
  if (/^\d:[\d:]+ ?-/.test(written)) return undefined;
  return weigh({
    meanings: clock.meanings(),
    dropped: [],
    isGuess: false,
    isPlausible: (time) => parseIsoDate(`2000-01-01T${time}`) !== undefined,
  });
}
