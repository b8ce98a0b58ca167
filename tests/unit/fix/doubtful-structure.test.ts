import { expect, test } from 'vitest';
import { rewrite } from '../../../lib/rewrite/rewrite.ts';
import { NOW } from '../../support/engine.ts';

const IMAGE = 'https://a.test/a.jpg';
const CONTEXT = 'https://schema.org';
const price = { price: '5', priceCurrency: 'USD' };
const typed =
  (type: string, usual: object = { name: 'A' }) =>
  (members: object) => ({ '@context': CONTEXT, '@type': type, ...usual, ...members });

const product = typed('Product', { name: 'Lamp', image: IMAGE, offers: { '@type': 'Offer', ...price } });
const article = typed('Article', { headline: 'Hi' });
const event = typed('Event', { name: 'Gig', startDate: '2027-05-01' });
const job = typed('JobPosting', { title: 'Cook', description: 'Cooks' });
const course = typed('Course', { name: 'Go', description: 'Learn' });
const faq = typed('FAQPage', {});
const organization = typed('Organization');
const answered = (acceptedAnswer: unknown) =>
  faq({ mainEntity: { '@type': 'Question', name: 'Why?', acceptedAnswer } });
const withTerms = (terms: object, brand: unknown) => product({ '@context': [CONTEXT, terms], brand });

const fixed = (text: string): unknown =>
  JSON.parse(rewrite(text, { source: 'test', now: NOW }).revision.text);

function expectNoSafeFix(item: object): void {
  expect(fixed(JSON.stringify(item))).toEqual(item);
}

test.each([
  'No brand',
  'Unbranded',
  'Unspecified',
  'k. A.',
  'Nicht zutreffend',
  'Générique',
  'Нет',
  'なし',
  'Nike, Adidas',
  'Acme\tLux',
  'acme.test/brands/lux',
  'gid://shopify/Metaobject/123',
  '5f8d0d55b54764421b7156c3',
  'Array',
  'False',
  '1234.0',
  'Brand object (3)',
  'Brand Name',
  '-- Select brand --',
  'product.vendor',
  'Liquid error (line 4)',
  'by Acme',
  'Object reference not set to an instance of an object.',
  'Optional[Acme]',
  'name=Acme',
  'Some(Acme)',
  'App\\Models\\Brand',
])('%j is not surely the name of one brand', (brand) => expectNoSafeFix(product({ brand })));

test.each(['Dolce & Gabbana', 'Acme, Inc.', '3M', 'Dr. Martens', 'Škoda'])('%s is one brand', (name) => {
  expect(fixed(JSON.stringify(product({ brand: name })))).toEqual(
    product({ brand: { '@type': 'Brand', name } }),
  );
});

test.each([
  [['First part.', 'Second part.']],
  ['answer-123'],
  ['answers/55#a'],
  ['faq.answer1'],
  ['True'],
  ["{'@type': 'Answer', 'text': 'Yes'}"],
  ['"@type": "Answer", "text": "Yes"'],
])('%j is not surely the text of one answer', (answer) => expectNoSafeFix(answered(answer)));

test.each(
  Object.entries({
    'a value object': product({ brand: { '@value': 'Acme', '@language': 'en' } }),
    'a map by language': withTerms({ brand: { '@container': '@language' } }, { en: 'Acme', de: 'Akme' }),
    'text that the context makes a reference': withTerms({ brand: { '@type': '@id' } }, 'acme'),
    'a context with its own name': withTerms({ name: 'https://a.test/nick' }, 'Acme'),
    'a list that starts with a type': product({ brand: ['Organization', 'Acme'] }),
    'a company as brand': product({ brand: { name: 'Acme', legalName: 'Acme Ltd' } }),
    'a brand with an id': product({ brand: { '@id': 'https://a.test/#org', name: 'Acme' } }),
    'a misspelt type key': product({ brand: { '@typ': 'Organization', name: 'Acme' } }),
    'a Microdata type key': product({ brand: { itemtype: 'Organization', name: 'Acme' } }),
    'no known property': product({ brand: { en: 'Acme' } }),
    'totals as review': product({ review: { name: 'Reviews', ratingValue: 4, reviewCount: 20 } }),
    'a wrapper around reviews': product({ review: { review: [{ '@type': 'Review', name: 'a' }] } }),
    'a venue with a blank address': event({
      location: { name: 'Online', address: { '@type': 'PostalAddress', streetAddress: '' } },
    }),
    'a count of reviews': product({ review: { commentCount: 12 } }),
    'an address that says online': event({ location: { name: 'Teams', address: 'online' } }),
    'a list price': product({ offers: { ...price, highPrice: '9' } }),
    'a catalogue as offers': organization({ offers: { name: 'All', itemListElement: ['a'] } }),
    'a personal site': article({ author: 'Emma', publisher: { '@type': 'Organization', name: 'Emma' } }),
    'a near namesake': article({ author: 'C++', about: { '@type': 'Person', name: 'C' } }),
    'an online venue': event({ location: { name: 'Zoom', url: 'https://a.test/j', logo: IMAGE } }),
    'an address as location': event({ location: { streetAddress: '1 Main St' } }),
    'a person who hires': job({ hiringOrganization: { name: 'Jo Fox', givenName: 'Jo' } }),
    'a person who teaches': course({ provider: 'Jo Fox' }),
    'a company as main entity': faq({ mainEntity: { name: 'Acme', logo: IMAGE } }),
    'a range of employees': organization({ employees: { minValue: 10, maxValue: 50 } }),
    'an amount in a list': organization({ employees: ['over 500'] }),
    'a link to all reviews': product({ reviews: ['https://a.test/reviews'] }),
    'a reference to all reviews': product({ reviews: { '@id': 'https://a.test/l#reviews' } }),
    'siblings in prose': typed('Person')({ siblings: ['two brothers', 'a sister'] }),
    'the area of a hotel': typed('Hotel')({ area: '200 m2' }),
    'the runtime of a film': typed('Movie')({ runtime: '120 min' }),
    'the words of a shop': product({ ingredients: 'Aqua', benefits: 'Soft skin', vendor: 'Acme' }),
    'two versions of a list': typed('Recipe')({ ingredients: ['a', 'b'], recipeIngredient: ['a', 'c'] }),
    'a cancelled image': organization({ Image: IMAGE, image: false }),
    'a graph that holds no items': organization({ Graph: ['a'] }),
    'episode zero': typed('ItemList')({
      itemListElement: [0, 1].map((position) => ({ '@type': 'Episode', position, name: `E${position}` })),
    }),
  }),
)('%s has no safe fix', (_, item) => expectNoSafeFix(item));

test.each([
  ['an empty high price', { ...price, highPrice: '' }, 'Offer'],
  ['offers within', { offers: [{ '@type': 'Offer', ...price }] }, 'AggregateOffer'],
])('the type of offers with %s', (_, offers, type) => {
  expect(fixed(JSON.stringify(product({ offers })))).toMatchObject({ offers: { '@type': type } });
});

test('a per cent sign after a number loses its backslash', () => {
  expect(fixed(String.raw`{"name":"50\% off"}`)).toEqual({ name: '50% off' });
});
