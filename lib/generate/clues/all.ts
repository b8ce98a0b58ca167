import type { Graph } from '../../graph/model.ts';
import type { Page } from '../../stated/stated.ts';
import { addArticle } from './article.ts';
import { addDeclared, addMarkup } from './declared.ts';
import { addLanding } from './landing.ts';
import { addListing } from './listing.ts';
import { addOthers } from './others.ts';
import { addProduct } from './product.ts';
import { addRecipe } from './recipe.ts';
import { type Clue, sceneOf } from './scene.ts';
import { addThread } from './thread.ts';
import { addWordings } from './wordings.ts';

/** Everything on the page that speaks for a type. */
export function cluesIn(page: Page, graph: Graph): Clue[] {
  const clues: Clue[] = [];
  const scene = sceneOf(page, (holds, type, weight, evidence) => {
    if (holds) clues.push({ type, weight, evidence });
  });
  addDeclared(scene);
  addMarkup(scene, graph);
  for (const addClues of [
    addRecipe,
    addProduct,
    addThread,
    addWordings,
    addLanding,
    addListing,
    addOthers,
    addArticle,
  ])
    addClues(scene);
  return clues;
}
