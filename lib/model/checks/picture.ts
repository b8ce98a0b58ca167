import type { Excerpt } from '../excerpt.ts';
import type { Passage } from '../page/schema.ts';
import { fold } from '../quotation.ts';
import type { Check } from './check.ts';
import { isCaptioned, isInOwnSection, namesItem } from './scope.ts';

const NOT_THE_ITEM =
  /logo|icon|avatar|sprite|badge|banner|placeholder|spinner|author|payment|pixel|\bads?\b/i;

/** An alt text this short is a name, and not an account of a scene. */
const LONGEST_NAME = 3;

const namesOf = ({ text, parts }: Passage): string => `${text} ${parts[0]?.names}`;
const isLogo = (passage: Passage): boolean => !!passage.url && /logo/i.test(namesOf(passage));
const isContent = (passage: Passage): boolean =>
  !!passage.url && !passage.isTemplate && !NOT_THE_ITEM.test(namesOf(passage));

/** No check sees a picture. These are named for the item, or else it is the first, unless that is named for another thing. */
function picturesOfItem(excerpt: Excerpt): Passage[] {
  const pictures = excerpt.passages.filter(isContent);
  const named = pictures.filter(({ alt }) => alt && namesItem(alt, excerpt));
  const isUnnamed = (picture: Passage): boolean =>
    (!picture.alt || picture.alt.split(' ').length > LONGEST_NAME) &&
    isInOwnSection(picture, excerpt) &&
    !isCaptioned({ index: excerpt.passages.indexOf(picture) }, excerpt);
  return named.length > 0 ? named : pictures.slice(0, 1).filter(isUnnamed);
}

/** One of the page's pictures. The model names it; its URL is the page's. */
export const picture =
  (role: 'image' | 'logo'): Check =>
  (claimed, { passage, index }, excerpt) => {
    const { url, text } = passage;
    const hasRole =
      role === 'logo'
        ? passage === excerpt.passages.find(isLogo) && isInOwnSection(passage, excerpt)
        : picturesOfItem(excerpt).includes(passage);
    return url && hasRole && (claimed === url || fold(text).includes(fold(claimed)))
      ? { value: url, spot: { passage, index, start: 0, end: text.length } }
      : undefined;
  };
