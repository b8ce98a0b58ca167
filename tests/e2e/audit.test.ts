import { startAudit, statusOf } from '../support/audit.ts';
import {
  DEMO,
  downloadOf,
  expect,
  expectAccessible,
  html,
  openView,
  startSite,
  test,
  visitEveryTab,
} from '../support/browser.ts';
import { jsonLines } from '../support/cli.ts';
import { script } from '../support/engine.ts';
import { urlset } from '../support/fake-web.ts';

import { answer } from '../support/site.ts';

test('each failure is one row with its cause, and the audit goes on', async ({ extension, site }) => {
  test.setTimeout(120_000);
  const outside = await startSite();
  const causes = {
    '/gone': 'answers 404',
    '/slow': 'no answer within 30 seconds',
    '/loop': 'redirects in a loop',
    '/file': 'application/pdf, not HTML',
    '/wall': '403, perhaps to keep programs out',
    '/huge': 'past the limit of 50 MB',
    '/out': 'outside the sites that were granted',
  };
  Object.assign(site.routes, {
    '/robots.txt': `Sitemap: ${site.origin}/good.xml\nSitemap: ${site.origin}/bad.xml`,
    '/good.xml': urlset(
      ...[...Object.keys(causes), '/moved'].map((path) => site.origin + path),
      `${outside.origin}/listed`,
    ),
    '/bad.xml': '<urlset><url></urlset>',
    '/slow': () => {},
    '/loop': answer(302, { location: '/loop' }),
    '/file': answer(200, { 'content-type': 'application/pdf' }, '%PDF-'),
    '/wall': answer(403),
    '/huge': html(' '.repeat(50_000_001)),
    '/out': answer(302, { location: `${outside.origin}/redirected` }),
    '/moved': answer(301, { location: '/demo' }),
    '/demo': `${DEMO}<img src="/picture"><script src="/script"></script>`,
  });
  const view = await startAudit(extension, site.origin, 'Sitemap', site.origin);
  await expect(statusOf(view)).toContainText('Finished: 1 page checked, 1 with errors, 9 not checked', {
    timeout: 90_000,
  });
  for (const [path, cause] of Object.entries({ ...causes, '/bad.xml': 'malformed at line 1' }))
    await expect(view.getByRole('row', { name: `${site.origin}${path} ` })).toContainText(cause);
  expect(outside.requests).toEqual([]);
  expect(site.requests.filter((path) => path === '/picture' || path === '/script')).toEqual([]);
  outside.close();

  expect(await downloadOf(view, view.getByRole('button', { name: 'Export CSV' }))).toContain(
    `${site.origin}/gone,,,,,,,Not checked`,
  );
  await visitEveryTab(view, () => expectAccessible(view));
  await view.getByRole('tab', { name: 'Pages', exact: true }).click();
  await view.getByRole('button', { name: `${site.origin}/moved` }).click();
  await expect(
    view.getByRole('dialog').getByRole('button', { name: 'Copy corrected JSON-LD' }),
  ).toBeEnabled();
});

test('an audit resumes after its tab is closed, with no result lost or doubled', async ({
  extension,
  site,
}) => {
  const urls = Array.from({ length: 12 }, (_, index) => `${site.origin}/${index}`);
  const route = (index) => `<h1>Page ${index}</h1>`;
  for (const index of urls.keys()) site.routes[`/${index}`] = index < 5 ? route(index) : () => {};
  const first = await startAudit(extension, site.origin, 'List', urls.join('\n'));
  await expect(statusOf(first)).toContainText('5 of 12');
  const { hash } = new URL(first.url());
  await first.close();

  for (const index of urls.keys()) site.routes[`/${index}`] = route(index);
  const view = await openView(extension, `workbench.html${hash}`);
  await expect(statusOf(view)).toContainText('Paused: 5 pages checked');
  await view.getByRole('button', { name: 'Resume' }).click();
  await expect(statusOf(view)).toContainText('Finished: 12 pages checked');
  const results = jsonLines(await downloadOf(view, view.getByRole('button', { name: 'Export JSON Lines' })));
  expect(results.map(({ source }) => source).sort()).toEqual(urls.sort());
  expect(site.requests.filter((path) => path === '/0')).toHaveLength(1);
});

test('an empty shell is marked and rendered on request, and a later audit shows what changed', async ({
  extension,
  site,
}) => {
  const markup = JSON.stringify(script({ '@type': 'Organisation' })).replace('</', '<\\/');
  site.routes['/'] = `<div id="root"></div><script src="/app.js"></script>`;
  site.routes['/app.js'] = answer(
    200,
    { 'content-type': 'text/javascript' },
    `root.innerHTML = '<h1>Ponds</h1>' + ${markup}`,
  );
  const view = await startAudit(extension, site.origin, 'Crawl', site.origin);
  await view.getByRole('button', { name: `Render ${site.origin}/` }).click();
  await expect(statusOf(view)).toContainText('1 with errors');

  site.routes['/'] = `<h1>Ponds</h1>${script({ '@type': 'Organization' })}`;
  const later = await startAudit(extension, site.origin, 'Crawl', site.origin);
  await expect(statusOf(later)).toContainText('Finished');
  await later.getByRole('tab', { name: 'Changes' }).click();
  await expect(later.locator('section', { hasText: 'Resolved' }).last()).toContainText(
    '“Organisation” is not a schema.org type',
  );
});
