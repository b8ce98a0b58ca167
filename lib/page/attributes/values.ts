// Values that come out wrong because the property stands on the wrong kind of element.
import { type PageElement, selectAll } from '../dom.ts';
import { absolute, type Item, type ItemSlip, SCHEMA_PREFIX, UNREAD_TEXT } from '../items.ts';
import type { PropertyTexts } from './property-texts.ts';
import { startTagOf } from './start-tag.ts';

export interface ValueReading {
  value: string | Item;
  slip?: ItemSlip;
}

/** Readers do not load the vocabulary. A test holds these two to it. */
export const TAKES_TEXT =
  /^(?:name|(?:alternate|given|family|additional|legal)Name|(?:alternativeH|h)eadline|title|jobTitle|description|text|caption|(?:article|review)Body|articleSection|recipe(?:Category|Cuisine|Ingredient)|ingredients|streetAddress|address(?:Locality|Region)|postalCode|sku|mpn|isbn|color|position|(?:p|lowP|highP)rice|price(?:Range|Currency)|ratingValue|(?:best|worst)Rating|(?:rating|review|comment|answer|upvote|downvote|offer|word|userInteraction)Count|date(?:Published|Modified|Created|Posted)|(?:start|end|upload)Date)$/i;
export const TAKES_URL = /^(?:url|image|logo|sameAs|(?:content|embed|thumbnail|download|discussion)Url)$/i;

const termOf = (name: string): string => name.replace(SCHEMA_PREFIX, '');

/** A link's words are the one reading. An image has none: its alt text describes the picture. */
export function valueOfLink(
  element: PageElement,
  name: string,
  url: string,
  texts: PropertyTexts,
): ValueReading {
  const written = termOf(name);
  if (!TAKES_TEXT.test(written)) return { value: url };
  const words = element.localName === 'a' ? texts.of(element) : '';
  if (words === undefined) return { value: UNREAD_TEXT };
  if (words === url) return { value: url };
  const slip: ItemSlip = {
    kind: 'text-on-link',
    at: element,
    element: startTagOf(element),
    written,
    isReadPast: words !== '',
  };
  return { value: words || url, slip };
}

/** The URL that was meant is sure only where the element wraps one link or image, or has the attribute itself. */
export function valueOfText(
  element: PageElement,
  name: string,
  baseUrl: string | null,
  texts: PropertyTexts,
): ValueReading {
  const text = texts.of(element);
  if (text === undefined) return { value: UNREAD_TEXT };
  const written = termOf(name);
  const mayBeUrl = /^(?:https?:|\S*[/.]\w|[/#]\S*$)/.test(text.slice(0, 200));
  const isTemplate = /[{}]/.test(text);
  if (mayBeUrl || isTemplate || (written !== 'item' && !TAKES_URL.test(written))) return { value: text };
  const [tag, attribute] = /^(?:image|logo|thumbnailUrl)$/i.test(written) ? ['img', 'src'] : ['a', 'href'];
  const holders = element.getAttribute(attribute) ? [element] : selectAll(element, `${tag}[${attribute}]`);
  const holder = holders.length === 1 ? holders[0] : undefined;
  // A holder with a property of its own already gives its URL.
  const isFree = holder === element || !holder?.matches('[itemprop], [property]');
  const url = isFree ? holder?.getAttribute(attribute)?.trim() : undefined;
  // A data: URL holds the place of an image that loads later.
  const isReadPast = !!url && !/^(?:data:|javascript:|#)/i.test(url);
  // Outside a list, `item` may be any thing.
  const isWrong = written !== 'item' || !!element.closest('[itemtype*="List"], [typeof*="List"]');
  if (!isWrong || (!isReadPast && text === '')) return { value: text };
  const slip: ItemSlip = {
    kind: 'url-on-text',
    at: element,
    element: startTagOf(element),
    written,
    meant: tag,
    isReadPast,
  };
  return { value: isReadPast ? absolute(url, baseUrl) : text, slip };
}
