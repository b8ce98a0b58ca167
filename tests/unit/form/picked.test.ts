import { expect, test } from 'vitest';
import { readPicked } from '../../../lib/form/read-picked.ts';
import { takePick } from '../../../lib/form/take-pick.ts';
import { localeOf } from '../../../lib/values/locale.ts';
import { OpenForm } from '../../support/form.ts';

const choices = ['InStock', 'OutOfStock'].map((name) => `https://schema.org/${name}`);
const read = (input, picked, language = 'en', currency = undefined) =>
  readPicked(
    typeof picked === 'string' ? { text: picked } : picked,
    { input, choices },
    { locale: localeOf(language), baseUrl: 'https://example.com/shop/', currency },
  );

test.each([
  ['price', '$229⁹⁹', 'en', '229.99'],
  ['price', '$ 1,299.⁰⁰', 'en', '1299.00'],
  ['price', '1.299⁹⁵ €', 'de', '1299.95'],
  ['price', '19, 99 €', 'de', '19.99'],
  ['price', '1 299,00 zł', 'pl', '1299.00'],
  ['number', '4,5', 'de', '4.5'],
  ['number', '12', 'en', '12'],
  ['date-time', '5. März 2026', 'de', '2026-03-05'],
  [
    'date-time',
    { text: 'Yesterday', datetime: '2026-03-05T10:00:00+01:00' },
    'en',
    '2026-03-05T10:00:00+01:00',
  ],
  ['date-time', { text: '5 March 2026', datetime: 'soon' }, 'en', '2026-03-05'],
  ['duration', '1 hr 30 mins', 'en', 'PT1H30M'],
  ['country', 'Germany', 'en', 'DE'],
  ['currency', '19,99 €', 'de', 'EUR'],
  ['choice', 'Out of stock', 'en', choices[1]],
  ['image', { text: '', url: '../a b.jpg' }, 'en', 'https://example.com/a%20b.jpg'],
])('a %s picked as %j in %s is sure', (input, picked, language, value) => {
  expect(read(input, picked, language)).toMatchObject({ value, readings: [] });
});

test.each([
  ['price', '$229 99', ['229.99']],
  ['price', '19€99', ['19.99']],
  ['price', 'Now $19.99 incl. VAT', ['19.99']],
  ['price', 'From $10 to $20', ['10', '20']],
  ['price', 'Call us', []],
  ['number', '4.5 out of 5', ['4.5', '5']],
  ['date-time', '03/04/2026', ['2026-03-04', '2026-04-03']],
  ['date-time', 'Updated: 5 March 2026', ['2026-03-05']],
  ['date-time', '3 days ago', []],
  ['duration', '45', ['PT45H', 'PT45M']],
  ['choice', 'Only 3 in stock', [choices[0]]],
  ['choice', 'Not in stock', []],
  ['country', 'Ships to Germany', ['DE']],
])('a %s picked as %j stays text, with its readings', (input, text, readings) => {
  const meaning = read(input, text);
  expect([meaning.value, meaning.readings.toSorted()]).toEqual([text, readings]);
});

test('an amount in another currency than the form’s is not taken for granted', () => {
  expect(read('price', '€19.99', 'en', 'USD')).toMatchObject({
    value: '€19.99',
    currency: { isSure: false },
  });
  expect(read('price', '$19.99', 'en', 'CAD').value).toBe('19.99');
});

test('a sure sign fills in the currency, and a shared one asks', () => {
  const pickPrice = (text) => {
    const open = OpenForm.of('Product');
    const { edits, questions } = takePick(
      open.form,
      { place: open.field('offers.price').entries[0].place, isList: false },
      [{ text }],
    );
    return { offer: open.enter(edits).data.offers, questions };
  };
  expect(pickPrice('€19⁹⁹')).toEqual({
    offer: { '@type': 'Offer', price: '19.99', priceCurrency: 'EUR' },
    questions: [],
  });
  const { offer, questions } = pickPrice('$19.99');
  expect(offer).toEqual({ '@type': 'Offer', price: '19.99' });
  expect(questions[0].readings).toEqual(expect.arrayContaining(['USD', 'CAD']));
});

test('a picked list replaces the field’s values, as texts or as items', () => {
  const pickList = (open, path, texts) => {
    const taken = takePick(
      open.form,
      { place: open.field(path).next, isList: true },
      texts.map((text) => ({ text })),
    );
    return open.enter(taken.edits).data[path];
  };
  const recipe = new OpenForm({ '@type': 'Recipe', name: 'Soup', recipeIngredient: ['Add To Cart'] });
  expect(pickList(recipe, 'recipeIngredient', ['1 leek', 'Salt'])).toEqual(['1 leek', 'Salt']);
  const job = OpenForm.of('JobPosting').set({ jobLocationType: 'TELECOMMUTE' });
  expect(pickList(job, 'applicantLocationRequirements', ['Ireland', 'Spain'])).toEqual(
    ['Ireland', 'Spain'].map((name) => ({ '@type': 'Country', name })),
  );
});

test('a pick for a field that is gone changes nothing', () => {
  const place = { item: 'new', path: [{ property: 'cookTime', index: 0 }] };
  expect(
    takePick(OpenForm.of('Product').form, { place, isList: false }, [{ text: '5 min' }]),
  ).toBeUndefined();
});

test.each([
  ['Product', 'sku', 'SKU: 123', '123'],
  ['Product', 'sku', 'Item no. AB-12', 'AB-12'],
  ['Product', 'sku', 'Artikelnummer: 55', '55'],
  ['Product', 'sku', 'Our ref#: 9SIB', '9SIB'],
  ['Product', 'sku', 'SKU-123', 'SKU-123'],
  ['Product', 'brand.name', 'Brand: Acme', 'Acme'],
  ['Product', 'brand.name', 'Brand New Co', 'Brand New Co'],
  ['Product', 'name', 'Dune: Part Two', 'Dune: Part Two'],
  ['Product', 'name', 'Name 22', 'Name 22'],
  ['Product', 'offers.price', 'Our price: €19.99', '19.99'],
  ['Product', 'offers.price', 'Price in EUR: 19.99', 'Price in EUR: 19.99'],
  ['Product', 'offers.availability', 'Status: In stock', choices[0]],
  ['Article', 'author.name', 'Written by Jane Doe', 'Jane Doe'],
  ['Article', 'author.name', 'Von Miller', 'Von Miller'],
  ['Article', 'datePublished', 'Published on March 5, 2026', '2026-03-05'],
  ['Recipe', 'cookTime', 'Cook time 25 mins', 'PT25M'],
  ['Recipe', 'recipeYield', 'Makes 12 cookies', '12 cookies'],
])('for a %s’s %s, one click on %j gives %j', (type, path, text, value) => {
  const open = OpenForm.of(type);
  const { place } = open.field(path).entries[0];
  expect(takePick(open.form, { place, isList: false }, [{ text }]).edits[0].value).toBe(value);
});
