import { isMain, valuesAt } from '../../graph/query.ts';
import { atMost, oneOf } from '../constraints.ts';
import { type Feature, GOOGLE_DOCS, possibleIf } from '../feature.ts';

export const educationQa: Feature = {
  name: 'Education Q&A',
  source: `${GOOGLE_DOCS}/education-qa`,
  rulesDate: '2026-07-08',
  note: 'In English, Portuguese and Vietnamese, and in Spanish in Mexico.',
  on: ['Quiz'],
  aim(quiz) {
    const kinds = valuesAt(quiz, 'hasPart.eduQuestionType');
    return kinds.some(({ text }) => /flashcard/i.test(text ?? ''))
      ? 'plain'
      : possibleIf(kinds.length === 0 && isMain(quiz));
  },
  required: ['hasPart'],
  recommended: ['about.name', 'educationalAlignment'],
  nested: {
    hasPart: {
      required: ['text', 'eduQuestionType', 'acceptedAnswer'],
      constraints: [oneOf('eduQuestionType', ['Flashcard'], 'blocks'), atMost(1, 'acceptedAnswer')],
    },
    educationalAlignment: {
      recommended: ['alignmentType', 'targetName'],
      constraints: [oneOf('alignmentType', ['educationalSubject', 'educationalLevel'])],
    },
  },
};
