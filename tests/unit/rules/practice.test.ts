import { expect, test } from 'vitest';
import { DEFAULT_SETTINGS } from '../../../lib/settings/switches.ts';
import { reportOf, script } from '../../support/engine.ts';
import { article, IMAGE, person, trail } from '../../support/markup.ts';
import { testRule } from '../../support/rule-tester.ts';

const linked = {
  ...person(),
  '@id': '#ada',
  url: 'https://example.com/ada',
  sameAs: 'https://example.org/ada',
};

testRule('author-identity', {
  valid: { 'a linked author': article({ author: linked }) },
  invalid: {
    'a bare name': {
      input: article({ author: person() }),
      says: 'Person “Ada Byron” has no “@id”',
      authority: 'practice',
    },
  },
});

testRule('author-name', {
  valid: { 'names that look like more': article({ author: [person('Von Miller'), person('Byron, Ada')] }) },
  invalid: {
    'a byline': {
      input: article({ author: person('By Dr. Ada Byron, Senior Editor') }),
      says: '"Ada Byron"',
      suggested: { author: person() },
    },
    'several people': {
      input: article({ author: person('Ada Byron and Grace Hill') }),
      says: '2 people',
      suggested: { author: [person(), person('Grace Hill')] },
    },
  },
});

testRule('one-entity-per-person', {
  valid: { 'one identifier': [article({ author: linked }), { ...person(), '@id': '#ada' }] },
  invalid: {
    'two identifiers': {
      input: [article({ author: linked }), { ...person(), '@id': '#other' }],
      says: '2 different',
    },
  },
});

testRule('publisher-details', {
  valid: {
    'a publisher with a logo': article({
      publisher: { '@type': 'Organization', '@id': '#b', name: 'B', logo: IMAGE },
    }),
  },
  invalid: {
    'no logo': { input: article({ publisher: { '@type': 'Organization', name: 'B' } }), says: '“logo”' },
  },
});

testRule('author-page', {
  valid: {
    'a ProfilePage': `<link rel="canonical" href="https://example.com/author/ada/">${script({ '@type': 'ProfilePage', mainEntity: person() })}`,
  },
  invalid: {
    'an author’s URL': {
      input: '<link rel="canonical" href="https://example.com/author/ada/">',
      says: 'ProfilePage',
    },
  },
});

testRule('medical-provider', {
  valid: { 'other businesses': { '@type': 'Store', name: 'B' } },
  invalid: {
    'a doctor': {
      input: { '@type': 'IndividualPhysician', name: 'Ada' },
      says: '“medicalSpecialty” or “practicesAt”',
    },
  },
});

testRule('medical-subtype', {
  valid: { 'a vet': { '@type': 'Organization', name: 'Example Animal Hospital' } },
  invalid: {
    'a dentist': { input: { '@type': 'Organization', name: 'Example Dental Practice' }, says: 'Dentist' },
  },
});

testRule('medical-content', {
  valid: { 'other content': article({ author: person() }) },
  invalid: {
    'an unreviewed page': {
      input: { '@type': 'MedicalWebPage', about: 'Gout' },
      says: '“lastReviewed” or “reviewedBy”',
    },
  },
});

testRule('answer-context', {
  valid: {
    'topic, language and place': [
      article({
        inLanguage: 'en',
        about: 'Ponds',
        mentions: 'Liners',
        speakable: 'https://example.com/ponds#summary',
      }),
      trail(1, 2),
    ],
  },
  invalid: { 'a bare article': { input: article(), says: '“inLanguage”' } },
});

testRule('named-steps', {
  valid: {
    'a named step': {
      '@type': 'HowTo',
      name: 'Dig',
      step: { '@type': 'HowToStep', name: 'Dig', text: 'Dig.' },
    },
  },
  invalid: {
    'a step without a name': {
      input: { '@type': 'HowTo', name: 'Dig', step: { '@type': 'HowToStep', text: 'Dig.' } },
      says: 'step.name',
    },
  },
});

const TRAIL = '<nav class="breadcrumb"><a href="/">Home</a> / <a href="/ponds">Ponds</a> / Liners</nav>';
testRule('unmarked-content', {
  valid: {
    'a marked-up trail': `${TRAIL}${script(trail(1, 2))}`,
    'questions, whose result is retired': `<h1>Help</h1><h2>Is it safe?</h2><h2>Is it free?</h2><h2>Can I pay later?</h2>${script(person())}`,
  },
  invalid: {
    'a trail': { input: `${TRAIL}${script(person())}`, says: 'BreadcrumbList' },
    'a recipe': {
      input: `<h1>Soup</h1><h2>Ingredients</h2><ul><li>2 leeks<li>1 onion<li>1 l stock</ul><h2>Instructions</h2><ol><li>Chop the leeks and the onion.<li>Boil them in the stock.</ol>${script(person())}`,
      says: 'no Recipe',
    },
  },
});

test('the rules about authors and publishers give one finding, and each can still be switched off', () => {
  const credits = (rules) =>
    reportOf(article({ author: person() }), { settings: { ...DEFAULT_SETTINGS, rules } })
      .findings.filter(({ rule }) => rule === 'author-identity' || rule === 'publisher-details')
      .map(({ rule, places }) => [rule, places?.map((place) => place.rule)]);
  expect(credits({})).toEqual([['author-identity', [undefined, 'publisher-details']]]);
  expect(credits({ 'author-identity': false })).toEqual([['publisher-details', undefined]]);
  expect(credits({ 'publisher-details': false })).toEqual([['author-identity', undefined]]);
});

testRule('custom-rule', {
  settings: { customRules: [{ type: 'Product', property: 'sku', pattern: '^EX-\\d+$' }] },
  valid: { 'a sku that matches your pattern': { '@type': 'Product', sku: 'EX-12' } },
  invalid: {
    'a sku that breaks your pattern': { input: { '@type': 'Product', sku: '12' }, says: 'must match' },
  },
});
