import { withoutFragment } from '../page/address.ts';
import { inspect } from '../report/inspect.ts';
import { tally } from '../report/summary.ts';
import { showErrorCount } from './badge.ts';
import { obstacle, type TabResult } from './messages.ts';
import { findActiveTab, findTab, readTab } from './read-tab.ts';
import { loadSettings } from './storage/settings.ts';

/** The part of an address that tells pages apart; a document's URL leaves out credentials and text fragments. */
function pageOf(url: string | null | undefined): string {
  return withoutFragment(url ?? '').replace(/\/\/[^/]*@/, '//');
}

export async function inspectTab(givenId: number | undefined, acceptsPartial: boolean): Promise<TabResult> {
  const tabId = givenId ?? (await findActiveTab())?.id;
  if (tabId === undefined) return obstacle('closed');
  const [snapshot, settings] = await Promise.all([readTab(tabId), loadSettings()]);
  if ('status' in snapshot) return snapshot;
  if (snapshot.isPartial && !acceptsPartial) return obstacle('loading');
  const report = inspect(snapshot, { now: new Date(), settings });

  const tab = await findTab(tabId);
  if (!tab) return obstacle('closed');
  if (pageOf(tab.url) !== pageOf(snapshot.url)) return obstacle('navigating');
  void showErrorCount(tabId, tally(report.findings).error);
  return { status: 'report', report, page: JSON.stringify(snapshot), tabId, isPrivate: tab.incognito };
}
