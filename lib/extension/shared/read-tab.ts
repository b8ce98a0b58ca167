import browser, { type Tabs } from 'webextension-polyfill';
import { type Snapshot, snapshotSchema } from '../../page/snapshot.ts';
import { TimeoutError } from '../../util/timeout.ts';
import { causeOf } from '../../util/words.ts';
import { inject } from './inject.ts';
import { type UnreadTab, unreadTab } from './tab-result.ts';

const READ_TIMEOUT = 10_000;
const PATIENT_TIMEOUT = 50_000;
const STORES =
  /^https:\/\/(?:chromewebstore\.google\.com|chrome\.google\.com\/webstore|microsoftedge\.microsoft\.com\/addons|addons\.mozilla\.org)\b/;

export const findTab = (tabId: number): Promise<Tabs.Tab | undefined> =>
  browser.tabs.get(tabId).catch(() => undefined);

export const findActiveTab = async (): Promise<Tabs.Tab | undefined> =>
  (await browser.tabs.query({ active: true, lastFocusedWindow: true }))[0];

export interface ReadTab {
  snapshot: Snapshot;
  /** The same as JSON text. */
  page: string;
}

/** Injects the content script and returns what it read, or why it could not. */
export async function readTab(tabId: number, isPatient = false): Promise<ReadTab | UnreadTab> {
  try {
    const frame = await inject(tabId, 'content', isPatient ? PATIENT_TIMEOUT : READ_TIMEOUT);
    if (typeof frame?.result !== 'string')
      throw new Error(frame?.error ? causeOf(frame.error) : 'the page gave no answer');
    // The content script shares a process with the page, so it is not trusted.
    const reply: unknown = JSON.parse(frame.result);
    return typeof reply === 'string'
      ? unreadTab(reply === 'application/pdf' ? 'pdf' : 'not-html', reply)
      : { snapshot: snapshotSchema.parse(reply), page: frame.result };
  } catch (error) {
    return explainFailure(error, await findTab(tabId));
  }
}

function explainFailure(error: unknown, tab: Tabs.Tab | undefined): UnreadTab {
  if (!tab) return unreadTab('closed');
  const cause = causeOf(error);
  const url = tab.url ?? '';
  if (error instanceof TimeoutError) return unreadTab('busy');
  if (STORES.test(url) || /gallery cannot be scripted/i.test(cause)) return unreadTab('store');
  if (/error page/i.test(cause)) return unreadTab('error-page');
  if (/\.pdf(?:[?#]|$)/i.test(url)) return unreadTab('pdf');
  if (url.startsWith('file:')) return unreadTab('file-access');
  if (/^(?!https?:)./.test(url) || /(?:chrome|edge|chrome-extension):\/\/|about:/.test(cause))
    return unreadTab('browser-page');
  if ((tab.status === 'loading' && !/permission/i.test(cause)) || /frame .*removed|no frame/i.test(cause))
    return unreadTab('navigating');
  // The browser hides a tab's URL from an extension that has no access to it.
  return url === '' || /permission/i.test(cause)
    ? unreadTab('no-access', url || undefined)
    : unreadTab('failed', cause);
}
