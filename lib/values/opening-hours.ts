import { readTime } from './dates.ts';

const DAY = '(?:Mo|Tu|We|Th|Fr|Sa|Su|PH)';
const DAYS = `${DAY}(?: ?[-,] ?${DAY}| ${DAY})*`;
const CLOCK = String.raw`(?:[01]\d|2[0-4]):[0-5]\d(?::[0-5]\d)?`;
const HOURS = `${CLOCK} ?- ?${CLOCK}`;
const PERIOD = `${DAYS}(?:,? ${HOURS}(?:,? ?${HOURS})*)?`;
const OPENING_HOURS = new RegExp(`^${PERIOD}(?:(?:(?<=\\d)[,;]? ?|; ?)${PERIOD})*$`);

export const isOpeningHours = (text: string): boolean =>
  text.length <= 500 && OPENING_HOURS.test(text.trim());

/** Rewrites "Monday to Friday 9am-5pm" as "Mo-Fr 09:00-17:00". */
export function readOpeningHours(text: string): string | undefined {
  if (text.length > 500) return undefined;
  const rewritten = text
    .replace(/^[\s,]+|(?<![\s,])[\s,]+$/g, '')
    .replace(/,[\s,]+/g, ', ')
    .replace(
      /\b(?:mon?|tue?s?|wed?(?:nes)?|thu?r?s?|fri?|sat?(?:ur)?|sun?)(?:days?)?\b\.?:?/gi,
      (day) => day.charAt(0).toUpperCase() + day.charAt(1).toLowerCase(),
    )
    .replace(/(?:(?<!\s)\s+)?(?:[–—-]|\bto\b|\bthrough\b)\s*/g, '-')
    .replace(/\d{1,2}(?:[:.]\d\d(?::\d\d)?)?(?:\s*[ap]\.?m\b\.?)?/gi, (time) => readTime(time)?.value ?? time)
    .replace(/\s+/g, ' ');
  // In "9:00-5:00" the second time may well mean the afternoon.
  const isAmbiguous = /-\s*[1-9][:.]\d\d(?!\s*[ap]\.?m)/i.test(text);
  return !isAmbiguous && isOpeningHours(rewritten) ? rewritten : undefined;
}
