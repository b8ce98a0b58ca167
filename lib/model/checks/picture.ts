import type { Excerpt } from '../excerpt.ts';
import type { Passage } from '../page/schema.ts';
import { fold } from '../quotation.ts';
import type { Check } from './check.ts';
import { namesItem } from './scope.ts';

const NOT_THE_ITEM =
  /logo|icon|avatar|sprite|badge|banner|placeholder|spinner|author|payment|pixel|\bads?\b/i;

/** An alt text this short is a name, and not an account of a scene. */
const LONGEST_NAME = 3;

const namesOf = ({ text, parts }: Passage): string => `${text} ${parts[0]?.names}`;
const isContent = (passage: Passage): boolean =>
  !!passage.url && !passage.isTemplate && !NOT_THE_ITEM.test(namesOf(passage));

/** Nobody here sees the picture. It must be named for the item, or lead the page and be named for nothing else. */
function showsItem(passage: Passage, excerpt: Excerpt): boolean {
  const alt = /^\S+ \S+ \S* (.*)\]$/.exec(passage.text)?.[1] ?? '';
  if (alt && namesItem(alt, excerpt)) return isContent(passage);
  return passage === excerpt.passages.find(isContent) && (!alt || alt.split(' ').length > LONGEST_NAME);
}

/** One of the page's pictures. The model names it; its URL is the page's. */
export const picture =
  (role: 'image' | 'logo'): Check =>
  (claimed, { passage, index }, excerpt) => {
    const { url, text } = passage;
    const hasRole = role === 'logo' ? /logo/i.test(namesOf(passage)) : showsItem(passage, excerpt);
    return url && hasRole && (claimed === url || fold(text).includes(fold(claimed)))
      ? { value: url, spot: { passage, index, start: 0, end: text.length } }
      : undefined;
  };
