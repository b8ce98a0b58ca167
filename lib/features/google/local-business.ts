import type { Entity } from '../../graph/model.ts';
import { isA, isMain, standsAlone } from '../../graph/query.ts';
import { eachText } from '../constraints.ts';
import { type Feature, GOOGLE_DOCS, possibleIf } from '../feature.ts';
import { postalAddress, preciseCoordinates } from '../shapes/common.ts';

export const localBusiness: Feature = {
  name: 'Local business',
  source: `${GOOGLE_DOCS}/local-business`,
  rulesDate: '2026-09-08',
  on: ['LocalBusiness'],
  aim: (business) =>
    isMain(business) && !isA(business, 'VacationRental') ? 'plain' : possibleIf(standsAlone(business)),
  required: ['name', 'address'],
  recommended: [
    'telephone',
    'url',
    'geo|latitude',
    'openingHoursSpecification|openingHours',
    'priceRange',
    ...['menu', 'servesCuisine'].map((path) => ({
      path,
      when: (business: Entity) => isA(business, 'FoodEstablishment'),
    })),
  ],
  situational: ['department', 'aggregateRating', 'review'],
  nested: {
    address: postalAddress,
    geo: (geo) =>
      isA(geo, 'GeoShape')
        ? undefined
        : { recommended: ['latitude', 'longitude'], constraints: preciseCoordinates },
    openingHoursSpecification: { recommended: ['dayOfWeek|validFrom', 'opens', 'closes'] },
  },
  constraints: [eachText('priceRange', (range) => range.length < 100, 'fewer than 100 characters')],
};
