import { expect, stopWorker, test } from '../support/browser.ts';
import { script } from '../support/engine.ts';

test('one of the browser’s own pages gets a plain message', async ({ extension, tab }) => {
  await tab.goto('chrome://version/');
  await expect((await extension.openPopup(tab)).getByText('one of the browser’s own pages')).toBeVisible();
});

for (const [type, body, says] of [
  ['application/pdf', '%PDF-1.4\n%%EOF', 'This is a PDF'],
  ['text/plain', 'Hello', 'not an HTML page'],
]) {
  test(`${type} gets a plain message`, async ({ popupOn }) => {
    const popup = await popupOn((_, response) => response.writeHead(200, { 'content-type': type }).end(body));
    await expect(popup.getByText(says)).toBeVisible();
  });
}

test('a page that failed to load gets a plain message', async ({ extension, tab, site }) => {
  site.routes['/'] = (request) => request.socket.destroy();
  await tab.goto(site.origin).catch(() => null);
  await tab.waitForURL('chrome-error://chromewebdata/');
  const popup = await extension.openPopup({
    url: () => `${site.origin}/`,
    bringToFront: () => tab.bringToFront(),
  });
  await expect(popup.getByText('The page did not load')).toBeVisible();
});

/** Opens a page that stops in the middle of its second block, until `finish` is called. */
async function openHalfLoaded({ extension, tab, site }) {
  const page = `<h2>${'Slow '.repeat(400)}</h2>${script({ '@type': 'Persn' })}${script({ '@type': 'Thing', name: 'Late' })}<h1>End</h1>`;
  const cut = page.indexOf('Late');
  const { promise: finished, resolve: finish } = Promise.withResolvers();
  site.routes['/'] = (_, response) => {
    response.writeHead(200, { 'content-type': 'text/html' }).write(page.slice(0, cut));
    finished.then(() => response.end(page.slice(cut)));
  };
  await tab.goto(site.origin, { waitUntil: 'commit' });
  await tab.locator('script').first().waitFor({ state: 'attached' });
  const popup = await extension.openPopup(tab);
  await expect(popup.getByText('The page is still loading')).toBeVisible();
  return { popup, finish };
}

test('a page that is still loading is reported once it has loaded', async ({ extension, tab, site }) => {
  const { popup, finish } = await openHalfLoaded({ extension, tab, site });
  finish();
  await popup.getByRole('tab', { name: 'Markup' }).click();
  await expect(popup.getByRole('heading', { name: /^Block/ })).toHaveCount(2);
});

test('what has loaded can be checked, without blame for what has not', async ({ extension, tab, site }) => {
  const { popup } = await openHalfLoaded({ extension, tab, site });
  await popup.getByRole('button', { name: 'Check what has loaded' }).click();
  await expect(popup.getByText('it was still loading')).toBeAttached();
  await expect(popup.locator('.verdict h2')).toContainText('1 error');
});

test('a stopped worker starts again', async ({ popupOn, extension, tab }) => {
  await expect((await popupOn('<h1>A</h1>')).getByRole('tab', { name: 'Headings' })).toBeVisible();
  await extension.closePopup();
  await stopWorker(extension);
  await expect.poll(() => extension.targetsAt('background.js')).toEqual([]);
  await expect((await extension.openPopup(tab)).getByRole('tab', { name: 'Headings' })).toBeVisible();
});
