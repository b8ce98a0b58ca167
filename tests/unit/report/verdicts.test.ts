import { describe, expect, test } from 'vitest';
import { RULES } from '../../../lib/rules/all.ts';
import { DEFAULT_SETTINGS } from '../../../lib/settings/switches.ts';
import { faultsIn, json, reportOf, reportOfHtml, script } from '../../support/engine.ts';
import {
  address,
  article,
  IMAGE,
  job,
  offer,
  person,
  product,
  rating,
  recipe,
  review,
} from '../../support/markup.ts';

const event = (more) => ({
  '@type': 'Event',
  name: 'Fair',
  startDate: '2027-03-06',
  location: { '@type': 'Place', name: 'Hall', address },
  ...more,
});
const rated = (more) => ({ '@type': 'Product', name: 'Can', ...more });
const video = (more) => ({
  '@type': 'VideoObject',
  name: 'Digging',
  thumbnailUrl: IMAGE,
  uploadDate: '2026-03-05T09:00:00Z',
  hasPart: { '@type': 'Clip', name: 'Start', startOffset: 0, url: 'https://example.com/v?t=0' },
  ...more,
});
const question = (more) => ({
  '@type': 'QAPage',
  mainEntity: {
    '@type': 'Question',
    name: 'Why?',
    answerCount: 1,
    acceptedAnswer: { '@type': 'Answer', text: 'Rust.' },
    ...more,
  },
});
const lost = ({ features }) =>
  [...new Set(features.filter(({ status }) => status === 'ineligible').map(({ name }) => name))].sort();
const ALL_OFF = { ...DEFAULT_SETTINGS, rules: Object.fromEntries(RULES.map(({ id }) => [id, false])) };

describe.each([
  ['false as an image', recipe({ image: false }), 'wrong-value-type', ['Recipe']],
  ['a number as an image', recipe({ image: 4711 }), 'wrong-value-type', ['Recipe']],
  ['a word as an image', recipe({ image: 'none' }), 'invalid-url', ['Recipe']],
  ['a leaked value as an image', recipe({ image: 'undefined' }), 'placeholder-text', ['Recipe']],
  [
    'an image without a URL',
    recipe({ image: { '@type': 'ImageObject', url: '', width: 0 } }),
    'missing-required-property',
    ['Recipe'],
  ],
  [
    'an image whose URL is broken',
    recipe({ image: { '@type': 'ImageObject', url: 'htps:/example.com/a.jpg' } }),
    'invalid-url',
    ['Recipe'],
  ],
  [
    'an embedded image',
    recipe({ image: { '@type': 'ImageObject', url: 'data:image/gif;base64,R0lGOD' } }),
    'feature-constraint',
    ['Recipe'],
  ],
  ['an undefined image', recipe({ image: { '@id': '#primaryimage' } }), 'dangling-reference', ['Recipe']],
  ['an address as the location', event({ location: address }), 'missing-required-property', ['Event']],
  [
    'an organisation as the location',
    event({ location: { '@type': 'Organization', name: 'Club' } }),
    'wrong-value-type',
    ['Event'],
  ],
  [
    'an employer without a name',
    job({ hiringOrganization: { '@type': 'Organization' } }),
    'missing-required-property',
    ['Job posting'],
  ],
  [
    'a job in no country',
    job({ jobLocation: { '@type': 'Place', address: { ...address, addressCountry: 'Remote' } } }),
    'invalid-country',
    ['Job posting'],
  ],
  ['an expired job', job({ validThrough: '2026-12-10' }), 'expired', ['Job posting']],
  ['a job that ends in 1970', job({ validThrough: '1970-01-01T00:00:00Z' }), 'invalid-date', ['Job posting']],
  ['a list without an image', recipe({ image: [false, ''] }), 'wrong-value-type', ['Recipe']],
  [
    'two counts of 0',
    recipe({ aggregateRating: rating({ ratingCount: 0, reviewCount: 0 }) }),
    'invalid-rating',
    ['Review snippet'],
  ],
  [
    'a negative count',
    recipe({ aggregateRating: rating({ ratingCount: -1 }) }),
    'invalid-number',
    ['Review snippet'],
  ],
  [
    'two ratings',
    recipe({ aggregateRating: [rating(), rating({ ratingValue: 4 })] }),
    'feature-constraint',
    ['Review snippet'],
  ],
  [
    'a rated item without a name',
    { '@type': 'Book', aggregateRating: rating() },
    'missing-required-property',
    ['Review snippet'],
  ],
  [
    'a snippet’s only rating',
    rated({ aggregateRating: rating({ ratingValue: 9 }) }),
    'invalid-rating',
    ['Product snippet', 'Review snippet'],
  ],
  [
    'a snippet’s only review',
    rated({ review: review({ author: undefined }) }),
    'missing-required-property',
    ['Product snippet', 'Review snippet'],
  ],
  [
    'a clip of a faulty video',
    video({ thumbnailUrl: undefined }),
    'missing-required-property',
    ['Video', 'Video key moments'],
  ],
  ['a question as text', { '@type': 'QAPage', mainEntity: 'Why?' }, 'missing-required-property', ['Q&A']],
  [
    'an address of hollow parts',
    event({
      location: {
        '@type': 'Place',
        name: 'Hall',
        address: { '@type': 'PostalAddress', addressCountry: { '@type': 'Country' } },
      },
    }),
    'missing-required-property',
    ['Event'],
  ],
  [
    'a licence in words',
    { '@type': 'ImageObject', contentUrl: IMAGE, license: 'All rights reserved' },
    'missing-required-property',
    ['Image metadata'],
  ],
  [
    'a crumb’s word as its item',
    {
      '@type': 'BreadcrumbList',
      itemListElement: ['Home', 'https://example.com/a'].map((item, index) => ({
        '@type': 'ListItem',
        position: index + 1,
        name: 'A',
        item,
      })),
    },
    'invalid-url',
    ['Breadcrumb'],
  ],
  [
    'a negative price',
    product({ offers: offer({ price: -5 }) }),
    'invalid-price',
    ['Merchant listing', 'Product snippet'],
  ],
  ['a trailing comma', json(recipe()).replace(/\n}$/, ',}'), 'json-syntax', ['Recipe']],
  ['no context', JSON.stringify(recipe()), 'missing-context', ['Recipe']],
  [
    'a vocabulary without its slash',
    recipe({ '@context': { '@vocab': 'https://schema.org' } }),
    'misspelt-context',
    ['Recipe'],
  ],
  ['a name in the wrong case', recipe({ name: undefined, Name: 'Soup' }), 'unknown-property', ['Recipe']],
  [
    'noindex',
    `<meta name="googlebot" content="NOINDEX"><h1>Soup</h1>${script(recipe())}`,
    'noindex',
    ['Recipe'],
  ],
])('%s', (_, input, rule, costs) => {
  const report = reportOf(input);

  test('is one fault, which costs its results', () => {
    expect(faultsIn(report).map((fault) => [fault.rule, fault.costs.toSorted()])).toEqual([[rule, costs]]);
    expect(lost(report)).toEqual(expect.arrayContaining(costs));
    for (const name of lost(report))
      expect(report.findings.flatMap((finding) => finding.costs)).toContain(name);
  });

  test('has the same verdicts with every rule switched off', () => {
    const verdicts = ({ features }) =>
      features.map(({ name, status, reasons, isLost }) => [name, status, reasons, isLost]);
    const muted = reportOf(input, { settings: ALL_OFF });
    expect(muted.findings).toEqual([]);
    expect(verdicts(muted)).toEqual(verdicts(report));
  });
});

test.each([
  ['one good image among bad ones', recipe({ image: [false, IMAGE] })],
  ['an image’s URL as a reference', recipe({ image: { '@id': IMAGE } })],
  [
    'an address in one line',
    event({ location: { '@type': 'Place', name: 'Hall', address: '1 Mill Lane, Leeds' } }),
  ],
  ['an author as text', recipe({ review: review({ author: 'Ann' }) })],
  ['a name that happens to be “undefined”', recipe({ name: 'undefined' })],
  ['ratings without written reviews', recipe({ aggregateRating: rating({ reviewCount: 0 }) })],
  [
    'a section without a name',
    recipe({ recipeInstructions: { '@type': 'HowToSection', itemListElement: 'Boil.' } }),
  ],
  [
    'a country by an old name',
    job({ jobLocation: { '@type': 'Place', address: { ...address, addressCountry: 'Czech Republic' } } }),
  ],
])('%s loses nothing', (_, input) => {
  const report = reportOf(input);
  expect(report.features.length).toBeGreaterThan(0);
  expect(lost(report)).toEqual([]);
  expect(report.findings.flatMap(({ costs }) => costs)).toEqual([]);
});

test('a product with an offer outlives its faulty rating', () => {
  expect(lost(reportOf(product({ aggregateRating: rating({ ratingValue: 9 }) })))).toEqual([
    'Review snippet',
  ]);
});

test('a verdict says where Google is reported to read what the standard rejects', () => {
  expect(reportOf(recipe({ '@type': 'recipe' })).features[0]).toMatchObject({
    status: 'ineligible',
    note: expect.stringContaining('letter case'),
  });
});

test('a page with an error does not score 100, even if the rule is off', () => {
  const whole = {
    '@type': 'Organization',
    name: 'A',
    url: 'https://example.com/',
    logo: IMAGE,
    sameAs: 'https://example.org/a',
  };
  expect(reportOf(whole).score).toBe(100);
  expect(reportOf({ ...whole, foundingDate: 'long ago' }).score).toBe(99);
  expect(reportOf({ ...whole, foundingDate: 'long ago' }, { settings: ALL_OFF }).score).toBe(99);
});

const variant = (size, more) => product({ sku: size, size, ...more });
test.each([
  ['a second Q&A page', [question(), question({ name: 'How?' })], 'more than one QAPage'],
  ['an answer beside a count of 0', question({ answerCount: 0 }), 'yet the question has an answer'],
  [
    'variants that share a GTIN',
    {
      '@type': 'ProductGroup',
      name: 'Can',
      productGroupID: 'C',
      hasVariant: ['S', 'L'].map((size) => variant(size, { gtin13: '4006381333931' })),
    },
    'same identifier',
  ],
  [
    'points without a tier',
    product({
      offers: offer({ priceSpecification: { '@type': 'UnitPriceSpecification', membershipPointsEarned: 5 } }),
    }),
    'without “validForMemberTier”',
  ],
  [
    'an embedded logo',
    { '@type': 'Organization', name: 'A', logo: 'data:image/png;base64,iVBOR' },
    'can crawl',
  ],
  [
    'a region with its country in front',
    product({
      offers: offer({
        shippingDetails: {
          '@type': 'OfferShippingDetails',
          doesNotShip: true,
          shippingDestination: { '@type': 'DefinedRegion', addressCountry: 'US', addressRegion: 'US-NY' },
        },
      }),
    }),
    'without the country',
  ],
  [
    'an author with an empty name beside a link',
    article({ author: { ...person(''), url: 'https://example.com/a' } }),
    '“name” is empty',
  ],
  [
    'nested gated sections',
    `<h1>Digging a Pond</h1><div class="paid"><p class="paid">Dig deep.</p></div>${script(article({ isAccessibleForFree: false, hasPart: { '@type': 'WebPageElement', isAccessibleForFree: false, cssSelector: '.paid' } }))}`,
    'inside another',
  ],
])('%s is a warning', (_, input, words) => {
  expect(faultsIn(reportOf(input))).toEqual([
    expect.objectContaining({ severity: 'warning', message: expect.stringContaining(words) }),
  ]);
});

test('a site name must be the site’s own', () => {
  const home = (url) =>
    reportOfHtml(
      `<h1>Home</h1>${script({ '@type': 'WebSite', name: 'Ponds', url })}`,
      'https://www.example.com/',
    );
  expect(lost(home('https://example.com'))).toEqual([]);
  expect(faultsIn(home('https://example.org/'))).toMatchObject([
    { severity: 'warning', costs: ['Site name'] },
  ]);
});

test('an item whose parts are all empty is empty', () => {
  expect(lost(reportOf(article({ headline: '', author: person('') })))).toEqual(['Article']);
});
