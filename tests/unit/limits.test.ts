import { spawnSync } from 'node:child_process';
import { gzipSync } from 'node:zlib';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { snapshotOfHtml } from '../../lib/page/static/snapshot.ts';
import { inspect } from '../../lib/report/inspect.ts';
import { LIMITS } from '../../lib/util/limits.ts';
import { CLI, folderWith, NODE } from '../support/cli.ts';
import { NOW, reportOf, script } from '../support/engine.ts';
import { auditOf, reply, SITE, urlset } from '../support/fake-web.ts';

const REST = script({ '@type': 'Thnig' });
const OPENING = '{"@context":"https://schema.org","@type":"Thing"';

/** In a process with capped memory. The time cap only ends a hang. */
function checkCapped(html) {
  using folder = folderWith({ 'a.html': html });
  return spawnSync(NODE, ['--max-old-space-size=1024', CLI, 'check', 'a.html', '--format', 'jsonl'], {
    cwd: folder.path,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    timeout: 55_000,
  });
}

describe.each([
  [
    '10 MB',
    LIMITS.blockCharacters,
    (size) => REST + script(`${`${OPENING},"description":"`.padEnd(size - 2, 'a word ')}"}`),
  ],
  [
    '200 levels',
    LIMITS.blockDepth,
    (depth) =>
      REST + script(`${OPENING}${',"subjectOf":{"@type":"Event"'.repeat(depth - 1)}${'}'.repeat(depth)}`),
  ],
  ['2,000 blocks', LIMITS.blocks, (amount) => REST + script(`${OPENING}}`).repeat(amount - 1)],
  ['20,000 headings', LIMITS.headings, (amount) => REST + '<h2>Ponds</h2>'.repeat(amount)],
])('the limit of %s', (name, limit, make) => {
  test.each([
    [0, []],
    [1, [expect.stringContaining(name)]],
  ])('passed by %i', (excess, expected) => {
    const { findings } = JSON.parse(checkCapped(make(limit + excess)).stdout);
    expect(findings.filter(({ category }) => category === 'limit').map(({ message }) => message)).toEqual(
      expected,
    );
    expect(findings.map(({ rule }) => rule)).toContain('unknown-type');
  });
});

describe.each([
  ['itemscope itemtype="https://schema.org/Article"', 'itemprop'],
  ['vocab="https://schema.org/" typeof="Article"', 'property'],
])('the limit of repeated text under %s', (scope, attribute) => {
  const item = (inner) => `<section ${scope}>${inner}</section>`;
  const unclosed = (amount, inner) => item(`<div ${attribute}="text">${inner}`.repeat(amount));
  const limitsIn = ({ findings }) => findings.filter(({ category }) => category === 'limit');

  test('leaves a hundred unclosed properties whole', () => {
    const report = reportOf(unclosed(100, 'word '.repeat(100)));
    expect(limitsIn(report)).toEqual([]);
    expect(JSON.parse(report.blocks[0].corrected).text[0]).toHaveLength(100 * 500 - 1);
  });

  test.each(['word '.repeat(100), '<i></i>'.repeat(50)])('costs only the block that passes it', (inner) => {
    const report = reportOf(unclosed(300, inner) + item(`<b ${attribute}="headline">Ponds</b>`));
    expect(limitsIn(report)).toMatchObject([{ kind: 'repeated-text', block: 0 }]);
    expect(report.blocks.map(({ corrected }) => corrected)).toEqual([null, expect.stringContaining('Ponds')]);
  });
});

test('the limit of a page’s size', () => {
  const page = (size) => REST.padEnd(size, `<p>${'a word '.repeat(200)}</p>`);
  expect(JSON.parse(checkCapped(page(LIMITS.pageBytes)).stdout).findings[0].rule).toBe('unknown-type');
  expect(checkCapped(page(LIMITS.pageBytes + 1))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('limit of 50 MB'),
  });
});

describe.each([
  [0, 'at'],
  [1, 'past'],
])('%i: %s the limit', (excess) => {
  const outcome = (text) => (excess ? expect.stringContaining(text) : undefined);

  test('of redirects', async () => {
    const hops = LIMITS.redirects + excess;
    const routes = Object.fromEntries(
      Array.from({ length: hops }, (_, hop) => [`/${hop}`, reply(301, { location: `/${hop + 1}` })]),
    );
    const { results } = await auditOf({ ...routes, [`/${hops}`]: REST }, [['page', '/0']]);
    expect(results[0].error).toEqual(outcome('limit of 10'));
  });

  test('of a request’s time', async () => {
    vi.useFakeTimers();
    onTestFinished(() => vi.useRealTimers());
    const slow = (signal) =>
      new Promise((resolve, reject) => {
        setTimeout(
          () => resolve(reply(200, { 'content-type': 'text/html' }, REST)()),
          LIMITS.requestMilliseconds - 1 + excess * 2,
        );
        signal.addEventListener('abort', () => reject(signal.reason));
      });
    const audit = auditOf({ '/': slow }, [['page', '/']]);
    await vi.advanceTimersByTimeAsync(LIMITS.requestMilliseconds - 1);
    if (excess) await vi.advanceTimersByTimeAsync(1);
    expect((await audit).results[0].error).toEqual(outcome('30 seconds'));
  });

  test('of a sitemap’s URLs', async () => {
    const sitemap = urlset(
      ...Array.from({ length: LIMITS.sitemapUrls + excess }, (_, index) => `${SITE}/${index}`),
    );
    const { outcomes } = await auditOf({ '/map': sitemap, '/0': REST }, [['sitemap', '/map']], { cap: 1 });
    expect(outcomes).toEqual({ '/0': 'checked', '/map': outcome('limit of 50,000') });
  });

  test('of a sitemap’s unpacked size', async () => {
    const sitemap = gzipSync(urlset(`${SITE}/0`).padEnd(LIMITS.sitemapBytes + excess));
    const { outcomes } = await auditOf({ '/map': sitemap, '/0': REST }, [['sitemap', '/map']]);
    expect(outcomes).toEqual(excess ? { '/map': outcome('limit of 52,428,800 bytes') } : { '/0': 'checked' });
  });
});

test('markup past 50 MB in all, which only scripts can put on a page, is named and left out', () => {
  const block = script(`${`${OPENING},"identifier":"`.padEnd(9_000_000, 'x')}"}`);
  const { findings, blocks } = inspect(snapshotOfHtml(REST + block.repeat(6), { source: 'a.html' }), {
    now: NOW,
  });
  expect(blocks).toHaveLength(6);
  expect(findings.map(({ message }) => message)).toContainEqual(expect.stringContaining('50 MB of markup'));
});
