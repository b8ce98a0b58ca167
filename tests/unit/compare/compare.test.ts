import { expect, test } from 'vitest';
import { compareProfiles } from '../../../lib/compare/compare.ts';
import { profilePage } from '../../../lib/compare/profile-page.ts';
import { comparisonParts } from '../../../lib/compare/table.ts';
import { toMarkdown } from '../../../lib/presentation/export/document.ts';
import { NOW, script, snapshotOf } from '../../support/engine.ts';

function profile(markup, body = '') {
  const html = `<h1>Can</h1>${body}${script(markup)}`;
  return profilePage(snapshotOf(html), { now: NOW });
}
const can = { '@type': 'Product', name: 'Can', offers: { '@type': 'Offer', price: 5, priceCurrency: 'EUR' } };
const rated = { ...can, aggregateRating: { '@type': 'AggregateRating', ratingValue: 4.37, ratingCount: 9 } };

test('leads with the most valuable gap, and takes none of their values', () => {
  const comparison = compareProfiles(
    profile(can),
    [rated, rated, rated, can].map((markup) => profile({ ...markup, sku: 'THEIRS' })),
  );
  expect(comparison.gaps[0].message).toContain(
    '3 of 4 competitors are eligible for review stars; you lack “aggregateRating”',
  );
  expect(JSON.stringify(comparison)).not.toMatch(/THEIRS|4\.37/);
});

test('says where mine leads', () => {
  expect(compareProfiles(profile(rated), [profile(can)]).leads).toContain(
    'Only you are eligible for the Review snippet result.',
  );
});

test('subtypes are one family', () => {
  const post = (type) => profile({ '@type': type, headline: 'Can' });
  expect(compareProfiles(post('BlogPosting'), [post('Article'), post('NewsArticle')]).gaps).toEqual([]);
});

test('names the topics that several cover and mine does not', () => {
  const theirs = [
    '<h2>Cleaning the nozzle</h2><h2>Sizes</h2>',
    '<h2>Nozzle cleaning</h2><h2>Sizes</h2><h2>Rust</h2>',
  ].map((body) => profile(can, body));
  expect(compareProfiles(profile(can, '<h2>Sizes</h2>'), theirs).topics).toEqual([
    { title: expect.stringMatching(/nozzle/i), competitors: 2 },
  ]);
});

test('steps are not lists, and what a theme prints is no gap', () => {
  const list = { '@type': 'ItemList', numberOfItems: 1 };
  const theirs = [
    list,
    { '@type': 'WPHeader', name: 'Top' },
    { '@type': 'Thing', subjectOf: { '@type': 'HowToStep', text: 'Stir' } },
  ];
  expect(compareProfiles(profile(list), [profile({ '@graph': theirs })]).gaps).toEqual([]);
});

test('retired results, parts and equivalent properties are no gaps, and comments are no topic', () => {
  const withCount = (count) => ({
    ...can,
    aggregateRating: { '@type': 'AggregateRating', ratingValue: 4, [count]: 9 },
  });
  const theirs = [137, 12].map((comments) =>
    profile(
      {
        '@graph': [
          { ...withCount('ratingCount'), gtin13: '4006381333931' },
          {
            '@type': 'FAQPage',
            mainEntity: {
              '@type': 'Question',
              name: 'Why?',
              acceptedAnswer: { '@type': 'Answer', text: 'So.' },
            },
          },
          { '@type': 'ImageObject', url: 'https://example.com/a.jpg', caption: 'A can' },
          { '@type': 'Recipe', name: 'Soup', image: 'https://example.com/a.jpg' },
        ],
      },
      `<h2>${comments} Comments</h2><h2>${comments} thoughts on “Can”</h2>`,
    ),
  );
  expect(
    compareProfiles(profile({ ...withCount('reviewCount'), gtin: '4006381333931' }), theirs),
  ).toMatchObject({ gaps: [], topics: [] });
});

test('claims no lead over a page that only scripts fill, and says that it is one', () => {
  const shell = profilePage(snapshotOf('<div id="root"></div><script src="/app.js"></script>'), { now: NOW });
  const comparison = compareProfiles(profile(rated), [profile(can), shell]);
  expect(comparison.leads).toEqual([]);
  expect(toMarkdown(comparisonParts(comparison, [profile(rated), shell]))).toContain('empty shell');
});
