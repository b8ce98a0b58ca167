import { readFileSync } from 'node:fs';
import { test as base, expect } from '@playwright/test';
import { ExtensionBrowser } from '../../scripts/browser/extension.ts';
import { button } from './controls.ts';
import { startSite } from './site.ts';

export { html } from './site.ts';
export { expect, startSite };

export const DEMO = readFileSync('components/workbench/demo.html', 'utf8');

/** Keeps a saved page from running scripts or reaching any other host. */
export const INERT = "default-src 'none'; style-src 'unsafe-inline'; connect-src 'self'";

/** Turns off the address bar's hidden suggestion pages, which cost a third of a short test's processor time. */
const FLAGS = ['webui-omnibox-popup@2', 'webui-omnibox-aim-popup@2'];

export const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  site: async ({}, use) => {
    const site = await startSite();
    await use(site);
    site.close();
  },
  allowsPrivate: [false, { option: true }],
  extension: async ({ allowsPrivate }, use) => {
    const extension = await ExtensionBrowser.launch({ headless: true, flags: FLAGS, allowsPrivate });
    await use(extension);
    await extension.close();
  },
  tab: ({ extension }, use) => use(extension.context.pages()[0]),
  /** Serves the page, opens it and clicks the toolbar icon. */
  popupOn: ({ extension, site, tab }, use) =>
    use(async (route, path = '/') => {
      site.routes[path] = route;
      await extension.closePopup();
      await tab.goto(site.origin + path);
      return extension.openPopup(tab);
    }),
});

export async function workerOf({ context }) {
  return context.serviceWorkers()[0] ?? (await context.waitForEvent('serviceworker'));
}

export async function stopWorker(extension) {
  const session = await extension.context.newCDPSession(extension.context.pages()[0]);
  await session.send('ServiceWorker.enable');
  await session.send('ServiceWorker.stopAllWorkers');
  await session.detach();
}

/** Presses a button that closes the popup, which may be gone before the click is reported as done. */
export const leaveBy = (popup, name) =>
  button(popup, name)
    .click({ noWaitAfter: true })
    .catch(() => null);

export async function openSidePanel(extension, popup) {
  await leaveBy(popup, 'Side panel');
  return extension.attachTo('sidepanel.html');
}

/** Opens each tab of a report in turn, and calls `check` once it has drawn. */
export async function visitEveryTab(view, check) {
  await view.getByRole('tab').first().waitFor();
  for (const tab of await view.getByRole('tab').all()) {
    await tab.click();
    await expect(view.getByText('Working…')).toHaveCount(0);
    await check?.();
  }
}

export const grant = (extension, origin) => extension.grant(origin);

export async function openView(extension, path) {
  const page = await extension.context.newPage();
  await page.goto(extension.url(path));
  return page;
}

/** What a click would save. A popup's downloads do not reach Playwright, so the file is read from its blob. */
export async function downloadOf(view, button) {
  await view.evaluate(() => {
    const create = URL.createObjectURL;
    window.saved = new Promise((resolve) => {
      URL.createObjectURL = (blob) => {
        resolve(
          blob.arrayBuffer().then((bytes) => new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes)),
        );
        return create(blob);
      };
    });
    HTMLAnchorElement.prototype.click = () => {};
  });
  await button.click();
  return view.evaluate(() => window.saved);
}

const AXE = readFileSync('node_modules/axe-core/axe.min.js', 'utf8');

export async function runAxe(page, options = {}) {
  if (await page.evaluate(() => !globalThis.axe)) await page.evaluate(`(() => { ${AXE} })(); 0`);
  return page.evaluate(
    (chosen) =>
      axe
        .run(chosen)
        .then(({ violations }) =>
          violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 150)}`)),
        ),
    options,
  );
}

export async function expectAccessible(view) {
  for (const colorScheme of ['light', 'dark']) {
    await view.emulateMedia({ colorScheme });
    expect(await runAxe(view)).toEqual([]);
  }
}

/** Pastes into a field of the page, as a user would. */
export async function clipboardOf(page) {
  await page.evaluate(() =>
    document.body.appendChild(Object.assign(document.createElement('textarea'), { id: 'pasted' })),
  );
  await page.locator('#pasted').press('ControlOrMeta+V');
  const text = await page.locator('#pasted').inputValue();
  await page.locator('#pasted').evaluate((field) => field.remove());
  return text;
}

/** The report that the worker gives this popup. */
export async function reportIn(popup) {
  const { report } = await popup.evaluate(async () => {
    const [{ id }] = await chrome.tabs.query({ active: true, currentWindow: true });
    return chrome.runtime.sendMessage({ type: 'inspect-tab', tabId: id, acceptsPartial: false });
  });
  return report;
}
