import { holdersOf } from '../../graph/query.ts';
import { atMost, hasMember, oneOf } from '../constraints.ts';
import { type Feature, GOOGLE_DOCS, plainIf } from '../feature.ts';

export const loyaltyProgram: Feature = {
  name: 'Loyalty program',
  source: `${GOOGLE_DOCS}/loyalty-program`,
  rulesDate: '2026-07-08',
  note: 'In Australia, Brazil, Canada, France, Germany, Mexico, the UK and the US.',
  on: ['MemberProgram'],
  aim: (program) => plainIf(holdersOf(program, 'hasMemberProgram').length > 0),
  required: ['name', 'description', 'hasTiers'],
  recommended: ['url'],
  nested: {
    hasTiers: {
      required: ['name', 'hasTierBenefit'],
      recommended: [
        {
          path: 'membershipPointsEarned',
          when: (tier) => hasMember(tier, 'hasTierBenefit', 'TierBenefitLoyaltyPoints'),
        },
      ],
      situational: ['hasTierRequirement', 'url'],
      constraints: [
        oneOf('hasTierBenefit', ['TierBenefitLoyaltyPoints', 'TierBenefitLoyaltyPrice']),
        atMost(1, 'url'),
      ],
    },
  },
  constraints: [atMost(1, 'url')],
};
