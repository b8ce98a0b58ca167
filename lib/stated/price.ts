import { unique } from '../collections.ts';
import type { NewValue } from '../syntax/edit.ts';
import { readCurrency } from '../values/codes.ts';
import { plainNumber } from '../values/numbers.ts';
import { type PriceReading, readPrice } from '../values/prices.ts';
import { respell } from '../vocabulary/spelling.ts';
import { membersOf, termUrl } from '../vocabulary/terms.ts';
import { meta, type Page, refine, type Stated, stated } from './stated.ts';

/** The prices beside the title that can be read, with or without a label before them. */
export function shownPrices({ facts }: Page): PriceReading[] {
  return facts.prices
    .flatMap((text) => readPrice(text) ?? readPrice(text.replace(/^\p{L}{4,}(?: \p{L}{4,})?:? ?/u, '')) ?? [])
    .filter(({ value }) => Number(value) > 0);
}

export function price(page: Page): Stated | undefined {
  const tagged = refine(
    meta(page, 'product:sale_price:amount', 'product:price:amount', 'og:price:amount'),
    (text) => {
      const reading =
        plainNumber(text) === undefined ? readPrice(text) : { value: text.trim(), isSure: true };
      return reading?.isSure && Number(reading.value) > 0 ? reading.value : undefined;
    },
  );
  const shown = shownPrices(page).filter(({ currency }) => currency);
  const isOnlyPrice = unique(shown.map(({ value }) => Number(value))).length === 1;
  return tagged ?? (isOnlyPrice ? stated(shown[0]?.value, 'the price beside the title') : undefined);
}

export function currency(page: Page): Stated | undefined {
  const tagged = refine(meta(page, 'product:price:currency', 'og:price:currency'), (text) =>
    readCurrency(text)?.isSure ? readCurrency(text)?.value : undefined,
  );
  return (
    tagged ??
    stated(
      shownPrices(page).find((shown) => shown.currency?.isSure)?.currency?.value,
      'the price beside the title',
    )
  );
}

export function offer(page: Page): Stated<NewValue> | undefined {
  const stock = respell(
    meta(page, 'product:availability', 'og:availability')?.value ?? '',
    membersOf('ItemAvailability'),
  );
  return refine(price(page), (amount) => ({
    '@type': 'Offer',
    price: amount,
    priceCurrency: currency(page)?.value,
    availability: stock && termUrl(stock),
  }));
}
