import { memoByName } from '../../util/memo.ts';
import type { PageElement } from '../dom.ts';
import { textIfShort } from './nearby.ts';
import type { FigureRole } from './schema.ts';

const PRICE = /pri[cjs]e?s?\b|price|preis|prix|precio|preco|prezzo|\bcena|\bmoney\b/;
const OLD =
  /\b(?:old|was|compare|strike|striked|strikethrough|struck|crossed|line-through|original|rrp|msrp|mrp|uvp|previous|former|barre|ancien|anterior|tachado)\b|(?:old|list|was|retail|before)-?price|price-?(?:old|list|before)\b|streich|alter?-?preis/;
const ASIDE =
  /\b(?:saving|savings|save|saved|shipping|delivery|versand|install?ments?|financing|klarna|afterpay|ppu|sku)\b|unit-?price|price-(?:per-)?unit|grundpreis/;
const RATING =
  /(?<![a-z]{3})rating|\bstars?\b|\brated?\b|\bvotes?\b|bewertung|sterne|etoile|estrella|reviews?-(?:count|score|summary|average|badge)/;
/** A state such as "has-old-price" or "hover:line-through" says nothing of the element's own text. */
const STATE = /(?<!\S)(?:\S{0,60}-)?(?:has|no|not|with|without|show|hide)-\S*|(?<!\S)[^\s:]*:\S*/g;
const STRUCK = new Set(['del', 's', 'strike']);
const PROPERTIES: readonly [RegExp, FigureRole][] = [
  [/\bratingValue\b/, 'score'],
  [/\b(?:rating|review)Count\b/, 'count'],
  [/\b(?:low|high)?price\b/i, 'price'],
];

const rolesNamed = memoByName((names): { demoted?: FigureRole; named?: FigureRole } => {
  const plain = names.replace(STATE, '');
  const demoted = OLD.test(plain) ? 'old' : ASIDE.test(plain) ? 'aside' : undefined;
  if (PRICE.test(plain)) return { demoted, named: /regular|normal-price/.test(plain) ? 'regular' : 'price' };
  return RATING.test(plain) ? { named: 'rating' } : { demoted };
});

/** A wrapper named for the old price often holds the new one too. */
function holdsOneNumber(element: PageElement): boolean {
  const numbers = textIfShort(element)?.match(/(?<![\d.,])\d(?:[\d.,]|\s\d{3})*(?![\d.,]|\s?%)/g);
  return new Set(numbers).size === 1;
}

/** What an element's tag, style and names say of the figures in it, given what its parent's said. */
export function roleOf(
  element: PageElement,
  names: string,
  outer: FigureRole | undefined,
): FigureRole | undefined {
  if (outer === 'old' || outer === 'aside') return outer;
  if (STRUCK.has(element.localName) || element.getAttribute('style')?.includes('line-through')) return 'old';
  const { demoted, named } = rolesNamed(names);
  if (demoted && holdsOneNumber(element)) return demoted;
  const property = element.getAttribute('itemprop') ?? element.getAttribute('property');
  const marked = property && PROPERTIES.find(([pattern]) => pattern.test(property))?.[1];
  if (marked && element.localName !== 'meta') return marked;
  if (named === 'price' && outer === 'regular') return outer;
  return named && textIfShort(element) !== undefined ? named : outer;
}
