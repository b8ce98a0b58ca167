import { auditAsHtml } from '../../lib/audit/export-html.ts';
import { rowOf } from '../../lib/audit/row.ts';
import { FEATURES } from '../../lib/features/all.ts';
import { causeKey } from '../../lib/report/causes.ts';
import { startAudit, statusOf } from '../support/audit.ts';
import {
  DEMO,
  downloadOf,
  expect,
  expectAccessible,
  grant,
  html,
  openView,
  runAxe,
  startSite,
  test,
  visitEveryTab,
} from '../support/browser.ts';
import { jsonLines } from '../support/cli.ts';
import { script } from '../support/engine.ts';
import { urlset } from '../support/fake-web.ts';
import { productPage } from '../support/shop.ts';

import { answer } from '../support/site.ts';

test('each failure is one row with its cause, and the audit goes on', async ({ extension, site }) => {
  test.setTimeout(120_000);
  using outside = await startSite();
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
  await view.getByRole('tab', { name: 'Pages', exact: true }).click();
  for (const [path, cause] of Object.entries({ ...causes, '/bad.xml': 'malformed at line 1' }))
    await expect(view.getByRole('row', { name: `${site.origin}${path} ` })).toContainText(cause);
  expect(outside.requests).toEqual([]);
  expect(site.requests.filter((path) => path === '/picture' || path === '/script')).toEqual([]);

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
    `requestAnimationFrame(() => { root.innerHTML = '<h1>Ponds</h1>' + ${markup} })`,
  );
  const view = await startAudit(extension, site.origin, 'Crawl', site.origin);
  await view.getByRole('tab', { name: 'Pages', exact: true }).click();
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

test('the summary says what is lost, why and what to do, on screen and exported', async ({
  extension,
  site,
}) => {
  const broken = ['/a', '/b', '/c', '/d'];
  for (const path of broken) site.routes[path] = productPage({ price: '$1,299.00' });
  site.routes['/good'] = productPage();
  site.routes['/bare'] = productPage({ price: undefined });
  const urls = Object.keys(site.routes).map((path) => site.origin + path);
  const view = await startAudit(extension, site.origin, 'List', urls.join('\n'));
  await expect(statusOf(view)).toContainText('Finished');

  async function expectSummary(page, cause) {
    await expect(page.getByText(/Audited \w+ \d+, \d{4}/)).toBeVisible();
    await expect(
      page.getByText('10 of 12 rich results are lost, on 5 pages. Safe fixes win back 8.'),
    ).toBeVisible();
    await expect(
      page
        .getByRole('table', { name: 'Results by type' })
        .getByRole('row', { name: 'Product snippet 1 5 4' }),
    ).toBeVisible();
    await expect(cause).toContainText(/4 Product pages: “price”.*Costs 8 results.*Write "1299.00"/s);
    await expect(cause.locator('del')).toHaveText('"$1,299.00"');
    await expect(cause.locator('ins')).toHaveText('"1299.00"');
    await expect(cause.getByRole('listitem')).toHaveText(broken.map((path) => site.origin + path));
    await expect(page.getByRole('heading').last()).toHaveText('Advice');
  }
  const first = view.getByRole('tabpanel').getByRole('listitem').first();
  await first.getByRole('button', { name: 'Show all 4 pages' }).click();
  await expectSummary(view, first);
  await expectAccessible(view);

  expect(await downloadOf(view, view.getByRole('button', { name: 'Export findings CSV' }))).toMatch(
    /\/d,error,"Merchant listing; Product snippet",.*,safe,/,
  );
  const exported = await downloadOf(view, view.getByRole('button', { name: 'Export HTML' }));
  const page = await extension.context.newPage();
  await page.setContent(exported);
  await expectSummary(page, page.getByRole('article').first());
  expect(await runAxe(page)).toEqual([]);
});

test('a summary prints on one page, with few types of result or with all', async ({ tab }) => {
  const names = [...new Set(FEATURES.filter(({ retired }) => !retired).map(({ name }) => name))];
  const findings = ['a', 'b', 'c'].map((rule) => ({
    rule,
    severity: 'error',
    message: 'A long message. '.repeat(12),
    losses: names,
  }));
  const blank = rowOf({ version: 1, source: 'https://example.com/', error: '' });
  const example = { remedy: 'A long remedy. '.repeat(12), link: '', url: '', finding: findings[0] };
  const examples = new Map(findings.map((finding) => [causeKey(finding), example]));
  const about = {
    name: 'example.com',
    cappedAt: 1,
    isUnfinished: true,
    include: ['^/shop/'],
    exclude: ['old'],
  };
  for (const bars of [6, 13, 20, 27, names.length]) {
    const rows = [{ ...blank, failure: undefined, lost: names.slice(0, bars), findings }];
    await tab.setContent(auditAsHtml({ about, rows, examples, now: new Date() }));
    await tab.addStyleTag({ content: 'main > :not(.summary) { display: none }' });
    for (const format of ['A4', 'Letter']) {
      const pdf = (await tab.pdf({ format })).toString('latin1');
      expect(pdf.match(/\/Type \/Page\b/g), `${bars} bars on ${format}`).toHaveLength(1);
    }
  }
});

test('patterns are checked in the form, and a resumed crawl keeps them', async ({ extension, site }) => {
  site.routes['/'] = '<a href="/list">All</a><a href="/shop/old">Old</a>';
  site.routes['/list'] = () => {};
  site.routes['/shop/pump'] = productPage();
  await grant(extension, site.origin);
  const form = await openView(extension, 'workbench.html#audit');
  await form.getByText('Crawl', { exact: true }).click();
  await form.getByRole('textbox').fill(site.origin);
  await form.getByText('Include or exclude URLs').click();
  await form.getByRole('textbox', { name: 'Include only' }).fill('^/shop/');
  await form.getByRole('textbox', { name: 'Exclude' }).fill('(old');
  await form.getByRole('button', { name: 'Start audit' }).click();
  await expect(form.getByRole('alert')).toContainText('The exclude pattern “(old” cannot be used');
  await expectAccessible(form);
  await form.getByRole('textbox', { name: 'Exclude' }).fill('old$\n\n\\?sort=');
  await form.getByRole('button', { name: 'Start audit' }).click();
  await expect.poll(() => site.requests).toContain('/list');
  const { hash } = new URL(form.url());
  await form.close();

  site.routes['/list'] = '<a href="/shop/pump">Pump</a><a href="/shop/pump?sort=up">Sorted</a>';
  const view = await openView(extension, `workbench.html${hash}`);
  await view.getByRole('button', { name: 'Resume' }).click();
  await expect(statusOf(view)).toContainText('Finished: 1 page checked');
  await expect(view.getByRole('tabpanel')).toContainText('Only URLs that match “^/shop/” are included.');
  expect(site.requests.filter((path) => path.startsWith('/shop'))).toEqual(['/shop/pump']);
});

test('cookies go with an audit only if asked, and never to a link that signs out', async ({
  extension,
  site,
  tab,
}) => {
  const cookies = {};
  const noting = (body) => (request, response) => {
    cookies[request.url] = request.headers.cookie;
    html(body)(request, response);
  };
  Object.assign(site.routes, {
    '/login': html('Welcome', { 'set-cookie': 'user=ada; SameSite=Strict' }),
    '/': noting('<h1>Ponds</h1><a href="/logout">Sign out</a>'),
    '/logout': noting('<h1>Goodbye</h1>'),
  });
  await tab.goto(`${site.origin}/login`);
  const view = await startAudit(extension, site.origin, 'Crawl', site.origin);
  await expect(statusOf(view)).toContainText('Finished');
  expect(cookies).toStrictEqual({ '/': undefined, '/logout': undefined });

  await view.getByRole('link', { name: 'All audits' }).click();
  await view.getByText('Crawl', { exact: true }).click();
  await view.getByRole('textbox').fill(site.origin);
  await view.getByLabel('Use my login').check();
  await view.getByRole('button', { name: 'Start audit' }).click();
  await expect(statusOf(view)).toContainText('Finished');
  expect(cookies).toStrictEqual({ '/': 'user=ada', '/logout': undefined });
});
