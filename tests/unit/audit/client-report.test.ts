import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { contentsOf } from '../../../lib/audit/contents.ts';
import { auditAsCsv, FINDINGS_CSV_HEAD, findingsAsCsv } from '../../../lib/audit/csv.ts';
import { auditAsHtml } from '../../../lib/audit/export-html.ts';
import { auditParts } from '../../../lib/audit/export-parts.ts';
import { rowOf } from '../../../lib/audit/row.ts';
import { resultSchema } from '../../../lib/audit/schema.ts';
import { toMarkdown } from '../../../lib/presentation/export/document.ts';
import { audited, dataOf } from '../../support/audit-data.ts';
import { script } from '../../support/engine.ts';
import { RESULTS } from '../../support/released.ts';
import { productPage } from '../../support/shop.ts';

const BAD_PRICE = productPage({ price: '$1,299.00' });
const SHOP = [
  audited('good', productPage()),
  audited('a', BAD_PRICE),
  audited('b', BAD_PRICE),
  audited('bare', productPage({ price: undefined })),
  ...['x', 'y', 'z'].map((path) => audited(path, `<h1>A</h1>${script({ '@type': 'Thnig' })}`)),
];

describe('the summary', () => {
  test('counts the results won, lost and recoverable', () => {
    expect(contentsOf(dataOf(SHOP))).toMatchObject({
      title: 'Site audit: example.com',
      verdict:
        '6 of 8 rich results are lost, on 3 pages. Safe fixes win back 4. The others also have a fault that needs a person.',
      outcomes: [
        { name: 'Merchant listing', won: 1, lost: 3, recoverable: 2 },
        { name: 'Product snippet', won: 1, lost: 3, recoverable: 2 },
      ],
    });
  });

  test('does not count a side result as lost', () => {
    const rating = { '@type': 'AggregateRating', ratingValue: 4, ratingCount: 9 };
    const report = audited('a', script({ '@type': 'Product', name: 'Pump', aggregateRating: rating }));
    expect(report.features).toContainEqual(expect.objectContaining({ status: 'ineligible' }));
    expect(contentsOf(dataOf([report])).total.lost).toBe(0);
  });

  test('puts causes in order of cost, not of their pages', () => {
    const [costly, others] = contentsOf(dataOf(SHOP)).groups;
    expect(costly.causes.map(({ cost, urls }) => [cost, urls.length])).toEqual([
      [4, 2],
      [2, 1],
    ]);
    expect(others.causes[0].text).toContain('3 pages: “Thnig”');
  });

  test('counts a fault in many places as one error', () => {
    const offers = ['$1,299.00', '$1,399.00'].map((price) => ({
      '@type': 'Offer',
      price,
      priceCurrency: 'USD',
    }));
    expect(rowOf(audited('a', productPage({}, { offers }))).errors).toBe(1);
  });

  test('is dated by its results, and says what it leaves out', () => {
    const dated = [3, 5].map((day, index) => ({ ...SHOP[index], checkedAt: `2026-03-0${day}T12:00:00Z` }));
    const { date, caveats } = contentsOf(dataOf(dated, { cappedAt: 2, exclude: ['^/old'] }));
    expect(date).toMatch(/^Audited March \d\s–\s\d, 2026$/);
    expect(caveats).toEqual([expect.stringContaining('cap of 2 pages'), expect.stringContaining('“^/old”')]);
  });

  test('does not pass over markup that cannot be read', () => {
    const unreadable = audited('a', '<script type="application/ld+json">Fatal error on line 3</script>');
    expect(contentsOf(dataOf([unreadable])).caveats).toContainEqual(
      expect.stringContaining('cannot be read'),
    );
  });

  test('says that findings were muted', () => {
    const { faults, caveats } = contentsOf(dataOf([{ ...SHOP[0], muted: 2 }]));
    expect([faults, caveats]).toEqual([
      'No errors or warnings.',
      ['1 page has findings that the settings mute.'],
    ]);
  });

  test('of the first release’s results says what they cannot tell', () => {
    const { date, total, caveats } = contentsOf(dataOf(RESULTS.map((each) => resultSchema.parse(each))));
    expect([date, total]).toEqual([expect.stringContaining('undated'), { won: 2, lost: 6, recoverable: 2 }]);
    expect(caveats.at(-1)).toContain('earlier version');
  });

  test('takes a cause’s words and its remedy from one page, whatever the order and the redirects', () => {
    const [m, z] = [
      ['m', '$1,111.00'],
      ['z', '$2,222.00'],
    ].map(([path, price]) => audited(path, productPage({ price })));
    const results = [{ ...z, source: 'https://example.com/a' }, z, m];
    for (const order of [results, results.toReversed()]) {
      const { groups, examples } = contentsOf(dataOf(order));
      const [{ text, key }] = groups[0].causes;
      expect(text + examples.get(key).remedy).toMatch(/^2 .*1,111.*1111/);
    }
  });
});

describe('an excerpt', () => {
  const textOf = (pieces) => pieces.map(({ text }) => text).join('');
  const block = (members) =>
    `<script type="application/ld+json">{\n"@context": "https://schema.org",\n"@type": "Article",\n${members}\n}</script>`;

  test.each([
    ['"datePublished": "March 5, 2026"', '"datePublished": "2026-03-05"'],
    ['"headline": "Ponds",', '"headline": "Ponds"'],
  ])('is the page’s own %s, and its fix', (written, fixed) => {
    const [{ before, after }] = audited('a', block(written)).excerpts;
    expect([textOf(before), textOf(after)]).toEqual([written, fixed]);
  });

  test.each([
    ['a fix with two readings', block('"datePublished": "03/04/2026"')],
    ['a fault with no fix', block('"datePublished": "soon"')],
    [
      'Microdata',
      '<p itemscope itemtype="https://schema.org/Article"><b itemprop="datePublished">March 5, 2026</b></p>',
    ],
  ])('is not made up for %s', (_, html) => {
    const { findings, excerpts } = audited('a', html);
    expect([findings.some(({ rule }) => rule === 'invalid-date'), excerpts]).toEqual([true, []]);
  });

  test('stays out of the row, as the remedy does', () => {
    expect(JSON.stringify(rowOf(SHOP[1]))).not.toContain('1299.00');
  });
});

describe('an export', () => {
  const WRITERS = { HTML: auditAsHtml, Markdown: (data) => toMarkdown(auditParts(data)) };

  test.each(Object.entries(WRITERS))(
    'as %s has the summary, each cause with every URL, then advice',
    (_, write) => {
      const many = Array.from({ length: 150 }, (_, index) => ({
        ...SHOP[1],
        source: `https://example.com/p${index}/`,
        url: null,
      }));
      const text = write(dataOf([...SHOP, ...many]));
      expect(text).toMatch(
        /Audited.*Recoverable.*Faults that lose results.*Before.*After.*Other errors.*Advice/s,
      );
      const causes = text.slice(text.indexOf('Faults that lose results'), text.indexOf('Other errors'));
      expect(many.filter(({ source }) => !causes.includes(source))).toEqual([]);
    },
  );

  test('keeps a page’s text as text', () => {
    const failure = { version: 1, source: '=HYPERLINK("x")', error: '<script>' };
    const hostile = audited(
      '"><img>',
      productPage({ price: '$1,299.00', name: '<img src=x>' }, { '<img>': 1 }),
    );
    const data = dataOf([failure, { ...hostile, source: 'javascript:<img>' }], {
      name: '<img>',
      include: ['<img>'],
    });
    expect(auditAsHtml(data)).not.toMatch(/<img|<script|href="javascript/);
    expect(auditAsHtml(data)).toContain('&lt;script&gt;');
    expect(auditAsCsv(data.rows)).toMatch(/^\ufeffURL,.*\r\n"'=HYPERLINK\(""x""\)",/);
    expect(findingsAsCsv(failure)).toMatch(/^"'=HYPERLINK\(""x""\)",not checked,/);
  });

  test('as CSV has a row for each finding on each URL', () => {
    const { data, errors } = Papa.parse(FINDINGS_CSV_HEAD + SHOP.map(findingsAsCsv).join(''), {
      header: true,
      skipEmptyLines: true,
    });
    expect([data.length, errors]).toEqual([SHOP.flatMap(({ findings }) => findings).length, []]);
    expect(data.find(({ Rule }) => Rule === 'invalid-price')).toMatchObject({
      URL: 'https://example.com/a',
      'Results lost': 'Merchant listing; Product snippet',
      'What to do': 'Write "1299.00".',
      Fix: 'safe',
    });
  });
});
