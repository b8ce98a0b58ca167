// Finds a recipe's lists on the page, and their entries.
import { type PageElement, selectAll } from '../../page/dom.ts';
import { nameWordsOf } from '../../page/facts/nearby.ts';
import { groupBy } from '../../util/collections.ts';
import { isSideHeading, MEASURE } from '../recipe-words.ts';
import { HEADING, joined, type Line, levelOf } from './lines.ts';
import { ancestry, parentOf, type Source } from './source.ts';

export const MOST_LINES = 300;
const CONTROL =
  /\b(?:buttons?|btn|toggle|adjust\w*|conversion|scale|tooltip|advert\w*|ads?|caption|servings|equipment|nutrition)\b/;
const NOT_AN_ENTRY =
  /^\P{L}*$|add (?:all )?to (?:cart|list|basket|shopping)|shopping list|einkaufsliste|lista (?:della spesa|de (?:la )?compras?)|liste de courses|boodschappenlijst|^\d+ (?:portion|serving|person)\S*$|^(?:\d ?x ?)+$|^(?:us customary|metric|advertisement|anzeige|print|save|cook mode)\b/iu;
const PART_TITLE = `${HEADING}, th, td[colspan], li[class*="title" i], li[class*="head" i]`;
/** Above this, "Preparation" labels a time. */
const DURATION = /^\d{1,3} ?(?:min\p{L}*|h|hrs?|hours?|std)\.?$/iu;
export const SENTENCE_END = /[.。!;]$/;
const BULLET = /^(?:[▢☐□✓✔•·*▪►–-]\s*)+/;
export const STEP_WORD =
  /^(?:step|schritt|étape|paso|passo|stap|krok|шаг)\s*\d\d?(?:\s?\/\s?\d\d?)?[.:)]?(?:\s+|$)/i;

export interface Entry {
  text: string;
  element: PageElement;
  isRow: boolean;
  /** It looks like the title of a part, unless most entries look so. */
  isSetOff?: boolean;
}

const isSetOff = ({ element, block, text }: Line, { lines }: Source): boolean =>
  (/^(?:b|strong)$/.test(element.localName) && lines.wordsOf(element) === text) ||
  (!/\p{N}/u.test(text) &&
    (block.matches(PART_TITLE) ||
      /^[\p{Lu} ]{5,}$/u.test(text) ||
      (block.localName === 'li' && selectAll(block, 'li').length > 1)));
export const tidy = (text: string): string => text.replace(BULLET, '').replaceAll(' ,', ',');

/** A step may have a number and a title on lines of their own. */
function textOfRow(lines: readonly Line[]): string {
  if (!SENTENCE_END.test(joined(lines))) return joined(lines);
  const [first, ...rest] = lines.filter(
    ({ text }) => text.replace(STEP_WORD, '').replace(/^\d\d?\.?$/, '') !== '',
  );
  const isTitle = rest.length > 0 && first && first.text.length < 60 && /\p{L}$/u.test(first.text);
  return [isTitle ? `${first.text}:` : first?.text, joined(rest)].join(' ').trim();
}

/** Whether a heading in a list is followed by the amount of a further food, and not by the list again in other units. */
function goesOnWithMeasures(section: readonly Line[], at: number): boolean {
  const before = joined(section.slice(0, at));
  const next = section[at + 1]?.text ?? '';
  return MEASURE.test(next) && !SENTENCE_END.test(before) && !before.includes(next.split(' ').at(-1) ?? '');
}

/** The lines under a title, up to the next section. */
function sectionUnder(title: Line, { lines }: Source, ends: (text: string) => boolean): Line[] {
  const level = levelOf(title) ?? 2;
  const box = ancestry(title.block, 8).find((element) => {
    const after = (lines.startOf(element) ?? 0) + lines.countIn(element) - title.index - 1;
    return after > 8 || (after > 1 && selectAll(element, 'li, tr').length > 1);
  });
  const boxEnd = box ? (lines.startOf(box) ?? 0) + lines.countIn(box) : lines.all.length;
  const following = lines.all.slice(title.index + 1, Math.min(boxEnd, title.index + MOST_LINES));
  const end = following.findIndex((line, at) => {
    const own = levelOf(line) ?? 7;
    // A heading of the same rank may name a part, as "For the sauce" does.
    const isPart =
      /:$|^(?:for|für|pour|para|per|voor|step|schritt|étape|paso|\d)/i.test(line.text) ||
      (own === level && goesOnWithMeasures(following, at));
    return (
      ends(line.text) ||
      isSideHeading(line.text) ||
      own < level ||
      (own === level && !isPart && line.index > title.index + 2)
    );
  });
  return end < 0 ? following : following.slice(0, end);
}

/** The list item, table row or repeated box that holds a line. */
function rowOf(line: Line, scope: readonly Line[], { lines }: Source): PageElement | undefined {
  const around = ancestry(line.block, 6).filter(
    (element) =>
      (lines.startOf(element) ?? 0) >= (scope[0]?.index ?? 0) && lines.countIn(element) < scope.length,
  );
  const repeats = (element: PageElement): boolean =>
    Array.from(parentOf(element)?.childNodes ?? [])
      .slice(0, 200)
      .some(
        (other) =>
          other !== element &&
          (other as PageElement).getAttribute?.('class') === element.getAttribute('class'),
      );
  return (
    around.find(({ localName }) => /^(?:li|tr)$/.test(localName)) ??
    around.find(
      (element) =>
        /^(?:div|dl)$/.test(element.localName) &&
        lines.countIn(element) > 1 &&
        lines.countIn(element) <= 3 &&
        lines.within(element).filter(({ text }) => /\p{N}/u.test(text)).length <= 1 &&
        selectAll(element, `br, ${HEADING}`).length === 0 &&
        repeats(element),
    )
  );
}

export function entriesIn(scope: readonly Line[], source: Source): Entry[] {
  const isControl = ({ element }: Line): boolean =>
    ancestry(element, 4).some(
      (each) =>
        source.lines.countIn(each) < 6 &&
        (/^(?:button|figcaption)$/.test(each.localName) || CONTROL.test(nameWordsOf(each))),
    );
  const kept = scope.filter(
    (line) =>
      source.isOwn(line.element) &&
      !isControl(line) &&
      !(line.block.closest('a') && source.isInTile(line.element)),
  );
  const entries = Array.from(
    groupBy(kept, (line) => rowOf(line, scope, source) ?? line),
    ([row, lines]) => ({
      text: tidy(textOfRow(lines)),
      element: lines[0].block,
      isRow: 'localName' in row && /^(?:li|tr)$/.test(row.localName),
      isTitle: !('localName' in row) && levelOf(row) !== undefined,
      isSetOff: lines.length === 1 && isSetOff(lines[0], source),
    }),
  ).filter(
    ({ text, isTitle, element }) =>
      !isTitle && !NOT_AN_ENTRY.test(text) && !/^\D{0,40}:$/.test(text) && !element.closest('thead'),
  );
  const rows = entries.filter(({ isRow }) => isRow);
  return rows.length > 1 && rows.length * 2 >= entries.length ? rows : entries;
}

/** Each place that may hold a list: a box named for it, or the section under its title. */
export function candidates(
  source: Source,
  boxes: string,
  isTitle: (text: string) => boolean,
  ends: (text: string) => boolean,
): Entry[][] {
  const { lines } = source;
  const named = source
    .own(boxes)
    .filter(
      (box) => lines.countIn(box) > 1 && lines.countIn(box) < MOST_LINES && !source.regions.holdsTitle(box),
    );
  const outermost = named.filter(
    (box) =>
      !ancestry(box, 12)
        .slice(1)
        .some((outer) => named.includes(outer)),
  );
  const inBoxes = outermost.slice(0, 12).map((box) => {
    const all = lines.within(box);
    const own = all.slice(all.findIndex(({ text }) => isTitle(text)) + 1);
    const end = own.findIndex(({ text }) => ends(text) || isSideHeading(text));
    return end < 0 ? own : own.slice(0, end);
  });
  const titled = lines.all
    .filter(({ text, element }) => isTitle(text) && source.isOwn(element))
    .filter(({ index }) => !DURATION.test(lines.all[index + 1]?.text ?? ''))
    .slice(0, 12)
    .map((title) => sectionUnder(title, source, ends));
  return [...inBoxes, ...titled].map((scope) => entriesIn(scope, source));
}

export const textsOf = (entries: readonly Entry[]): string[] => entries.map(({ text }) => text);
