import { readdirSync, readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { readSitemap } from '../../lib/audit/sitemap.ts';
import { readUrlList } from '../../lib/audit/url-list.ts';
import { reportSchema } from '../../lib/report/schema.ts';
import { rewrite } from '../../lib/rewrite/rewrite.ts';
import { parseSettings } from '../../lib/settings/check.ts';
import { DEFAULT_SETTINGS } from '../../lib/settings/switches.ts';
import { json, NOW, reportOf, snapshotOf } from '../support/engine.ts';
import { urlset } from '../support/fake-web.ts';
import { expectFixInvariants } from '../support/invariants.ts';

const PAGES = [
  'components/workbench/demo.html',
  ...readdirSync('tests/fixtures/cases')
    .filter((name) => name.endsWith('.html'))
    .map((name) => `tests/fixtures/cases/${name}`),
].map((path) => readFileSync(path, 'utf8'));
const BLOCKS = PAGES.flatMap((page) =>
  snapshotOf(page)
    .blocks.filter(({ format }) => format === 'json-ld')
    .map(({ text }) => text),
);

const VALUE_PLACES = {
  Offer: ['price', 'priceCurrency', 'validFrom', 'availability', 'url', 'gtin', 'eligibleRegion'],
  Recipe: ['cookTime', 'datePublished', 'inLanguage', 'isAccessibleForFree', 'description', 'image'],
  Store: ['openingHours', 'latitude'],
  OpeningHoursSpecification: ['opens', 'dayOfWeek'],
  AggregateRating: ['ratingValue', 'ratingCount'],
  PostalAddress: ['addressCountry'],
};

/** A rule that throws is caught and reported as not checked, which here counts as a crash. */
function expectSoundReport(snapshot) {
  const { findings } = reportSchema.parse(expectFixInvariants(snapshot));
  expect(findings.filter(({ rule }) => rule === 'not-checked')).toEqual([]);
}

/** For each reader: texts to start from, pieces to put into them, and what must hold for any result. */
export const TARGETS = {
  repair: {
    seeds: BLOCKS,
    pieces: [
      ...'{}[]",:\'\\\n“”',
      '//',
      '/*',
      '*/',
      '<!--',
      '-->',
      '<![CDATA[',
      '&quot;',
      '\\u12',
      'null',
      'undefined',
      '"@id":',
      '"@graph":',
      '"__proto__":',
      '"@type":',
    ],
    check: (text) => expectSoundReport(snapshotOf([text])),
  },
  values: {
    seeds: [
      '$1,299.50',
      '1.299,00 €',
      'March 5, 2026 9:30 pm EST',
      '2026-03-05 09:00:00+0100',
      '05/03/2026',
      '1 hr 30 mins',
      'PT1H30M',
      'Mon-Fri 9am-5pm',
      'www.example.com/a b',
      'en_us',
      'United States',
      '4,5/5',
      'In Stock',
      '4006381333931',
      '<p>A &amp;amp; B</p>',
      '51°30′N',
    ],
    pieces: [...'0159.,:-+/ TZP%$€<>&;#', '00', '1e400', 'http://', 'am', '&lt;', '&#0;'],
    check: (text) =>
      expectSoundReport(
        snapshotOf(
          Object.entries(VALUE_PLACES).map(([type, names]) =>
            json({ '@type': type, ...Object.fromEntries(names.map((name) => [name, text])) }),
          ),
        ),
      ),
  },
  'microdata and rdfa': {
    seeds: [
      '<div itemscope itemtype="https://schema.org/Product" itemref="a b" itemid="/p"><b itemprop="name">Can</b><p id="a" itemprop="offers" itemscope itemtype="https://schema.org/Offer"><meta itemprop="price" content="$5"><link itemprop="availability" href="https://schema.org/InStock"></p></div><img id="b" itemprop="image logo" src="a.png">',
      '<div vocab="https://schema.org/" prefix="s: https://schema.org/" typeof="Event" resource="#e"><h2 property="name">Talk</h2><time property="s:startDate" datetime="2027-03-05">Soon</time><p property="location" typeof="Place"><a property="url" rel="sameAs" href="/hall">Hall</a></p></div>',
    ],
    pieces: [
      ' itemscope',
      ' itemref="a"',
      ' id="a"',
      ' itemprop="__proto__"',
      ' itemprop="@type"',
      ' typeof=""',
      ' property="about"',
      ' resource="#e"',
      ' about="_:x"',
      ' vocab=""',
      '<div',
      '</div>',
      '>',
      '"',
      '<table>',
      '<svg>',
      '<template>',
    ],
    check: (text) => expectSoundReport(snapshotOf(`<body>${text}`)),
  },
  'file rewriting': {
    seeds: PAGES,
    pieces: [...'{}[]",\r\n<>', '</script>', '<!--', '<h4>', '</h2>', '<head>', '<svg>', '<table>', '&amp;'],
    check(text) {
      const options = {
        source: 'a.html',
        now: NOW,
        headings: true,
        description: true,
        generate: true,
        suggested: true,
      };
      expect(rewrite(rewrite(text, options).revision.text, options).revision.changes).toEqual([]);
    },
  },
  sitemaps: {
    seeds: [
      urlset('https://example.com/a?b=1&amp;c', '<![CDATA[https://example.com/b]]>'),
      '<sitemapindex><sitemap><loc>https://example.com/s.xml</loc></sitemap></sitemapindex>',
      'https://example.com/a\nhttps://example.com/b',
    ],
    pieces: [
      ...'<>&;/"\n ',
      '<loc>',
      '</loc>',
      '<url>',
      '<!--',
      '-->',
      '<?',
      '?>',
      '<!DOCTYPE a [<!ENTITY b "c">]>',
      '&b;',
      ']]>',
    ],
    check(text) {
      const { pages, sitemaps, problem = '' } = readSitemap(text);
      expect([...pages, ...sitemaps].join('').length).toBeLessThanOrEqual(text.length);
      expect(problem).toMatch(/^$|sitemap/);
    },
  },
  'url lists': {
    seeds: [
      'https://example.com/a\r\nexample.com/b\r\n# note',
      'Title,URL\n"One, two",https://example.com/a\nThree,https://example.com/b',
      'sep=;\nA;www.example.com/a\nB;localhost:80/b',
    ],
    pieces: [...',;\t|"\r\n #:/[@', 'https://', 'sep=', 'javascript:', '.com'],
    check(text) {
      for (const url of readUrlList(text).urls) expect(new URL(url).protocol).toMatch(/^https?:$/);
    },
  },
  settings: {
    seeds: [
      JSON.stringify({
        version: 1,
        rules: { 'empty-heading': false },
        packs: { health: true },
        sites: { 'example.com': { rules: {}, packs: {} } },
        knownTypes: ['Pond'],
        customRules: [
          {
            type: 'Article',
            property: 'author.name',
            level: 'required',
            pattern: '^(A+)+[a-z]{2,9}$',
            allowed: ['Ann'],
          },
        ],
      }),
    ],
    pieces: [...'{}[]",:()*+?\\|.9', '"__proto__"', 'null', '(?=', '{999}', '\\\\1', 'constructor'],
    check(text) {
      let settings = DEFAULT_SETTINGS;
      try {
        settings = parseSettings(text);
      } catch (error) {
        // Anything but a plain Error is a crash, not an explanation.
        return expect(error.constructor).toBe(Error);
      }
      const { findings } = reportOf(
        { '@type': 'Article', author: { name: `${'A'.repeat(50)}!` } },
        { settings },
      );
      expect(findings.map(({ rule }) => rule)).not.toContain('not-checked');
    },
  },
};
