import { has, isA, isMain, standsAlone } from '../../graph/query.ts';
import { eachNumber, eachText } from '../constraints.ts';
import { type Feature, GOOGLE_DOCS, plainIf, type Shape } from '../feature.ts';

const logo: Shape = {
  required: ['contentUrl|url'],
  constraints: ['width', 'height'].map((side) =>
    eachNumber(
      side,
      (pixels) => pixels >= 112 || pixels === 0,
      'a logo of at least 112 × 112 pixels',
      'advises',
    ),
  ),
  isAddition: true,
  mayBeElsewhere: true,
};

export const organization: Feature = {
  name: 'Organization',
  source: `${GOOGLE_DOCS}/organization`,
  rulesDate: '2026-09-08',
  on: ['Organization'],
  aim: (entity) =>
    plainIf(
      standsAlone(entity) &&
        (has(entity, 'url') || isMain(entity)) &&
        !isA(entity, 'PerformingGroup', 'SportsTeam'),
    ),
  recommended: ['name', 'url', 'logo', 'sameAs'],
  situational: [
    'alternateName',
    'legalName',
    'description',
    'email',
    'telephone',
    'contactPoint',
    'address',
    'foundingDate',
    'numberOfEmployees',
    'duns',
    'globalLocationNumber',
    'iso6523Code',
    'leiCode',
    'naics',
    'taxID',
    'vatID',
    'hasMerchantReturnPolicy',
    'hasMemberProgram',
    'hasShippingService',
  ],
  nested: { logo },
  constraints: [
    eachText(
      'iso6523Code',
      (code) => /^\d{4}:\S+$/.test(code),
      'a four-digit scheme code, a colon and the identifier',
    ),
  ],
};
