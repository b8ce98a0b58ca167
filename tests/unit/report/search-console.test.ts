import { expect, test } from 'vitest';
import { searchFindings } from '../../../lib/presentation/search.ts';
import { json, reportOf } from '../../support/engine.ts';
import {
  address,
  article,
  IMAGE,
  offer,
  product,
  rating,
  recipe,
  review,
  trail,
} from '../../support/markup.ts';

const video = (more) => ({
  '@type': 'VideoObject',
  name: 'Digging',
  thumbnailUrl: IMAGE,
  uploadDate: '2026-03-05T09:00:00Z',
  ...more,
});
const event = (more) => ({ '@type': 'Event', name: 'Fair', startDate: '2027-03-06', ...more });
const post = {
  '@type': 'DiscussionForumPosting',
  author: { '@type': 'Person', name: 'Ann' },
  datePublished: '2026-03-05',
};
const crumbs = (first) => ({
  ...trail(),
  itemListElement: [{ ...trail(1).itemListElement[0], ...first }, trail(1, 2).itemListElement[1]],
});
const broken = (from, to) => json(recipe({ keywords: ['a', 'b'] })).replace(from, to);
const messagesOf = (input) => reportOf(input).findings.flatMap(({ searchConsole = [] }) => searchConsole);

test.each([
  ['Missing field "image"', true, recipe({ image: undefined })],
  ['Missing field "recipeCuisine"', false, recipe()],
  ['Missing field "price" (in "offers")', true, product({ offers: offer({ price: undefined }) })],
  ['Missing field "availability" (in "offers")', false, product()],
  ['Missing field "priceValidUntil" (in "offers")', false, product()],
  ['Missing field "itemListElement"', true, { '@type': 'WebPage', breadcrumb: { '@id': '#trail' } }],
  [
    'Either "offers", "review", or "aggregateRating" should be specified',
    true,
    product({ offers: undefined }),
  ],
  [
    'Either "ratingCount" or "reviewCount" should be specified',
    true,
    recipe({ aggregateRating: rating({ ratingCount: undefined }) }),
  ],
  [
    'Either "name" or "item.name" should be specified (in "itemListElement")',
    true,
    crumbs({ name: undefined }),
  ],
  ['Either "text", "image" or "video" should be specified', true, post],
  ['Invalid object type for field "location"', true, event({ location: address })],
  ['Invalid object type for field "brand"', undefined, product({ brand: 'Acme' })],
  ['Invalid object type for field "author"', false, recipe({ review: review({ author: 'Ann Lee' }) })],
  [
    'Invalid object type for field "itemReviewed"',
    true,
    review({ itemReviewed: { '@type': 'Service', name: 'Digging' } }),
  ],
  ['Invalid value type for field "image"', true, recipe({ image: false })],
  [
    'Invalid enum value in field "availability" (in "offers")',
    false,
    product({ offers: offer({ availability: 'Plenty' }) }),
  ],
  ['Invalid URL in field "id" (in "itemListElement.item")', true, crumbs({ item: 'Garden tools' })],
  [
    'Invalid price format in "price" property (in "offers")',
    true,
    product({ offers: offer({ price: '$1,299' }) }),
  ],
  [
    'Invalid ISO 4217 currency code (in "offers")',
    true,
    product({ offers: offer({ priceCurrency: 'IRT' }) }),
  ],
  ['Invalid string length in field "description"', false, product({ description: 'Tin. '.repeat(1001) })],
  ['Invalid string length in field "name"', undefined, product({ name: 'Can '.repeat(40) })],
  ['Date/time not in ISO 8601 format in field "duration"', false, video({ duration: '4 minutes' })],
  ['Invalid datetime value for "uploadDate"', false, video({ uploadDate: '2026-03-05' })],
  [
    'Datetime property "uploadDate" is missing a time zone',
    false,
    video({ uploadDate: '2026-03-05T09:00:00' }),
  ],
  [
    'Review has multiple aggregate ratings',
    true,
    recipe({ aggregateRating: [rating(), rating({ ratingValue: 4 })] }),
  ],
  [
    'Multiple reviews must be accompanied by aggregateRating',
    undefined,
    recipe({ review: [review(), review()] }),
  ],
  [
    'The value provided for reviewCount must be a positive value',
    true,
    recipe({ aggregateRating: rating({ ratingCount: undefined, reviewCount: 0 }) }),
  ],
  [
    'Duplicate field "url"',
    undefined,
    { ...post, text: 'Hi', url: ['https://example.com/a', 'https://example.com/b'] },
  ],
  ['Duplicate field "FAQPage"', undefined, [{ '@type': 'FAQPage' }, { '@type': 'FAQPage', name: 'More' }]],
  ["Parsing error: Missing '}' or object member name", true, broken(/\n}$/, ',}')],
  ["Parsing error: Missing ',' or '}'", true, broken('"Soup",', '"Soup"')],
  ["Parsing error: Missing ',' or ']' in array declaration", true, broken('"a",', '"a"')],
  ["Parsing error: Missing ':'", true, broken('"name":', '"name"')],
  ['Incorrect value type', true, broken('[', '[,')],
  ['Bad escape sequence in string', true, broken('Soup', "Ann\\'s soup")],
  ['Truncated Unicode character', true, broken('Soup', 'Soup \\ud83d')],
  ['Invalid top level element', true, JSON.stringify(json(recipe()))],
  ['Duplicate unique property', true, broken('"name"', '"@type": "Recipe", "name"')],
  [
    'Reference to nonexistent item',
    true,
    '<p itemscope itemtype="https://schema.org/Person" itemref="gone"><b itemprop="name">Ann</b></p>',
  ],
])('%s', (message, isCritical, input) => {
  expect(messagesOf(input).map((each) => [each.message, each.isCritical])).toContainEqual([
    message,
    isCritical,
  ]);
  const found = searchFindings(reportOf(input).findings, message);
  expect(found.length).toBeGreaterThan(0);
  for (const { searchConsole } of found)
    expect(searchConsole.map((each) => each.message).join()).toContain(message);
});

test.each([
  ['an article, which has no report', article({ datePublished: 'yesterday' })],
  ['an item without a result', { '@type': 'Person', birthDate: 'long ago', url: 'not a url' }],
  ['a fault whose message is not known', `${json({ '@type': 'Person', name: 'Ann' })};`],
])('%s gets no wording', (_, input) => {
  expect(reportOf(input).findings.some(({ severity }) => severity === 'error')).toBe(true);
  expect(messagesOf(input)).toEqual([]);
});

const { findings } = reportOf(
  product({
    name: undefined,
    offers: offer({ price: 'soon' }),
    aggregateRating: rating({ ratingCount: undefined }),
  }),
);
test.each([
  ['Missing field “name”', 'name'],
  ["Missing field 'name' (optional)", 'name'],
  ['Invalid price format in "price" property', 'price'],
  ['Feld „name“ fehlt', 'name'],
  ['Champ « name » manquant', 'name'],
  ['Ungültiges Preisformat in Property "price" (in "offers")', 'price'],
  ['Необходимо указать значение для одного из элементов: "ratingCount" или "reviewCount"', 'ratingCount'],
  ['項目「name」がありません', 'name'],
  ['未填写字段“availability”（在“offers”中）', 'offers.availability'],
  ['缺少ratingCount字段', 'ratingCount'],
])('the pasted message %s finds the finding about %s', (query, property) => {
  const found = searchFindings(findings, query);
  expect(found).toHaveLength(1);
  expect(`${found[0].property} ${found[0].message}`).toContain(property);
});

test('a message about something else finds nothing, and plain words still search', () => {
  expect(searchFindings(findings, 'Missing field "uploadDate"')).toEqual([]);
  expect(searchFindings(findings, 'SOON').map(({ rule }) => rule)).toEqual(['invalid-price']);
  expect(searchFindings(findings, '')).toEqual(findings);
});
