import { gzipSync } from 'node:zlib';
import { afterEach, expect, test, vi } from 'vitest';
import { auditOf, reply, SITE, urlset } from '../../support/fake-web.ts';

const PAGE = '<h1>A page</h1>';
const pages = (...paths) => paths.map((path) => ['page', path]);
afterEach(() => vi.useRealTimers());

test('finds a gzipped sitemap through robots.txt and an index', async () => {
  const { outcomes } = await auditOf(
    {
      '/robots.txt': `Sitemap: ${SITE}/index.xml`,
      '/index.xml': `<sitemapindex><sitemap><loc>${SITE}/a.xml.gz</loc></sitemap><sitemap><loc>${SITE}/index.xml</loc></sitemap></sitemapindex>`,
      '/a.xml.gz': gzipSync(urlset(`${SITE}/a?x=1&amp;y=2`, `${SITE}/b`, `${SITE}/b#top`)),
      '/a?x=1&y=2': PAGE,
      '/b': PAGE,
    },
    [['site', '/']],
  );
  expect(outcomes).toEqual({ '/a?x=1&y=2': 'checked', '/b': 'checked' });
});

test('neither a sitemap, a link nor a redirect leads outside the granted site', async () => {
  const { requests, outcomes } = await auditOf(
    {
      '/map.xml': urlset('https://other.example/a', 'file:///etc/hosts', `${SITE}/out`),
      '/out': reply(302, { location: 'https://other.example/b' }),
      '/': '<a href="https://other.example/c">Out</a><a href="https://shop.example.other.example/">Out</a>',
    },
    [
      ['sitemap', '/map.xml'],
      ['crawl', '/'],
    ],
  );
  expect(requests.sort()).toEqual(['/', '/map.xml', '/out', '/robots.txt']);
  expect(outcomes['/out']).toContain('outside the sites');
  expect(outcomes['https://other.example/a']).toContain('outside the sites');
});

test('a crawl stops at its cap, and says so', async () => {
  const links = '<a href="/a">a</a><a href="/b#x">b</a><a href="/c">c</a><a href="/d.pdf">d</a>';
  const { outcomes, progress } = await auditOf(
    { '/': links, '/a': links, '/b': links, '/c': links },
    [['crawl', '/']],
    { cap: 3 },
  );
  expect(Object.keys(outcomes).sort()).toEqual(['/', '/a', '/b']);
  expect(progress).toEqual({ done: 3, total: 3, isCapped: true });
});

test('obeys robots.txt, also after a redirect, unless told not to', async () => {
  const routes = {
    '/robots.txt': 'User-agent: *\nDisallow: /private',
    '/private': PAGE,
    '/door': reply(301, { location: '/private' }),
  };
  const polite = await auditOf(routes, pages('/private', '/door'));
  expect(polite.requests).not.toContain('/private');
  expect(polite.results.map(({ skipped }) => skipped)).toEqual([true, true]);
  expect((await auditOf(routes, pages('/private'), { ignoresRobots: true })).outcomes).toEqual({
    '/private': 'checked',
  });
});

test('waits as long as Retry-After asks', async () => {
  vi.useFakeTimers();
  const times = [];
  const busy = () =>
    times.push(Date.now()) === 1
      ? reply(429, { 'retry-after': '7' })()
      : new Response(PAGE, { headers: { 'content-type': 'text/html' } });
  const audit = auditOf({ '/a': busy }, pages('/a'));
  await vi.advanceTimersByTimeAsync(8000);
  expect((await audit).outcomes).toEqual({ '/a': 'checked' });
  expect(times[1] - times[0]).toBe(7000);
});

test('gives up after three tries, and asks one host for two pages at a time', async () => {
  let [open, most] = [0, 0];
  const failing = async () => {
    most = Math.max(most, ++open);
    await new Promise((resume) => setTimeout(resume, 5));
    open--;
    return reply(503)();
  };
  const paths = ['/a', '/b', '/c', '/d'];
  const { requests, outcomes } = await auditOf(
    Object.fromEntries(paths.map((path) => [path, failing])),
    pages(...paths),
  );
  expect(requests.filter((path) => path === '/a')).toHaveLength(3);
  expect(outcomes['/a']).toBe('the server answers 503');
  expect(most).toBe(2);
});

test('a page that never answers is one row', async () => {
  const hang = (signal) =>
    new Promise((_, reject) => signal.addEventListener('abort', () => reject(signal.reason)));
  expect((await auditOf({ '/a': hang }, pages('/a'), { timeout: 20 })).outcomes['/a']).toContain('no answer');
});

test('decodes by the charset of the header', async () => {
  const body = Buffer.from([...Buffer.from('<h1>'), 0xcc, 0xe8, 0xf0]);
  const { results } = await auditOf(
    { '/': reply(200, { 'content-type': 'text/html; charset=windows-1251' }, body) },
    pages('/'),
  );
  expect(results[0].headings[0].text).toBe('Мир');
});

test.each([1, 4, 9])('a crawl stopped after %i pages resumes with none lost or doubled', async (amount) => {
  const routes = Object.fromEntries(
    Array.from({ length: 20 }, (_, index) => [
      `/${index}`,
      `<a href="/${(index * 2 + 1) % 20}">a</a><a href="/${(index * 2 + 2) % 20}">b</a>`,
    ]),
  );
  const stop = new AbortController();
  const first = await auditOf(routes, [['crawl', '/0']], {
    signal: stop.signal,
    onSave: ({ length }) => length === amount && stop.abort(),
  });
  const second = await auditOf(routes, [['crawl', '/0']], { earlier: first.steps });
  expect(first.results).toHaveLength(amount);
  expect([...first.results, ...second.results].map(({ source }) => source).sort()).toEqual(
    Object.keys(routes)
      .map((path) => SITE + path)
      .sort(),
  );
});

test('a result that cannot be saved stops the audit with the cause', async () => {
  await expect(
    auditOf({ '/': PAGE }, pages('/'), { save: () => Promise.reject(new Error('full')) }),
  ).rejects.toThrow('full');
});
