import { startAudit, statusOf, storedIn } from '../support/audit.ts';
import { downloadOf, expect, expectAccessible, grant, html, test } from '../support/browser.ts';
import { jsonLines } from '../support/cli.ts';
import { urlset } from '../support/fake-web.ts';
import { productPage } from '../support/shop.ts';
import { answer } from '../support/site.ts';
import { basic, guarded, withLogin } from '../support/staging.ts';

const PAGE = '<h1>Ponds</h1>';
const click = (view, name) => view.getByRole('button', { name }).click();

test('an audit that checked nothing says why', async ({ extension, site }) => {
  site.routes['/robots.txt'] = 'User-agent: *\nDisallow: /';
  const view = await startAudit(extension, site.origin, 'Crawl', site.origin);
  await expect(view.getByRole('tabpanel')).toContainText(
    /No page has been checked.*robots.txt does not allow it/s,
  );
});

test('an audit pauses when asked to wait, and resumes with a login that was never stored', async ({
  extension,
  site,
}) => {
  const paths = ['/1', '/2', '/3', '/4', '/5', '/6'];
  const behindLogin = (route) => guarded('authorization', basic('ada:s3cret'), route);
  site.routes['/map.php'] = behindLogin(urlset(...paths.map((path) => site.origin + path)));
  for (const path of paths)
    site.routes[path] = behindLogin(path === '/1' ? PAGE : answer(429, { 'retry-after': '600' }));
  const view = await startAudit(
    extension,
    site.origin,
    'Crawl',
    withLogin(`${site.origin}/map.php`, 'ada:s3cret'),
  );
  await expect(view.getByRole('alert')).toContainText('asks to wait 10 minutes. Resume later');
  await expect(statusOf(view)).toContainText('Paused: 1 page checked');

  for (const path of paths) site.routes[path] = behindLogin(PAGE);
  await view.reload();
  await view.getByLabel('User at').fill('ada');
  await view.getByLabel('Password').fill('wrong');
  await expectAccessible(view);
  await click(view, 'Resume');
  await expect(statusOf(view)).toContainText('Finished: 1 page checked, 0 with errors, 5 not checked');
  await view.getByLabel('User at').fill('ada');
  await view.getByLabel('Password').fill('s3cret');
  await click(view, 'Retry 5 URLs');
  await expect(statusOf(view)).toHaveText('Finished: 6 pages checked, 0 with errors.');
  const stored = await storedIn(view);
  expect(stored).toContain(`${site.origin}/6`);
  expect(stored).not.toMatch(new RegExp(`s3cret|${basic('ada:s3cret').slice(6, 18)}`));
});

test('a sitemap on another host waits for access, and its failure then goes', async ({ extension, site }) => {
  const elsewhere = site.origin.replace('127.0.0.1', 'localhost');
  Object.assign(site.routes, {
    '/robots.txt': `Sitemap: ${elsewhere}/map.xml`,
    '/map.xml': urlset(`${site.origin}/listed`),
    '/': PAGE,
    '/listed': PAGE,
  });
  const view = await startAudit(extension, site.origin, 'Sitemap', site.origin);
  await expect(statusOf(view)).toContainText('Finished: 1 page checked, 0 with errors, 1 not checked');
  expect(site.requests).not.toContain('/map.xml');
  // It stands for the user's yes in the browser's prompt, and gives nothing until the extension asks.
  await grant(extension, elsewhere);
  await click(view, 'Retry 1 URL');
  await expect(statusOf(view)).toHaveText('Finished: 2 pages checked, 0 with errors.');
  expect(await storedIn(view)).not.toContain('no-access');
});

test('an audit reads each X-Robots-Tag, raw UTF-8 in a redirect, and a refresh', async ({
  extension,
  site,
}) => {
  Object.assign(site.routes, {
    '/hidden': html(productPage({}), { 'x-robots-tag': ['otherbot: nofollow', 'noindex'] }),
    '/shown': html(productPage({}), { 'x-robots-tag': 'otherbot: nofollow, noindex' }),
    '/raw': ({ socket }) => socket.end('HTTP/1.1 301 Moved\r\nLocation: /café\r\nConnection: close\r\n\r\n'),
    '/caf%C3%A9': PAGE,
    '/stub': '<meta http-equiv="refresh" content="0; url=/shown">',
    '/shell': html(
      `<div id="app"></div><script>app.innerHTML = '<h1>Ponds</h1>' + 'Pumps and more. '.repeat(40)</script>`,
      { 'x-robots-tag': 'none' },
    ),
  });
  const urls = ['/hidden', '/shown', '/raw', '/stub', '/shell'].map((path) => site.origin + path);
  const view = await startAudit(extension, site.origin, 'List', urls.join('\n'));
  await expect(statusOf(view)).toContainText('Finished: 4 pages checked');
  await view.getByRole('tab', { name: 'Pages', exact: true }).click();
  await view.getByRole('button', { name: /^Render/ }).click();
  await expect(view.getByRole('button', { name: /^Render/ })).toHaveCount(0, { timeout: 30_000 });
  const reports = jsonLines(await downloadOf(view, view.getByRole('button', { name: 'JSON Lines' })));
  expect(Object.fromEntries(reports.map(({ url, page }) => [new URL(url).pathname, page.isNoindex]))).toEqual(
    {
      '/hidden': true,
      '/shown': false,
      '/caf%C3%A9': false,
      '/shell': true,
    },
  );
});
