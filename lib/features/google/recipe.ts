import type { Entity } from '../../graph/model.ts';
import { has, holdersOf, isMain, standsAlone } from '../../graph/query.ts';
import { crawlable } from '../constraints.ts';
import { type Feature, GOOGLE_DOCS, plainIf } from '../feature.ts';
import { optionalAuthor } from '../shapes/common.ts';
import { instructionShape } from '../shapes/steps.ts';

const lacksTotal = (entity: Entity): boolean => !has(entity, 'totalTime');

export const recipe: Feature = {
  name: 'Recipe',
  source: `${GOOGLE_DOCS}/recipe`,
  rulesDate: '2025-12-10',
  on: ['Recipe'],
  aim: (entity) =>
    plainIf(
      isMain(entity) ||
        (holdersOf(entity, 'hasPart', 'about').some(standsAlone) && has(entity, 'recipeIngredient')),
    ),
  required: [
    'name',
    'image',
    {
      path: 'recipeYield',
      when: (entity) => has(entity, 'nutrition.calories'),
      because: 'its calories are per serving',
    },
  ],
  recommended: [
    'aggregateRating',
    'author',
    'datePublished',
    'description',
    'keywords',
    'nutrition.calories',
    'recipeCategory',
    'recipeCuisine',
    'recipeIngredient',
    'recipeInstructions',
    'recipeYield',
    { path: 'prepTime', when: lacksTotal },
    { path: 'cookTime', when: lacksTotal },
  ],
  situational: ['video', 'totalTime'],
  nested: { author: optionalAuthor, recipeInstructions: instructionShape },
  constraints: [crawlable('image', 'blocks')],
};
