import { amountsIn } from '../../stated/amounts.ts';
import { AFTER_SIDE_AMOUNT, BEFORE_SIDE_AMOUNT, TAX } from '../../stated/figure-words.ts';
import { itemPrices, type PlacedAmount, standsOut, valueOfAmount } from '../../stated/item-price.ts';
import { unique } from '../../util/collections.ts';
import { plainCharacters } from '../../values/locale.ts';
import { plainNumber } from '../../values/numbers.ts';
import { readPrice } from '../../values/prices.ts';
import type { Excerpt } from '../excerpt.ts';
import type { Spot } from '../quotation.ts';
import type { Check } from './check.ts';
import { digitsOf, hasOnly, isQuoted, lineAbove, whole, wordsFrom } from './figures.ts';
import { isCaptioned, isInSentence } from './scope.ts';

const OF_A_PRICE = wordsFrom(
  TAX.source,
  whole(
    String.raw`(?:(?:our|sale|current|regular|original|unit|list) )?price|now|only|was|rrp|msrp|uvp|statt|(?:you )?save|off|sale|each|in[ck]l(?:uding|usive)?|ex[ck]?l?(?:uding)?|zzgl|plus|(?:free )?(?:shipping|delivery)|versand(?:kosten)?|tickets?|\p{L}*preis|jetzt|nur|prix|pre[cç]i?o|prezzo|prijs|cena|pris|цена`,
  ),
  '価格|价格|[込抜]',
);

/** Whether the text has only amounts and the words that go with a price. */
function isOfPrices(text: string, { line }: PlacedAmount, { locale }: Excerpt): boolean {
  const plain = plainCharacters(text);
  const amounts = amountsIn({ ...line, text: plain }, locale);
  return hasOnly(
    OF_A_PRICE,
    amounts.reduce((left, each) => left.replace(each.text, ' '), plain),
  );
}

/** Whether nothing on the line or around it makes the amount something else. */
function isPriceLine(amount: PlacedAmount, quoted: Spot, excerpt: Excerpt): boolean {
  const { text, parts } = quoted.passage;
  const holders = parts.filter(
    ({ start }, index) => digitsOf(text.slice(start, parts[index + 1]?.start)) === digitsOf(amount.text),
  );
  const isStruck = holders.length > 0 && holders.every((part) => part.isStruck);
  const [above = '', below = ''] = [lineAbove(quoted, excerpt), excerpt.passages[quoted.index + 1]?.text];
  const isSide =
    amount.label.endsWith('-') ||
    (/^\S+$/.test(above) && BEFORE_SIDE_AMOUNT.test(above)) ||
    (/^(?:\/|per |pro )/.test(below) && AFTER_SIDE_AMOUNT.test(below));
  return (
    isOfPrices(text, amount, excerpt) &&
    !isStruck &&
    !isSide &&
    !isInSentence(quoted, excerpt) &&
    !isCaptioned(quoted, excerpt, OF_A_PRICE)
  );
}

/** Two digits in an element of their own, as in $229⁹⁹. */
const hasRaisedCents = (
  { values: [value = ''] }: PlacedAmount,
  { passage: { text, parts } }: Spot,
): boolean =>
  parts.some(({ start }, index) => value.endsWith(`.${text.slice(start, parts[index + 1]?.start).trim()}`));

/** What is paid now: not a former price, a fee, an instalment, one end of a range, or a sum in a sentence. */
function pricesAt(quoted: Spot, excerpt: Excerpt): PlacedAmount[] {
  const { all, current } = itemPrices(excerpt.page);
  const candidates = (
    current.length > 0 ? current : all.filter(({ standing }) => standing === 'price')
  ).filter((amount) => standsOut(amount) || isOfPrices(amount.line.text, amount, excerpt));
  // Where the page sets out several alike, choosing one would be the model's word alone.
  if (unique(candidates.map(valueOfAmount)).length > 1) return [];
  return candidates.filter(
    (amount) =>
      isQuoted(amount, quoted) &&
      isPriceLine(amount, quoted, excerpt) &&
      amount.upTo === undefined &&
      (amount.isSure || hasRaisedCents(amount, quoted)),
  );
}

export const price: Check = (claimed, quoted, excerpt) => {
  const meant = plainNumber(claimed) ?? Number(readPrice(claimed, { locale: excerpt.locale })?.value);
  const value = pricesAt(quoted, excerpt).find((amount) => valueOfAmount(amount) === meant)?.values[0];
  return value ? { value, spot: quoted, label: lineAbove(quoted, excerpt) } : undefined;
};

/** A sign with one meaning. "$" has many, and a model's guess among them is no evidence. */
export const currency: Check = (claimed, quoted, excerpt) => {
  const value = claimed.toUpperCase();
  return pricesAt(quoted, excerpt).some(
    (amount) => amount.currency?.isSure && amount.currency.value === value,
  )
    ? { value, spot: quoted }
    : undefined;
};
