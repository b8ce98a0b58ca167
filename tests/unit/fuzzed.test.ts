// Inputs that the fuzzer has found, cut down to their cause.

import { expect, test } from 'vitest';
import { fetchRobots } from '../../lib/audit/robots.ts';
import { readPicked } from '../../lib/form/read-picked.ts';
import { rewrite } from '../../lib/rewrite/rewrite.ts';
import { UNKNOWN_LOCALE } from '../../lib/values/locale.ts';
import { expectSoundEdits } from '../support/attribute-edits.ts';
import { faultsIn, NOW, PAGE_URL, reportOf, snapshotOf } from '../support/engine.ts';

const rulesIn = (input) => faultsIn(reportOf(input)).map(({ rule }) => rule);

test('a bad @id does not hide that the type is missing', () => {
  expect(rulesIn({ '@id': null, headline: 'Ponds' })).toContain('missing-type');
  expect(rulesIn({ '@type': 5, headline: 'Ponds' })).not.toContain('missing-type');
});

test('a misspelt attribute does not hide a fault in its value', () => {
  const html =
    '<div itemscope itemtype="https://schema.org/Product"><b itemprop="name">Can</b><p itempropp="offers" itemscope itemtype="https://a.test/Deal"><meta itemprop="price" content="5"></p></div>';
  expect(rulesIn(html)).toEqual(expect.arrayContaining(['misspelt-attribute', 'missing-required-property']));
});

test('of two slots with one name only the first is filled, so a heading is edited once', () => {
  const html =
    '<h1>Help</h1><a-card><template shadowrootmode="open"><slot></slot><slot></slot></template><h3>Parcels</h3></a-card>';
  expect(snapshotOf(html).headings).toHaveLength(2);
  expect(rewrite(html, { source: 'a.html', now: NOW, headings: true }).revision.text).toContain(
    '<h2>Parcels</h2>',
  );
});

test.each([
  ['itemprop', 'itemscope itemtype="https://schema.org/Person"'],
  ['property', 'vocab="https://schema.org/" typeof="Person"'],
])('a slash after the name in %s is not kept as its vocabulary', (attribute, scope) => {
  const person = (name) => `<p ${scope}><b ${attribute}="${name}">Ada</b></p>`;
  expect(expectSoundEdits(person('name/'), { url: PAGE_URL }).text).toBe(person('name'));
});

test('a second type is not corrected in place where that would give every name another meaning', () => {
  const html = '<p itemscope itemtype="https://a.test/Deal /Offer"><meta itemprop="price" content="$5"></p>';
  expect(expectSoundEdits(html, { url: PAGE_URL }).text).toBe(html);
});

test('a negative crawl delay is none', async () => {
  const { delay } = await fetchRobots('https://example.com/robots.txt', {
    fetch: async () => new Response('User-agent: *\nCrawl-delay: -2'),
    signal: new AbortController().signal,
    refusal: () => undefined,
  });
  expect(delay).toBe(0);
});

test('a picked price is found beside a very long run of punctuation', () => {
  const text = `a${':'.repeat(500_000)}b 19.99`;
  const context = { locale: UNKNOWN_LOCALE, baseUrl: null };
  expect(readPicked({ text }, { input: 'price', choices: [] }, context).readings).toEqual(['19.99']);
});

test('a tag with a stray = is left as it is', () => {
  const html = '<p itemscope itemtype="https://schema.org/Person"><a href itemprop="name"="/p">Ada</a></p>';
  expect(expectSoundEdits(html, { url: PAGE_URL })).toMatchObject({ text: html, isDeclined: true });
});

test('items that double at each level are past the limit', () => {
  const html = `<div vocab="https://schema.org/" typeof="Thing">${'<div property="a b" typeof="Thing">'.repeat(60)}`;
  expect(rulesIn(html)).toContain('limit-exceeded');
});
