import { isA } from '../../graph/query.ts';
import type { Feature } from '../feature.ts';

export const faq: Feature = {
  name: 'FAQ',
  source: 'https://developers.google.com/search/updates',
  rulesDate: '2026-06-15',
  retired: { since: '2026-05-07', how: 'Google stopped showing FAQ rich results' },
  on: ['FAQPage'],
  aim: () => 'plain',
  required: ['mainEntity'],
  nested: {
    mainEntity: (entity) =>
      isA(entity, 'Question') || entity.types.length === 0
        ? {
            types: ['Question'],
            required: ['name', 'acceptedAnswer'],
            nested: { acceptedAnswer: { types: ['Answer'], textIs: 'text', required: ['text'] } },
          }
        : undefined,
  },
};
