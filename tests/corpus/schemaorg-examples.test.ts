import { expect, test } from 'vitest';
import { corpusJson } from '../support/corpus.ts';
import { PAGE_URL, reportOfHtml } from '../support/engine.ts';

const NO_CONTEXT = ['missing-context', 'the script has no @context'];
const NO_VOCAB = ['missing-context', 'an item uses bare terms outside any vocab'];
const NO_SCHEME = ['invalid-url', 'a URL has no scheme'];
const NO_P = ['invalid-duration', 'a duration lacks its P'];
const ZERO_STARS = ['invalid-rating', 'a rating of 0 with no worstRating, which defaults to 1'];
const DOLLAR_SIGN = ['invalid-price', 'a price holds a $, against the property’s own definition'];
const TWO_SCHEMES = ['invalid-url', 'a URL starts with http://http://'];

/** The real mistakes in the examples: the rule that finds each, and what it is. */
const MISTAKES = {
  'eg-0006 jsonld': NO_P,
  'eg-0006 microdata': NO_P,
  'eg-0006 rdfa': NO_P,
  'eg-0011 jsonld': NO_SCHEME,
  'eg-0029 rdfa': NO_VOCAB,
  'eg-0030 rdfa': NO_VOCAB,
  'eg-0031 rdfa': NO_VOCAB,
  'eg-0175 microdata': ZERO_STARS,
  'eg-0175 rdfa': ZERO_STARS,
  'eg-0224 rdfa': NO_VOCAB,
  'eg-0232 jsonld': TWO_SCHEMES,
  'eg-0232 microdata': TWO_SCHEMES,
  'eg-0232 rdfa': TWO_SCHEMES,
  'eg-0252 jsonld': NO_P,
  'eg-0269 jsonld': NO_CONTEXT,
  'eg-0281 jsonld': NO_SCHEME,
  'eg-0290 jsonld': DOLLAR_SIGN,
  'eg-0292 jsonld': DOLLAR_SIGN,
  'eg-0348 jsonld': NO_CONTEXT,
  'eg-0438 rdfa': NO_VOCAB,
  'eg-0451 jsonld': ['invalid-url', 'a url is a bare, impossible IP address and port'],
  'eg-0460 jsonld': NO_CONTEXT,
  ...Object.fromEntries(
    ['0190', '0225', '0313', '0343', '0437', '0455', '0491'].map((id) => [
      `eg-${id} jsonld`,
      ['duplicate-key', 'an object has a key twice'],
    ]),
  ),
  'eg-3475 microdata': ['missing-itemscope', 'itemscope is written as a class'],
};

test('the only errors in schema.org’s examples, Google’s requirements aside, are their real mistakes', () => {
  const found = corpusJson('schemaorg/examples.json.gz').flatMap((example) =>
    ['jsonld', 'microdata', 'rdfa'].flatMap((syntax) =>
      reportOfHtml(example[syntax] ?? '', PAGE_URL)
        .findings.filter(({ severity, category }) => severity === 'error' && category !== 'google')
        .map(({ rule }) => `${example.id} ${syntax} ${rule}`),
    ),
  );
  expect(new Set(found)).toEqual(
    new Set(Object.entries(MISTAKES).map(([example, [rule]]) => `${example} ${rule}`)),
  );
});
