import { isA, isMain, textAt } from '../../graph/query.ts';
import { eachText } from '../constraints.ts';
import { type Feature, GOOGLE_DOCS, plainIf } from '../feature.ts';

export const paywalledContent: Feature = {
  name: 'Paywalled content',
  source: `${GOOGLE_DOCS}/paywalled-content`,
  rulesDate: '2026-07-08',
  on: ['CreativeWork'],
  aim: (work) =>
    plainIf(
      /false$/i.test(textAt(work, 'isAccessibleForFree') ?? '') &&
        isMain(work) &&
        !isA(work, 'Dataset', 'WebPageElement', 'MediaObject', 'SoftwareApplication'),
    ),
  required: ['isAccessibleForFree'],
  recommended: ['hasPart'],
  nested: {
    hasPart: (part) =>
      isA(part, 'WebPageElement')
        ? {
            recommended: ['isAccessibleForFree', 'cssSelector'],
            constraints: [
              eachText(
                'cssSelector',
                (selector) => /^\s*(?:\.[^\s.#[>,]+)+\s*$/.test(selector),
                'one class selector, such as .paywall',
              ),
            ],
          }
        : undefined,
  },
};
