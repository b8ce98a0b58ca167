import { fallsShortOf, looksUnfinished, SETTLING_TIME, type Sighting } from '../../lib/changes/versions.ts';
import { type Visit, visitOf } from '../../lib/changes/visit.ts';
import { findTab } from '../../lib/extension/shared/read-tab.ts';
import { confirmVisit, remember, visitsTo } from '../../lib/extension/storage/history.ts';
import { loadSettings } from '../../lib/extension/storage/settings.ts';
import { snapshotSchema } from '../../lib/page/snapshot.ts';
import { fromRule } from '../../lib/report/causes.ts';
import type { PageProps } from '../report/page-props.ts';

/** One unbroken look at one page. A reload or another route starts a new one. */
export interface Look {
  seen?: Sighting;
  timer?: ReturnType<typeof setTimeout>;
  isOver?: boolean;
}

export interface Recorded {
  visit: Visit;
  visits: Visit[];
  isNew: boolean;
}

let latest: (Sighting & { visit: Visit; tabId: number | undefined }) | undefined;
let queue: Promise<unknown> = Promise.resolve();

const markupOf = ({ items }: Visit): string => JSON.stringify(items.map(({ paths }) => paths));

/** An app changes the URL first, and the markup once the next route's data has come. */
function isLeftOver(visit: Visit, tabId: number | undefined): boolean {
  if (
    !latest ||
    visit.items.length === 0 ||
    latest.tabId !== tabId ||
    markupOf(latest.visit) !== markupOf(visit)
  )
    return false;
  return latest.isLeftOver || latest.visit.url !== visit.url;
}

async function recordNow({ report, session }: PageProps, look: Look): Promise<Recorded | undefined> {
  clearTimeout(look.timer);
  const isIncomplete = report.findings.some(fromRule('not-checked'));
  if (isIncomplete || !(await loadSettings()).history) return undefined;
  const isLoading = session.tabId !== undefined && (await findTab(session.tabId))?.status === 'loading';
  const visit = visitOf(report, await session.entities(), Date.now());
  const last = isLoading ? (await visitsTo(visit.url)).at(-1) : undefined;
  if (looksUnfinished(snapshotSchema.parse(JSON.parse(session.page))) || (last && fallsShortOf(last, visit)))
    visit.mayBeLoading = true;
  // A change of route may start the look more than once.
  const isSameRoute = latest?.isLeftOver && latest.tabId === session.tabId && latest.visit.url === visit.url;
  const { visits, isNew } = await remember(visit, look.seen ?? (isSameRoute ? latest : undefined));
  const version = visits.at(-1) ?? visit;
  look.seen = { time: version.time, isLeftOver: isLeftOver(visit, session.tabId) };
  latest = { ...look.seen, visit, tabId: session.tabId };
  if (version.mayBeLoading)
    // If this write fails, the version only stays open to being taken back.
    look.timer = setTimeout(() => look.isOver || confirmVisit(version).catch(() => undefined), SETTLING_TIME);
  return { visit, visits, isNew };
}

/** Remembers the page's states in the order in which they were seen, however long each takes to describe. */
export function record(page: PageProps, look: Look): Promise<Recorded | undefined> {
  const recorded = queue.then(() => recordNow(page, look));
  queue = recorded.catch(() => undefined);
  return recorded;
}
