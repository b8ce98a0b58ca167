import { has, isA } from '../../graph/query.ts';
import { eachText } from '../constraints.ts';
import { type Feature, GOOGLE_DOCS } from '../feature.ts';
import { author } from '../shapes/common.ts';
import { parentsOf, ratingScale, reviewAim, reviewable, reviewedItem } from '../shapes/reviews.ts';

export const reviewSnippet: Feature = {
  name: 'Review snippet',
  source: `${GOOGLE_DOCS}/review-snippet`,
  rulesDate: '2026-09-08',
  on: ['Review'],
  aim(review) {
    if (isA(review, 'ClaimReview', 'MediaReview', 'Recommendation')) return undefined;
    // A comment without a rating, or a list of pros and cons, is not an attempt at stars.
    const isUnrated = !has(review, 'reviewRating') && parentsOf(review).length > 0;
    return isUnrated ? 'possible' : reviewAim(review);
  },
  required: ['author', 'reviewRating', ...reviewedItem],
  recommended: ['datePublished'],
  nested: {
    author: {
      ...author,
      constraints: [
        eachText('name', (name) => name.length < 100, 'a name of fewer than 100 characters', 'blocks'),
      ],
    },
    reviewRating: { ...ratingScale, types: ['Rating'], textIs: 'ratingValue', required: ['ratingValue'] },
  },
  constraints: [reviewable],
};

export const ratingSnippet: Feature = {
  ...ratingScale,
  name: reviewSnippet.name,
  source: reviewSnippet.source,
  rulesDate: reviewSnippet.rulesDate,
  on: ['AggregateRating'],
  aim: (rating) => (isA(rating, 'EmployerAggregateRating') ? undefined : reviewAim(rating)),
  required: ['ratingValue', 'ratingCount|reviewCount', ...reviewedItem],
  constraints: [reviewable],
};
