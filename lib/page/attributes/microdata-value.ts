// Which attribute or text gives a property's value depends on the element, and not on the property.
import { own } from '../../util/collections.ts';
import type { PageElement } from '../dom.ts';
import { absolute } from '../items.ts';
import type { PropertyTexts } from './property-texts.ts';
import { type ValueReading, valueOfLink, valueOfText } from './values.ts';

const URL_ATTRIBUTES: Record<string, string> = {
  a: 'href',
  area: 'href',
  link: 'href',
  object: 'data',
  audio: 'src',
  embed: 'src',
  iframe: 'src',
  img: 'src',
  source: 'src',
  track: 'src',
  video: 'src',
};
const VALUE_ATTRIBUTES: Record<string, string> = {
  data: 'value',
  input: 'value',
  meter: 'value',
  time: 'datetime',
};

export function readValue(
  element: PageElement,
  name: string,
  baseUrl: string | null,
  texts: PropertyTexts,
): ValueReading {
  // The standard reads `content` on meta alone; schema.org and search engines read it anywhere.
  const content = element.getAttribute('content');
  if (content !== null) return { value: content.trim() };
  // The form of a search action that Google used to document.
  if (element.localName === 'input' && name.endsWith('-input')) {
    const required = element.getAttribute('required') === null ? '' : 'required ';
    return { value: `${required}name=${element.getAttribute('name') ?? ''}` };
  }
  const urlAttribute = own(URL_ATTRIBUTES, element.localName);
  const url = urlAttribute && element.getAttribute(urlAttribute);
  if (typeof url === 'string') return valueOfLink(element, name, absolute(url, baseUrl), texts);
  const value = element.getAttribute(own(VALUE_ATTRIBUTES, element.localName) ?? 'content')?.trim();
  return value === undefined ? valueOfText(element, name, baseUrl, texts) : { value };
}
