import { readFileSync } from 'node:fs';
import { BUILD_FOLDER } from '../../scripts/browser/extension.ts';
import { statusOf } from '../support/audit.ts';
import {
  expect,
  expectAccessible,
  grant,
  html,
  openView,
  stopWorker,
  test,
  workerOf,
} from '../support/browser.ts';
import { json, script } from '../support/engine.ts';
import { urlset } from '../support/fake-web.ts';
import { startReceiver } from '../support/receiver.ts';
import { productPage } from '../support/shop.ts';
import { answer } from '../support/site.ts';
import { restarted, saveWebhook, skipAhead, startWatch, untilIdle } from '../support/watching.ts';

const DAY = 86_400_000;
const GOOD = productPage();
const BROKEN = productPage({ price: 'ask us' });

/** Lets a day pass, with no page of the extension open and the worker stopped. */
async function dayPasses(extension, view) {
  await untilIdle((work) => view.evaluate(work));
  await view.evaluate(skipAhead, DAY);
  await view.close();
  await stopWorker(extension);
}

test('watching adds no warning to the install, and a toolbar click does not load it', async ({
  extension,
  popupOn,
}) => {
  const manifest = JSON.parse(readFileSync(`${BUILD_FOLDER}/manifest.json`, 'utf8'));
  const view = await openView(extension, 'options.html');
  const warningsOf = (more) =>
    view.evaluate(
      (text) => chrome.management.getPermissionWarningsByManifest(text),
      JSON.stringify({ ...manifest, ...more }),
    );
  expect(await warningsOf({})).toEqual([]);
  expect(await warningsOf({ permissions: ['notifications'] })).toHaveLength(1);

  await stopWorker(extension);
  await expect((await popupOn(GOOD)).getByRole('button', { name: 'Watch this page' })).toBeVisible();
  expect(await extension.targetsAt('watcher.html')).toEqual([]);
  const fetches = (file) =>
    readFileSync(`${BUILD_FOLDER}/${file}`, 'utf8').includes('robots.txt does not allow it');
  expect(['background.js', 'watcher.js'].map(fetches)).toEqual([false, true]);
});

test('a page watched from the popup breaks and is mended, with the worker stopped in between', async ({
  extension: fresh,
  site,
}) => {
  test.setTimeout(120_000);
  using receiver = await startReceiver();
  await using extension = await restarted(fresh);
  site.routes['/pump'] = GOOD;
  await grant(extension, site.origin);
  const [tab] = extension.context.pages();
  await tab.goto(`${site.origin}/pump`);
  const popup = await extension.openPopup(tab);
  const opened = extension.context.waitForEvent('page', (page) => page.url().includes('#watch'));
  await popup.getByRole('button', { name: 'Watch this page' }).click({ noWaitAfter: true });
  const setUp = await opened;
  await extension.closePopup();
  await expect(setUp.getByLabel('The page’s URL')).toHaveValue(`${site.origin}/pump`);
  await setUp.getByRole('button', { name: 'Start watching' }).click();
  await expect(setUp.locator('summary')).toContainText(/Steady.*score \d+/);
  await expect(setUp.getByRole('alert')).toHaveCount(0);
  await setUp.getByRole('link', { name: 'All watches' }).click();
  await saveWebhook(setUp, receiver);
  await expectAccessible(setUp);

  site.routes['/pump'] = BROKEN;
  await dayPasses(extension, setUp);
  await expect.poll(receiver.types).toEqual(['result.lost']);
  const options = await openView(extension, 'options.html');
  const shown = Object.keys(await options.evaluate(() => chrome.notifications.getAll()));
  expect(shown).toEqual([`watch/alert=${receiver.taken()[0].id}`]);
  const clicked = extension.context.waitForEvent('page');
  await (await workerOf(extension)).evaluate((id) => chrome.notifications.onClicked.dispatch(id), shown[0]);
  await options.close();
  const view = await clicked;
  await expect(view.locator('details[open]').first()).toContainText(
    /lost on 1 page.*offers\.price 1299\.00 → ask us/,
  );
  await expect(view.locator('details[open]').last()).toContainText(/Broken.*Score\d+ → \d+.*New error/);
  await expectAccessible(view);

  site.routes['/pump'] = GOOD;
  await dayPasses(extension, view);
  await expect.poll(receiver.types).toEqual(['result.lost', 'page.recovered']);
});

test('a pass that the worker’s stop cuts short is taken up by itself, and alerts once', async ({
  extension,
  site,
}) => {
  test.setTimeout(120_000);
  using receiver = await startReceiver();
  const paths = Array.from({ length: 12 }, (_, index) => `/${index}`);
  for (const path of paths) site.routes[path] = GOOD;
  site.routes['/sitemap.xml'] = answer(301, { location: '/moved.xml' });
  site.routes['/moved.xml'] = urlset(...paths.map((path) => site.origin + path));
  const view = await startWatch(extension, site.origin, 'Sitemap', site.origin);
  await expect(view.getByText('12 pages steady')).toBeVisible();
  const overview = await openView(extension, 'workbench.html#watch');
  await saveWebhook(overview, receiver);
  await overview.close();

  for (const [index, path] of paths.entries()) site.routes[path] = index < 6 ? BROKEN : () => undefined;
  await view.getByRole('button', { name: 'Check now' }).click();
  await expect(view.locator('summary', { hasText: 'Broken' })).toHaveCount(6);
  await view.close();
  await stopWorker(extension);
  await expect.poll(() => extension.targetsAt('watcher.html')).toEqual([]);
  expect(receiver.attempts).toEqual([]);

  site.requests.length = 0;
  for (const path of paths) site.routes[path] = BROKEN;
  await expect
    .poll(receiver.taken, { timeout: 90_000 })
    .toMatchObject([{ type: 'result.lost', data: { pageCount: 12 } }]);
  expect(site.requests.filter((path) => paths.includes(path)).sort()).toEqual(paths.slice(6).sort());
});

test('a watch catches up once after the browser was closed', async ({ extension, site }) => {
  using receiver = await startReceiver();
  site.routes['/'] = GOOD;
  const view = await startWatch(extension, site.origin, 'Page', site.origin);
  await view.getByRole('link', { name: 'All watches' }).click();
  await saveWebhook(view, receiver);
  await untilIdle((work) => view.evaluate(work));
  await view.evaluate(skipAhead, 5 * DAY);
  // As Firefox does when it closes.
  await view.evaluate(() => chrome.alarms.clearAll());
  await using again = await restarted(extension, () => {
    site.routes['/'] = BROKEN;
    site.requests.length = 0;
  });
  await expect.poll(receiver.types).toEqual(['result.lost']);
  const worker = await workerOf(again);
  await untilIdle((work) => worker.evaluate(work));
  expect(site.requests).toEqual(['/robots.txt', '/']);
});

test('the webhook is tested, switched off by a 410 and on again, and its secret is out of reach', async ({
  extension,
  site,
}) => {
  using receiver = await startReceiver();
  site.routes['/'] = GOOD;
  const watch = await startWatch(extension, site.origin, 'List', site.origin);
  const view = await openView(extension, 'workbench.html#watch');
  receiver.secret = await view.getByLabel('Signing secret').inputValue();
  await view.getByLabel('Webhook URL').fill('http://example.com/hook');
  await view.getByRole('button', { name: 'Save webhook' }).click();
  await expect(view.getByRole('alert')).toContainText('must use https');
  await saveWebhook(view, receiver);

  const outcomes = view.locator('tbody td:nth-child(3)');
  receiver.answer = () => [307, { location: `${site.origin}/elsewhere` }];
  await view.getByRole('button', { name: 'Send a test' }).click();
  await expect(outcomes).toHaveText([/redirects/]);
  receiver.answer = () => 200;
  await view.getByRole('button', { name: 'Send a test' }).click();
  await expect(outcomes).toHaveText([/Delivered/, /redirects/]);
  expect(site.requests).not.toContain('/elsewhere');

  receiver.answer = () => 410;
  site.routes['/'] = BROKEN;
  await watch.getByRole('button', { name: 'Check now' }).click();
  await expect(view.getByRole('alert')).toContainText(/switched off.*410.*1 alert waits/);
  site.routes['/'] = GOOD;
  await watch.getByRole('button', { name: 'Check now' }).click();
  await expect(view.getByRole('alert')).toContainText('2 alerts wait');
  await expectAccessible(view);
  receiver.answer = () => 200;
  await view.getByRole('button', { name: 'Switch on' }).click();
  await expect.poll(receiver.types).toEqual(['webhook.test', 'result.lost', 'page.recovered']);
  expect(
    receiver
      .all()
      .filter(({ id }) => id === receiver.taken()[1].id)
      .map(({ status }) => status),
  ).toEqual([410, 200]);

  const stored = await view.evaluate(async () => {
    const done = (request) =>
      new Promise((resolve) => request.addEventListener('success', () => resolve(request.result)));
    const [webhook] = await done(
      (await done(indexedDB.open('schemascope'))).transaction('webhook').objectStore('webhook').getAll(),
    );
    return {
      record: JSON.stringify(webhook),
      isExtractable: webhook.key.extractable,
      open: JSON.stringify(await chrome.storage.local.get()) + document.body.innerHTML,
    };
  });
  expect(stored.isExtractable).toBe(false);
  expect(stored.record + stored.open).not.toContain(receiver.secret.slice(6));
  expect(stored.open).not.toContain('token-in-the-path');
});

test('set-up says which markup comes only from scripts', async ({ extension, site, popupOn }) => {
  await grant(extension, site.origin);
  const added = JSON.stringify(json({ '@type': 'Product', name: 'Pump' }));
  const popup = await popupOn(
    html(
      `<h1>Pump</h1>${script({ '@type': 'WebSite', name: 'Acme' })}<script>document.head.append(Object.assign(document.createElement('script'), { type: 'application/ld+json', textContent: ${added} }))</script>`,
    ),
  );
  const opened = extension.context.waitForEvent('page', (page) => page.url().includes('#watch'));
  await popup.getByRole('button', { name: 'Watch this page' }).click({ noWaitAfter: true });
  const view = await opened;
  await view.getByLabel('Ask to show notifications').uncheck();
  await view.getByRole('button', { name: 'Start watching' }).click();
  await expect(view.getByRole('alert')).toContainText(
    'The page’s Product markup is not in the HTML that the server sends',
  );
});

test('a watch without access says so and raises nothing, and a deleted one leaves nothing', async ({
  extension,
  site,
}) => {
  site.routes['/'] = GOOD;
  const view = await startWatch(extension, site.origin, 'Page', site.origin);
  await view.evaluate(() => chrome.permissions.remove({ origins: ['http://127.0.0.1/*'] }));
  site.requests.length = 0;
  await view.getByRole('button', { name: 'Check now' }).click();
  await expect(view.getByRole('alert')).toContainText('no longer has access');
  expect(site.requests).toEqual([]);
  await view.getByRole('button', { name: 'Allow again' }).click();
  await expect(view.getByText('1 page steady')).toBeVisible();

  const alarms = () => view.evaluate(() => chrome.alarms.getAll());
  await view.getByRole('button', { name: 'Pause' }).click();
  await expect(statusOf(view)).toContainText('Paused');
  await expect.poll(alarms).toEqual([]);
  await view.getByRole('button', { name: 'Resume' }).click();
  await untilIdle((work) => view.evaluate(work));
  view.once('dialog', (dialog) => dialog.accept());
  await view.getByRole('button', { name: 'Delete' }).click();
  await expect(view.getByText('New watch')).toBeVisible();
  await expect
    .poll(async () => [await alarms(), await view.evaluate(() => chrome.storage.local.get())])
    .toEqual([[], {}]);
});

test('a sitemap on another host is fetched only once the user allows it', async ({ extension, site }) => {
  const elsewhere = site.origin.replace('127.0.0.1', 'localhost');
  site.routes['/robots.txt'] = answer(200, {}, `Sitemap: ${elsewhere}/pages.xml`);
  site.routes['/pages.xml'] = answer(200, {}, urlset(`${site.origin}/pump`));
  site.routes['/pump'] = GOOD;
  // Headless Chromium shows no prompt, and needs none for access that was once given.
  await grant(extension, elsewhere);
  const options = await openView(extension, 'options.html');
  await options.evaluate(() => chrome.permissions.remove({ origins: ['http://localhost/*'] }));

  const view = await startWatch(extension, site.origin, 'Sitemap', site.origin);
  const offer = view.getByRole('alert').filter({ hasText: `The site leads to ${elsewhere}` });
  await expect(offer).toBeVisible();
  expect(site.requests).not.toContain('/pages.xml');
  await offer.getByRole('button', { name: 'Allow' }).click();
  await expect(view.getByText('1 page steady')).toBeVisible();
  await expect(view.getByRole('alert')).toHaveCount(0);
});
