import { readFileSync } from 'node:fs';
import { BUILD_FOLDER, ExtensionBrowser } from '../../scripts/browser/extension.ts';
import {
  clipboardOf,
  DEMO,
  downloadOf,
  expect,
  html,
  INERT,
  test,
  visitEveryTab,
  workerOf,
} from '../support/browser.ts';
import { folderWith } from '../support/cli.ts';
import { json, script } from '../support/engine.ts';

test('the shipped manifest asks for no site access and runs nothing unasked', () => {
  const manifest = JSON.parse(readFileSync(`${BUILD_FOLDER}/manifest.json`, 'utf8'));
  expect(manifest).toMatchObject({
    manifest_version: 3,
    permissions: [
      'activeTab',
      'scripting',
      'storage',
      'unlimitedStorage',
      'webRequest',
      'alarms',
      'offscreen',
      'sidePanel',
    ],
  });
  for (const key of ['host_permissions', 'content_scripts', 'web_accessible_resources'])
    expect(manifest).not.toHaveProperty(key);
});

test('a toolbar click shows the faults, and the button copies corrected JSON-LD', async ({
  popupOn,
  tab,
}) => {
  const popup = await popupOn(DEMO);
  await expect(popup.locator('.finding', { hasText: 'A comma follows the last item' })).toContainText(
    'Block 1, line 14, column 31',
  );
  await expect(popup.getByText('The outline jumps from h2')).toBeAttached();
  await expect
    .poll(() => popup.evaluate(() => performance.getEntriesByName('report-painted').length))
    .toBe(1);

  await popup.getByRole('button', { name: 'Copy corrected JSON-LD' }).click();
  await expect(popup.getByText('Copied 2 blocks. Fixed 4 errors and 2 warnings.')).toBeVisible();
  await popup.getByRole('tab', { name: 'Markup' }).click();
  await expect(popup.getByRole('tabpanel')).toContainText('https://schema.org/InStock');
  await popup.getByRole('tab', { name: 'Headings' }).click();
  await expect(popup.getByRole('tabpanel')).toContainText('Guarantee');

  await tab.setContent(await clipboardOf(tab));
  const pasted = (await tab.locator('script[type="application/ld+json"]').allTextContents()).map((text) =>
    JSON.parse(text),
  );
  expect(pasted).toMatchObject([
    {
      name: 'Cedar Greenhouse',
      offers: { availability: 'https://schema.org/InStock' },
      aggregateRating: { '@type': 'AggregateRating' },
    },
    { '@type': 'BreadcrumbList' },
  ]);
});

test('opening the popup makes no network request', async ({ site }) => {
  const remote = `${site.origin}/remote`;
  site.routes['/'] =
    `<h1>A</h1>${script({ '@context': ['https://schema.org', remote], '@type': 'Article', image: remote, url: remote })}`;
  using folder = folderWith({});
  // The browser's own log sees the requests of the popup, the worker and the content script alike.
  const extension = await ExtensionBrowser.launch({
    headless: true,
    args: [`--log-net-log=${folder.path}/net.json`],
  });
  const tab = await extension.context.newPage();
  await tab.goto(site.origin);
  const popup = await extension.openPopup(tab);
  await visitEveryTab(popup);
  // A request of our own shows that the log would have caught one.
  await popup.evaluate((url) => fetch(url, { mode: 'no-cors' }).catch(() => null), `${site.origin}/control`);
  await extension.close();

  const { events } = JSON.parse(readFileSync(`${folder.path}/net.json`, 'utf8'));
  const fromExtension = events.filter(
    ({ params }) => params?.url && params.initiator?.includes(extension.id),
  );
  expect(fromExtension.map(({ params }) => params.url)).toEqual([`${site.origin}/control`]);
  expect(site.requests).toEqual(['/', '/control']);
});

test('reads blocks that scripts added, in the head and the body', async ({ popupOn }) => {
  const add = `document.body.append(Object.assign(document.createElement('script'), { type: 'application/ld+json', text: ${JSON.stringify(json({ '@type': 'Persn' }))} }))`;
  const popup = await popupOn(`${script({ '@type': 'Thing' })}<h1>A</h1><script>${add}</script>`);
  await expect(popup.locator('.finding', { hasText: '“Persn” is not a schema.org type' })).toContainText(
    'Block 2',
  );
});

test('a page without structured data is a normal result', async ({ popupOn }) => {
  const popup = await popupOn(html('<h1>Plain</h1>', { 'content-security-policy': INERT }));
  await expect(popup.getByRole('heading', { name: 'No structured data' })).toBeVisible();
});

test('the badge counts that tab’s errors and clears on navigation', async ({
  popupOn,
  extension,
  tab,
  site,
}) => {
  const worker = await workerOf(extension);
  const badges = () =>
    worker.evaluate(async () =>
      Promise.all((await chrome.tabs.query({})).map(({ id }) => chrome.action.getBadgeText({ tabId: id }))),
    );
  await extension.context.newPage();
  const faulty = `<h1>A</h1>${script({ '@type': 'Persn' })}${script('oops')}`;
  for (const navigate of [
    () => tab.evaluate(() => history.pushState(null, '', '/next')),
    () => tab.goto(`${site.origin}/?again`),
  ]) {
    site.routes['/?again'] = faulty;
    await popupOn(faulty);
    await expect.poll(badges).toEqual(['2', '']);
    await extension.closePopup();
    await navigate();
    await expect.poll(badges).toEqual(['', '']);
  }
});

test('the install shows no warning', async ({ extension }) => {
  const warnings = await (await workerOf(extension)).evaluate(() =>
    chrome.management.getPermissionWarningsByManifest(JSON.stringify(chrome.runtime.getManifest())),
  );
  expect(warnings).toEqual([]);
});

test('a login that was typed into the page’s URL is in neither the report nor its export', async ({
  extension,
  popupOn,
  site,
  tab,
}) => {
  // A click at such a URL gives no access in Chromium, but one on another page of the site carries over.
  await (await popupOn('<h1>Home</h1>')).getByRole('tab', { name: 'Findings' }).waitFor();
  await extension.closePopup();
  site.routes['/a'] = `<h1>A</h1>${script({ '@type': 'Article', image: '/a.png' })}`;
  await tab.goto(`${site.origin.replace('//', '//ada:s3cret@')}/a`);
  expect(await tab.evaluate(() => document.URL)).toContain('s3cret');
  const popup = await extension.openPopup(tab);
  await popup.getByRole('button', { name: 'Export' }).click();
  const exported = await downloadOf(popup, popup.getByRole('button', { name: 'Export as JSON' }));
  expect(JSON.parse(exported).source).toBe(`${site.origin}/a`);
  expect(exported).not.toContain('s3cret');
});
