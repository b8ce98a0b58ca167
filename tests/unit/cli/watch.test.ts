import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Webhook } from 'standardwebhooks';
import { expect, test, vi } from 'vitest';
import { unpack } from '../../../lib/watch/markup.ts';
import { parseState } from '../../../lib/watch/state.ts';
import { jsonLines } from '../../support/cli.ts';
import { SECRET } from '../../support/receiver.ts';
import { html } from '../../support/site.ts';
import {
  basic,
  guarded,
  makeCertificate,
  startProxy,
  startSecureSite,
  withLogin,
} from '../../support/staging.ts';
import { BROKEN, GOOD, startShop } from '../../support/watch-command.ts';

const says = (code, text) => ({ code, stderr: expect.stringContaining(text) });

test('a watched page breaks and is mended, and each alert is printed and delivered once', async () => {
  using shop = await startShop();
  const { site, receiver } = shop;
  expect(await shop.pass()).toEqual({
    code: 0,
    stdout: '',
    stderr: 'schemascope: recorded the baseline of 2 pages\n',
  });
  Object.assign(site.routes, { '/a': BROKEN, '/b': BROKEN });
  const broken = await shop.pass();
  expect(broken.code).toBe(1);
  expect(broken.stdout).toMatch(
    /^result\.lost .* lost on 2 pages\n.*“ask us”.*1299\.00 → ask us\n.*\/a\n.*\/b\n/s,
  );
  expect(await shop.pass()).toMatchObject({ stdout: '', ...says(0, 'no alert; 2 pages are worse') });
  Object.assign(site.routes, { '/a': GOOD, '/b': GOOD });
  const mended = await shop.pass('--format', 'jsonl');
  expect(mended.code).toBe(0);

  expect(receiver.types()).toEqual(['result.lost', 'page.recovered']);
  expect(Object.keys(JSON.parse(receiver.attempts[0].body))).toEqual(['type', 'timestamp', 'data', 'text']);
  expect(receiver.taken()[1]).toMatchObject(jsonLines(mended.stdout)[0]);
  expect((await shop.run(['watch', '--state', 'state.json', '--deliveries'])).stdout).toMatch(
    /result\.lost +msg_\w+ +Delivered \(200\)\n.*page\.recovered/,
  );
});

test('five failures switch the webhook off, and switching it on sends what waited under the same id', async () => {
  using shop = await startShop();
  const { site, receiver } = shop;
  await shop.pass();
  site.routes['/a'] = BROKEN;
  receiver.answer = () => 500;
  expect(await shop.pass()).toMatchObject(says(2, 'it answers 500. 1 alert waits'));
  await shop.pass();
  await shop.pass();
  expect(await shop.pass()).toMatchObject(says(2, 'switched off: 5 deliveries in a row failed'));
  site.routes['/a'] = GOOD;
  receiver.answer = () => 200;
  expect(await shop.pass()).toMatchObject(says(2, '2 alerts wait; --enable-webhook'));
  expect(receiver.attempts).toHaveLength(5);

  expect((await shop.pass('--enable-webhook')).code).toBe(0);
  expect(receiver.types()).toEqual(['result.lost', 'page.recovered']);
  expect(
    new Set(
      receiver
        .all()
        .slice(0, 6)
        .map(({ id }) => id),
    ).size,
  ).toBe(1);
});

test('a 410 switches it off at once, and a new URL gets what waited', async () => {
  using shop = await startShop();
  await shop.pass();
  shop.site.routes['/a'] = BROKEN;
  shop.receiver.answer = () => (shop.receiver.attempts.length === 1 ? 410 : 200);
  expect(await shop.pass()).toMatchObject(says(2, 'switched off: it answers 410'));
  expect((await shop.pass('--webhook', `${shop.receiver.url}-new`)).code).toBe(0);
  expect(shop.receiver.all().map(({ status }) => status)).toEqual([410, 200]);
});

test('--test-webhook sends one signed event, and checks no page', async () => {
  using shop = await startShop();
  expect(await shop.run(['watch', '--test-webhook', '--webhook', shop.receiver.url])).toMatchObject(
    says(0, 'took the test event'),
  );
  shop.receiver.answer = () => [302, { location: shop.site.origin }];
  expect(await shop.pass('--test-webhook')).toMatchObject(says(2, 'it redirects'));
  expect(shop.receiver.types()).toEqual(['webhook.test']);
  expect([shop.site.requests, shop.files()]).toEqual([[], ['urls.txt']]);
});

test('an https webhook goes through the proxy, and needs a certificate that is trusted', async () => {
  using shop = await startShop();
  using certificate = makeCertificate();
  const payloads = [];
  using hook = await startSecureSite(certificate, async (request, response) => {
    payloads.push(new Webhook(SECRET).verify(Buffer.concat(await request.toArray()), request.headers));
    response.writeHead(204).end();
  });
  using proxy = await startProxy([hook.origin]);
  const sendTest = (env) => shop.run(['watch', '--test-webhook', '--webhook', hook.origin], env);
  expect(await sendTest({ no_proxy: '*' })).toMatchObject(says(2, 'certificate is not trusted'));
  const env = { https_proxy: proxy.origin, no_proxy: 'none.invalid', NODE_EXTRA_CA_CERTS: certificate.file };
  expect(await sendTest(env)).toMatchObject(says(0, '204'));
  expect([proxy.requests.length, payloads]).toMatchObject([1, [{ type: 'webhook.test' }]]);
});

test('shards share the pages out', async () => {
  using shop = await startShop();
  const paths = Array.from({ length: 30 }, (_, index) => `/${index}`);
  for (const path of paths) shop.site.routes[path] = GOOD;
  writeFileSync(join(shop.folder, 'urls.txt'), paths.map((path) => shop.site.origin + path).join('\n'));
  for (const index of [1, 2])
    await shop.run(['watch', 'urls.txt', '--state', `${index}.json`, '--shard', `${index}/2`]);
  expect(shop.site.requests.filter((path) => path !== '/robots.txt').sort()).toEqual(paths.sort());
});

test('--every keeps running, follows its list, and leaves no lock when it is told to stop', async () => {
  using shop = await startShop();
  const { child, output, ended } = shop.start(['--every', '1s', '--events', 'schema.removed']);
  const until = (text) => vi.waitFor(() => expect(output.stderr).toContain(text), { timeout: 50_000 });
  try {
    await until('recorded the baseline');
    shop.site.routes['/a'] = '<h1>Pump</h1>';
    shop.site.routes['/b'] = BROKEN;
    await until('2 pages are worse');
    writeFileSync(join(shop.folder, 'urls.txt'), `${shop.site.origin}/b`);
    await until('checked 1 page');
  } finally {
    child.kill('SIGTERM');
    await ended;
  }
  expect(shop.receiver.types()).toEqual(['schema.removed']);
  expect(shop.files()).toEqual(['state.json', 'urls.txt']);
});

test('logins and headers reach the site, and no secret reaches the state, an event or the output', async () => {
  using shop = await startShop();
  const { site, receiver } = shop;
  const locked = (route) => guarded('authorization', basic('ann:hunter2'), guarded('x-key', 'sesame', route));
  const args = [
    'watch',
    withLogin(`${site.origin}/a`, 'ann:hunter2'),
    '--state',
    'state.json',
    '--header',
    'X-Key: sesame',
    '--webhook',
    receiver.url,
  ];
  const page = `${GOOD}<a href="/b">b</a><p itemscope itemtype="https://schema.org/Thing"><a itemprop="url" href="/a">a</a>`;
  Object.assign(site.routes, { '/a': locked(page), '/b': locked(GOOD) });
  const first = await shop.run(args);
  expect(first).toMatchObject(says(0, 'baseline of 2 pages'));
  site.routes['/b'] = locked(html(GOOD, { 'x-robots-tag': 'noindex' }));
  const second = await shop.run(args);
  expect(receiver.taken()).toMatchObject([{ type: 'result.lost', data: { causes: [{ rule: 'noindex' }] } }]);

  const markup = parseState(shop.state()).pages.map(({ baseline }) => unpack(baseline.packed));
  const written = JSON.stringify([first, second, shop.state(), markup, receiver.attempts]);
  for (const secret of ['hunter2', btoa('ann:hunter2'), 'sesame', SECRET.slice(6), 'token-in-the-path'])
    expect(written).not.toContain(secret);
});

test('a damaged or foreign state is refused and left as it is', async () => {
  using shop = await startShop();
  await shop.pass();
  const state = shop.state();
  shop.site.requests.length = 0;
  for (const [content, cause] of [
    [state.slice(0, -40), 'it is not JSON'],
    ['', 'it is empty'],
    ['{"version":1,"rules":{}}', 'it is not the state of a watch'],
    [state.replace('"version":1', '"version":2'), 'needs a newer Schemascope'],
    [state.replace('"incidents":[]', '"incidents":7'), 'pages #1.incidents'],
    [state.replace('"packed":"', '"packed":"A'), 'its stored markup is damaged'],
    [state.replaceAll('127.0.0.1', 'other.example'), 'is the state of a watch of other.example'],
  ]) {
    writeFileSync(shop.statePath, content);
    expect(await shop.pass()).toMatchObject(says(2, cause));
    expect([shop.state(), shop.files()]).toEqual([content, ['state.json', 'urls.txt']]);
  }
  expect(shop.site.requests).toEqual([]);
});

test.each([
  [['urls.txt'], {}, 'needs --state'],
  [['--state', 's'], {}, 'needs an input'],
  [['urls.txt', '--state', 'missing/s'], {}, 'its folder does not exist'],
  [['urls.txt', '--state', 's', '--every', '6'], {}, 'such as 6h'],
  [['urls.txt', '--state', 's', '--events', 'result.gone'], {}, 'some of schema.removed'],
  [['urls.txt', '--state', 's', '--webhook', 'http://hook.invalid/'], {}, 'must use https'],
  [
    ['urls.txt', '--state', 's', '--webhook', 'https://hook.invalid/'],
    { SCHEMASCOPE_WEBHOOK_SECRET: '' },
    'needs a secret in',
  ],
  [['--test-webhook'], {}, 'needs --webhook'],
])('%j is refused with its cause', async (args, env, cause) => {
  using shop = await startShop();
  expect(await shop.run(['watch', ...args], env)).toMatchObject(says(2, cause));
  expect([shop.site.requests, shop.files()]).toEqual([[], ['urls.txt']]);
});

test('a first pass that checks nothing fails, and one that sees no markup says what it cannot see', async () => {
  using shop = await startShop();
  shop.site.routes['/robots.txt'] = 'User-agent: *\nDisallow: /';
  expect(await shop.pass()).toMatchObject(says(2, 'nothing is watched'));
  shop.site.routes['/a'] = '<div id="app"></div><script src="/app.js"></script>';
  expect(await shop.pass('--ignore-robots')).toMatchObject(
    says(0, `no markup for ${shop.site.origin}/a; a watch runs no scripts`),
  );
});
