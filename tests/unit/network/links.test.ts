import { expect, test } from 'vitest';
import { entitiesOf } from '../../../lib/entities/describe.ts';
import { AccessError } from '../../../lib/network/access-error.ts';
import { checkLinks } from '../../../lib/network/check-links.ts';
import { linksIn, originsOf } from '../../../lib/network/links.ts';
import { request } from '../../../lib/network/request.ts';
import { isPrivateUrl } from '../../../lib/util/private-url.ts';
import { NOW, PAGE_URL, snapshotOf } from '../../support/engine.ts';

// Nothing here touches a network: every fetch is a fake.
const linksOf = (markup) => linksIn(entitiesOf(snapshotOf(markup), undefined, { now: NOW }), PAGE_URL);
const redirect = (location) => new Response(null, { status: 302, headers: { location } });

async function check(markup, answer, more = {}) {
  const [requested, results] = [[], []];
  const fetch = async (url, signal) => {
    requested.push(url);
    return answer(url, signal);
  };
  await checkLinks(linksOf(markup), {
    pageUrl: PAGE_URL,
    fetch,
    signal: new AbortController().signal,
    measure: async () => ({ width: 100, height: 400 }),
    onResult: (result) => results.push(result),
    ...more,
  });
  return {
    requested,
    results: Object.fromEntries(results.map(({ link, status }) => [link.url.split('/').at(-1), status])),
  };
}

test.each([
  'localhost',
  'a.localhost.',
  'router',
  'nas.local',
  '127.1',
  '0x7f.0.0.1',
  '2130706433',
  '0.0.0.0',
  '10.1.2.3',
  '172.31.0.1',
  '192.168.1.1',
  '169.254.1.1',
  '100.64.0.1',
  '[::1]',
  '[::ffff:10.0.0.1]',
  '[fd00::1]',
])('%s is private', (host) => {
  expect(isPrivateUrl(`http://${host}/`)).toBe(true);
});

test.each(['example.com', '10.example.com', '172.32.0.1', '[2001:db8::1]'])('%s is public', (host) => {
  expect(isPrivateUrl(`http://${host}/`)).toBe(false);
});

test('a public page sends no request to a private URL, directly or by a redirect', async () => {
  const markup = { '@type': 'Thing', sameAs: ['http://192.168.0.1/direct', 'https://example.org/hop'] };
  expect(originsOf(linksOf(markup), PAGE_URL)).toEqual(['https://example.org']);
  expect(await check(markup, () => redirect('http://localhost/admin'))).toEqual({
    requested: ['https://example.org/hop'],
    results: { direct: 'unknown', hop: 'redirects' },
  });
});

test('only a 404 or 410 is broken; a wall, a failure or a refusal could not be checked', async () => {
  const markup = {
    '@type': 'Thing',
    sameAs: ['200', '202', '404', '410', '403', '429', '500', 'down'].map(
      (name) => `https://example.org/${name}`,
    ),
  };
  const answer = (url) =>
    url.endsWith('down')
      ? Promise.reject(new TypeError('Failed to fetch'))
      : new Response(null, { status: Number(url.slice(-3)) });
  const { results } = await check(markup, answer);
  expect(results).toEqual({
    200: 'ok',
    202: 'unknown',
    404: 'broken',
    410: 'broken',
    403: 'unknown',
    429: 'unknown',
    500: 'unknown',
    down: 'unknown',
  });
});

test('a link that stops at a site without a grant says which site it needs', async () => {
  const results = [];
  const answer = (url) =>
    url.includes('.net') ? Promise.reject(new AccessError(url, 'no')) : redirect('https://example.net/b');
  await check({ '@type': 'Thing', sameAs: ['https://example.net/a', 'https://example.org/hop'] }, answer, {
    onResult: ({ status, needsAccessTo }) => results.push([status, needsAccessTo]),
  });
  expect(results).toEqual([
    ['unchecked', 'https://example.net/a'],
    ['redirects', 'https://example.net/b'],
  ]);
});

test('an image is held against the minimum for its use', async () => {
  const markup = {
    '@type': 'Article',
    image: { '@type': 'ImageObject', url: '/lead' },
    author: { '@type': 'Person', image: '/face' },
    publisher: { '@type': 'Organization', logo: '/logo' },
  };
  expect((await check(markup, () => new Response('x'))).results).toEqual({
    lead: 'small',
    face: 'ok',
    logo: 'small',
  });
});

test('at most four requests run at once, and cancelling starts no more', async () => {
  const controller = new AbortController();
  const markup = {
    '@type': 'Thing',
    sameAs: Array.from({ length: 20 }, (_, n) => `https://example.org/${n}`),
  };
  const hang = (_, signal) =>
    new Promise((_resolve, reject) => signal.addEventListener('abort', () => reject(signal.reason)));
  setTimeout(() => controller.abort());
  const { requested, results } = await check(markup, hang, { signal: controller.signal });
  expect([requested.length, results]).toEqual([4, {}]);
});

const get = (fetch, more) =>
  request(
    'https://example.org/0',
    { fetch, signal: new AbortController().signal, refusal: () => undefined, ...more },
    async (_, url) => url,
  );
const chain = (hops) => async (url) =>
  Number(url.split('/').at(-1)) < hops ? redirect(`/${Number(url.split('/').at(-1)) + 1}`) : new Response('');

test('ten redirects are followed, and the eleventh is past the limit', async () => {
  expect(await get(chain(10))).toBe('https://example.org/10');
  await expect(get(chain(11))).rejects.toThrow('limit of 10');
  await expect(get(async () => redirect('/0'))).rejects.toThrow('loop');
});
