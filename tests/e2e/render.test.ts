import { chmodSync, readdirSync } from 'node:fs';
import { findBrowser } from '../../cli/find-browser.ts';
import { expect, test } from '../support/browser.ts';
import { folderWith, jsonLines, runAmong, schemascope } from '../support/cli.ts';
import { answer, html, startSite } from '../support/site.ts';
import {
  basic,
  environment,
  guarded,
  makeCertificate,
  recording,
  startProxy,
  startSecureSite,
  withLogin,
} from '../support/staging.ts';

const PAGE = `<style>h3 { display: none }</style><h1>A</h1><h3>Hidden</h3><script>
  const block = Object.assign(document.createElement('script'), { type: 'application/ld+json' });
  block.text = '{"@context": "https://schema.org", "@type": "Thnig"}';
  document.head.append(block);
  JSON.stringify = () => 'spoilt';
</script>`;

test('--render reads the live DOM of a URL and of a file', async ({ site }) => {
  site.routes['/'] = PAGE;
  const { stdout, stderr } = await runAmong({ 'a.html': PAGE }, [
    'check',
    site.origin,
    'a.html',
    `${site.origin}/gone`,
    '--render',
    '--format',
    'jsonl',
  ]);
  const faults = jsonLines(stdout).map(({ findings }) =>
    findings.filter(({ severity }) => severity !== 'advice').map(({ rule }) => rule),
  );
  expect(faults).toEqual([['unknown-type'], ['unknown-type']]);
  expect(stderr).toContain('/gone: the server answers 404\n');
});

const render = (args, options) => schemascope(['check', ...args, '--render', '--format', 'jsonl'], options);
const headingsIn = (stdout) =>
  jsonLines(stdout).map(({ headings }) => headings.map(({ text }) => text).join());
const mount = (text) => `document.body.innerHTML = '<h1>' + ${text} + '</h1>'`;

test('--render waits for what a visitor would see', async ({ site }) => {
  const pages = {
    '/frame': `<body><script>requestAnimationFrame(() => requestAnimationFrame(() => { ${mount("'Ponds'")} }))</script>`,
    '/fetch': `<body><script>fetch('/slow').then((r) => r.text()).then((text) => requestAnimationFrame(() => { ${mount('text')} }))</script>`,
    '/dialog': `<body><script>alert('Hello'); ${mount("'Ponds'")}</script>`,
    '/restless': `<h1>Ponds</h1><script>setInterval(() => fetch('/new'), 100)</script>`,
    '/script': `<script>location.replace('/new')</script>`,
    '/stub': '<meta http-equiv="refresh" content="20; url=/new">',
    '/download': `<h1>Ponds</h1><script>onload = () => { location = '/zip' }</script>`,
    '/challenge': (request, response) =>
      (request.headers.cookie
        ? html('<h1>Ponds</h1>')
        : answer(
            202,
            { 'content-type': 'text/html' },
            `<script>document.cookie = 'a=1'; location.reload()</script>`,
          ))(request, response),
  };
  Object.assign(site.routes, pages, {
    '/new': '<h1>Ponds</h1>',
    '/slow': (_, response) => setTimeout(() => response.end('Ponds'), 700),
    '/zip': answer(200, { 'content-type': 'application/zip' }, 'PK'),
  });
  const { stdout, stderr } = await render(Object.keys(pages).map((path) => site.origin + path));
  expect(headingsIn(stdout), stderr).toEqual(Object.keys(pages).map(() => 'Ponds'));
});

test('--render names what is no page, and reads X-Robots-Tag', async ({ site }) => {
  using certificate = makeCertificate();
  using secure = await startSecureSite(certificate, html(PAGE));
  const cases = {
    '/202': [answer(202, { 'content-type': 'text/html' }, '<p>Wait</p>'), 'answers 202 in place'],
    '/204': [answer(204), 'answers 204'],
    '/blank': ['', 'it is empty'],
    '/login': [guarded('authorization', 'a', PAGE), 'wants a valid login'],
    '/zip': [answer(200, { 'content-type': 'application/zip' }, 'PK'), 'application/zip, not HTML'],
    '/loop': [answer(302, { location: '/loop' }), 'in a loop'],
    '/to-gone': ['<meta http-equiv="refresh" content="0; url=/gone">', 'answers 404'],
  };
  for (const [path, [route]] of Object.entries(cases)) site.routes[path] = route;
  site.routes['/second'] = html(PAGE, { 'x-robots-tag': ['otherbot: nofollow', 'noindex'] });
  site.routes['/another'] = html(PAGE, { 'x-robots-tag': 'otherbot: nofollow, noindex' });
  const { stdout, stderr } = await render([
    ...Object.keys(site.routes).map((path) => site.origin + path),
    secure.origin,
  ]);
  for (const [path, [, cause]] of Object.entries(cases))
    expect(stderr).toMatch(new RegExp(`${path}: .*${cause}`));
  expect(stderr).toMatch(/certificate is not trusted .* the system’s certificates/);
  expect(jsonLines(stdout).map(({ page }) => page.isNoindex)).toEqual([true, false]);
});

test('--render sends a login and --header to their origin alone, through the proxy', async ({ site }) => {
  using other = await startSite();
  using proxy = await startProxy([site.origin, other.origin], { login: 'bob:p@ss' });
  const seen = [];
  const both = (route) => guarded('authorization', basic('ada:s3cret'), guarded('x-token', 's3cret', route));
  Object.assign(site.routes, {
    '/': both(answer(302, { location: '/app' })),
    '/app': both(
      `<body><script src="${other.origin}/a.js"></script><script src="/out.js"></script><script src="/app.js"></script>`,
    ),
    '/app.js': both(answer(200, {}, mount("'Ponds'"))),
    '/out.js': both(answer(302, { location: `${other.origin}/b.js` })),
    '/back.js': recording(seen, answer(200)),
  });
  other.routes['/a.js'] = recording(seen, answer(200));
  other.routes['/b.js'] = recording(seen, answer(302, { location: `${site.origin}/back.js` }));
  const run = (NO_PROXY) =>
    render(
      [withLogin(site.origin, 'ada:s3cret'), '--header', 'X-Token: s3cret'],
      environment({ HTTP_PROXY: withLogin(proxy.origin, 'bob:p%40ss'), NO_PROXY }),
    );
  expect([headingsIn((await run('127.0.0.1')).stdout), proxy.requests]).toEqual([['Ponds'], []]);
  const { stdout, stderr } = await run('shop.example');
  expect(headingsIn(stdout), stderr).toEqual(['Ponds']);
  expect(proxy.requests).toContain(`GET ${site.origin}/app.js`);
  expect(seen).toHaveLength(6);
  expect(JSON.stringify(seen) + stdout + stderr).not.toMatch(/s3cret|authorization"/);
});

test('--render says when it has no sandbox, and leaves no profile behind', async () => {
  test.skip(process.platform === 'win32', 'The browser’s stand-in is a shell script.');
  using folder = folderWith({
    'a.html': PAGE,
    browser: `#!/bin/sh\ncase "$*" in *--no-sandbox*) exec "${findBrowser()}" "$@";; esac\nexit 1\n`,
  });
  chmodSync(`${folder.path}/browser`, 0o755);
  const variables = { SCHEMASCOPE_BROWSER: `${folder.path}/browser`, TMPDIR: folder.path };
  const { stdout, stderr } = await render([`${folder.path}/a.html`], environment(variables));
  expect([jsonLines(stdout).length, stderr]).toEqual([
    1,
    expect.stringContaining('runs without its sandbox'),
  ]);
  expect(readdirSync(folder.path).filter((name) => name.startsWith('schemascope'))).toEqual([]);
});

test('--render sends --header to the origin that a file’s script comes from, if it is named', async ({
  site,
}) => {
  site.routes['/app.js'] = guarded('x-token', 's3cret', answer(200, {}, mount("'Ponds'")));
  using folder = folderWith({ 'a.html': `<body><script src="${site.origin}/app.js"></script>` });
  const { stdout } = await render([
    `${folder.path}/a.html`,
    '--header',
    'X-Token: s3cret',
    '--header-origin',
    site.origin,
  ]);
  expect(headingsIn(stdout)).toEqual(['Ponds']);
});
