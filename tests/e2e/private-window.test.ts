import { storedIn } from '../support/audit.ts';
import { expect, grant, html, openView, test } from '../support/browser.ts';
import { script } from '../support/engine.ts';
import { openGenerator, serveShop } from '../support/picking.ts';
import { answer } from '../support/site.ts';

test.use({ allowsPrivate: true });

test('in a private window the link check has that window’s login alone, and nothing is stored', async ({
  extension,
  site,
  tab,
}) => {
  const cookies = { '/account': new Set(), '/away': new Set() };
  const noting = (route) => (request, response) => {
    cookies[request.url].add(request.headers.cookie);
    route(request, response);
  };
  const sameAs = Object.keys(cookies).map((path) => site.origin + path);
  Object.assign(site.routes, {
    '/ordinary': html('Hello', { 'set-cookie': 'ordinary=1' }),
    '/private': html(script({ '@type': 'Organization', Name: 'Ponds', sameAs }), {
      'set-cookie': 'private=1',
    }),
    '/account': noting(html('Account')),
    '/away': noting(answer(302, { location: site.origin.replace('127.0.0.1', 'localhost') })),
  });
  await tab.goto(`${site.origin}/ordinary`);
  // With the site granted, the extension itself follows the redirect that the page may not.
  await grant(extension, site.origin);
  const view = await openView(extension, 'options.html');
  await view.evaluate((origin) => chrome.permissions.request({ origins: [origin] }), 'http://127.0.0.1/*');
  const opened = extension.context.waitForEvent('page');
  await view.evaluate((url) => chrome.windows.create({ url, incognito: true }), `${site.origin}/private`);
  const page = await opened;
  await page.waitForURL(`${site.origin}/private`);

  const popup = await extension.openPopup(page);
  await popup.getByRole('tab', { name: 'Page' }).click();
  await popup.getByRole('button', { name: 'Check links and images' }).click();
  await expect(popup.locator('.finding')).toHaveText([/It redirects to http:..localhost/, /Fine/]);
  expect(cookies).toEqual({ '/account': new Set(['private=1']), '/away': new Set(['private=1', undefined]) });

  await expect(popup.getByRole('button', { name: 'Watch this page' })).toHaveCount(0);
  // In an ordinary window, a copied fix is noted on disk.
  await popup.getByRole('button', { name: 'Copy corrected JSON-LD' }).click();
  await expect(popup.getByText(/^Copied/)).toBeVisible();
  expect(await view.evaluate(() => chrome.storage.local.get())).toEqual({});
  expect(await storedIn(view)).toBe('');
});

test('a private window keeps a form in memory, and remembers no fact of the site', async ({
  extension,
  site,
}) => {
  serveShop(site);
  const view = await openView(extension, 'options.html');
  const opened = extension.context.waitForEvent('page');
  await view.evaluate((url) => chrome.windows.create({ url, incognito: true }), `${site.origin}/lantern`);
  const page = await opened;
  await page.waitForURL(`${site.origin}/lantern`);
  let popup = await extension.openPopup(page);
  await openGenerator(popup, 'Organization');
  await popup.getByLabel('Name', { exact: true }).fill('Harbour Goods Ltd');
  await expect(popup.locator('pre')).toContainText('Harbour Goods Ltd');
  popup = await extension.openPopup(page);
  await popup.getByRole('button', { name: 'Generate markup' }).click();
  await expect(popup.getByLabel('Name', { exact: true })).toHaveValue('Harbour Goods Ltd');
  expect(await view.evaluate(() => chrome.storage.local.get(null))).toEqual({});
});
