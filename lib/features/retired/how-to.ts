import { isA, standsAlone } from '../../graph/query.ts';
import { type Feature, plainIf } from '../feature.ts';
import { instructionShape } from '../shapes/steps.ts';

export const howTo: Feature = {
  name: 'How-to',
  source: 'https://developers.google.com/search/blog/2023/08/howto-faq-changes',
  rulesDate: '2023-09-13',
  retired: { since: '2023-09-13', how: 'Google stopped showing how-to rich results' },
  on: ['HowTo'],
  aim: (entity) => plainIf(!isA(entity, 'Recipe') && standsAlone(entity)),
  required: ['name', 'step|steps'],
  nested: { step: instructionShape },
};
