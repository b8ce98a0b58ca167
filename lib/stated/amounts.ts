import { matchesIn } from '../util/patterns.ts';
import { priceDecimalsOf, readCurrency } from '../values/currencies.ts';
import type { Locale } from '../values/locale.ts';
import { readNumber } from '../values/numbers.ts';
import type { Reading } from '../values/reading.ts';
import type { FigureLine } from './figure-lines.ts';

/** A number on a line, read as money. */
export interface Amount {
  line: FigureLine;
  /** With its sign, as the page has it. */
  text: string;
  start: number;
  end: number;
  digitsAt: number;
  /** Each way to read it, the likeliest first. */
  values: readonly string[];
  isSure: boolean;
  /** What its sign can mean. Empty for a sign that is plainly money but not one we know. */
  currencies?: readonly string[];
  currency?: Reading;
}

const NUMBER =
  /(?<!\d)\d+(?: ?[.,'’٫٬]\d+|(?<=\d[.,]?)[.,] \d\d(?![\d.,])| \d{3}(?!\d))*(?:[.,:][-–]{1,2})?/g;
/** Set apart, as in $19⁹⁹ and 19€99. */
const CENTS = /^(?: ?([€$£]))? ?(\d\d)(?![\d%]|[.,]\d| ?%)/;
const SIGN_BEFORE = /(?:[A-Z]{0,2} ?\p{Sc}|(?<![\p{L}\d-])\p{L}{1,4}\.?) ?$/u;
const SIGN_AFTER = /^ ?(?:\p{Sc}|[円元원]|б\.р\.|\p{L}{1,5}(?!\p{L})\.?)/u;
/** In "2 $25" the sign is the next number's, but in "35 €28 €" each has its own. */
const OPENS_NEXT = /^ ([^\s\d]{1,4})\d[\d.,]*(?![\d.,]| ?\1)/;
const OTHER_SIGN = /^(?:\p{Sc}|р|б\.р|лв|din|дин|RM|đ|บาท|ريال|درهم|جنيه|تومان|ден)\.?$/u;

type Sign = Pick<Amount, 'currencies' | 'currency'> & { length: number };

function readSign(written: string | undefined, locale: Locale): Sign | undefined {
  if (!written) return undefined;
  const sign = written.trim();
  // "5 cup" and "10 all" are not in pesos and lek.
  const isWord = /^[A-Za-z][a-z]{2}\.?$/.test(sign) && !/^(?:usd|eur|gbp|chf|lei|pln)/i.test(sign);
  const currency = isWord || sign === 'ft' ? undefined : readCurrency(sign, locale);
  if (currency) return { currency, currencies: currency.values, length: written.length };
  const symbol = /\p{Sc} ?$/u.exec(written)?.[0];
  if (symbol && symbol.trim() !== sign) return readSign(symbol, locale);
  return OTHER_SIGN.test(sign) ? { currencies: [], length: written.length } : undefined;
}

/** Every number on the line, with the currency's sign that belongs to it. */
export function amountsIn(line: FigureLine, locale: Locale): Amount[] {
  const { text } = line;
  const amounts: Amount[] = [];
  let taken = 0;
  for (const { 0: digits, index } of matchesIn(text, NUMBER)) {
    if (index < taken) continue;
    let end = index + digits.length;
    const before = readSign(SIGN_BEFORE.exec(text.slice(Math.max(taken, index - 8), index))?.[0], locale);
    const raised = /[.,]\d\d?$/.test(digits) ? null : CENTS.exec(text.slice(end));
    // In "$19 $25", the second sign opens the next amount.
    const cents =
      raised && !(raised[1] && (before || /\s/.test(raised[0]) || text[end + raised[0].length] === raised[1]))
        ? raised
        : null;
    end += cents?.[0].length ?? 0;
    const trailing = SIGN_AFTER.exec(text.slice(end, end + 8))?.[0] ?? '';
    const opensNext = OPENS_NEXT.test(text.slice(end, end + 30));
    const after =
      opensNext || (before && !/^ ?[A-Z]{3}/.test(trailing)) ? undefined : readSign(trailing, locale);
    end += after?.length ?? 0;
    const sign = after ?? before ?? readSign(cents?.[1], locale);
    const decimals = (sign?.currency?.isSure ? priceDecimalsOf(sign.currency.value) : undefined) ?? 2;
    const written = digits.replace(/ ?([.,]) ?/g, '$1').replace(/:[-–]+$/, '');
    const reading = readNumber(written, { locale, decimals });
    const whole = reading?.values ?? [];
    // A space may part two numbers as well as group one.
    const pieces = written.includes(' ') && !sign ? written.split(' ') : [];
    const values = [...(cents ? [`${whole[0]}.${cents[2]}`] : []), ...whole, ...pieces];
    // Cents may have a block of their own.
    const units =
      index === 0 && /^\d\d$/.test(digits) && /^\D{0,4}([\d., ]{0,12}\d)\D{0,2}$/.exec(line.before)?.[1];
    if (units) values.push(`${units.replace(/\D/g, '')}.${digits}`);
    const start = index - (before?.length ?? 0);
    taken = end;
    // As in the model name AMD 9800X.
    const isInName =
      !after &&
      /^\p{Lu}(?!\p{Ll})/u.test(text.slice(end, end + 2)) &&
      !/\p{Sc}/u.test(text.slice(start, end));
    if (isInName || !(Number(values[0]) > 0) || /^ ?%/.test(text.slice(end, end + 2))) continue;
    amounts.push({
      line,
      text: text.slice(start, end).trim(),
      start,
      end,
      digitsAt: index,
      values,
      isSure: !!reading?.isSure && !cents,
      currencies: sign?.currencies,
      currency: sign?.currency,
    });
  }
  return amounts;
}
