import { readFigures } from '../../page/facts/figures.ts';
import { itemPrices, type PlacedAmount, plainest, valueOfAmount } from '../../stated/item-price.ts';
import { currency, price as shownPrice, taggedPrice } from '../../stated/price.ts';
import { type Page, refine, stated } from '../../stated/stated.ts';
import { unique } from '../../util/collections.ts';
import { readCurrency } from '../../values/currencies.ts';
import { plainCharacters } from '../../values/locale.ts';
import { plainNumber } from '../../values/numbers.ts';
import type { Fields } from '../details.ts';
import { isVisitorsHeading } from '../shown/visitors.ts';
import { unsettled } from '../unsettled.ts';
import { label } from './labels.ts';
import { currenciesOf } from './money.ts';
import type { Source } from './source.ts';
import { BUY_BOX, readAvailability } from './stock.ts';

const NET = label(
  String.raw`(?:ex(?:cl?|kl)?\.?|excluding|without|plus|ohne|sin|sem|bez|без) (?:vat|tax|gst|mwst|btw|moms|iva|dph|ндс)|netto|ht|iva esclusa`,
  '税抜|税別',
);

const digitsOf = (text: string): string => text.replace(/\D/g, '');

/** Raised cents leave an amount unsure for a check, which must allow for two numbers side by side. */
const isPlain = ({ isSure, text, values }: PlacedAmount): boolean =>
  isSure ||
  (/\d\D{1,3}\d\d(?!\d)/.test(text) &&
    values.length === 2 &&
    values[0]?.startsWith(`${values[1]}.`) === true);

/** Of several prices, the one with tax, or those that stand right by the title. */
function narrowed(prices: readonly PlacedAmount[], source: Source): readonly PlacedAmount[] {
  const gross = prices.filter(
    ({ line, label, end }) => !NET.test(`${label} ${line.text.slice(end, end + 12)}`),
  );
  const some = gross.length > 0 ? gross : prices;
  const squeezed = (text: string): string => plainCharacters(text).replaceAll(' ', '');
  const byTitle = source.linesAround(2, 8).map(({ text }) => squeezed(text));
  const near = some.filter(({ line }) => byTitle.includes(squeezed(line.text)));
  return near.length > 0 ? near : some;
}

/** The page's figures and prices as they are shown, outside its reviews. A snapshot also has the hidden ones. */
function withOwnPrices(source: Source): Page {
  const { page, regions } = source;
  const own = source
    .linesAround(BUY_BOX, Number.POSITIVE_INFINITY)
    .map(({ text }) => digitsOf(text))
    .join('');
  const isShown = (text: string): boolean => own.includes(digitsOf(text));
  const { figures, widgets } = readFigures(regions);
  return {
    ...page,
    facts: {
      ...page.facts,
      widgets,
      figures: figures?.filter(({ headings }) => !headings.some(isVisitorsHeading)),
      prices: page.facts.prices.filter(isShown),
    },
  };
}

export function readOffer(source: Source): Fields {
  const page = withOwnPrices(source);
  const shown = narrowed(plainest(itemPrices(page).current), source);
  const [first] = shown;
  const values = unique(shown.map(valueOfAmount));
  const marked = refine(source.property('price'), (text) => (plainNumber(text) ? text : undefined));
  const tagged = taggedPrice(page) ?? marked;
  const isOnly = first && values.length === 1 && !shown.some(({ upTo }) => upTo) && shown.some(isPlain);
  // A tag may be in cents, or left from before a sale.
  const isContradicted = isOnly && tagged && Number(tagged.value) !== values[0];
  const beside = isOnly ? stated(first.values[0], 'the price beside the title') : undefined;
  const price =
    (isContradicted ? beside : tagged) ?? beside ?? (shown.length === 0 ? shownPrice(page) : undefined);

  const code = refine(source.property('priceCurrency'), (text) =>
    readCurrency(text)?.isSure ? readCurrency(text)?.value : undefined,
  );
  const declared = (currency(page) ?? code)?.value;
  const signs = shown.slice(0, 10).map((amount) => currenciesOf(amount, source));
  const sign = signs.find((codes) => codes.length === 1)?.[0];
  const priceCurrency = isContradicted ? (sign ?? declared) : (declared ?? sign);
  const offer = (found: Record<string, string | undefined>, from: string): Fields => ({
    offers: { value: { ...found, priceCurrency, availability: readAvailability(source) }, from },
    'offers.priceCurrency':
      !priceCurrency && signs.flat().length > 0
        ? unsettled('several currencies have the price’s sign', signs.flat())
        : undefined,
  });

  if (price) return offer({ '@type': 'Offer', price: price.value }, price.from);
  const high = shown.find((amount) => valueOfAmount(amount) === first?.upTo);
  if (first?.upTo && isPlain(first) && values.length <= (high ? 2 : 1))
    return offer(
      { '@type': 'AggregateOffer', lowPrice: first.values[0], highPrice: high?.values[0] },
      'the range of prices beside the title',
    );
  const texts = shown.map(({ text }) => text);
  return { offers: values.length > 1 ? unsettled('several prices stand by the title', texts) : undefined };
}
