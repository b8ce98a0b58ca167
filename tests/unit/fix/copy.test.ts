import { execFileSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { formatBlocks } from '../../../lib/fix/copy/formats.ts';
import { selectForCopy } from '../../../lib/fix/copy/selection.ts';
import { compileComponents } from '../../support/components.ts';
import { json, reportOf, snapshotOf } from '../../support/engine.ts';
import { ensureTool } from '../../support/tools.ts';

const HOSTILE =
  '</script><!-- "q" \'s\' \\ \\\\n `$x` $\u007bx} {$y} $z ?> <?php @Model a@b.c @@ {{var}} {{{ \u2028 \n\t\0 é 🌱';
const BLOCKS = reportOf([
  { '@type': 'Answer', text: HOSTILE, name: HOSTILE.replace(/\p{Cc}/gu, '') },
  '{"@context": "https://schema.org", "@type": "Thing", "__proto__": {"0": [], "1": {}}, "x": [19.90, true, null]}',
  '{"@context": "https://schema.org", "@type": "Thing", "identifier": 12345678901234567890}',
]).blocks.map(({ corrected }) => corrected);

function expectSameDataIn(html) {
  const pasted = snapshotOf(html).blocks.map(({ text }) => text);
  expect(pasted.map((text) => JSON.stringify(JSON.parse(text)))).toEqual(
    BLOCKS.map((text) => JSON.stringify(JSON.parse(text))),
  );
  expect(JSON.parse(pasted[0]).text).toBe(HOSTILE);
  expect(pasted[2]).toContain('12345678901234567890');
}

describe('hostile text yields the same data', () => {
  test('as script elements', () => expectSameDataIn(formatBlocks(BLOCKS, 'script')));

  test('as bare JSON', () => {
    expect(JSON.parse(formatBlocks(BLOCKS, 'json'))).toEqual(BLOCKS.map((text) => JSON.parse(text)));
  });

  test('in Tag Manager, which sees no variable', () => {
    expect(formatBlocks(BLOCKS, 'gtm')).not.toContain('{{');
    expectSameDataIn(formatBlocks(BLOCKS, 'gtm'));
  });

  test('in Razor, which sees no lone @', () => {
    const razor = formatBlocks(BLOCKS, 'razor');
    expect(razor.replaceAll('@@', '')).not.toContain('@');
    expectSameDataIn(razor.replaceAll('@@', '@'));
  });

  test('from a component, which type-checks and renders', () => {
    const component = formatBlocks(BLOCKS, 'react');
    const { errors, html } = compileComponents({ 'Data.tsx': component }, { isRun: true });
    expect([errors, component]).toEqual(['', expect.stringContaining('jsonLd1: WithContext<Answer> =')]);
    expectSameDataIn(html);
  });

  const php = ensureTool(['php'], 'php-cli');
  test.runIf(php)('from PHP, when run', () => {
    const wordPress = `<?php function wp_json_encode($data, $flags) { return json_encode($data, $flags); } function add_action($hook, $print) { if ($hook === 'wp_head') $print(); } ?>`;
    expectSameDataIn(execFileSync(php, { input: wordPress + formatBlocks(BLOCKS, 'php'), encoding: 'utf8' }));
  });
});

test('merging folds duplicates, keeps references, and shields other contexts', () => {
  const note = { '@context': 'https://www.w3.org/ns/activitystreams', type: 'Note' };
  const blocks = [
    {
      '@graph': [
        { '@type': 'Person', '@id': '#a', name: 'Ada' },
        { '@type': 'Book', author: { '@id': '#a' } },
      ],
    },
    {
      '@context': 'http://schema.org/',
      '@type': 'Person',
      '@id': '#a',
      name: 'A. Byron',
      email: 'a@example.com',
    },
    { author: { '@id': '#a' }, '@type': 'Book' },
    note,
  ];
  expect(JSON.parse(formatBlocks(blocks.map(json), 'json', true))).toEqual({
    '@context': 'https://schema.org',
    '@graph': [
      { '@type': 'Person', '@id': '#a', name: ['Ada', 'A. Byron'], email: 'a@example.com' },
      { '@type': 'Book', author: { '@id': '#a' } },
      { ...note, '@context': [null, note['@context']] },
    ],
  });
});

test('a copy says what it leaves out', () => {
  const blocks = [
    { format: 'json-ld', corrected: '{}' },
    { format: 'json-ld', corrected: null },
    { format: 'microdata', corrected: '[]' },
  ];
  expect(selectForCopy(blocks)).toEqual({
    texts: ['{}'],
    summary: '1 block. 1 unreadable block left out. 1 Microdata or RDFa item left out.',
  });
  expect(selectForCopy(blocks.slice(2)).texts).toEqual(['[]']);
});
