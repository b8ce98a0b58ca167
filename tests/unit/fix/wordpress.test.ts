import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { SEEDED } from '../../support/documents.ts';
import { PAGE_URL, snapshotOf } from '../../support/engine.ts';
import { article, job, offer, person, product, recipe, review, trail } from '../../support/markup.ts';
import { php, printed, runPhp } from '../../support/php-filter.ts';
import { wildMarkup } from '../../support/wild-markup.ts';
import { acceptAll, dropping, filterFor, HOOKS, HOSTILE, typing } from '../../support/wordpress-filters.ts';

const LIST = HOOKS.list;
const ELSEWHERE = { uri: '/shop/other' };
const graph = (...items) => ({ '@graph': items });
const listFilter = (items, options = {}, url = PAGE_URL) =>
  filterFor(snapshotOf(graph(...items), url), [LIST], options);
const run = (snippet, items, request) => JSON.parse(printed(snippet, LIST, items, request));
const priced = (price, more) => product({ offers: offer({ price, ...more }) });
const dated = (datePublished) => article({ datePublished });
const NAMELESS = product({ name: undefined });
const named = (name) => ({ choose: typing({ name }) });

describe.runIf(php)('a rule mends other pages, and only where it is sure', () => {
  // This page's item, another page's before and after, and items that must stay as they are.
  const RULES = {
    'a key': [
      product({ colour: 'Red' }),
      product({ colour: 'Tan' }),
      product({ color: 'Tan' }),
      [product({ colour: 'Tan', color: 'Red' }), article({ colour: 'Tan' })],
    ],
    'a type': [
      article({ '@type': 'article' }),
      { '@type': ['article', 'Thing'] },
      { '@type': ['Article', 'Thing'] },
      [{ '@type': 'Thing', name: 'article' }],
    ],
    'a member': [
      priced('1', { availability: 'instock' }),
      priced('2', { availability: 'instock' }),
      priced('2', { availability: 'https://schema.org/InStock' }),
      [priced('2', { availability: 'not instock' })],
    ],
    'a date in words': [
      dated('March 5, 2026'),
      dated('July 14, 2025'),
      dated('2025-07-14'),
      [
        'February 30, 2026',
        'January 1, 1970',
        'March 5, 2026 or so',
        'March 5, 2026\n',
        '03/04/2026',
        '\0',
      ].map(dated),
    ],
    'a date with a time': [
      dated('2026-03-05 09:00:00'),
      dated('2025-11-30 23:59:01'),
      dated('2025-11-30T23:59:01'),
      [dated('0000-00-00 00:00:00')],
    ],
    'a price': [
      priced('$1,299.00'),
      priced('$5'),
      priced('5'),
      [
        ...['from $19', '$1,29', '$1.299', '€5.00', '$5\n'].map((price) => priced(price)),
        priced('$5', { priceCurrency: 'EUR' }),
      ],
    ],
    'a decimal comma': [
      priced('19,90 €', { priceCurrency: 'EUR' }),
      priced('1.200,50 €', { priceCurrency: 'EUR' }),
      priced('1200.50', { priceCurrency: 'EUR' }),
      [priced('1,200 €', { priceCurrency: 'EUR' })],
    ],
    minutes: [
      recipe({ cookTime: '30 minutes' }),
      recipe({ cookTime: '5 mins' }),
      recipe({ cookTime: 'PT5M' }),
      [recipe({ cookTime: '5-10 minutes' })],
    ],
    'an empty value': [
      product({ description: '' }),
      product({ description: null }),
      product(),
      [product({ description: '0' }), product({ description: 0 })],
    ],
    'an empty entry': [
      product({ color: ['', 'Red'] }),
      product({ color: ['Tan', ' ', 'Red'] }),
      product({ color: ['Tan', 'Red'] }),
      [],
    ],
    'a brand': [
      product({ brand: 'Acme' }),
      product({ brand: 'Le Creuset' }),
      product({ brand: { '@type': 'Brand', name: 'Le Creuset' } }),
      ['https://example.com/b', 'N/A', 'Other', 'Sans marque', 'Нет', 'Acme, Zenith', '{{brand}}'].map(
        (brand) => product({ brand }),
      ),
    ],
    'an author': [
      article({ author: 'Ada Byron' }),
      article({ author: ['Ada Byron'] }),
      article({ author: [person()] }),
      [article({ author: 'Editorial Team' })],
    ],
    entities: [
      product({ name: 'Pots &amp; Pans' }),
      product({ name: 'Ada&#8217;s &amp;amp; Bo&#039;s' }),
      product({ name: "Ada’s & Bo's" }),
      ['&lt;/script&gt;', '&amp;lt;b', '&#038;lt;b', '&#60;b', 'Use &amp; in HTML'].map((name) =>
        product({ name }),
      ),
    ],
  };
  test.each(Object.entries(RULES))('%s', (_, [item, other, mended, untouched]) => {
    const { php: snippet, fixes, cannot, expected } = listFilter([item], { choose: acceptAll });
    expect([fixes, cannot]).toEqual([[expect.stringMatching(/^On every page/)], []]);
    const right = expected['@graph'];
    expect(run(snippet, [item, other, ...untouched, ...right], ELSEWHERE)).toEqual([
      ...right,
      mended,
      ...untouched,
      ...right,
    ]);
  });
});

describe.runIf(php)('a value is limited to this page', () => {
  const reviews = [review({ author: { '@type': 'Person' }, name: 'Good' }), review({ name: 'Fair' })];
  const VALUES = {
    typed: [[NAMELESS], typing({ name: 'Can' })],
    'typed over a blank': [[product({ name: '' })], typing({ name: 'Can' })],
    'typed over a bad value': [[priced('call us')], typing({ price: '12.00' })],
    'typed into one of several items': [[product({ review: reviews })], typing({ name: 'Bo Li' })],
    'a chosen reading': [
      [dated('03/04/2026')],
      ({ suggestions }) => ({ picked: { [suggestions[0].id]: 1 } }),
    ],
    'a date whose form has two readings': [[dated('25/04/2026')], acceptAll],
    'a price whose sign gives the currency': [[priced('€19.00', { priceCurrency: undefined })], acceptAll],
    'positions that shift': [[trail(0, 1, 2)], acceptAll],
    'a list written anew': [[recipe({ recipeIngredient: ['1 leek\n2 eggs\n3 figs'] })], acceptAll],
    'a dropped item': [[product(), product({ name: 'Hose' }), article()], dropping(0)],
    'a dropped item that another includes': [[product({ sku: 'A' }), product()], dropping(1)],
    'a dropped repeat': [[product(), product()], dropping(1)],
  };
  test.each(Object.entries(VALUES))('%s', (_, [items, choose]) => {
    const { php: snippet, cannot, expected } = listFilter(items, { choose });
    const right = expected['@graph'];
    expect(cannot).toEqual([]);
    expect(right).not.toEqual(items);
    expect(run(snippet, items)).toEqual(right);
    expect(run(snippet, right)).toEqual(right);
    expect(run(snippet, items, ELSEWHERE)).toEqual(items);
  });

  test('taken from the page', () => {
    const html = `<script type="application/ld+json">{"@context":"https://schema.org","@graph":[{"@type":"Article"}]}</script><h1>Digging a Pond</h1>`;
    const { php: snippet } = filterFor(snapshotOf(html), [LIST], { choose: acceptAll });
    expect(run(snippet, [{ '@type': 'Article' }])).toEqual([article()]);
    expect(run(snippet, [{ '@type': 'Article' }], ELSEWHERE)).toEqual([{ '@type': 'Article' }]);
  });

  test('and gives way to what the owner enters later', () => {
    const { php: snippet } = listFilter([{ ...priced('call us'), name: '' }], {
      choose: typing({ price: '12', name: 'Can' }),
    });
    expect(run(snippet, [priced('14')])).toEqual([priced('14')]);
  });

  test('and finds its item by type and @id, in any order and on any host', () => {
    const on = (host) => [
      { ...NAMELESS, '@id': `https://${host}/page#a` },
      product({ '@id': `https://${host}/page#b` }),
    ];
    const { php: snippet } = listFilter(on('example.com'), named('Can'));
    const items = on('staging.example.com').map(({ name, ...rest }) => rest);
    expect(run(snippet, items.reverse()).map(({ name }) => name)).toEqual([undefined, 'Can']);
  });

  test.each([
    ['/a/b/?utm_source=x#top', { uri: '/a/b?gclid=1' }, true],
    ['/a/b/', { uri: '/copy/a/b/', home: 'https://staging.example.com/copy' }, true],
    ['/blog/b/', { uri: '/blog/b/', home: 'https://example.com/blog/' }, true],
    ['/b/', { uri: '/a/b/' }, false],
    ['/b/', { uri: '/b/page/2/' }, false],
    ['/b/', { uri: '/b/?lang=de' }, false],
    ['/é/', { uri: '/%c3%a9/' }, true],
    ['/', { uri: '/?ref=x' }, true],
    ['/', { uri: '/?p=2' }, false],
    ['/', { uri: '/?s[]=x' }, false],
    ['/?p=7', { uri: '/pretty/', post: 7 }, true],
    ['/?page_id=7', { uri: '/?page_id=8', post: 8 }, false],
    ['/?product=can&ref=x', { uri: '/?product=can' }, true],
    ['/?product=can', { uri: '/?product=hose' }, false],
  ])('%s against %j', (path, request, isSame) => {
    const { php: snippet } = listFilter([NAMELESS], named('Can'), `https://example.com${path}`);
    expect(run(snippet, [NAMELESS], request)[0].name).toBe(isSame ? 'Can' : undefined);
  });
});

describe.runIf(php).each(Object.values(HOOKS))('a hook that passes $shape', (hook) => {
  const item = product({
    name: undefined,
    brand: 'Acme',
    color: ['', 'Red'],
    offers: [offer({ price: '$5.00' })],
  });
  const dataOf = (one) => ({ list: [one], keyed: { richSnippet: one } })[hook.shape] ?? one;
  const filter = (options) => filterFor(snapshotOf(item), [hook], options);

  test('gets its data back in the same shape, from two filters side by side', () => {
    const { php: snippet, expected } = filter(named('Can'));
    const { '@context': _, ...right } = expected;
    const both = snippet + snippet.replace('<?php', '');
    expect(JSON.parse(printed(both, hook, dataOf(item)))).toEqual(dataOf(right));
  });

  test('gets data of any other shape back untouched', () => {
    const code = `
      class Other { public $price = '$5.00'; }
      $loop = (object) ['@type' => 'Product', 'brand' => 'Acme']; $loop->a = $loop; $loop->b = $loop;
      $odd = [null, true, 1.5, INF, '', "\\xff", '{', '"text"', '[]', '{ "a": {}, "b": 1.0 }', [], [[]], [3 => 1], new stdClass(), new Other(), $loop, [$loop], function () {}, fopen('php://memory', 'r')];
      $holders = [];
      foreach ($odd as $value) {
        $node = ['@type' => $value, '@id' => $value, 'offers' => ['@type' => 'Offer', 'priceCurrency' => $value, 'price' => $value]];
        array_push($holders, $value, $node, [$node], (object) $node);
      }
      foreach ($holders as $index => $value) if (@print_r(filtered($value), true) !== @print_r($value, true)) echo "$index ";`;
    expect(runPhp(filter(named('Can')).php, hook, code)).toBe('');
  });

  test('keeps hostile text as text', () => {
    const hostile = { ...item, '@type': ['Product', HOSTILE], '@id': `#${HOSTILE}`, [HOSTILE]: '' };
    const url = `https://example.com/shop/page?${new URLSearchParams({ [HOSTILE]: HOSTILE })}`;
    const { php: snippet } = filterFor(
      snapshotOf({ ...hostile, '@type': [HOSTILE, 'Product'] }, url),
      [hook],
      named(HOSTILE),
    );
    expect(snippet.slice(1)).not.toMatch(/\?>|<\?|<\/|\r/);
    const name = JSON.stringify(
      hook.shape === 'json' ? HOSTILE : HOSTILE.replace(/<(?=\/?script|!--)/g, '<\u2060'),
    );
    const { '@type': _, ...rest } = hostile;
    const json = printed(snippet, hook, dataOf({ '@type': [HOSTILE, 'Product'], ...rest }));
    expect(JSON.stringify(JSON.parse(json))).toContain(`"name":${name}`);
    expect(printed(filter(named(HOSTILE)).php, hook, dataOf(item))).not.toMatch(/<\/?script|<!--/);
  });

  test('drops its item, or says that it cannot', () => {
    const { php: snippet, cannot } = filter({ choose: dropping(0) });
    if (hook.shape === 'object')
      expect([snippet, cannot]).toEqual([undefined, [expect.stringContaining('cannot be removed')]]);
    else expect(printed(snippet, hook, dataOf(item))).toBe(hook.shape === 'json' ? '' : '[]');
  });
});

test.runIf(php)('objects stay objects, and the emitter’s own is not written to', () => {
  const item = product({ brand: 'Acme', offers: offer({ price: '$5.00' }) });
  const code = `$old = json_decode($json); $new = filtered($old); echo get_class($new), get_class($new->offers), get_class($new->brand), $old->brand;`;
  const { php: snippet } = filterFor(snapshotOf(item), [HOOKS.object]);
  expect(runPhp(snippet, HOOKS.object, code, { data: item })).toBe('stdClassstdClassstdClassAcme');
});

test.runIf(php)('a value is found although the emitter escapes it afterwards', () => {
  const { php: snippet } = filterFor(snapshotOf(priced('call &amp; ask')), [HOOKS.array], {
    choose: typing({ price: '12' }),
  });
  expect(JSON.parse(printed(snippet, HOOKS.array, priced('call & ask')))).toEqual(priced('12'));
});

test.runIf(php)('whatever the markup, a filter that names no limit gives the corrected items', async () => {
  let compared = 0;
  await fc.assert(
    fc.property(wildMarkup, (markup) => {
      const items = [markup];
      const hook = HOOKS.json;
      const {
        php: snippet,
        cannot,
        expected,
      } = filterFor(snapshotOf(graph(...items)), [hook], { choose: acceptAll });
      if (!snippet) return;
      const json = printed(snippet, hook, graph(...items));
      if (cannot.length > 0 || !expected) return;
      expect(JSON.parse(json)['@graph']).toEqual(expected['@graph']);
      compared++;
    }),
    { ...SEEDED, numRuns: 60 },
  );
  expect(compared).toBeGreaterThan(0);
});

describe('what a filter cannot do', () => {
  const BROKEN = '{"@context": "https://schema.org", "@type": "Person", "name": "Ada",}';
  test.each([
    ['mend syntax', BROKEN, LIST, {}],
    ['mend syntax', '{"a": shop.name}', LIST, {}],
    ['HTML entities', job({ title: 'Dig &amp; Sow' }), HOOKS.keyed, {}],
    ['sets “datePublished”', dated('March 5, 2026'), { ...HOOKS.array, overwrites: ['datePublished'] }, {}],
    ['Article passes through no hook', dated('March 5, 2026'), { ...HOOKS.array, types: ['Product'] }, {}],
    [
      'cannot be removed',
      job(),
      { filter: 'seopress_schemas_website', shape: 'array' },
      { choose: dropping(0) },
    ],
    ['WooCommerce drops', product({ '@type': 'Product, Book' }), HOOKS.array, {}],
    ['needs its URL', NAMELESS, LIST, { ...named('Can'), pageUrl: null }],
    ['@context', { '@context': 'schema.org', ...graph(person()) }, LIST, {}],
  ])('%s', (says, markup, hook, options) => {
    expect(filterFor(snapshotOf(markup), [hook], options)).toMatchObject({
      php: undefined,
      fixes: [],
      cannot: [expect.stringContaining(says)],
    });
  });
});

test('each item goes to its own hook, and another author’s is left alone', () => {
  const items = [dated('March 5, 2026'), product({ description: '' }), recipe({ cookTime: '30 minutes' })];
  const { php: snippet, fixes } = filterFor(
    snapshotOf(graph(...items)),
    [LIST, { ...HOOKS.array, types: ['Product'] }],
    {
      owns: ({ key }) => key !== 2,
    },
  );
  expect(snippet.match(/(?<=add_filter\( ')\w+/g)).toEqual([LIST.filter, HOOKS.array.filter]);
  expect(fixes).toEqual([
    'On every page it rewrites a date like “March 5, 2026” as ISO 8601 in “datePublished” of each Article.',
    'On every page it removes an empty value from “description” of each Product.',
  ]);
});

test('a value for one page turns off the cache that would carry it to others', () => {
  const hooks = [{ filter: 'wprm_recipe_metadata', shape: 'array' }];
  const snippetFor = (markup, options) => filterFor(snapshotOf(markup), hooks, options).php;
  expect(snippetFor(recipe({ name: '' }), named('Soup'))).toContain('wprm_recipe_metadata_cache_enabled');
  expect(snippetFor(recipe({ cookTime: '30 minutes' }))).not.toContain('cache');
});

test('right markup needs no filter', () => {
  expect(listFilter([product()])).toMatchObject({ php: undefined, fixes: [], cannot: [] });
});
