import type { Entity } from '../../graph/model.ts';
import { isA, isMain } from '../../graph/query.ts';
import { isIsoDate } from '../../values/iso-date.ts';
import { eachText } from '../constraints.ts';
import { type Feature, GOOGLE_DOCS, plainIf, type Shape } from '../feature.ts';

const described: Shape = {
  required: ['name', 'description'],
  constraints: [
    eachText('description', (text) => text.trim().length >= 50, 'at least 50 characters', 'blocks'),
    eachText(
      'description',
      (text) => text.length <= 5000,
      'at most 5,000 characters, and drops the rest',
      'advises',
    ),
  ],
};
const ifDataset = (part: Entity): Shape | undefined => (isA(part, 'Dataset') ? described : undefined);

export const dataset: Feature = {
  ...described,
  name: 'Dataset',
  source: `${GOOGLE_DOCS}/dataset`,
  rulesDate: '2026-09-08',
  note: 'Dataset Search only.',
  on: ['Dataset'],
  aim: (entity) => plainIf(isMain(entity) && !isA(entity, 'DataFeed')),
  constraints: [
    ...(described.constraints ?? []),
    eachText(
      'temporalCoverage',
      (span) => span.split('/').every((end) => end === '..' || /^P/.test(end) || isIsoDate(end)),
      'an ISO 8601 date or interval, with .. for an open end',
    ),
    ...['box', 'line', 'polygon'].map((shape) =>
      eachText(
        `spatialCoverage.geo.${shape}`,
        (points) => /^[-\d. ]+$/.test(points),
        'latitude and longitude pairs, separated by spaces',
      ),
    ),
  ],
  recommended: ['creator', 'license', 'url', 'keywords', 'identifier', 'distribution'],
  situational: [
    'alternateName',
    'citation',
    'funder',
    'isAccessibleForFree',
    'measurementTechnique',
    'sameAs',
    'spatialCoverage',
    'temporalCoverage',
    'variableMeasured',
    'version',
    'includedInDataCatalog',
  ],
  nested: {
    distribution: { required: ['contentUrl'], recommended: ['encodingFormat'] },
    hasPart: ifDataset,
    isPartOf: ifDataset,
  },
};
