import { has, isMain } from '../../graph/query.ts';
import { atLeast, atMost, eachNumber, oneOf } from '../constraints.ts';
import { type Feature, GOOGLE_DOCS, possibleIf } from '../feature.ts';
import { preciseCoordinates } from '../shapes/common.ts';

export const vacationRental: Feature = {
  name: 'Vacation rental',
  source: `${GOOGLE_DOCS}/vacation-rental`,
  rulesDate: '2025-12-10',
  note: 'For Hotel Center partners only.',
  on: ['VacationRental'],
  aim: (rental) => (isMain(rental) && has(rental, 'containsPlace') ? 'plain' : possibleIf(isMain(rental))),
  required: [
    'name',
    'identifier',
    'image',
    'latitude|geo.latitude',
    'longitude|geo.longitude',
    'containsPlace',
  ],
  recommended: [
    'additionalType',
    'address',
    'aggregateRating',
    'checkinTime',
    'checkoutTime',
    'description',
    'review',
  ],
  situational: ['brand', 'knowsLanguage'],
  nested: {
    containsPlace: {
      required: ['occupancy.value'],
      recommended: [
        'additionalType',
        'amenityFeature',
        'bed',
        'floorSize',
        'numberOfBathroomsTotal',
        'numberOfBedrooms',
        'numberOfRooms',
      ],
      constraints: [
        oneOf('additionalType', ['EntirePlace', 'PrivateRoom', 'SharedRoom']),
        oneOf('floorSize.unitCode', ['FTK', 'SQFT', 'MTK', 'SQM']),
        eachNumber('occupancy.value', Number.isInteger, 'a whole number'),
      ],
    },
    geo: { constraints: preciseCoordinates },
    review: { required: ['datePublished'], situational: ['contentReferenceTime'], isAddition: true },
  },
  constraints: [atLeast(8, 'image', 'blocks'), atMost(1, 'containsPlace'), ...preciseCoordinates],
};
