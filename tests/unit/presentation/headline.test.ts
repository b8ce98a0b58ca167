import { expect, test } from 'vitest';
import { headlineOf } from '../../../lib/presentation/headline.ts';
import { subjectOf } from '../../../lib/presentation/labels.ts';
import { causesByCost } from '../../../lib/report/causes.ts';
import { reportOf, script } from '../../support/engine.ts';
import { article, IMAGE, offer, product, rating, recipe, review } from '../../support/markup.ts';

const MICRODATA =
  '<p itemscope itemtype="https://schema.org/recipe"><b itemprop="name">Soup</b><link itemprop="image" href="/a.jpg"></p>';

test.each([
  ['Recipe result lost: one typo, fixed in the copy', recipe({ '@type': 'recipe' })],
  ['Recipe result lost: one typo', `${script(article())}${MICRODATA}`],
  ['Recipe result lost: 2 gaps', { '@type': 'Recipe', description: 'Soup' }],
  [
    'Merchant listing and Product snippet results lost: one bad value',
    product({ offers: offer({ price: 'soon' }) }),
  ],
  [
    'Review snippet lost for 1 of 3 items: one gap',
    recipe({ aggregateRating: rating(), review: [review(), review({ author: undefined })] }),
  ],
  ['Kept out of search by noindex', `<meta name="robots" content="noindex">${script(recipe())}`],
  ['Google cannot read the markup', 'print(schema)'],
  ['Eligible for 3 results', product({ aggregateRating: rating() })],
  ['Eligible for 1 result', product({ image: undefined })],
  ['Eligible for 1 result, despite 1 error', article({ datePublished: 'soon' })],
  ['No structured data', '<h1>Soup</h1>'],
])('%s', (text, input) => {
  expect(headlineOf(reportOf(input)).text).toBe(text);
});

test('each lost result has a cause at the top, before other errors and whatever their severity', () => {
  const { findings } = reportOf([
    article({ datePublished: 'soon' }),
    { '@type': 'Event', description: 'Fair' },
    recipe({ image: undefined, Image: IMAGE }),
  ]);
  expect(
    causesByCost(findings)
      .slice(0, 5)
      .map(([{ costs, severity }]) => `${severity} ${costs}`),
  ).toEqual(['error Event', 'warning Recipe', 'error Event', 'error Event', 'error ']);
});

test('a place reads from its top-level item', () => {
  const report = reportOf({
    '@graph': [article(), product({ offers: [offer(), offer({ price: 'soon' })] })],
  });
  expect(subjectOf(report.findings[0], report)).toBe('Product › offers › price');
});
