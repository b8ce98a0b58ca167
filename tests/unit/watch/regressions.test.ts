import { expect, test } from 'vitest';
import { RULES } from '../../../lib/rules/all.ts';
import { DEFAULT_SETTINGS } from '../../../lib/settings/switches.ts';
import { EVENT_TYPES } from '../../../lib/watch/event-types.ts';
import { json, script } from '../../support/engine.ts';
import { SITE } from '../../support/fake-web.ts';
import { productPage } from '../../support/shop.ts';
import { HOUR, watching } from '../../support/watch.ts';

const ALL = { triggers: { events: EVENT_TYPES } };
const GOOD = productPage();
const NO_PRICE = productPage({ price: undefined });
const BAD_PRICE = productPage({ price: 'ask us' });
const BARE = GOOD.replace(/<script.*/s, '');
const RATING = { '@type': 'AggregateRating', ratingValue: 4.5, reviewCount: 12 };
const RICH = {
  description: 'A pump.',
  sku: 'P1',
  brand: { '@type': 'Brand', name: 'Acme' },
  gtin13: '4006381333931',
};
const page = (markup) => `<h1>Pump</h1>${script(markup)}`;
const ARTICLE = { '@type': 'Article', headline: 'Pump', datePublished: '2026-01-01T10:00:00Z' };

test.each([
  [
    'a required property goes',
    GOOD,
    NO_PRICE,
    'result.lost',
    /^Merchant listing and Product snippet lost on 1 page|^Product snippet and Merchant/,
  ],
  ['a price becomes unreadable', GOOD, BAD_PRICE, 'result.lost', /lost on 1 page/],
  [
    'noindex appears',
    GOOD,
    GOOD.replace('<h1>', '<meta name="robots" content="noindex"><h1>'),
    'result.lost',
    /robots meta tag/,
  ],
  [
    'the rating goes',
    productPage({}, { aggregateRating: RATING }),
    GOOD,
    'result.lost',
    /^Review snippet lost.*aggregateRating/,
  ],
  ['the JSON breaks', GOOD, GOOD.replace('"Pump",', '"Pump"'), 'result.lost', /comma/],
  [
    'the block becomes unreadable',
    GOOD,
    BARE + script('<?php echo $schema ?>'),
    'result.lost',
    /lost on 1 page/,
  ],
  ['the type is unknown', GOOD, GOOD.replace('"Product"', '"Ware"'), 'result.lost', /Ware/],
  [
    'an optional date is wrong',
    GOOD,
    productPage({ priceValidUntil: 'soon' }),
    'validation.failed',
    /^1 new error on 1 page.*soon/,
  ],
  [
    'all markup goes',
    GOOD,
    BARE,
    'schema.removed',
    /^Product markup removed from 1 page Lost with it: .*Merchant listing/,
  ],
  ['one of two blocks goes', GOOD + script(ARTICLE), GOOD, 'schema.removed', /^Article markup removed/],
  [
    'recommended properties go',
    productPage({}, RICH),
    GOOD,
    'score.dropped',
    /^Score fell from \d+ to \d+ on 1 page Product\./,
  ],
])('%s: one alert, once, and one when it is mended', async (_, good, broken, type, words) => {
  const watcher = await watching({ '/': good }, ALL);
  const [event, ...others] = await watcher.pass({ '/': broken });
  expect(others).toEqual([]);
  expect(event).toMatchObject({ type, data: { pageCount: 1, pages: [`${SITE}/`] } });
  expect(`${event.data.title} ${event.data.summary}`).toMatch(words);
  expect(await watcher.types()).toEqual([]);
  expect(await watcher.types({}, { after: 48 * HOUR })).toEqual([]);
  expect(await watcher.types({ '/': good })).toEqual(['page.recovered']);
  expect(await watcher.types()).toEqual([]);
});

test('an alert has the first of its types that the user chose, and lists them all', async () => {
  const alertsTo = async (events) =>
    (await watching({ '/': GOOD }, { triggers: { events, scoreDrop: 1 } })).pass({ '/': BAD_PRICE });
  const types = ['result.lost', 'validation.failed', 'score.dropped'];
  for (const type of types) expect(await alertsTo([type])).toMatchObject([{ type, data: { types } }]);
  expect(await alertsTo(['schema.changed'])).toMatchObject([{ type: 'schema.changed' }]);
  expect(await alertsTo(['schema.removed', 'page.recovered'])).toEqual([]);
});

test('an alert shows the change', async () => {
  const [{ data }] = await (await watching({ '/': GOOD })).pass({ '/': NO_PRICE });
  expect(data.changes).toEqual([
    { change: 'removed', subject: 'Product “Pump” › offers.price', detail: '1299.00' },
  ]);
  expect(data.causes).toMatchObject([{ rule: 'missing-required-property', pageCount: 1 }]);
});

test('an error of the baseline is not new, also when its wrong value changes', async () => {
  const watcher = await watching({ '/': productPage({ priceValidUntil: 'soon' }) });
  expect(await watcher.types({ '/': productPage({ priceValidUntil: 'later' }) })).toEqual([]);
  expect(await watcher.types({ '/': GOOD })).toEqual([]);
});

test('one fault in place of another is no recovery', async () => {
  const watcher = await watching({ '/': GOOD });
  await watcher.pass({ '/': productPage({ priceValidUntil: 'soon' }) });
  expect(await watcher.types({ '/': BARE })).toEqual(['schema.removed']);
  expect(await watcher.types()).toEqual([]);
  expect(await watcher.types({ '/': GOOD })).toEqual(['page.recovered']);
});

test('small falls of the score add up', async () => {
  const watcher = await watching({ '/': productPage({}, RICH) }, { triggers: { scoreDrop: 8 } });
  const start = watcher.page('/').standing.score;
  const rest = { ...RICH };
  for (const property of Object.keys(RICH)) {
    const before = watcher.page('/').standing.score;
    delete rest[property];
    const events = await watcher.pass({ '/': productPage({}, rest) });
    const to = watcher.page('/').standing.score;
    expect(before - to).toBeLessThan(8);
    if (start - to < 8) expect(events).toEqual([]);
    else return expect(events).toMatchObject([{ data: { causes: [{ score: { from: start, to } }] } }]);
  }
  expect.unreachable();
});

test.each([
  ['a price', GOOD, productPage({ price: '999.95' })],
  [
    'a rating and its count',
    productPage({}, { aggregateRating: RATING }),
    productPage({}, { aggregateRating: { ...RATING, ratingValue: 4.4, reviewCount: 13 } }),
  ],
  ['a date', page(ARTICLE), page({ ...ARTICLE, datePublished: '2026-02-01T10:00:00Z' })],
  [
    'the order and the layout',
    page(ARTICLE),
    page(JSON.stringify(Object.fromEntries(Object.entries(JSON.parse(json(ARTICLE))).reverse()))),
  ],
  [
    'the text around the markup',
    GOOD,
    GOOD.replace('<h1>Pump</h1>', '<h3>Sale</h3><p class="price">$5.00</p>'),
  ],
  [
    'visitors’ comments',
    page(ARTICLE),
    page({ ...ARTICLE, comment: { '@type': 'Comment', text: 'First!' } }),
  ],
])('a move in %s raises nothing, even with every event on', async (_, before, after) => {
  expect(await (await watching({ '/': before }, ALL)).types({ '/': after })).toEqual([]);
});

test.each([
  ['a name', GOOD, productPage({}, { name: 'Big pump' }), 'Product.name has changed.'],
  [
    'a code of digits',
    productPage({}, { sku: '100' }),
    productPage({}, { sku: '200' }),
    'Product.sku has changed.',
  ],
  [
    'a type, to its kin',
    page(ARTICLE),
    page({ ...ARTICLE, '@type': 'BlogPosting' }),
    'Article.headline was removed.',
  ],
])('a change in %s alerts only those who ask', async (_, before, after, message) => {
  expect(await (await watching({ '/': before })).types({ '/': after })).toEqual([]);
  const watcher = await watching({ '/': before }, ALL);
  const events = await watcher.pass({ '/': after });
  expect(events).toMatchObject([{ type: 'schema.changed' }]);
  expect(events[0].data.causes[0].message).toBe(message);
  expect(await watcher.types()).toEqual([]);
});

test('time passing over unchanged markup is no regression', async () => {
  const job = {
    '@type': 'JobPosting',
    title: 'Fitter',
    description: 'Fits pumps all day.',
    datePosted: '2026-12-01',
    validThrough: '2026-12-25',
    hiringOrganization: { '@type': 'Organization', name: 'Acme' },
    jobLocation: {
      '@type': 'Place',
      address: { '@type': 'PostalAddress', addressCountry: 'US', addressLocality: 'Erie' },
    },
  };
  const watcher = await watching(
    { '/same': page(job), '/edited': page(job) },
    { triggers: { scoreDrop: 1 } },
  );
  expect(watcher.page('/same').standing.eligible).toContain('Job posting');
  expect(
    await watcher.types({ '/edited': page({ ...job, title: 'Pump fitter' }) }, { after: 240 * HOUR }),
  ).toEqual([]);
  expect(watcher.page('/same').standing.eligible).toEqual([]);
});

const without = (...ids) => RULES.filter(({ id }) => !ids.includes(id));
const FAULTY = (name, offer = {}) => productPage({ priceValidUntil: 'soon', ...offer }, { name });
const STRICT = {
  ...DEFAULT_SETTINGS,
  customRules: [{ type: 'Product', property: 'color', level: 'required' }],
};

test.each([
  ['a release with a new rule', { rules: without('invalid-date') }, { release: '2.0.0' }],
  ['new rules under the same version', { rules: without('invalid-date') }, {}],
  ['a rule switched on', { settings: { ...DEFAULT_SETTINGS, rules: { 'invalid-date': false } } }, {}],
  ['a rule of the user’s own', {}, { settings: STRICT }],
  [
    'a score that counts more',
    {},
    {
      rules: RULES.map((rule) =>
        rule.id !== 'custom-rule'
          ? rule
          : {
              ...rule,
              expectations: ({ graph }) =>
                Array.from('abcdefghij', (property) => ({
                  entity: graph.entities[0],
                  property,
                  isMet: false,
                })),
            },
      ),
    },
  ],
])('%s is no regression, and hides none', async (_, earlier, later) => {
  const watcher = await watching(
    { '/same': '', '/edited': '', '/broken': '' },
    { triggers: { scoreDrop: 1 } },
  );
  await watcher.pass({ '/same': FAULTY('A'), '/edited': FAULTY('A'), '/broken': FAULTY('A') }, earlier);
  const before = watcher.page('/same').standing;
  const events = await watcher.pass(
    { '/edited': FAULTY('B'), '/broken': FAULTY('A', { price: undefined }) },
    later,
  );
  const after = watcher.page('/same').standing;
  expect(after.errors > before.errors || after.score < before.score).toBe(true);
  expect(events).toMatchObject([
    {
      type: 'result.lost',
      data: { pages: [`${SITE}/broken`], causes: [{ rule: 'missing-required-property' }] },
    },
  ]);
});

test('a rule that goes away is no recovery', async () => {
  const watcher = await watching({ '/': GOOD });
  expect(await watcher.types({ '/': FAULTY('Pump') })).toEqual(['validation.failed']);
  expect(await watcher.types({ '/': FAULTY('Big pump') }, { rules: without('invalid-date') })).toEqual([]);
});

const MICRODATA = `<h1>Pump</h1><div itemscope itemtype="https://schema.org/Product"><b itemprop="name">Pump</b><p itemprop="offers" itemscope itemtype="https://schema.org/Offer"><meta itemprop="price" content="12.00"><meta itemprop="priceCurrency" content="USD"></p></div>`;

test('across releases, Microdata alerts only if the page has lost an attribute', async () => {
  // The same attributes, read differently: this is all that a change to the reader can look like.
  const reread = MICRODATA.replace('12.00', 'twelve');
  expect(await (await watching({ '/': MICRODATA })).types({ '/': reread })).toEqual(['result.lost']);
  expect(await (await watching({ '/': MICRODATA })).types({ '/': reread }, { release: '2.0.0' })).toEqual([]);
  const broken = MICRODATA.replace('itemprop="price"', '');
  expect(await (await watching({ '/': MICRODATA })).types({ '/': broken }, { release: '2.0.0' })).toEqual([
    'result.lost',
  ]);
});

test('history keeps each change and score, and only the latest of the routine ones', async () => {
  const watcher = await watching({ '/': GOOD }, { keepsHistory: true });
  for (const html of [BAD_PRICE, GOOD, productPage({ price: '5.00' }), productPage({ price: '6.00' })])
    await watcher.pass({ '/': html });
  const { changes, scores } = watcher.page('/');
  expect(changes).toMatchObject([
    {
      isRoutine: false,
      added: [expect.stringContaining('price')],
      differences: [{ detail: '1299.00 → ask us' }],
    },
    {
      isRoutine: false,
      resolved: [expect.stringContaining('price')],
      differences: [{ detail: 'ask us → 1299.00' }],
    },
    { isRoutine: true, differences: [{ detail: '5.00 → 6.00' }] },
  ]);
  expect(scores).toHaveLength(3);
  expect(scores[1].score).toBeLessThan(scores[0].score);
});

test('a removal and its lost results are told, however many new errors come with them', async () => {
  const properties = Array.from({ length: 12 }, (_, index) => `x${index}`);
  const settings = {
    ...DEFAULT_SETTINGS,
    customRules: properties.map((property) => ({ type: 'Person', property, level: 'required' })),
  };
  const typesFor = async (events) =>
    (await watching({ '/': GOOD }, { triggers: { events } })).types(
      { '/': page({ '@type': 'Person', name: 'Ann' }) },
      { settings },
    );
  expect(await typesFor(['result.lost'])).toEqual(['result.lost']);
  expect(await typesFor(EVENT_TYPES)).toEqual(['schema.removed', 'validation.failed']);
});
