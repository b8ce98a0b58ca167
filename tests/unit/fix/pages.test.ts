import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { fix, inspectHtml } from '../../../lib/index.ts';
import { script } from '../../support/engine.ts';
import { testPages } from '../../support/expected-results.ts';

testPages('tests/fixtures/faults/fixes');

const file = (name) => readFileSync(`tests/fixtures/faults/files/${name}.html`, 'utf8');
const blocksOf = (html) => inspectHtml(html).blocks.map(({ corrected }) => JSON.parse(corrected));

test.each([
  ['write-razor', {}, 'template'],
  ['write-thyme', {}, 'template'],
  ['write-partial', { headings: true, generate: true }, 'fragment'],
])('%s is left unchanged, with a note', (name, options, cause) => {
  expect(fix(file(name), options)).toEqual({
    text: file(name),
    changes: [],
    notes: [expect.stringContaining(cause)],
  });
});

test('the site’s name in the banner does not become the h1, but the page’s title does', () => {
  const page = file('headings-promote');
  expect(fix(page, { headings: true }).text).not.toContain('<h1');
  const titled = page.replace(/<div class="title">(.*?)<\/div>/, '<h3>$1</h3>');
  expect(fix(titled, { headings: true }).text).toContain('<h1>How to sew a round cloth</h1>');
});

test('merged duplicates have one author and one date, and leave no empty script', () => {
  const blocks = blocksOf(fix(file('merge-duplicates'), { suggested: true }).text);
  expect(blocks).toHaveLength(1);
  expect(blocks[0]['@graph'][0]).toMatchObject({
    '@type': 'BlogPosting',
    datePublished: '2024-06-12T23:00:00+00:00',
    author: { '@id': 'https://example.com/#mira' },
  });
});

test('lines split by <br> become entries', () => {
  const [recipe] = blocksOf(fix(file('strip-tags-steps'), { suggested: true }).text);
  expect(recipe.recipeIngredient).toEqual(['2 eggs', '100 g flour', '1 pinch salt']);
});

test('fixing does not lower the score', () => {
  const page = file('fix-lowers-score');
  expect(fix(page).changes).not.toEqual([]);
  expect(inspectHtml(fix(page).text).score).toBeGreaterThanOrEqual(inspectHtml(page).score);
});

test('a missing price is filled from one that is shown, and not from one that is hidden', () => {
  const product = script({
    '@type': 'Product',
    name: 'Pump',
    offers: { '@type': 'Offer', priceCurrency: 'EUR' },
  });
  const filled = (attribute) => {
    const page = `${product}<main><h1>Pump</h1><div ${attribute}><p class="price">€19.90</p></div></main>`;
    return blocksOf(fix(page, { suggested: true }).text)[0].offers.price;
  };
  expect(['', 'hidden', 'style="display: none"'].map(filled)).toEqual(['19.90', undefined, undefined]);
});
