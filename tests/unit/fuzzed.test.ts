// Inputs that the fuzzer has found, cut down to their cause.
import { expect, test } from 'vitest';
import { rewrite } from '../../lib/rewrite/rewrite.ts';
import { faultsIn, NOW, reportOf, snapshotOf } from '../support/engine.ts';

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
