import type { Entity } from '../../graph/model.ts';
import { has, isA, isMain, mainEntities, standsAlone } from '../../graph/query.ts';
import { eachText } from '../constraints.ts';
import { type Feature, GOOGLE_DOCS, possibleIf } from '../feature.ts';
import { postalAddress, preciseCoordinates } from '../shapes/common.ts';

export const localBusiness: Feature = {
  name: 'Local business',
  source: `${GOOGLE_DOCS}/local-business`,
  rulesDate: '2026-09-08',
  on: ['LocalBusiness'],
  aim(business, { graph }) {
    // A theme may wrap an article's share links or its publisher's logo in a LocalBusiness.
    const isWrapper =
      mainEntities(graph, 'Article').length > 0 &&
      !['address', 'telephone', 'geo', 'openingHours', 'priceRange'].some((property) =>
        has(business, property),
      );
    return isMain(business) && !isWrapper && !isA(business, 'VacationRental')
      ? 'plain'
      : possibleIf(standsAlone(business));
  },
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
  constraints: [
    eachText(
      'telephone',
      (number) => /^\W*(?:\+|00|1\W*\d{3})/.test(number),
      'a number with its country code',
      'advises',
    ),
    eachText('priceRange', (range) => range.length < 100, 'fewer than 100 characters'),
  ],
};
