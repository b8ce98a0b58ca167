import { describe, expect, test } from 'vitest';
import { FEATURES } from '../../../lib/features/all.ts';
import { inspect } from '../../../lib/report/inspect.ts';
import { json, NOW, reportOf, snapshotOf } from '../../support/engine.ts';
import {
  address,
  article,
  IMAGE,
  job,
  offer,
  person,
  product,
  rating,
  review,
  trail,
} from '../../support/markup.ts';

const typed = (type, more) => ({ '@type': type, ...more });
const listOf = (make) =>
  typed('ItemList', {
    itemListElement: [1, 2, 3].map((position) =>
      typed('ListItem', {
        position,
        item: { name: `N${position}`, image: IMAGE, url: `https://example.com/${position}`, ...make },
      }),
    ),
  });
const shop = (more) => typed('OnlineStore', { name: 'Shop', ...more });
const video = (more) =>
  typed('VideoObject', { name: 'V', thumbnailUrl: IMAGE, uploadDate: '2026-03-05', ...more });

/** For each current feature: eligible markup, and a property without which it is not. */
const CURRENT = {
  Article: [article()],
  Breadcrumb: [trail(1, 2), 'position'],
  Carousel: [listOf(typed('Recipe')), 'url'],
  'Carousel (beta)': [listOf(typed('Hotel')), 'image'],
  'Course list': [listOf(typed('Course', { description: 'D' })), 'description'],
  Dataset: [typed('Dataset', { name: 'Rain', description: 'Daily rainfall. '.repeat(4) }), 'name'],
  'Discussion forum': [
    typed('DiscussionForumPosting', { author: person(), datePublished: '2026-03-05', text: 'T' }),
    'text',
  ],
  'Education Q&A': [
    typed('Quiz', {
      hasPart: typed('Question', {
        eduQuestionType: 'Flashcard',
        text: 'T',
        acceptedAnswer: typed('Answer', { text: 'A' }),
      }),
    }),
    'acceptedAnswer',
  ],
  'Employer aggregate rating': [
    rating({ '@type': 'EmployerAggregateRating', itemReviewed: typed('Organization', { name: 'B' }) }),
    'ratingCount',
  ],
  Event: [
    typed('MusicEvent', { name: 'E', startDate: '2027-03-05', location: typed('Place', { address }) }),
    'address',
  ],
  'Image metadata': [
    typed('ImageObject', { contentUrl: IMAGE, license: 'https://example.com/licence' }),
    'contentUrl',
  ],
  'Job posting': [job(), 'addressCountry'],
  'Local business': [typed('Bakery', { name: 'B', address }), 'address'],
  'Loyalty program': [
    shop({
      hasMemberProgram: typed('MemberProgram', {
        name: 'P',
        description: 'D',
        hasTiers: typed('MemberProgramTier', { name: 'T', hasTierBenefit: 'TierBenefitLoyaltyPrice' }),
      }),
    }),
    'hasTierBenefit',
  ],
  'Math solver': [
    typed(['MathSolver', 'LearningResource'], {
      url: IMAGE,
      usageInfo: IMAGE,
      learningResourceType: 'Math Solver',
      potentialAction: typed('SolveMathAction', { target: IMAGE, 'mathExpression-input': 'required name=x' }),
    }),
    'mathExpression-input',
  ],
  'Merchant listing': [product(), 'priceCurrency'],
  Movie: [listOf(typed('Movie')), 'image'],
  Organization: [shop()],
  'Paywalled content': [article({ isAccessibleForFree: false })],
  'Product snippet': [product(), 'price'],
  'Product variants': [typed('ProductGroup', { name: 'G' }), 'name'],
  'Profile page': [typed('ProfilePage', { mainEntity: person() }), 'name'],
  'Q&A': [
    typed('QAPage', {
      mainEntity: typed('Question', {
        name: 'Q',
        answerCount: 1,
        acceptedAnswer: typed('Answer', { text: 'A' }),
      }),
    }),
    'text',
  ],
  Recipe: [
    typed('Recipe', {
      name: 'R',
      image: IMAGE,
      recipeYield: 2,
      nutrition: typed('NutritionInformation', { calories: '90 calories' }),
    }),
    'recipeYield',
  ],
  'Return policy': [
    shop({
      hasMerchantReturnPolicy: typed('MerchantReturnPolicy', {
        applicableCountry: 'US',
        returnPolicyCategory: 'MerchantReturnFiniteReturnWindow',
        merchantReturnDays: 30,
      }),
    }),
    'merchantReturnDays',
  ],
  'Review snippet': [review({ itemReviewed: typed('Book', { name: 'B' }) }), 'ratingValue'],
  'Shipping policy': [
    shop({
      hasShippingService: typed('ShippingService', {
        shippingConditions: typed('ShippingConditions', {
          shippingDestination: typed('DefinedRegion', { addressCountry: 'US' }),
        }),
      }),
    }),
    'addressCountry',
  ],
  'Site name': [typed('WebSite', { name: 'S', url: 'https://example.com/' }), 'name'],
  'Software app': [
    typed('WebApplication', { name: 'A', offers: offer({ price: 0 }), aggregateRating: rating() }),
    'aggregateRating',
  ],
  'Speakable (beta)': [
    article({ speakable: typed('SpeakableSpecification', { xPath: '/html/head/title' }) }),
    'xPath',
  ],
  'Vacation rental': [
    typed('VacationRental', {
      name: 'R',
      identifier: '1',
      image: [...'12345678'].map((n) => IMAGE + n),
      latitude: 51.50735,
      longitude: 0.12776,
      containsPlace: typed('Accommodation', { occupancy: typed('QuantitativeValue', { value: 4 }) }),
    }),
    'occupancy',
  ],
  Video: [video(), 'uploadDate'],
  'Video key moments': [
    video({ hasPart: typed('Clip', { name: 'C', startOffset: 30, url: IMAGE }) }),
    'startOffset',
  ],
  'Video live badge': [
    video({
      publication: typed('BroadcastEvent', {
        isLiveBroadcast: true,
        startDate: '2026-03-05',
        endDate: '2026-03-06',
      }),
    }),
    'endDate',
  ],
};

const RETIRED = {
  FAQ: typed('FAQPage'),
  'How-to': typed('HowTo'),
  'Sitelinks search box': typed('WebSite', { potentialAction: typed('SearchAction') }),
  'Fact check': typed('ClaimReview'),
  'Practice problems': typed('Quiz', { hasPart: typed('Question', { eduQuestionType: 'Multiple choice' }) }),
  'Course info': typed('Course', { hasCourseInstance: typed('CourseInstance') }),
  'Estimated salary': typed('Occupation', { estimatedSalary: 1 }),
  'Learning video': video({ '@type': ['VideoObject', 'LearningResource'] }),
  'Special announcement': typed('SpecialAnnouncement'),
  'Vehicle listing': typed('Car', { vehicleIdentificationNumber: '1', offers: offer() }),
};

const onHomePage = (markup) => inspect(snapshotOf(markup, 'https://example.com/'), { now: NOW });
const verdict = (report, name) => report.features.find((feature) => feature.name === name);
const errorsIn = ({ findings }) => findings.filter(({ severity }) => severity === 'error');

test('every feature has a case', () => {
  expect(new Set(Object.keys({ ...CURRENT, ...RETIRED }))).toEqual(new Set(FEATURES.map(({ name }) => name)));
});

describe.each(Object.entries(CURRENT))('%s', (name, [markup, needed]) => {
  test('is eligible without an error', () => {
    const report = onHomePage(markup);
    expect([verdict(report, name).status, errorsIn(report)]).toEqual(['eligible', []]);
  });

  if (!needed) return;
  test(`is ineligible without ${needed}`, () => {
    const without = JSON.parse(JSON.stringify(markup, (key, value) => (key === needed ? undefined : value)));
    const { status, missing } = verdict(onHomePage(without), name);
    expect([status, missing.join().toLowerCase()]).toEqual([
      'ineligible',
      expect.stringContaining(needed.toLowerCase()),
    ]);
  });
});

test.each(Object.entries(RETIRED))('%s is retired, with a date and no error', (name, markup) => {
  const report = onHomePage(markup);
  expect([verdict(report, name), errorsIn(report)]).toMatchObject([
    { status: 'retired', since: expect.stringMatching(/^20\d\d-/) },
    [],
  ]);
});

test.each([
  ['an unreadable required value', product({ offers: offer({ price: '$25.00' }) }), 'a valid offers.price'],
  ['broken JSON', json(product()).replace(/\}$/, ',}'), 'valid JSON'],
  ['no context', JSON.stringify(product()), 'a valid @context and keywords'],
])('%s makes a product ineligible until it is fixed', (_, markup, reason) => {
  expect(verdict(reportOf(markup), 'Product snippet')).toMatchObject({
    status: 'ineligible',
    missing: [reason],
    isEligibleOnceFixed: true,
  });
});

test.each([
  ['an article', article({ aggregateRating: rating() })],
  [
    'a business on its own site',
    typed('Bakery', { name: 'B', address, url: 'https://example.com/', aggregateRating: rating() }),
  ],
])('%s gets no stars, and no error', (_, markup) => {
  const report = reportOf(markup);
  expect([verdict(report, 'Review snippet').status, errorsIn(report)]).toEqual(['ineligible', []]);
});
