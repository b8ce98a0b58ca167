import { isIngredientsHeading, isMethodHeading, MEASURE } from '../recipe-words.ts';
import { candidates, type Entry, entriesIn, textsOf, tidy } from './recipe-lists.ts';
import type { Source } from './source.ts';

const BETWEEN_PARTS = 6;
const MARKED_INGREDIENT =
  '[itemprop~="recipeIngredient"], [itemprop~="ingredients"], .p-ingredient, .hrecipe .ingredient, .wprm-recipe-ingredient';
const INGREDIENTS =
  '[class*="ingredient" i], [id*="ingredient" i], [class*="zutaten" i], .mv-create-ingredients';
const PART =
  /^(?:(?:for the|für d(?:en|ie|as)|pour l[ea]s?|para (?:el|la|o|a)|per (?:il|la)|voor (?:de|het)) |pour l['’])/i;
/** A yield, time or energy may stand among the ingredients. */
const NOT_A_FOOD =
  /^\P{L}{0,2}(?:(?:serves|makes|yields?|servings):? \d|(?:\p{L}{2,4} )?[\d –-]{2,9}(?:people|servings|portion\p{L}*|person\p{L}+|kcal)\P{L}*$|\p{L}+ time:)/iu;
const AMOUNT_LAST = /^([\p{Script=Latin}][^\p{N}:]{0,80}?) (\p{N}[\p{N}.,/]{0,5}(?: ?[\p{L}.]{1,12}){0,3})$/u;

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
