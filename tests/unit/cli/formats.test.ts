import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { partsAsText } from '../../../cli/output/terminal.ts';
import { textWriter } from '../../../cli/output/text.ts';
import { runAmong } from '../../support/cli.ts';
import { reportOf, script } from '../../support/engine.ts';
import { offer, product } from '../../support/markup.ts';
import { expectValidSarif } from '../../support/sarif.ts';

const PAGE = [
  '<h1>Ponds</h1><script type="application/ld+json">{"@context": "https://schema.org", "@type": "Thnig"}</script>',
  script({ '@type': 'Article', datePublished: 'soon \x1b[2J<b>' }),
  '  <h3>Deep</h3>',
  '<p itemscope itemtype="https://schema.org/Persno"></p>',
].join('\r\n');
const printed = async (format, name = 'my page.html') =>
  (await runAmong({ [name]: PAGE }, ['check', name, '--format', format])).stdout;

test('the text report has code frames, and no colour or control character in a pipe', async () => {
  const text = await printed('text');
  expect(text).toMatch(/my page\.html:5:3\n +5 \| "datePublished".*\n +\| \^\n/);
  expect(text.replaceAll('\n', '')).not.toMatch(/\p{Cc}/u);
});

test('SARIF validates against its schema and points at the right place in the file', async () => {
  const sarif = JSON.parse(await printed('sarif'));
  expectValidSarif(sarif);
  expect(() => expectValidSarif({ ...sarif, runs: [{}] })).toThrow();

  const pointedAt = sarif.runs[0].results
    .filter(({ level }) => level !== 'note')
    .map(
      ({
        ruleId,
        locations: [
          {
            physicalLocation: { artifactLocation, region },
          },
        ],
      }) =>
        [
          artifactLocation.uri,
          ruleId,
          PAGE.split(/\r?\n/)[region.startLine - 1].substr(region.startColumn - 1, 8),
        ].join(' '),
    );
  expect(pointedAt.sort()).toEqual(
    [
      'invalid-date "datePub',
      'skipped-heading-level <h3>Deep',
      'unknown-type "@type":',
      'unknown-type <p items',
    ].map((place) => `my%20page.html ${place}`),
  );
});

test('a page’s text stays text in HTML, Markdown and CSV', async () => {
  for (const format of ['html', 'markdown']) expect(await printed(format)).toMatch(/soon.*(?:&lt;b|\\<b)/);
  const { data } = Papa.parse((await printed('csv', '=a.html')).trim(), { header: true });
  expect(data).toContainEqual(
    expect.objectContaining({ Source: "'=a.html", Line: '5', Rule: 'invalid-date' }),
  );
});

test('compare leads with the gaps', async () => {
  const files = {
    'mine.html': '<h1>Soup</h1>',
    'theirs.html': script({ '@type': 'Recipe', name: 'Soup', image: 'https://example.com/a.png' }),
  };
  const { stdout, code } = await runAmong(files, ['compare', 'mine.html', 'theirs.html', 'gone.html']);
  expect([stdout, code]).toEqual([
    expect.stringContaining(
      'Gaps\n  1 of 1 competitor is eligible for the Recipe result; you have no Recipe.',
    ),
    2,
  ]);
});

test('the last line counts by cause, as each page’s does, and no line speaks of a copy', () => {
  const offers = ['$1,299.00', '$1,399.00'].map((price) => offer({ price, priceCurrency: 'USD' }));
  const writer = textWriter();
  expect(writer.add({ report: reportOf(product({ offers })) })).toContain(
    'lost: one bad value, with a safe fix · 1 error',
  );
  expect(writer.end()).toMatch(/^1 page checked: 1 error, /);
});

test('a table’s head stands over its columns', () => {
  expect(partsAsText([{ kind: 'table', head: ['A', 'B'], rows: [['1', '2']] }])).toBe('  A  B\n  1  2\n');
});
