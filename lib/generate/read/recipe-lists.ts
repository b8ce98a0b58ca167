import { type PageElement, selectAll } from '../../page/dom.ts';
import { nameWordsOf } from '../../page/facts/nearby.ts';
import { groupBy } from '../../util/collections.ts';
import { isIngredientsHeading, isMethodHeading, isSideHeading, MEASURE } from '../recipe-words.ts';
import { HEADING, joined, type Line, levelOf } from './lines.ts';
import { ancestry, parentOf, type Source } from './source.ts';

const MOST_LINES = 300;
const BETWEEN_PARTS = 6;
const MARKED_INGREDIENT =
  '[itemprop~="recipeIngredient"], [itemprop~="ingredients"], .p-ingredient, .hrecipe .ingredient, .wprm-recipe-ingredient';
const INGREDIENTS =
  '[class*="ingredient" i], [id*="ingredient" i], [class*="zutaten" i], .mv-create-ingredients';
const MARKED_STEPS = '[itemprop~="recipeInstructions"], .e-instructions';
const STEPS = ['instruction', 'direction', 'method', 'preparation', 'steps', 'zubereitung']
  .map((word) => `[class*="${word}" i], [id*="${word}" i]`)
  .join();
const CONTROL =
  /\b(?:buttons?|btn|toggle|adjust\w*|conversion|scale|tooltip|advert\w*|ads?|caption|servings|equipment|nutrition)\b/;
const NOT_AN_ENTRY =
  /^\P{L}*$|add (?:all )?to (?:cart|list|basket|shopping)|shopping list|einkaufsliste|lista (?:della spesa|de (?:la )?compras?)|liste de courses|boodschappenlijst|^\d+ (?:portion|serving|person)\S*$|^(?:\d ?x ?)+$|^(?:us customary|metric|advertisement|anzeige|print|save|cook mode)\b/iu;
const PART =
  /^(?:(?:for the|für d(?:en|ie|as)|pour l[ea]s?|para (?:el|la|o|a)|per (?:il|la)|voor (?:de|het)) |pour l['’])/i;
/** A yield, time or energy may stand among the ingredients. */
const NOT_A_FOOD =
  /^\P{L}{0,2}(?:(?:serves|makes|yields?|servings):? \d|(?:\p{L}{2,4} )?[\d –-]{2,9}(?:people|servings|portion\p{L}*|person\p{L}+|kcal)\P{L}*$|\p{L}+ time:)/iu;
const PART_TITLE = `${HEADING}, th, td[colspan], li[class*="title" i], li[class*="head" i]`;
const AMOUNT_LAST = /^([\p{Script=Latin}][^\p{N}:]{0,80}?) (\p{N}[\p{N}.,/]{0,5}(?: ?[\p{L}.]{1,12}){0,3})$/u;
/** Above this, "Preparation" labels a time. */
const DURATION = /^\d{1,3} ?(?:min\p{L}*|h|hrs?|hours?|std)\.?$/iu;
const SENTENCE_END = /[.。!;]$/;
const BULLET = /^(?:[▢☐□✓✔•·*▪►–-]\s*)+/;
const STEP_WORD =
  /^(?:step|schritt|étape|paso|passo|stap|krok|шаг)\s*\d\d?(?:\s?\/\s?\d\d?)?[.:)]?(?:\s+|$)/i;
const STEP_NUMBER = /^\d\d?(?:[.)]\s*(?=\p{L})|\s+(?=\p{Lu}|\p{Lo}))/u;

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
const tidy = (text: string): string => text.replace(BULLET, '').replaceAll(' ,', ',');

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

function entriesIn(scope: readonly Line[], source: Source): Entry[] {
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
function candidates(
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

const hasAmount = ({ text }: Entry): boolean => /\p{N}/u.test(text) && text.length < 160;
const isProse = ({ text }: Entry): boolean =>
  text.length > 160 || (text.length > 30 && /^\P{N}.*\p{L}[.!?。]$/u.test(text));

/** Under a title in words that we do not know, a list of measures is the ingredients if it is the page's only one. */
function listOfMeasures(source: Source): Entry[] | undefined {
  const [only, other] = source
    .own('ul')
    .filter((list) => source.offsetOf(list) > 0 && source.lines.countIn(list) < 60)
    .map((list) => source.lines.within(list))
    .filter((lines) => lines.filter(({ text }) => MEASURE.test(text)).length >= 2)
    .map((lines) => entriesIn(lines, source));
  return other ? undefined : only;
}

/** A table gives the amount in its second column; an ingredient is written with it first. */
function withAmountsFirst(entries: Entry[]): Entry[] {
  const isTable = entries.filter(({ text }) => AMOUNT_LAST.test(text)).length * 2 > entries.length;
  return isTable
    ? entries.map((entry) => ({ ...entry, text: entry.text.replace(AMOUNT_LAST, '$2 $1') }))
    : entries;
}

/** Without the titles of its parts, and the sentences between its rows. */
function withoutRemarks(entries: Entry[]): Entry[] {
  const isRare = entries.filter(({ isSetOff }) => isSetOff).length * 2 < entries.length;
  const isPart = (entry: Entry): boolean =>
    (!hasAmount(entry) && PART.test(entry.text)) ||
    (!!entry.isSetOff && isRare && !/^\p{N}/u.test(entry.text));
  return entries.filter(
    (entry) => (entry.isRow || !isProse(entry)) && !isPart(entry) && !NOT_A_FOOD.test(entry.text),
  );
}

export const textsOf = (entries: readonly Entry[]): string[] => entries.map(({ text }) => text);

/** Of lists with the same foods, as in two units or told twice, only the first. */
function distinctLists(lists: readonly Entry[][]): Entry[][] {
  const foods = lists.map(
    (entries) =>
      new Set(
        textsOf(entries)
          .join(' ')
          .toLowerCase()
          .match(/\p{L}{4,}|\p{Lo}+/gu),
      ),
  );
  const isRepeat = (some: Set<string>, at: number): boolean =>
    foods
      .slice(0, at)
      .some(
        (other) =>
          [...some].filter((word) => other.has(word)).length >= 0.7 * Math.min(some.size, other.size),
      );
  return lists.filter((_, at) => !isRepeat(foods[at] ?? new Set(), at));
}

/** Lists that follow one another are the parts of one, such as its dough and its filling. */
function withPartsJoined(lists: readonly Entry[][], { lines }: Source): Entry[][] {
  const lineOf = (entry: Entry | undefined): number => (entry && lines.startOf(entry.element)) ?? 0;
  const wholes: Entry[][] = [];
  for (const entries of lists.toSorted((a, b) => lineOf(a[0]) - lineOf(b[0]))) {
    const last = wholes.at(-1);
    if (last && lineOf(entries[0]) - lineOf(last.at(-1)) <= BETWEEN_PARTS)
      last.push(...entries.filter((entry) => lineOf(entry) > lineOf(last.at(-1))));
    else wholes.push([...entries]);
  }
  return wholes;
}

/** The lists that might be the ingredients. Of those with the same foods, the one with the most amounts and the least else. */
export function readIngredients(source: Source): Entry[][] {
  const marked = source.own(MARKED_INGREDIENT).flatMap((element) => {
    const text = tidy(source.textOf(element, 300) ?? '');
    return text ? { text, element, isRow: true } : [];
  });
  if (marked.length > 1) return [marked];
  const score = (entries: readonly Entry[]): number => {
    const amounts = entries.filter(hasAmount).length;
    const distinct = new Set(entries.map(({ text }) => text)).size;
    const isList = entries.every(({ isRow }) => isRow);
    if (distinct < 2 || entries.filter(isProse).length * 4 > entries.length) return 0;
    if (amounts * 5 < entries.length * 2) return isList && !entries.some(isProse) ? 0.1 : 0;
    return (amounts * distinct * (isList ? 1.3 : 1) * Math.sqrt(amounts / entries.length)) / entries.length;
  };
  const titled = candidates(source, INGREDIENTS, isIngredientsHeading, isMethodHeading);
  const hasMeasures = titled.some((entries) => entries.some(({ text }) => MEASURE.test(text)));
  const [best = [], ...others] = [...titled, ...(hasMeasures ? [] : [listOfMeasures(source) ?? []])]
    .filter(score)
    .sort((a, b) => score(b) - score(a));
  const measured = others.filter((entries) => entries.filter(({ text }) => MEASURE.test(text)).length > 1);
  return withPartsJoined(distinctLists([best, ...measured]), source)
    .map(withoutRemarks)
    .map(withAmountsFirst);
}

/** Steps are sentences, or the long items of a list. Teasers and labels under the same title are neither. */
function readsAsSteps(entries: readonly Entry[]): boolean {
  const sentences = entries.filter(
    ({ text, isRow, element }) =>
      (SENTENCE_END.test(text) || text.length > (isRow ? 25 : 70)) && !element.closest('a'),
  );
  return sentences.length > 0 && sentences.length >= 0.6 * entries.length;
}

/** The steps that stand nearest after the ingredients. A blog often tells them once before, at more length. */
export function readSteps(source: Source, ingredient: PageElement | undefined): string[] {
  const start = ingredient ? source.offsetOf(ingredient) : 0;
  const isNumbered = ({ element }: Entry): boolean => element.closest('ol') !== null;
  // Whatever its title, a numbered list soon after the ingredients is the method.
  const numbered = (ingredient ? source.own('ol') : [])
    .filter((list) => source.offsetOf(list) > start && source.offsetOf(list) < start + 50)
    .slice(0, 1)
    .map((list) => entriesIn(source.lines.within(list).slice(0, MOST_LINES), source));
  const distance = ([first]: readonly Entry[]): number => {
    const gap = first ? source.offsetOf(first.element) - start : 0;
    return gap < 0 ? MOST_LINES - gap : gap;
  };
  const [best = []] = [
    ...candidates(source, `${MARKED_STEPS}, ${STEPS}`, isMethodHeading, isIngredientsHeading),
    ...numbered,
  ]
    .map((entries) => (entries.filter(isNumbered).length > 1 ? entries.filter(isNumbered) : entries))
    .map((entries) =>
      entries.map((entry) => ({
        ...entry,
        text: entry.text.replace(STEP_WORD, '').replace(STEP_NUMBER, ''),
      })),
    )
    .map((entries) =>
      entries.filter(({ text, isRow }) => text.length > (isRow ? 12 : 25) || /\p{L}[.。!]$/u.test(text)),
    )
    .filter(readsAsSteps)
    // One paragraph above the ingredients is the introduction.
    .filter((entries) => entries.length > 1 || distance(entries) < MOST_LINES)
    .sort((a, b) => distance(a) - distance(b));
  return textsOf(best);
}
