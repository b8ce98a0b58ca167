import { expect, test } from 'vitest';
import { siteCauses } from '../../../lib/audit/causes.ts';
import { auditChanges } from '../../../lib/audit/changes.ts';
import { rowOf } from '../../../lib/audit/row.ts';
import { coverageOf, crossPageFindings } from '../../../lib/audit/summary.ts';
import { audited } from '../../support/audit-data.ts';
import { script } from '../../support/engine.ts';

const row = (path, html) => rowOf(audited(path, html));
const product = (name, offer) =>
  row(
    name,
    `<meta property="og:type" content="product"><h1>${name}</h1>${script({ '@type': 'Product', name, image: 'https://example.com/a.png', offers: { '@type': 'Offer', price: 5, ...offer } })}`,
  );
const texts = (faults) => faults.map(({ text }) => text);

test('faults are grouped by cause, and coverage is counted by page type', () => {
  const rows = [product('a'), product('b'), product('c', { priceCurrency: 'EUR' })];
  expect(texts(siteCauses(rows))).toContainEqual(
    expect.stringMatching(/^2 Product pages: Offer has no “priceCurrency”/),
  );
  expect(coverageOf(rows)).toMatchObject([{ type: 'Product', pages: 3, withMarkup: 3 }]);
});

test('finds the faults that only show across pages', () => {
  const page = (path, name) =>
    row(
      path,
      `<meta name="description" content="All about ponds">${script({ '@type': 'Article', publisher: { '@type': 'Organization', '@id': 'https://example.com/#org', name }, author: { '@id': 'https://example.com/a#ann' } })}`,
    );
  expect(texts(crossPageFindings([page('a', 'Ponds'), page('b', 'Lakes')]))).toEqual([
    expect.stringContaining('different names on different pages: “Ponds” and “Lakes”'),
    expect.stringContaining('No audited page defines “https://example.com/a#ann”'),
    expect.stringContaining('2 pages share the description'),
  ]);
});

test('two audits are compared', () => {
  const { added, resolved } = auditChanges([product('a')], [product('a', { priceCurrency: 'Euro' })]);
  expect(texts(added).join()).toContain('ISO 4217');
  expect(texts(resolved).join()).toContain('priceCurrency');
});

test('a page that failed in one audit neither resolves nor adds anything', () => {
  const failed = rowOf({ version: 1, source: 'https://example.com/a', error: 'the server answers 503' });
  for (const [before, after, which] of [
    [product('a'), failed, 'earlier'],
    [failed, product('a'), 'later'],
  ]) {
    const { added, resolved, other } = auditChanges([before], [after]);
    expect([added, resolved, texts(other)]).toEqual([
      [],
      [],
      [`1 page was checked only in the ${which} audit.`],
    ]);
  }
});

test('one cause is one row however its message is worded, and counts each page once', () => {
  const [a, b] = ['Euro', '$'].map((priceCurrency, index) => product(`p${index}`, { priceCurrency }));
  const redirected = { ...a, url: 'https://example.com/old' };
  expect(texts(siteCauses([a, b, redirected])).filter((text) => text.includes('4217'))).toEqual([
    expect.stringMatching(/^2 Product pages, for example: “priceCurrency” is “Euro”/),
  ]);
});

test.each([
  ['has lost its markup', '<h1>a</h1><p>A page.</p>'],
  ['was not rendered', '<div id="root"></div><script src="/app.js"></script>'],
])('a page that %s has resolved none of its markup’s faults', (_, html) => {
  const { resolved, other } = auditChanges([product('a', { priceCurrency: 'Euro' })], [row('a', html)]);
  expect(resolved).toEqual([]);
  expect(other[0]).toMatchObject({ severity: 'warning', urls: ['https://example.com/a'] });
});

test('a page with two URLs counts once in a comparison, as in the headline', () => {
  const [a, b] = [product('a'), product('b', { priceCurrency: 'EUR', availability: 'InStock' })];
  const redirected = ['x', 'y', 'z'].map((path) => ({ ...a, url: `https://example.com/${path}` }));
  const [before, after] = auditChanges([a, b], [a, b, ...redirected]).scores;
  expect(after).toBe(before);
});
