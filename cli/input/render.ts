import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { RequestError } from '../../lib/network/failure.ts';
import { type OriginHeaders, withLogins } from '../../lib/network/login.ts';
import { onwardFrom } from '../../lib/network/stand-in.ts';
import { assertDocument, notHtml } from '../../lib/network/status.ts';
import type { PageOrigin } from '../../lib/page/read.ts';
import { joinRobotsHeaders } from '../../lib/page/robots-header.ts';
import { type Snapshot, snapshotSchema } from '../../lib/page/snapshot.ts';
import { isBareJson, snapshotOfJsonLd } from '../../lib/page/static/snapshot.ts';
import { LIMITS } from '../../lib/util/limits.ts';
import { withoutLogin } from '../../lib/util/login.ts';
import { TimeoutError, withTimeout } from '../../lib/util/timeout.ts';
import { isWebUrl } from '../../lib/util/url.ts';
import { type Browser, launch } from '../browser/launch.ts';
import { type Navigation, Tab } from '../browser/tab.ts';
import { printNote } from '../exit.ts';
import { findBrowser } from '../find-browser.ts';
import { browserError, proxyWantsLogin } from '../network/errors.ts';
import { load } from './load.ts';

/** Only a page with next to no text can be a stub or a challenge. */
const HTML_IF_SHORT =
  'document.body?.innerText.length > 2000 ? "" : document.documentElement?.outerHTML ?? ""';
const EMPTY_PAGE = '<html><head></head><body></body></html>';

/** Throws unless the navigation brought a page. Returns its headers; the browser puts a repeated one on several lines. */
function headersOfPage({ response, error }: Navigation): Map<string, string> {
  const headers = new Map(
    Object.entries(response?.headers ?? {}).map(([name, value]) => [name.toLowerCase(), value]),
  );
  // An error status without a body fails the navigation, but the status says more.
  if (response) {
    const { status, mimeType } = response;
    if (status === 407) throw proxyWantsLogin();
    assertDocument({ status, headers });
    if (!mimeType.includes('html')) throw notHtml(mimeType, status);
  }
  if (error) throw browserError(error);
  return headers;
}

async function read(tab: Tab, { source, url }: PageOrigin): Promise<Snapshot> {
  const evaluate = async (code: string): Promise<string> =>
    String(await withTimeout(tab.evaluate(code), LIMITS.requestMilliseconds));
  const reader = readFileSync(new URL(/* @vite-ignore */ './reader.js', import.meta.url), 'utf8');
  for (let redirects = 0; redirects <= LIMITS.redirects; redirects++) {
    const { navigation } = tab;
    const headers = headersOfPage(navigation);
    try {
      let origin: PageOrigin = { source, url };
      if (isWebUrl(source)) {
        const location = withoutLogin(await evaluate('location.href'));
        const html = await evaluate(HTML_IF_SHORT);
        // The browser would sit out a stub's delay.
        const onward = html && onwardFrom(html, location, headers.get('refresh'));
        if (onward) {
          await tab.go(onward);
          continue;
        }
        if (html === EMPTY_PAGE) throw new RequestError('empty', 'it is empty');
        const robotsHeader = joinRobotsHeaders(headers.get('x-robots-tag')?.split('\n') ?? []);
        origin = { source, url: url ?? location, robotsHeader };
      }
      const snapshot = await evaluate(`${reader};reader.read(${JSON.stringify(origin)})`);
      if (tab.navigation === navigation) return snapshotSchema.parse(JSON.parse(snapshot));
    } catch (error) {
      if (tab.navigation === navigation || error instanceof TimeoutError) throw error;
    }
    // The page moved on while it was being read.
    await tab.settle();
  }
  throw new RequestError('redirects', `it redirects more than the limit of ${LIMITS.redirects} times`);
}

async function render(
  browser: Browser,
  { source, url }: PageOrigin,
  known?: OriginHeaders,
): Promise<Snapshot> {
  const html = isWebUrl(source) ? undefined : (await load({ source })).text;
  if (html !== undefined && isBareJson(html, source)) return snapshotOfJsonLd(html, { source, url });
  if (html === undefined && !URL.canParse(source)) throw new Error('it is not a valid URL');
  const name = html === undefined ? withoutLogin(source) : source;
  const target = html === undefined ? new URL(name) : pathToFileURL(source);
  const headers = withLogins([source], known);
  if (headers.get(target.origin)?.host) throw new Error('a browser cannot send another Host header');
  return Tab.with(browser, { url: target.href, html, headers }, async (tab) => {
    await tab.go(target.href);
    return read(tab, { source: name, url });
  });
}

export interface Renderer {
  render(origin: PageOrigin, headers?: OriginHeaders): Promise<Snapshot>;
  close(): Promise<void>;
}

async function startBrowser(path: string): Promise<Browser> {
  const isRoot = process.getuid?.() === 0;
  const sandboxed = isRoot ? undefined : await launch(path, true).catch(() => undefined);
  if (sandboxed) return sandboxed;
  const browser = await launch(path, false).catch(() =>
    Promise.reject(new Error(`cannot start the browser ${path}`)),
  );
  printNote(
    `the browser runs without its sandbox, which cannot start ${isRoot ? 'as root' : 'here'}; render only pages that you trust`,
  );
  return browser;
}

export async function startRenderer(): Promise<Renderer> {
  const path = findBrowser();
  if (!path)
    throw new Error(
      '--render needs Chromium, Chrome or Edge; install one, or set SCHEMASCOPE_BROWSER to its path',
    );
  const browser = await startBrowser(path);
  return { render: (origin, headers) => render(browser, origin, headers), close: browser.close };
}
