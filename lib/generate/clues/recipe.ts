import { count } from '../../util/words.ts';
import { isIngredientsHeading, isMethodHeading, MEASURE } from '../recipe-words.ts';
import type { Scene } from './scene.ts';

/** In the singular, since the plural names a list of them. */
const RECIPE =
  /(?:recipe|rezept|recette|receta|receita|ricetta|recept|przepis|oppskrift|opskrift|resepti|resep|re[țt]et[aă]|tarifi|рецепт|συνταγή)(?!\p{L})|レシピ|作り方|食譜|的做法|레시피/iu;
/** Many languages put the amount after the ingredient. */
const MEASURE_LAST =
  /\p{L}[ :—–-]{0,3}\d[\d.,/]{0,5} ?(?:k?g|[mc]l|гр?|мл|шт|ст\. ?л|ч\. ?л|個|本|克|큰술)\.?$/u;
const AMOUNT = /^\P{L}{0,2}(?:\d{1,3}(?:[.,/]\d)?|[¼-¾⅓⅔]) ?[\p{Ll}\p{Lo}][\p{L}\p{M}.]* \D{3,}$/u;
const RUN = 7;

/** In any language, most lines of an ingredient list are a small number and some words, and no two are alike. */
function hasAmounts(labels: readonly string[]): boolean {
  const amounts = labels.map((line) => (AMOUNT.test(line) ? line.replace(/^\P{L}+/u, '') : ''));
  return amounts.some(
    (amount, at) => amount !== '' && new Set(amounts.slice(at, at + RUN).filter(Boolean)).size >= RUN - 2,
  );
}

export function addRecipe({ page: { facts }, title, labels, afterMenus, add }: Scene): void {
  const hasTitle = labels.some(isIngredientsHeading);
  const hasMethod = labels.some(isMethodHeading);
  const measures = labels.filter(
    (line) => MEASURE.test(line) || (hasTitle && MEASURE_LAST.test(line)),
  ).length;
  const isListed = facts.ingredients.length > 1;
  // A food's or a cream's page lists ingredients too.
  add(
    isListed &&
      facts.buyButtons === 0 &&
      (hasMethod || facts.ingredients.some((line) => /\p{N}/u.test(line))),
    'Recipe',
    4,
    `It lists ${count(facts.ingredients.length, 'ingredient')}`,
  );
  add(hasTitle, 'Recipe', 3, 'A heading announces ingredients');
  add(hasTitle && hasMethod, 'Recipe', 2, 'Another announces the method');
  add(isListed && facts.steps.length > 1, 'Recipe', 3, `It lists ${count(facts.steps.length, 'step')}`);
  const isList = hasAmounts(afterMenus);
  add(
    measures >= 3,
    'Recipe',
    hasMethod || ((hasTitle || isList) && facts.buyButtons === 0) ? 4 : 2,
    `${measures} lines give a measure`,
  );
  add(isList, 'Recipe', facts.buyButtons === 0 ? 3 : 2, 'It has a list of amounts');
  add(RECIPE.test(`${title} ${facts.titles[0]}`), 'Recipe', hasTitle ? 3 : 2, 'Its title calls it a recipe');
}
