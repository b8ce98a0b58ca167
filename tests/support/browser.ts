import { test as base } from '@playwright/test';
import { ExtensionBrowser } from '../../scripts/browser/extension.ts';
import { serve } from '../../scripts/serve.ts';

export { expect } from '@playwright/test';

/** Keeps a saved page from running scripts or reaching any other host. */
export const INERT = "default-src 'none'; style-src 'unsafe-inline'; connect-src 'self'";

export const html =
  (body, headers = {}) =>
  (_, response) =>
    response.writeHead(200, { 'content-type': 'text/html; charset=utf-8', ...headers }).end(body);

/** A loopback server whose routes a test sets, each HTML text or a handler. It logs what it is asked for. */
export async function startSite() {
  const routes = {};
  const requests = [];
  const server = await serve((request, response) => {
    if (request.url !== '/favicon.ico') requests.push(request.url);
    const route = routes[request.url];
    if (route === undefined) response.writeHead(404).end();
    else (typeof route === 'function' ? route : html(route))(request, response);
  });
  return { ...server, routes, requests };
}

export const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  site: async ({}, use) => {
    const site = await startSite();
    await use(site);
    site.close();
  },
  // biome-ignore lint/correctness/noEmptyPattern: as above
  extension: async ({}, use) => {
    const extension = await ExtensionBrowser.launch({ headless: true });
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
