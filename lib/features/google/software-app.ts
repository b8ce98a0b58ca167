import type { Entity } from '../../graph/model.ts';
import { has, isMain, textAt } from '../../graph/query.ts';
import { oneOf } from '../constraints.ts';
import { type Feature, GOOGLE_DOCS } from '../feature.ts';
import { CURRENCY, PRICE } from '../shapes/offers.ts';

const CATEGORIES =
  'Game SocialNetworking Travel Shopping Sports Lifestyle Business Design Developer Driver Educational Health Finance Security Browser Communication DesktopEnhancement Entertainment Multimedia Home Utilities Reference'
    .split(' ')
    .map((category) => `${category}Application`);

const isRated = (app: Entity): boolean => has(app, 'aggregateRating') || has(app, 'review');

export const softwareApp: Feature = {
  name: 'Software app',
  source: `${GOOGLE_DOCS}/software-app`,
  rulesDate: '2026-09-08',
  on: ['SoftwareApplication'],
  aim(app) {
    // A VideoGame counts only together with another app type.
    if (!isMain(app) || app.types.every((type) => type === 'VideoGame' || !/Application$/.test(type)))
      return undefined;
    return isRated(app) || has(app, 'offers.price') ? 'plain' : 'possible';
  },
  required: ['name', 'offers', 'aggregateRating|review'],
  recommended: ['applicationCategory', 'operatingSystem'],
  nested: {
    offers: {
      required: [`${PRICE}|lowPrice`],
      recommended: [{ path: CURRENCY, when: (offer) => Number(textAt(offer, 'price')) > 0 }],
    },
  },
  constraints: [oneOf('applicationCategory', CATEGORIES, 'advises')],
};
