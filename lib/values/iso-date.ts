const OFFSET = String.raw`(?<offset>Z|[+-](?:[01]\d|2[0-3])(?::?[0-5]\d)?)`;
const CLOCK = String.raw`(?<hour>[01]\d|2[0-4])(?::?(?<minute>[0-5]\d)(?::?(?<second>[0-5]\d|60)(?:[.,]\d+)?)?)?`;
const EXTENDED = new RegExp(
  String.raw`^(?<year>[+-]?\d{4})(?:-(?<month>\d\d)(?:-(?<day>\d\d)(?:T${CLOCK})?${OFFSET}?)?)?$`,
);
const BASIC = new RegExp(String.raw`^(?<year>[12]\d{3})(?<month>\d\d)(?<day>\d\d)(?:T${CLOCK}${OFFSET}?)?$`);
const WEEK_OR_YEARLESS = /^(?:\d{4}-W(?:[0-4]\d|5[0-3])(?:-[1-7])?|--(?:0[1-9]|1[0-2])-[0-3]\d)$/;
const TIME = new RegExp(String.raw`^T?(?=\d\d:\d\d)${CLOCK}${OFFSET}?$`);

const HOUR = 3_600_000;

/** The span of time that a date stands for, as if in UTC where it has no offset. */
export interface Moment {
  start: number;
  end: number;
  hasTime: boolean;
  hasOffset: boolean;
}

function utc(year: number, month: number, day: number): Date {
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  return date;
}

/** Undefined unless the text is ISO 8601 and a real day of the calendar. */
export function parseIsoDate(text: string): Moment | undefined {
  const parts = (EXTENDED.exec(text) ?? BASIC.exec(text))?.groups;
  if (!parts) return undefined;
  const [year, month, day] = [Number(parts.year), Number(parts.month ?? 1), Number(parts.day ?? 1)];
  const date = utc(year, month, day);
  if (date.getUTCMonth() !== month - 1 || date.getUTCDate() !== day) return undefined;
  const clock = Number(parts.hour ?? 0) + Number(parts.minute ?? 0) / 60 + Number(parts.second ?? 0) / 3600;
  if (clock > 24) return undefined;
  const [, sign, hours = 0, minutes = 0] = /([+-])(\d\d):?(\d\d)?/.exec(parts.offset ?? '') ?? [];
  const start = Math.round(
    date.getTime() + (clock - (sign === '-' ? -1 : 1) * (Number(hours) + Number(minutes) / 60)) * HOUR,
  );
  const hasTime = parts.hour !== undefined;
  const length = hasTime
    ? parts.second
      ? 1000
      : 60_000
    : 24 * HOUR * (parts.day ? 1 : parts.month ? 31 : 366);
  return { start, end: start + length - 1, hasTime, hasOffset: parts.offset !== undefined };
}

export const isIsoDate = (text: string): boolean =>
  parseIsoDate(text) !== undefined || WEEK_OR_YEARLESS.test(text);
export const isIsoTime = (text: string): boolean => TIME.test(text);
export const hasIsoShape = (text: string): boolean => EXTENDED.test(text);

/** Whether `a` is before `b` in whatever zone the one without an offset is in. */
export function isSurelyBefore(a: Moment, b: Moment): boolean {
  return a.end + (a.hasOffset === b.hasOffset ? 0 : 14 * HOUR) < b.start;
}

export function isPast(text: string, now: Date): boolean {
  const moment = parseIsoDate(text);
  return (
    !!moment &&
    isSurelyBefore(moment, { start: now.getTime(), end: now.getTime(), hasTime: true, hasOffset: true })
  );
}
