import type { PageElement } from '../../page/dom.ts';
import { isIngredientsHeading, isMethodHeading } from '../recipe-words.ts';
import {
  candidates,
  type Entry,
  entriesIn,
  MOST_LINES,
  SENTENCE_END,
  STEP_WORD,
  textsOf,
} from './recipe-lists.ts';
import type { Source } from './source.ts';

const MARKED_STEPS = '[itemprop~="recipeInstructions"], .e-instructions';
const STEPS = ['instruction', 'direction', 'method', 'preparation', 'steps', 'zubereitung']
  .map((word) => `[class*="${word}" i], [id*="${word}" i]`)
  .join();
const STEP_NUMBER = /^\d\d?(?:[.)]\s*(?=\p{L})|\s+(?=\p{Lu}|\p{Lo}))/u;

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
