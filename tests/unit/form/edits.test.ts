import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { plansFor } from '../../../lib/delivery/plans.ts';
import { NO_CHOICES } from '../../../lib/fix/chosen.ts';
import { below } from '../../../lib/form/places.ts';
import { textAsItem } from '../../../lib/form/set-value.ts';
import { SEEDED } from '../../support/documents.ts';
import { NOW, script } from '../../support/engine.ts';
import { OpenForm } from '../../support/form.ts';

const PRODUCT = `{
\t"@context": "https://schema.org",
\t"zeta": {"own": 1.0e3},
\t"@type": "Product",
\t"name": "Can",
\t"gtin": 12345678901234567890,
\t"image": "https://example.com/a.jpg",
\t"offers": {"price": 19.90, "@type": "Offer", "priceCurrency": "EUR"}
}`;

test('only what was changed differs, and the main copy has it', () => {
  const open = new OpenForm(PRODUCT).set({ name: 'Tin', 'offers.price': '24.50', sku: '007' });
  expect(open.form.markup).toBe(
    PRODUCT.replace('"Can"', '"Tin"').replace('19.90', '24.50').replace('"EUR"}', '"EUR"},\n\t"sku": "007"'),
  );
  expect(open.mainCopy.blocks[0].corrected).toBe(open.form.markup);
  expect(plansFor(open.snapshot, open.choices, { now: NOW })[0].ticket).toContain('24.50');
});

test('typing a value back, or opening fields and leaving them, changes nothing', () => {
  const open = new OpenForm(PRODUCT)
    .set({ name: '', 'offers.price': '19.90' })
    .set({ name: 'Can', sku: ' ' });
  expect(open.add('offers.shippingDetails').form.markup).toBe(PRODUCT);
});

test('an item goes with its last value, unless it has keys that the form does not show', () => {
  const brandAfter = (brand) =>
    new OpenForm({ '@type': 'Product', name: 'Can', brand }).set({ 'brand.name': '' }).data.brand;
  expect(brandAfter({ '@type': 'Brand', name: 'Works' })).toBeUndefined();
  expect(brandAfter({ '@type': 'Brand', name: 'Works', own: 1 })).toEqual({ '@type': 'Brand', own: 1 });
});

test('text stays text, and cannot end the script', () => {
  const text = 'A "b" \\ </script><!-- \u2028';
  const open = new OpenForm(PRODUCT).set({ sku: `${text}.` });
  expect(open.form.markup).not.toMatch(/<\/script|<!--/);
  expect(open.field('sku').entries[0].text).toBe(`${text}.`);
  expect(open.data.sku).toContain('A "b" \\');
});

test('wrapped values, prefixes and a second node of the item keep their form', () => {
  const id = 'https://example.com/#book';
  const open = new OpenForm([
    {
      '@context': { s: 'https://schema.org/' },
      '@id': id,
      '@type': 's:Book',
      's:name': { '@value': 'Alt', '@language': 'de' },
      's:keywords': { '@list': ['a'] },
    },
    { '@id': id, isbn: '9780306406157' },
  ]);
  open.set({ name: 'Neu', 'author.name': 'Ada Byron', isbn: '9780140449136' }).add('keywords', 'b');
  const [first, second] = open.mainCopy.blocks.map(({ corrected }) => JSON.parse(corrected));
  expect(first).toMatchObject({
    's:name': { '@value': 'Neu', '@language': 'de' },
    's:keywords': { '@list': ['a', 'b'] },
    's:author': { '@type': 's:Person', 's:name': 'Ada Byron' },
  });
  expect(second.isbn).toBe('9780140449136');
});

test('a nested item with an @id can be edited and then removed', () => {
  const author = { '@type': 'Person', '@id': 'https://example.com/#ada', name: 'Ada' };
  const open = new OpenForm({ '@type': 'Article', headline: 'A', author }).set({
    'author.name': 'Ada Byron',
  });
  expect(open.data.author).toEqual({ ...author, name: 'Ada Byron' });
  expect(open.type('author', 0, null).data).not.toHaveProperty('author');
});

test('text becomes an item without being lost, and an item’s type can change', () => {
  const open = new OpenForm({ '@type': 'Book', name: 'A' }).enter([
    { item: '0:', path: [{ property: 'author', index: 0 }], value: 'The Works' },
  ]);
  open.enter(textAsItem(open.field('author'), open.field('author').entries[0]));
  expect(open.data.author).toEqual({ '@type': 'Person', name: 'The Works' });
  open.enter([{ ...below(open.item('author').place, '@type', 0), value: 'Organization' }]);
  expect(open.data.author).toEqual({ '@type': 'Organization', name: 'The Works' });
});

test('a path sets values where there is no item yet, and a list makes an item of each', () => {
  const open = OpenForm.of('Recipe').set({
    'nutrition.calories': '90 calories',
    recipeInstructions: ['Chop.', 'Boil.'],
    author: 'Ada Byron',
  });
  expect(open.data).toMatchObject({
    nutrition: { '@type': 'NutritionInformation', calories: '90 calories' },
    recipeInstructions: ['Chop.', 'Boil.'].map((text) => ({ '@type': 'HowToStep', text })),
    author: { '@type': 'Person', name: 'Ada Byron' },
  });
  const trail = OpenForm.of('BreadcrumbList').set({ itemListElement: ['Home', 'Shop'] });
  expect(trail.data.itemListElement).toMatchObject([
    { position: 1, name: 'Home' },
    { position: 2, name: 'Shop' },
  ]);
});

test('dropping an item in Fix does not move an edit to its neighbour', () => {
  const open = new OpenForm(
    { '@graph': ['A', 'B', 'C'].map((name) => ({ '@type': 'Book', name })) },
    { key: '0:/@graph/1' },
  );
  open.set({ name: 'Edited' });
  open.given = { ...NO_CHOICES, dropped: [open.mainCopy.items[0].id] };
  expect(open.enter([]).data['@graph'].map(({ name }) => name)).toEqual(['Edited', 'C']);
  open.given = { ...NO_CHOICES, dropped: [open.mainCopy.items[1].id] };
  expect(open.enter([]).form.markup).toBeNull();
});

test('a repaired block and Microdata take edits too', () => {
  const broken = new OpenForm(script(`{"@context": "https://schema.org", '@type': 'Book', name: 'A',}`));
  expect(broken.set({ name: 'B' }).data.name).toBe('B');
  const open = new OpenForm(
    '<div itemscope itemtype="https://schema.org/Book"><b itemprop="name">A</b></div>',
  );
  expect(JSON.parse(open.set({ 'author.name': 'Ada Byron' }).mainCopy.blocks[0].corrected)).toMatchObject({
    name: 'A',
    author: { name: 'Ada Byron' },
  });
});

test('any edits to lists, in any layout, give what the same edits give on plain arrays', async () => {
  const PROPERTIES = ['keywords', 'award', 'contributor'];
  const change = fc.record({
    property: fc.constantFrom(...PROPERTIES),
    at: fc.nat(4),
    how: fc.constantFrom('set', 'clear', 'remove'),
  });
  const sizes = fc.array(fc.nat(3), { minLength: 3, maxLength: 3 });
  const check = (lengths, changes, indent, isBare) => {
    const model = Object.fromEntries(
      PROPERTIES.map((name, which) => [
        name,
        Array.from({ length: lengths[which] }, (_, index) => `${name} ${index}`),
      ]),
    );
    const asValue = (name) => (text) => (name === 'contributor' ? { '@type': 'Person', name: text } : text);
    const members = PROPERTIES.filter((name) => model[name].length > 0).map((name) => {
      const values = model[name].map(asValue(name));
      return [name, isBare && values.length === 1 ? values[0] : values];
    });
    const text = JSON.stringify(
      { '@context': 'https://schema.org', '@type': 'Book', name: 'A', ...Object.fromEntries(members) },
      null,
      indent,
    );
    const edits = changes.flatMap(({ property, at, how }, turn) => {
      const index = Math.min(at, model[property].length);
      if (model[property][index] === null) return [];
      const value = { set: `new ${turn}`, clear: '', remove: null }[how];
      model[property][index] = value;
      const inner = property === 'contributor' && value !== null ? [{ property: 'name', index: 0 }] : [];
      return { item: '0:', path: [{ property, index, type: inner[0] && 'Person' }, ...inner], value };
    });
    const { data } = new OpenForm(text).enter(edits);
    for (const name of PROPERTIES)
      expect([data[name] ?? []].flat()).toEqual(model[name].filter(Boolean).map(asValue(name)));
  };
  await fc.assert(
    fc.property(sizes, fc.array(change, { maxLength: 8 }), fc.constantFrom(0, 2), fc.boolean(), check),
    { ...SEEDED, numRuns: 200 },
  );
});
