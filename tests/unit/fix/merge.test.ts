import { expect, test } from 'vitest';
import { mergeIntoGraph } from '../../../lib/fix/copy/merge.ts';
import { json } from '../../support/engine.ts';

const merged = (...blocks) => JSON.parse(mergeIntoGraph(blocks.map(json)))['@graph'];

test('a repeated step stays, and one that two copies share is not doubled', () => {
  const steps = ['Fold.', 'Rest.', 'Fold.'];
  const [recipe] = merged(
    { '@id': '#r', recipeInstructions: steps },
    { '@id': '#r', recipeInstructions: ['Fold.', 'Bake.'] },
  );
  expect(recipe.recipeInstructions).toEqual([...steps, 'Bake.']);
  const step = { '@type': 'HowToStep', text: 'Fold.' };
  expect(merged({ '@graph': [step, step] })).toEqual([step, step]);
});

test('blank nodes of different things stay apart, each with its references', () => {
  const block = (name) => ({
    '@graph': [
      { '@id': '_:b0', name },
      { headline: name, author: { '@id': '_:b0' } },
    ],
  });
  const [ada, byAda, grace, byGrace] = merged(block('Ada'), block('Grace'));
  expect([ada.name, grace.name]).toEqual(['Ada', 'Grace']);
  expect([byAda.author['@id'], byGrace.author['@id']]).toEqual([ada['@id'], grace['@id']]);
  expect(ada['@id']).not.toBe(grace['@id']);
  expect(merged(block('Ada'), block('Ada'))).toHaveLength(2);
});

test.each([
  [
    [
      '{"@context":"https://schema.org","@id":"#a","@reverse":{"author":{"@id":"#x"}}}',
      '{"@context":"https://schema.org","@id":"#a","@reverse":{"creator":{"@id":"#y"}}}',
    ],
    [{ '@id': '#a', '@reverse': { author: { '@id': '#x' }, creator: { '@id': '#y' } } }],
  ],
  [
    ['{"@context":"https://schema.org","@graph":[{"name":"A"}],"@graph":[{"name":"B"}]}'],
    [{ name: 'A' }, { name: 'B' }],
  ],
  [
    [
      '{"@context":"https://schema.org","id":"_:b0","name":"Ann"}',
      '{"@context":"https://schema.org","id":"_:b0","name":"Bob"}',
    ],
    [
      { id: '_:b0', name: 'Ann' },
      { id: '_:b0-2', name: 'Bob' },
    ],
  ],
  [
    [
      '{"@context":"https://schema.org","@id":"#a","geo":[[1,2],[3,4]]}',
      '{"@context":"https://schema.org","@id":"#a","geo":[[5,6]]}',
    ],
    [
      {
        '@id': '#a',
        geo: [
          [1, 2],
          [3, 4],
          [5, 6],
        ],
      },
    ],
  ],
])('%j keeps its data and its shape', (blocks, meant) => {
  expect(merged(...blocks)).toEqual(meant);
});
