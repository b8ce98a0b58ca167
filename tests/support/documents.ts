import * as fc from 'fast-check';

export const SEEDED = {
  seed: Number(process.env.FUZZ_SEED ?? 20261220),
  numRuns: Number(process.env.FUZZ_RUNS ?? 300),
};

const word = fc.constantFrom(
  'cedar',
  'Glass',
  '12',
  'é',
  '日本',
  '🌱',
  'it’s',
  'a/b',
  'https://example.com/x?y=1',
  '&',
  '<b>',
  '50%',
  'and,',
  'note:',
);
export const prose = fc.array(word, { minLength: 1, maxLength: 5 }).map((words) => words.join(' '));
const key = fc.constantFrom('name', 'url', 'author', 'offers', 'price', 'image', 'text', 'about', '@id');

/** Nested objects like the ones that pages hold; nothing in them is empty. */
export const { object: documents } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 4, depthSize: 'medium' },
    prose,
    fc.nat(9999),
    fc.boolean(),
    tie('object'),
    tie('list'),
  ),
  list: fc.oneof(
    fc.array(prose, { minLength: 1, maxLength: 3 }),
    fc.array(tie('object'), { minLength: 1, maxLength: 2 }),
  ),
  object: fc
    .dictionary(key, tie('value'), { minKeys: 1, maxKeys: 4, noNullPrototype: true })
    .map((members) => ({ '@type': 'Thing', ...members })),
}));
