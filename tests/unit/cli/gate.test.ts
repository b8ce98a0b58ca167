import { expect, test } from 'vitest';
import { DEFAULT_SETTINGS } from '../../../lib/settings/switches.ts';
import { runAmong } from '../../support/cli.ts';
import { script } from '../../support/engine.ts';

const article = (fields) => `<h1>A</h1>${script({ '@type': 'Article', headline: 'A', ...fields })}`;
const check = (html, args, files) => runAmong({ 'a.html': html, ...files }, ['check', 'a.html', ...args]);

test.each([
  [[], 0],
  [['--fail-on', 'warning'], 1],
  [['--min-score', '1'], 0],
  [['--min-score', '99'], 1],
  [['--min-score', 'high'], 2],
  [['--fail-on', 'warning', '--config', 'quiet.json'], 0],
  [['--config', 'a.html'], 2],
  [['--baseline', 'a.html'], 2],
])('a page with one warning and %j exits %i', async (args, code) => {
  const quiet = JSON.stringify({ ...DEFAULT_SETTINGS, rules: { 'unknown-property': false } });
  expect((await check(article({ mood: 'calm' }), args, { 'quiet.json': quiet })).code).toBe(code);
});

test('with a baseline, only a new finding or a lower score fails', async () => {
  const known = { datePublished: 'soon', image: 'https://example.com/a.png' };
  const { stdout } = await check(article(known), ['--format', 'jsonl']);
  const against = (html) =>
    check(html, ['--baseline', 'known.jsonl'], { 'known.jsonl': Buffer.from(`\ufeff${stdout}`, 'utf16le') });
  expect(await against(`${script({ '@type': 'Thing' })}\n${article(known)}`)).toMatchObject({
    code: 0,
    stderr: expect.stringContaining('nothing is worse'),
  });
  expect(await against(article({ ...known, url: 'not one' }))).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('new error: “url”'),
  });
  expect(await against(article({ ...known, image: undefined }))).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('the score fell'),
  });
});
