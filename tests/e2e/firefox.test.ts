import { execFileSync } from 'node:child_process';
import { DEMO, expect, html, startSite } from '../support/browser.ts';
import { script } from '../support/engine.ts';
import { FIREFOX_BUILD, named, test } from '../support/firefox.ts';
import { centreOf, htmlOf, serveShop } from '../support/picking.ts';
import { answer } from '../support/site.ts';

test.setTimeout(120_000);

async function open(firefox, url) {
  const tab = await firefox.browser.newPage();
  await tab.goto(url);
  return tab;
}

test('the Firefox build passes web-ext lint without errors', () => {
  const output = execFileSync(
    process.execPath,
    ['node_modules/web-ext/bin/web-ext.js', 'lint', '--source-dir', FIREFOX_BUILD, '--output', 'json'],
    { encoding: 'utf8', env: { ...process.env, NO_UPDATE_NOTIFIER: '1' } },
  );
  expect(JSON.parse(output).errors).toEqual([]);
});

test('a toolbar click checks and copies, and the sidebar offers the site when a reload ends its access', async ({
  firefox,
  site,
}) => {
  site.routes['/'] = DEMO;
  const tab = await open(firefox, named(site, 'shop.test'));
  const popup = await firefox.clickIcon();
  await expect.poll(popup.text).toContain('A comma follows the last item');
  await popup.press('Copy corrected JSON-LD');
  await expect.poll(popup.text).toContain('Copied 2 blocks');
  expect(await firefox.inWindow(() => navigator.clipboard.readText())).toContain('"price": "2450.00"');

  await popup.press('Side panel');
  const sidebar = firefox.panel('sidepanel.html');
  await expect.poll(sidebar.text).toContain('A comma follows the last item');
  await tab.reload();
  await sidebar.press('Allow on shop.test');
  expect(await firefox.allow()).toContain('shop.test');
  await expect.poll(sidebar.text).toContain('A comma follows the last item');
});

test('the picker takes a click and keys under a strict policy, unheard by the page', async ({
  firefox,
  site,
}) => {
  serveShop(site);
  const tab = await open(firefox, `${named(site, 'shop.test')}/lantern`);
  const untouched = await htmlOf(tab);
  const popup = await firefox.clickIcon();
  const valueIn = (label) =>
    popup.evaluate((name) => document.querySelector(`[aria-label="${name}"]`).value, label).catch(() => null);
  const isOpen = () =>
    firefox.inWindow(() => !!document.querySelector('browser[webextension-view-type="popup"]'));
  await popup.press('Generate markup');
  const chooseProduct = () =>
    Object.assign(document.querySelector('[aria-label="Type"]'), { value: 'Product' }).dispatchEvent(
      new document.defaultView.Event('change'),
    );
  await expect
    .poll(() =>
      popup
        .evaluate(chooseProduct)
        .catch(() => null)
        .then(() => valueIn('Price')),
    )
    .toEqual(expect.any(String));
  const pick = async (label, expected, act) => {
    await popup.press(`Pick ${label} on the page`);
    await expect.poll(isOpen).toBe(false);
    await act();
    await expect.poll(() => valueIn(label)).toBe(expected);
    await expect.poll(() => htmlOf(tab)).toBe(untouched);
  };
  // Into empty fields, so that a value shows that the reopened form has finished with its pick.
  await pick('SKU', 'Northlight', async () => tab.mouse.click(...(await centreOf(tab, '#maker'))));
  await pick('GTIN', 'Storm Lantern', async () => {
    await tab.keyboard.press('ArrowDown');
    await tab.keyboard.press('Enter');
  });
  expect(await tab.evaluate(() => heard)).toEqual([]);
});

test('the popup checks the site’s own links and its HTML unasked, and a tab finishes the rest', async ({
  firefox,
  site,
}) => {
  using other = await startSite();
  const [own, elsewhere] = [named(site, 'shop.test'), named(other, 'cdn.test')];
  const links = ['/fine', '/moved', '/gone'].map((path) => own + path);
  Object.assign(site.routes, {
    '/': `<h1>Ponds</h1>${script({ '@type': 'Organization', name: 'Ponds', sameAs: [...links, `${elsewhere}/old`] })}<script>document.write('<h2>Late</h2>')</script>`,
    '/fine': 'Fine',
    '/moved': answer(301, { location: '/fine' }),
  });
  Object.assign(other.routes, { '/old': answer(302, { location: '/new' }), '/new': 'New' });
  await open(firefox, own);
  const popup = await firefox.clickIcon();
  await popup.press('Page');
  await popup.press('Compare with server HTML');
  await expect.poll(popup.text).toMatch(/Only after scripts.*h2 Late/);
  await popup.press('Check links and images');
  await expect.poll(popup.text).toMatch(/Checked 3 of 4.*Broken.*Redirects.*\/fine.*Not checked.*Fine/);
  expect(other.requests).toEqual([]);

  await popup.press('Finish in a tab');
  const view = await firefox.tabAt('workbench.html#requests');
  await view.press('Check links and images');
  expect(await firefox.allow()).toContain('cdn.test');
  await expect.poll(view.text).toContain(`It redirects to ${elsewhere}/new`);
  await expect.poll(view.text).toContain('Checked 4 of 4');
});

test('where the page’s policy stops its own request, the comparison asks for the site and keeps the login', async ({
  firefox,
  site,
}) => {
  const headers = { 'content-security-policy': "default-src 'none'", 'set-cookie': 'user=ada; SameSite=Lax' };
  site.routes['/login'] = answer(302, { ...headers, location: '/' });
  site.routes['/'] = (request, response) =>
    html(`<h1>Ponds of ${request.headers.cookie}</h1>`, headers)(request, response);
  await open(firefox, `${named(site, 'shop.test')}/login`);
  const popup = await firefox.clickIcon();
  await popup.press('Page');
  await popup.press('Compare with server HTML');
  await popup.press('Finish in a tab');
  const view = await firefox.tabAt('workbench.html#requests');
  await view.press('Compare with server HTML');
  await view.press('Allow and finish');
  await firefox.allow();
  await expect.poll(view.text).toContain('has the same markup and headings');
});

test('a plain-http site is audited with the user’s login, and what is stored is safe from eviction', async ({
  firefox,
  site,
}) => {
  const origin = named(site, 'staging.test');
  const behindLogin = (body) => (request, response) =>
    (request.headers.cookie === 'user=ada' ? html(body) : answer(403))(request, response);
  Object.assign(site.routes, {
    '/login': html('Welcome', { 'set-cookie': 'user=ada; SameSite=Lax' }),
    '/': behindLogin('<h1>Ponds</h1><a href="/old">Cans</a>'),
    '/old': answer(301, { location: '/cans' }),
    '/cans': behindLogin(`<h1>Cans</h1>${script({ '@type': 'Prodcut' })}`),
  });
  const view = await firefox.tabAt('workbench.html');
  await (await open(firefox, `${origin}/login`)).close();
  await view.press('Site audit', 'a');
  await view.press('Crawl');
  await view.type('input[required]', origin);
  await view.press('Use my login');
  await view.press('Start audit');
  expect(await firefox.allow()).toContain('staging.test');
  await expect.poll(view.text).toMatch(/Finished.*2 pages.*1 with errors/);
  expect(await view.evaluate(() => navigator.storage.persisted())).toBe(true);
});
