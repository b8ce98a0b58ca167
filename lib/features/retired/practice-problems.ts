import { valuesAt } from '../../graph/query.ts';
import { type Feature, plainIf } from '../feature.ts';

export const practiceProblems: Feature = {
  name: 'Practice problems',
  source: 'https://developers.google.com/search/updates',
  rulesDate: '2026-01-06',
  retired: { since: '2026-01-06', how: 'Google removed practice problems' },
  on: ['Quiz'],
  aim: (quiz) =>
    plainIf(
      valuesAt(quiz, 'hasPart.eduQuestionType').some(({ text }) =>
        /multiple choice|checkbox/i.test(text ?? ''),
      ),
    ),
};
