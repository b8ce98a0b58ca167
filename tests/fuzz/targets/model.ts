import { expect } from 'vitest';
import { outcomeSchema } from '../../../lib/model/outcome.ts';
import { ModelError } from '../../../lib/model/server/failure.ts';
import { suggestionsIn } from '../../../lib/model/suggest.ts';
import { inspect } from '../../../lib/report/inspect.ts';
import { NOW } from '../../support/engine.ts';
import { answerWith, questionOn } from '../../support/model.ts';
import { PLAIN_PAGES } from '../seeds.ts';

/** True claims about the plain pages. */
const ANSWERS = {
  Product: answerWith([
    ['name', 'Pond pump'],
    ['brand', 'Brand: Acme', 'Acme'],
    ['sku', 'SKU: AB-1234', 'AB-1234'],
    ['offers.price', '$49.00', '49.00'],
    ['offers.availability', 'In stock', 'InStock'],
    ['aggregateRating.ratingValue', '4.5 out of 5', 4.5],
    ['aggregateRating.ratingCount', '12 reviews', 12],
  ]),
  Recipe: answerWith([
    ['author', 'By Ann Reed', 'Ann Reed'],
    ['prepTime', 'Prep time: 10 minutes', 'PT10M'],
    ...['2 leeks', '1 l stock', '50 g butter'].map((line) => ['recipeIngredient', line]),
  ]),
  Event: answerWith([
    ['startDate', '5 March 2027, 7 pm', '2027-03-05T19:00'],
    ['location.name', 'Mill Hall'],
  ]),
};
const TYPES = Object.keys(ANSWERS);
const QUESTIONS = TYPES.map((type) => questionOn(PLAIN_PAGES[type], type));

const suggestionsOf = async (answer, question) =>
  outcomeSchema.parse(await suggestionsIn(answer, question, (snapshot) => inspect(snapshot, { now: NOW })))
    .suggestions;

/** All the words and numbers that the true answers' pages have, or that the true answers make of them. */
const wordsOf = (text) => text.toLowerCase().match(/\p{L}+|[1-9]\d*/gu) ?? [];
const STATED = new Set(
  wordsOf([...Object.values(PLAIN_PAGES), ...Object.values(ANSWERS), 'schema org ratings'].join(' ')),
);

export const MODEL_TARGETS = {
  'a model’s answer': {
    seeds: Object.values(ANSWERS).flatMap((answer) => [
      answer,
      `<think>{}</think>\`\`\`json\n${answer}\n\`\`\``,
    ]),
    pieces: [
      ...'019.,-: aT"{}',
      'null',
      '__proto__',
      '</think>',
      '\\u0000',
      '\\n',
      '<b>',
      'https://evil.example/',
    ],
    async check(text) {
      for (const question of QUESTIONS) {
        const suggestions = await suggestionsOf(text, question).catch((error) =>
          error instanceof ModelError ? [] : Promise.reject(error),
        );
        const words = suggestions.flatMap(({ shown }) => shown.flatMap(wordsOf));
        expect(words.filter((word) => !STATED.has(word))).toEqual([]);
      }
    },
  },
  'the page that a model is shown': {
    seeds: TYPES.map((type) =>
      PLAIN_PAGES[type].replace(
        '<main>',
        '<style>.a,#b>i{display:none}@media print{p{color:#fff}}</style><main style="color:#111">',
      ),
    ),
    pieces: [
      ...'<>"{};:,.(*\\ 09$',
      '/*',
      '<li>',
      '<tr>',
      '<del>',
      '<div>',
      '</p>',
      ' class=a',
      ':not(',
      '@media ',
    ],
    async check(text) {
      const type = TYPES[text.length % TYPES.length];
      const question = questionOn(`<p hidden>Zyzzyva</p>${text}`, type);
      if (!question) return;
      expect(question.prompt.user).not.toContain('Zyzzyva');
      await suggestionsOf(ANSWERS[type], question);
    },
  },
};
