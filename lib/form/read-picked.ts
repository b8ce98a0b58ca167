// What a picked value means for its field, by the readers behind the safe fixes.
import { unique } from '../util/collections.ts';
import { isWebUrl, resolveUrl } from '../util/url.ts';
import { readCountry } from '../values/countries.ts';
import { readCurrency } from '../values/currencies.ts';
import { readDate } from '../values/dates.ts';
import { isIsoDuration, readDuration } from '../values/durations.ts';
import { isIsoTime } from '../values/iso-date.ts';
import { type Locale, plainCharacters } from '../values/locale.ts';
import { plainNumber, readNumber } from '../values/numbers.ts';
import { type PriceReading, readPrice } from '../values/prices.ts';
import { guessed, lookedUp, type Reading } from '../values/reading.ts';
import { readTime } from '../values/times.ts';
import { inWords } from './labels.ts';
import type { Picked } from './picked-schema.ts';
import type { Field } from './schema.ts';

export interface PickContext {
  locale: Locale;
  baseUrl: string | null;
  /** The currency that the form has beside a price. */
  currency?: string;
}

export interface Meaning {
  /** What goes into the field: the one sure reading, or else the page's own text. */
  value: string;
  /** Where it is not sure, what it may mean. */
  readings: readonly string[];
  /** What a price's sign can mean. */
  currency?: Reading;
}

type Control = Pick<Field, 'input' | 'choices'>;

const MOST_WORDS = 40;
const LONGEST_PART = 8;
const MOST_READINGS = 6;
const NEGATION = /\b(?:no|not|never)\b|n['’]t\b/i;
const RAISED_CENTS = /(?<![\d.,'’])(\d{1,3}(?:[.,'’ ]\d{3})+|\d+)[.,]? ?([⁰¹²³⁴-⁹]{2})/gu;
/** As in 19 99 and 19€99, where only the layout might tell. */
const LOOSE_CENTS = /(?<![\d.,'’])(\d{1,3}(?:[.,'’ ]\d{3})+|\d+)(?: ?(\p{Sc}) ?| )(\d\d)(?![\d.,%])/gu;

const digitsOf = (text: string): string => text.normalize('NFKC').replace(/\D/g, '');

function readAmount(text: string, context: PickContext): PriceReading | undefined {
  const plain = plainCharacters(text)
    .replace(RAISED_CENTS, (_, units: string, cents: string) => `${digitsOf(units)}.${digitsOf(cents)}`)
    .replace(/(?<=\d) ?([.,]) ?(?=\d\d(?!\d))/, '$1');
  const sure = readPrice(plain, context);
  if (sure) return sure;
  const joined = plain.replace(
    LOOSE_CENTS,
    (_, units: string, sign = '', cents: string) => `${digitsOf(units)}.${cents}${sign}`,
  );
  const loose = readPrice(joined, context);
  const reading = loose && guessed(loose.values);
  return reading && { ...reading, currency: loose.currency };
}

const folded = (text: string): string => text.toLowerCase().replace(/[^\p{L}\d]/gu, '');

function readChoice(text: string, choices: readonly string[]): Reading | undefined {
  const names = (choice: string): string[] => [inWords(choice), choice.split('/').at(-1) ?? ''].map(folded);
  return lookedUp(choices.filter((choice) => names(choice).includes(folded(text))));
}

function readWhole(
  text: string,
  { input, choices }: Control,
  context: PickContext,
): PriceReading | undefined {
  const { locale } = context;
  switch (input) {
    case 'price':
      return readAmount(text, context);
    case 'number':
      return readNumber(text, { locale }) ?? (plainNumber(text) === undefined ? undefined : lookedUp([text]));
    case 'date':
    case 'date-time':
      return readDate(text, { locale, latestUnclearHour: 9, isHistorical: true });
    case 'time':
      return isIsoTime(text) && /:\d\d:/.test(text)
        ? lookedUp([text])
        : readTime(text, { locale, latestUnclearHour: 9 });
    case 'duration':
      return isIsoDuration(text) ? lookedUp([text]) : readDuration(text, { locale, usualUnit: undefined });
    case 'currency':
      return readCurrency(text, locale) ?? readAmount(text, { ...context, currency: undefined })?.currency;
    case 'country':
      return readCountry(text, locale);
    case 'choice':
      return readChoice(text, choices);
    default:
      return lookedUp([text]);
  }
}

/** The readings of the longest runs of words that have one, as in "Now $19.99 incl. VAT". */
function readParts(text: string, control: Control, context: PickContext): PriceReading[] {
  if (control.input === 'choice' && NEGATION.test(text)) return [];
  const words = text.split(/\s+/, MOST_WORDS);
  const found: PriceReading[] = [];
  for (let start = 0; start < words.length; start++) {
    for (let end = Math.min(words.length, start + LONGEST_PART); end > start; end--) {
      const part = words
        .slice(start, end)
        .join(' ')
        .replace(/^[(]|(?<![).,;:!*])[).,;:!*]+$/g, '');
      // "to" and "in" are no countries.
      const reading =
        control.input === 'country' && /^.?\p{Ll}{1,2}$/u.test(part)
          ? undefined
          : readWhole(part, control, context);
      if (!reading) continue;
      found.push(reading);
      start = end - 1;
      break;
    }
  }
  return found;
}

export function readPicked({ text, url, datetime }: Picked, control: Control, context: PickContext): Meaning {
  if (url !== undefined) {
    const absolute = resolveUrl(url.trim(), context.baseUrl);
    return { value: absolute && isWebUrl(absolute) ? absolute : url, readings: [] };
  }
  const stated = datetime ? readWhole(datetime, control, context) : undefined;
  const whole = stated ?? readWhole(text, control, context);
  const parts = whole ? [whole] : readParts(text, control, context);
  const currency = parts.find((part) => part.currency)?.currency;
  const isOtherCurrency = !!context.currency && !!currency && !currency.values.includes(context.currency);
  if (whole?.isSure && !isOtherCurrency) return { value: whole.value, readings: [], currency };
  return {
    value: text,
    readings: unique(parts.flatMap(({ values }) => values)).slice(0, MOST_READINGS),
    // Beside other words, the sign may be another amount's.
    currency: currency && (whole && !isOtherCurrency ? currency : guessed(currency.values)),
  };
}
