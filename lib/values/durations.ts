import { likely, type Reading, sure } from './reading.ts';

const AMOUNT = String.raw`\d+(?:[.,]\d+)?`;
const ISO_DURATION = new RegExp(
  `^P(?=.)(?:${AMOUNT}Y)?(?:${AMOUNT}M)?(?:${AMOUNT}W)?(?:${AMOUNT}D)?(?:T(?=.)(?:${AMOUNT}H)?(?:${AMOUNT}M)?(?:${AMOUNT}S)?)?$`,
);

const UNITS: [designator: string, isTime: boolean, names: RegExp][] = [
  ['Y', false, /^(?:y|yrs?|years?)$/],
  ['M', false, /^months?$/],
  ['W', false, /^(?:w|wks?|weeks?)$/],
  ['D', false, /^(?:d|days?|tage?|jours?|días?|dias?)$/],
  ['H', true, /^(?:h|hrs?|hours?|std|stunden?|heures?|horas?|or[ae]|uur|時間|小时|ч|час(?:а|ов)?)$/],
  ['M', true, /^(?:m|mn|mins?|minut\p{L}*|分|分钟|мин(?:ут\p{L}?)?)$/u],
  ['S', true, /^(?:s|secs?|se[ck][ou]nd\p{L}*|segundos?|秒)$/u],
];

export const isIsoDuration = (text: string): boolean => ISO_DURATION.test(text);

function fromWords(text: string): string | undefined {
  const spelt = text
    .toLowerCase()
    .replace(/^p?t(?=\s*\d)/, '')
    .replace(/(\d\s*h)(\d\d?)$/, '$1$2m');
  const parts = [...spelt.matchAll(/(\d+(?:[.,]\d+)?)\s*(\p{L}+)\.?(?:\s*(?:,|and\b|und\b|et\b))?\s*/guy)];
  if (parts.map(([whole]) => whole).join('') !== spelt) return undefined;
  let duration = 'P';
  for (const [, amount = '', name = ''] of parts) {
    const unit = UNITS.find(([, , names]) => names.test(name));
    if (!unit) return undefined;
    duration += `${unit[1] && !duration.includes('T') ? 'T' : ''}${amount.replace(',', '.')}${unit[0]}`;
  }
  return duration;
}

/** Reads a duration. A bare number or "6:31" needs the caller's idea of the smallest unit, and is never sure. */
export function readDuration(text: string, smallestUnit: 'M' | 'S'): Reading | undefined {
  const written = text.trim();
  if (written.length > 100) return undefined;
  const clock = /^(\d+):([0-5]\d)(?::([0-5]\d))?$/.exec(written)?.slice(1).filter(Boolean).map(Number);
  if (clock?.length === 3) return sure(`PT${clock[0]}H${clock[1]}M${clock[2]}S`);
  if (clock) return likely(`PT${clock[0]}${smallestUnit === 'S' ? 'M' : 'H'}${clock[1]}${smallestUnit}`);
  const bare = /^(?:PT)?(\d+(?:\.\d+)?)$/.exec(written)?.[1];
  if (bare) return likely(`PT${bare}${smallestUnit}`);
  const compact = written.toUpperCase().replaceAll(' ', '');
  // A template leaves PTH25MS where it has no hours or seconds.
  const withoutEmptyUnits = compact.replace(/^PT[\dHMS]+$/, (all) => all.replace(/(?<!\d)[HMS]/g, ''));
  const candidates = [
    compact,
    compact.replace(/^P(?=[\d.]+H|[\d.]+M[\d.]+S|[\d.]+S)/, 'PT'),
    compact.replace(/(?<=\d[YMWD])T$/, ''),
    withoutEmptyUnits,
    fromWords(written),
  ];
  const duration = candidates.find((candidate) => candidate !== undefined && isIsoDuration(candidate));
  return duration ? sure(duration) : undefined;
}
