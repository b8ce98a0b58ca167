import { withoutLogin } from '../../util/login.ts';
import { withoutFragment } from '../../util/url.ts';
import type { Request } from '../shared/messages.ts';
import { findActiveTab, findTab, readTab } from '../shared/read-tab.ts';
import { type TabResult, unreadTab } from '../shared/tab-result.ts';
import { loadSettings } from '../storage/settings.ts';
import { showErrorCount } from './badge.ts';

/** The part of a URL that tells pages apart. A snapshot's has no login and no text fragment. */
const pageOf = (url: string | null | undefined): string => withoutLogin(withoutFragment(url ?? ''));

/** By then a click that started the worker has sent for its page. */
const IDLE = 200;

const loadEngine = (): Promise<typeof import('./first-report.ts')> => import('./first-report.ts');

/** A worker that something else has woken is then ready for a click. */
export function loadEngineWhenIdle(): void {
  setTimeout(loadEngine, IDLE);
}

export async function inspectTab({
  tabId: givenId,
  acceptsPartial,
  isPatient,
}: Extract<Request, { type: 'inspect-tab' }>): Promise<TabResult> {
  const tabId = givenId ?? (await findActiveTab())?.id;
  if (tabId === undefined) return unreadTab('closed');
  const [read, settings, { examinedPage, inspect, tallyCauses }] = await Promise.all([
    readTab(tabId, isPatient),
    loadSettings(),
    loadEngine(),
  ]);
  if ('status' in read) return read;
  if (read.snapshot.isPartial && !acceptsPartial) return unreadTab('loading');
  const { snapshot, options } = examinedPage(read.page, settings, read.snapshot);
  const report = inspect(snapshot, options);

  const tab = await findTab(tabId);
  if (!tab) return unreadTab('closed');
  if (pageOf(tab.url) !== pageOf(snapshot.url)) return unreadTab('navigating');
  void showErrorCount(tabId, tallyCauses(report.findings).error);
  return { status: 'report', report, page: read.page, tabId, isPrivate: tab.incognito };
}
