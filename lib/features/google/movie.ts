import { has, isMain } from '../../graph/query.ts';
import { crawlable } from '../constraints.ts';
import { type Feature, GOOGLE_DOCS, possibleIf } from '../feature.ts';
import { isListed } from '../shapes/lists.ts';

export const movie: Feature = {
  name: 'Movie',
  source: `${GOOGLE_DOCS}/movie`,
  rulesDate: '2026-07-08',
  note: 'On mobile only, as part of a carousel.',
  on: ['Movie'],
  aim: (entity) => (isListed(entity) && has(entity, 'url') ? 'plain' : possibleIf(isMain(entity))),
  required: ['name', 'image'],
  recommended: ['aggregateRating|review', 'dateCreated', 'director'],
  constraints: [crawlable('image', 'blocks')],
};
