import { SECTIONS } from '../../form/page-labels.ts';
import { memoByObject } from '../../util/memo.ts';
import type { Excerpt } from '../excerpt.ts';
import type { Passage } from '../page/schema.ts';
import { fold } from '../quotation.ts';
import type { Check, Found } from './check.ts';
import { isSentence } from './labelled.ts';
import { isInOwnSection } from './scope.ts';

type Section = 'ingredients' | 'steps';

const MARKER = /^(?:[▢☐□✓✔•·*–-] ?|(?:step|schritt|étape|paso) \d+[.:)]? |\d{1,2}[.)] )/i;
const LONGEST_INGREDIENT = 200;
const SERVINGS = /^\D{0,12}\d+ (?:pers|serving|por[tzc]i|racion|ingr[eé]di)\p{L}*\.?$/iu;
/** "Bacon: adds a smoky flavour." is about an ingredient. */
const EXPLAINED = /^\D{2,60}(?::| [–—-]) .{15,}[.!]$/;
const SHOP_TALK = /add to (?:cart|basket|list)|shopping list|buy now|subscribe|sign up|https?:|www\./i;

const withoutMarker = (text: string): string => text.replace(MARKER, '');
/** "For the sauce:" heads some items and is none. */
const isCaption = ({ text, level, url }: Passage): boolean =>
  !!level ||
  !!url ||
  text.endsWith(':') ||
  !/\p{L}/u.test(text) ||
  /^(?:step|schritt|étape|paso) \d+$/i.test(text);

function sectionNamed(words: string): string | undefined {
  return (['others', 'ingredients', 'steps'] as const).find((name) => SECTIONS[name].test(words));
}

/** The headings down to the section's own. Those below it only head its groups. */
const headingsOver = ({ headings }: Passage): string[] =>
  headings.slice(0, headings.findLastIndex(sectionNamed) + 1);

/** Each passage's section: by the nearest caption or heading that names one, or else by its elements' names. */
const sectionsOf = memoByObject((excerpt: Excerpt): (string | undefined)[] => {
  const { passages } = excerpt;
  let caption: string | undefined;
  const sections = passages.map(({ text, level, list, headings, within }) => {
    // Many pages head a list with a bold line.
    const opened = list === undefined && text.length < 25 ? sectionNamed(text) : undefined;
    caption = level ? undefined : (opened ?? caption);
    if (opened) return undefined;
    return caption ?? [...within.split(' '), ...headings].map(sectionNamed).findLast(Boolean);
  });
  // A side dish's lists give way to the item's. A card that only words the title differently has no such rival.
  const areOwn = passages.map((passage) =>
    isInOwnSection({ ...passage, headings: headingsOver(passage).slice(0, -1), captions: [] }, excerpt),
  );
  const rivals = new Set(sections.filter((_, index) => areOwn[index] && passages[index]?.list !== undefined));
  return sections.map((section, index) => (areOwn[index] || !rivals.has(section) ? section : undefined));
});

/** A further list, with no number in it and no caption over it, may be more items or a row of tags or buttons. */
function isAppended(list: number, { passages }: Excerpt): boolean {
  const before = passages[passages.findIndex((passage) => passage.list === list) - 1];
  return (
    before?.list !== undefined && !passages.some((each) => each.list === list && /\p{N}/u.test(each.text))
  );
}

function isIngredient({ text, list }: Passage, excerpt: Excerpt): boolean {
  if (text.length > LONGEST_INGREDIENT || SERVINGS.test(text) || EXPLAINED.test(text)) return false;
  if (list !== undefined) return true;
  const sections = sectionsOf(excerpt);
  const hasList = excerpt.passages.some(
    (each, index) => each.list !== undefined && sections[index] === 'ingredients',
  );
  return !hasList && !isSentence(text);
}

/** A whole line of the section, since part of one can say the opposite. */
export const listItem =
  (section: Section): Check =>
  (claimed, { passage, index }, excerpt) => {
    const { text, parts } = passage;
    const value = withoutMarker(text);
    const isItem =
      sectionsOf(excerpt)[index] === section &&
      !isCaption(passage) &&
      !SHOP_TALK.test(value) &&
      !parts.some(({ isStruck }) => isStruck) &&
      (section === 'steps' || isIngredient(passage, excerpt));
    return isItem && fold(withoutMarker(claimed)) === fold(value)
      ? { value, spot: { passage, index, start: 0, end: text.length } }
      : undefined;
  };

/** Whether no item of the same lists is missing, nor any that stands right beside them or in a list under their heading. */
export function isComplete(items: readonly Found[], check: Check, excerpt: Excerpt): boolean {
  const taken = new Set(items.map(({ spot }) => spot.passage));
  const lists = new Set([...taken].map(({ list }) => list));
  const sections = new Set([...taken].map((passage) => headingsOver(passage).join()).filter(Boolean));
  const indexes = items.map(({ spot }) => spot.index);
  const isItem = (index: number): boolean => {
    const passage = excerpt.passages[index];
    return (
      !!passage && !!check(passage.text, { passage, index, start: 0, end: passage.text.length }, excerpt)
    );
  };
  const isListed = (passage: Passage): boolean => passage.list !== undefined && lists.has(passage.list);
  const isBeside = ({ headings }: Passage): boolean =>
    lists.has(undefined) && items.some(({ spot }) => spot.passage.headings.join() === headings.join());
  const isMissing = (passage: Passage, index: number): boolean => {
    if (taken.has(passage) || isCaption(passage)) return false;
    if (isListed(passage)) return !SHOP_TALK.test(passage.text) && !SERVINGS.test(passage.text);
    const isAlike = lists.has(undefined) === (passage.list === undefined);
    // A caption may part one group of items from the next.
    const isNear = indexes.some((at) => Math.abs(at - index) <= 2);
    const isGroup = passage.list !== undefined && sections.has(headingsOver(passage).join());
    return isAlike && (isNear || isGroup) && isItem(index);
  };
  return (
    ![...lists].some((list) => list !== undefined && isAppended(list, excerpt)) &&
    !excerpt.passages.some(isMissing) &&
    !excerpt.omitted.some((passage) => (isListed(passage) || isBeside(passage)) && !isCaption(passage))
  );
}
