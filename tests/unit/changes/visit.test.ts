import { expect, test } from 'vitest';
import { areAlike, visitChanges, visitOf, visitSchema } from '../../../lib/changes/visit.ts';
import { entitiesOf } from '../../../lib/entities/describe.ts';
import { NOW, reportOf, snapshotOf } from '../../support/engine.ts';
import { article, offer, product, times } from '../../support/markup.ts';

const visit = (markup) =>
  visitSchema.parse(visitOf(reportOf(markup), entitiesOf(snapshotOf(markup), undefined, { now: NOW }), 0));
const withOffers = (amount, last) =>
  product({ offers: times(amount, (index) => offer({ price: index === amount - 1 ? last : index + 1 })) });
const deep = (name, depth = 8) => ({
  '@type': 'CreativeWork',
  ...(depth ? { hasPart: deep(name, depth - 1) } : { name, text: name }),
});
const many = (last) =>
  times(600, (index) => ({ '@type': 'Thing', name: 'A thing', description: index === 599 ? last : 'Same' }));

test.each([
  ['a value', (price) => product({ offers: offer({ price }) }), '40 → 400'],
  ['a fourth offer', (price) => withOffers(4, price), '1, 2, 3, 40 → 1, 2, 3, 400'],
  ['a 60th offer', (price) => withOffers(60, price), 'past the part'],
  ['a text past character 80', (end) => article({ description: `${'word '.repeat(30)}${end}` }), 'word 400'],
  [
    'a text past character 5,000',
    (end) => article({ articleBody: `${'word '.repeat(1200)}${end}` }),
    'past the part',
  ],
  ['a deeply nested value', (text) => ({ ...deep('x'), hasPart: { ...deep(text) } }), 'too large to list'],
  ['the last of 600 items', many, 'past the part'],
])('a change in %s is noticed', (_, make, detail) => {
  const [before, after] = [visit(make('40')), visit(make('400'))];
  expect(areAlike(before, visit(make('40')))).toBe(true);
  expect(areAlike(before, after)).toBe(false);
  expect(visitChanges(before, after).markup).toEqual([
    expect.objectContaining({ change: 'changed', detail: expect.stringContaining(detail) }),
  ]);
  expect(JSON.stringify(after).length).toBeLessThan(80_000);
});

test('the order of keys and of items is no change', () => {
  const reversed = Object.fromEntries(Object.entries(product()).reverse());
  expect(areAlike(visit([product(), article()]), visit([article(), reversed]))).toBe(true);
});

test('a visit that the first release cut short equals the same page today', () => {
  const markup = (first) => ({ ...withOffers(5, 40), description: `${first} ${'word '.repeat(60)}` });
  const { hash, errors, warnings, items, ...rest } = visit(markup('Old'));
  const cut = (value) => (value.length > 80 ? `${value.slice(0, 79)}…` : value);
  const released = visitSchema.parse({
    ...rest,
    items: items.map(({ key, label, block, paths }) => ({
      key,
      label,
      block,
      paths: paths.map(([path, values]) => [path, values.slice(0, 3).map(cut)]),
    })),
  });
  expect([areAlike(released, visit(markup('Old'))), areAlike(released, visit(markup('New')))]).toEqual([
    true,
    false,
  ]);
});
