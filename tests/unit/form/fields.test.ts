import { expect, test } from 'vitest';
import { FEATURES } from '../../../lib/features/all.ts';
import { addCountries, countryOf } from '../../../lib/form/countries.ts';
import { fieldsIn } from '../../../lib/form/places.ts';
import { GENERATED_TYPES } from '../../../lib/generate/kinds.ts';
import { allProperties, hasProperty, isProperty } from '../../../lib/vocabulary/terms.ts';
import { script } from '../../support/engine.ts';
import { OpenForm } from '../../support/form.ts';

const notesIn = ({ root }) =>
  fieldsIn(root).flatMap(({ field, owner }) =>
    [owner, field, ...field.entries].flatMap(({ notes }) => notes),
  );

test('required properties come first, then the recommended, then the others that the item has', () => {
  const open = new OpenForm({ '@type': 'Product', color: 'Red', sku: 'A1', name: 'Can' });
  expect(open.form.root.fields.map(({ property, tier }) => `${property} ${tier}`)).toEqual([
    ...['name', 'image', 'offers'].map((name) => `${name} required`),
    ...['description', 'brand', 'sku', 'gtin', 'aggregateRating', 'review'].map(
      (name) => `${name} recommended`,
    ),
    'color optional',
  ]);
  expect(open.form.root.more).toContain('material');
});

test.each([
  ['Product', 'offers.price', { input: 'price' }],
  ['Product', 'offers.priceCurrency', { input: 'currency' }],
  ['Product', 'image', { input: 'image', isList: true }],
  [
    'Product',
    'offers.itemCondition',
    { choices: ['New', 'Refurbished', 'Used'].map((name) => `https://schema.org/${name}Condition`) },
  ],
  ['Event', 'startDate', { input: 'date-time' }],
  ['Event', 'location.address.addressCountry', { input: 'country' }],
  ['Recipe', 'cookTime', { input: 'duration' }],
  ['Recipe', 'recipeInstructions', { isList: true, holds: { type: 'HowToStep', textIs: 'text' } }],
  ['JobPosting', 'employmentType', { choices: expect.arrayContaining(['FULL_TIME']), isList: true }],
  ['JobPosting', 'description', { input: 'prose' }],
  ['QAPage', 'mainEntity.answerCount', { input: 'number' }],
])('%s’s %s has the right input', (type, path, expected) => {
  expect(OpenForm.of(type).field(path)).toMatchObject(expected);
});

const EXAMPLES = {
  url: 'https://example.com/shop/page',
  image: 'https://example.com/a.jpg',
  date: '2026-03-05',
  'date-time': '2026-03-05T10:00+01:00',
  number: '1',
  price: '5.00',
  currency: 'EUR',
  country: 'DE',
  prose: 'A few sentences about it.',
};

/** As a user who fills in whatever is marked as required, and knows nothing else. */
function fillRequired(open) {
  const gapIn = ({ fields }) =>
    fields
      .filter(({ tier }) => tier === 'required')
      .map((field) => {
        const [entry] = field.entries;
        return entry.item
          ? (gapIn(entry.item) ?? (entry.isBlank && entry.item.fields[0]))
          : !entry.text && field;
      })
      .find(Boolean);
  for (let field = gapIn(open.form.root); field; field = gapIn(open.form.root))
    open.enter([
      { ...field.entries[0].place, value: field.choices[0] ?? EXAMPLES[field.input] ?? 'Ada Byron' },
    ]);
  return open;
}

test.each([
  ['Product', 'Merchant listing'],
  ['JobPosting', 'Job posting'],
  ['DiscussionForumPosting', 'Discussion forum'],
  ['QAPage', 'Q&A'],
  ['SoftwareApplication', 'Software app'],
  ['ProfilePage', 'Profile page'],
  ['Event', 'Event'],
  ['Recipe', 'Recipe'],
  ['VideoObject', 'Video'],
  ['LocalBusiness', 'Local business'],
  ['Dataset', 'Dataset'],
])('the required fields of an empty %s make it eligible for %s', (type, feature) => {
  const open = OpenForm.of(type);
  expect(open.status(feature)).toBe('ineligible');
  if (type === 'Dataset')
    open.set({ description: 'Readings of the tide gauge at the harbour, taken hourly since 1990.' });
  expect(fillRequired(open).status(feature)).toBe('eligible');
});

test.each([...new Set([...GENERATED_TYPES, 'Person', ...FEATURES.flatMap(({ on }) => on)])])(
  'opening every item in a %s writes nothing, and offers only properties of schema.org’s',
  (type) => {
    const open = OpenForm.of(type);
    for (let level = 0; level < 2; level++)
      open.enter(
        fieldsIn(open.form.root).flatMap(({ field }) =>
          field.entries.length ? [] : { ...field.next, value: '' },
        ),
      );
    expect(Object.keys(open.data)).toEqual(['@context', '@type']);
    const fields = fieldsIn(open.form.root);
    expect(fields.length).toBeGreaterThan(0);
    expect(
      fields
        .map(({ field }) => field.property)
        .filter((name) => name !== '@id' && !isProperty(name.replace(/-input$/, ''))),
    ).toEqual([]);
  },
);

test('any property of the vocabulary can be opened, as text or as an item with a field', () => {
  const open = OpenForm.of('Product');
  const names = allProperties().filter((name) => hasProperty('Product', name));
  open.enter(names.map((property) => ({ item: 'new', path: [{ property, index: 0 }], value: '' })));
  expect(names.filter((name) => open.field(name).entries[0].item?.fields.length === 0)).toEqual([]);
});

test('what is asked for follows what has been entered', () => {
  const job = OpenForm.of('JobPosting');
  expect(job.tier('required')).toContain('jobLocation');
  job.set({ jobLocationType: 'TELECOMMUTE' });
  expect(job.tier('required')).not.toContain('jobLocation');
  expect(job.field('applicantLocationRequirements.name')).toMatchObject({ input: 'country' });

  const path = 'offers.hasMerchantReturnPolicy';
  const product = OpenForm.of('Product').add(path);
  expect(product.field(`${path}.merchantReturnDays`)).toBeUndefined();
  product.set({ [`${path}.returnPolicyCategory`]: 'https://schema.org/MerchantReturnFiniteReturnWindow' });
  expect(product.field(`${path}.merchantReturnDays`)).toMatchObject({ tier: 'required', input: 'number' });
});

test('a finding stands at its value, with the readings to choose from', () => {
  const open = OpenForm.of('Article').set({ headline: 'A page', datePublished: '03/04/2026' });
  const [note] = open.field('datePublished').entries[0].notes;
  expect(note.severity).toBe('error');
  expect(note.readings.toSorted()).toEqual(['2026-03-04', '2026-04-03']);
  expect(open.data.datePublished).toBe('03/04/2026');
});

test('an emptied entry keeps its place, and the others their findings', () => {
  const open = new OpenForm({ '@type': 'Person', name: 'Ada', sameAs: ['https://a.example/', 'not a url'] });
  open.type('sameAs', 0, '');
  expect(open.field('sameAs').entries.map(({ text, notes }) => [text, notes.length])).toEqual([
    ['', 0],
    ['not a url', 1],
  ]);
  expect(open.data.sameAs).toEqual(['not a url']);
});

test('a safe fix of what was typed is shown beside it', () => {
  const open = OpenForm.of('Product').set({ name: 'Can', 'offers.price': '€1,299.00' });
  expect(open.field('offers.price').entries[0]).toMatchObject({ text: '€1,299.00', written: '1299.00' });
  expect(open.field('offers.priceCurrency').entries[0].text).toBe('EUR');
});

test('the verdicts and findings are the item’s own, and heed the page', () => {
  const other = { '@type': 'Event', name: 'Fair', startDate: 'soon' };
  const page = `<meta name="robots" content="noindex"><h1>Soup</h1>${script(other)}`;
  const open = OpenForm.of('Recipe', page).set({ name: 'Soup', image: EXAMPLES.image });
  expect(open.form.features).toMatchObject([{ name: 'Recipe', reasons: [{ kind: 'noindex' }] }]);
  expect(JSON.stringify(notesIn(open.form))).not.toContain('soon');
});

test('an item that is described elsewhere is a link, so a ring of references ends', () => {
  const graph = [
    {
      '@type': 'Organization',
      '@id': 'https://example.com/#org',
      name: 'Works',
      founder: { '@id': 'https://example.com/#ada' },
    },
    {
      '@type': 'Person',
      '@id': 'https://example.com/#ada',
      name: 'Ada',
      worksFor: { '@id': 'https://example.com/#org' },
    },
  ];
  const open = new OpenForm({ '@graph': graph }, { key: graph[1]['@id'] });
  expect(open.field('worksFor').entries[0].link).toEqual({
    key: graph[0]['@id'],
    label: 'Organization “Works”',
  });
});

test('a long list is cut short in the form, and whole in the markup', () => {
  const keywords = Array.from({ length: 130 }, (_, index) => `word ${index}`);
  const open = new OpenForm({ '@type': 'Book', name: 'A', keywords }).add('keywords', 'last');
  expect(open.field('keywords').omitted).toBe(30);
  expect(open.data.keywords).toEqual([...keywords, 'last']);
  expect(open.set({ keywords: ['one', 'two'] }).data.keywords).toEqual(['one', 'two']);
});

test('a finding about the steps’ names stands under the steps, and not under the recipe’s name', () => {
  const open = OpenForm.of('Recipe').set({
    name: 'Soup',
    image: 'https://example.com/a.jpg',
    recipeInstructions: ['Chop', 'Boil'],
  });
  expect(open.field('name').notes).toEqual([]);
  expect(open.field('recipeInstructions').notes[0].message).toContain('recipeInstructions.name');
});

test('coordinates are not asked for a name and a URL', () => {
  const geo = { '@type': 'GeoCoordinates', latitude: 51.5, longitude: 0.1 };
  const { fields } = new OpenForm({ '@type': 'Place', name: 'Hall', geo }).item('geo');
  expect(fields.map(({ property }) => property)).toEqual(['latitude', 'longitude']);
});

test('a recipe is opened before the article around it', () => {
  const graph = [
    { '@type': 'Article', headline: 'Soup' },
    { '@type': 'Recipe', name: 'Soup' },
  ];
  expect(new OpenForm({ '@graph': graph }).form.root.types).toEqual(['Recipe']);
});

test('the doubts about a draft go as what it lacks is entered', () => {
  const open = OpenForm.of('Recipe').set({ name: 'Soup' });
  expect(open.form.doubts).toEqual(['its image could not be read from the page']);
  expect(open.set({ image: 'https://example.com/a.jpg' }).form.doubts).toEqual([
    'its ingredients could not be read from the page',
  ]);
  expect(open.set({ recipeIngredient: ['Leek'], recipeInstructions: ['Boil'] }).form.doubts).toEqual([]);
});

test('an article has a description, though Google asks for none', () => {
  expect(OpenForm.of('Article').field('description')).toMatchObject({ tier: 'optional', input: 'prose' });
});

test('items of one name are told apart by a value, or else by their places', () => {
  const labelsOf = (...graph) => new OpenForm({ '@graph': graph }).form.items.map(({ label }) => label);
  const can = (sku) => ({ '@type': 'Product', name: 'Can', color: 'Red', sku });
  expect(labelsOf(can('A'), can('B'))).toEqual(['Product “Can” (SKU: A)', 'Product “Can” (SKU: B)']);
  expect(labelsOf(can('A'), can())).toEqual([1, 2].map((at) => `Product “Can” (${at} of 2, in block 1)`));
});

test('the page’s text is about its main item, unless it has several of that type', () => {
  const item = (type, id) => ({ '@type': type, '@id': `https://example.com/#${id}`, name: id });
  const isSubject = (id, ...graph) =>
    new OpenForm({ '@graph': graph }, { key: `https://example.com/#${id}` }).form.isSubject;
  expect(isSubject('a', item('Recipe', 'a'), item('Organization', 'b'))).toBe(true);
  expect(isSubject('b', item('Recipe', 'a'), item('Organization', 'b'))).toBe(false);
  expect(isSubject('a', item('Recipe', 'a'), item('Recipe', 'b'))).toBe(false);
});

test.each([
  ['offers.hasMerchantReturnPolicy', 'applicableCountry'],
  ['offers.shippingDetails', 'shippingDestination'],
])('%s takes several countries at once, each only once', (holder, property) => {
  const open = OpenForm.of('Product').add(holder);
  const field = () => open.field(`${holder}.${property}`);
  const add = (text) => {
    const { edits, unknown } = addCountries(field(), field().next, text);
    open.enter(edits);
    return unknown;
  };
  expect([add('Germany, at'), add('DEU; Atlantis, UK,')]).toEqual([[], ['Atlantis']]);
  expect(field().entries.map(countryOf)).toEqual(['DE', 'AT', 'GB']);
});
