import { atMost, eachText, oneOf } from '../constraints.ts';
import type { Constraint, Shape } from '../feature.ts';

export const author: Shape = { types: ['Person', 'Organization'], required: ['name'] };
export const linkedAuthor: Shape = { ...author, recommended: ['url|sameAs'] };
export const optionalAuthor: Shape = { types: ['Person', 'Organization'], recommended: ['name'] };
export const brand: Shape = {
  types: ['Brand', 'Organization'],
  recommended: ['name'],
  constraints: [atMost(1, 'name')],
  isAddition: true,
};

export const postalAddress: Shape = { types: ['PostalAddress'], textIs: 'streetAddress' };

export const interactionCounter = (...actions: readonly string[]): Shape => ({
  required: ['userInteractionCount', 'interactionType'],
  constraints: [oneOf('interactionType', actions, 'advises')],
  isAddition: true,
});

export const digitalSource = oneOf(
  'digitalSourceType',
  ['TrainedAlgorithmicMediaDigitalSource', 'AlgorithmicMediaDigitalSource'],
  'advises',
);

export const preciseCoordinates: Constraint[] = ['latitude', 'longitude'].map((property) =>
  eachText(property, (text) => !/^-?\d+(?:\.\d{1,3})?$/.test(text), 'five or more decimal places', 'advises'),
);
