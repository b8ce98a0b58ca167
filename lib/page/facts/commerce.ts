import { isDisplayed, type PageElement, selectAll } from '../dom.ts';
import { namesOf, type Regions, shortText } from './regions.ts';

const PRICE =
  '[class*="price" i], [id*="price" i], [class*="preis" i], [class*="prix" i], [class*="precio" i], [class*="preco" i], [class*="prezzo" i]';
const NOT_THE_PRICE =
  /old|(?:^|[\s_-])was|compare|strike|original|list-?price|rrp|msrp|sav(?:e|ing)|discount|shipping|deliver|unit|install?ment|month|before|previous|filter|range/i;
const BUY_NAME = /add[\s_-]?to[\s_-]?(?:cart|bag|basket)|buy[\s_-]?(?:now|button|box)|product-form/i;
export const BUY_WORDS =
  /add to (?:cart|bag|basket|trolley)|buy (?:it )?now|in den warenkorb|ajouter au panier|añadir a(?:l carrito| la cesta)|agregar al carr|adicionar ao carrinho|^comprar|aggiungi al carrello|in (?:de )?winkelwagen|do koszyka|do košík|в корзину|купить|sepete ekle|カートに|加入购物车|購物車|장바구니/i;

function isCurrent(element: PageElement): boolean {
  return (
    !NOT_THE_PRICE.test(namesOf(element)) &&
    !element.closest('del, s, strike, a[href], [class*="shipping" i]')
  );
}

/** Raised cents must not run into the digits before them: €229⁹⁹ is not €22999. */
function priceText(element: PageElement): string | undefined {
  const text = shortText(element, 24);
  const cents = /(?<=\d)\d\d(?=\D*$)/.exec(text ?? '');
  if (!text || !cents || !selectAll(element, '*').some(({ textContent }) => textContent === cents[0]))
    return text;
  const whole = text.slice(0, cents.index);
  return whole + (/\d\.\d/.test(whole) ? ',' : '.') + text.slice(cents.index);
}

/** The outermost short price elements beside the title, so that an amount split over several spans stays whole. */
export function readPrices(regions: Regions): string[] {
  const texts = new Map(
    regions
      .content(PRICE)
      .slice(0, 200)
      .filter(isCurrent)
      .map((element) => [element, priceText(element)]),
  );
  const isPrice = (element: PageElement | null | undefined): boolean =>
    !!element && /\d/.test(texts.get(element) ?? '') && element.querySelectorAll('del, s').length === 0;
  const whole = [...texts.keys()].filter(
    (element) => isPrice(element) && !isPrice((element.parentNode as PageElement | null)?.closest?.(PRICE)),
  );
  const shown = whole.filter((element) => isDisplayed(element, regions.view));
  return [...new Set(regions.nearestToTitle(shown).map((element) => texts.get(element) ?? ''))].slice(0, 10);
}

export function countBuyButtons(regions: Regions): number {
  const isBuy = (button: PageElement): boolean =>
    BUY_NAME.test(`${namesOf(button)} ${button.getAttribute('name') ?? ''}`) ||
    BUY_WORDS.test(button.getAttribute('value') || (button.textContent ?? '').trim().slice(0, 200));
  return regions
    .all('button, input[type="submit"], a[class*="cart" i], a[class*="buy" i]')
    .filter((button) => isBuy(button) && regions.isContent(button)).length;
}
