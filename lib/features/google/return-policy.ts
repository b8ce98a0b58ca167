import { holdersOf, isA, isTopLevel } from '../../graph/query.ts';
import { type Feature, GOOGLE_DOCS, plainIf } from '../feature.ts';
import { returnPolicy } from '../shapes/returns.ts';

export const merchantReturnPolicy: Feature = {
  ...returnPolicy,
  name: 'Return policy',
  source: `${GOOGLE_DOCS}/return-policy`,
  rulesDate: '2026-09-08',
  on: ['MerchantReturnPolicy'],
  aim: (policy) =>
    plainIf(
      isTopLevel(policy) ||
        holdersOf(policy, 'hasMerchantReturnPolicy').some((holder) => isA(holder, 'Organization')),
    ),
};
