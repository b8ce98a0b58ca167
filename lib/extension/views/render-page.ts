import browser from 'webextension-polyfill';
import type { Row } from '../../audit/row.ts';
import { auditReportSchema } from '../../audit/schema.ts';
import { siteOf } from '../../audit/scope.ts';
import { type Snapshot, snapshotSchema } from '../../page/snapshot.ts';
import { hasAlmostNoText } from '../../stated/shell.ts';
import { LIMITS } from '../../util/limits.ts';
import { TimeoutError, withTimeout } from '../../util/timeout.ts';
import { findTab, readTab } from '../shared/read-tab.ts';
import { detailOf, saveStep, stepOf } from '../storage/audits.ts';
import { askWorker } from './ask-worker.ts';

const PAUSE = 1000;
const PATIENCE_WITH_SHELL = 8;

/** A tab that is out of view gets no animation frames, and many apps mount in one. */
async function drawsFrames(tabId: number): Promise<boolean> {
  const drawn = browser.scripting.executeScript({
    target: { tabId },
    func: () => new Promise((resolve) => requestAnimationFrame(() => resolve(true))),
  });
  return withTimeout(drawn, PAUSE).then(
    () => true,
    // Any other failure is for the reading to explain.
    (error: unknown) => !(error instanceof TimeoutError),
  );
}

/** Reads the tab until it has loaded and stopped changing. */
async function settledSnapshot(tabId: number, url: string): Promise<Snapshot> {
  const deadline = Date.now() + LIMITS.requestMilliseconds;
  let previous = '';
  let readings = 0;
  let cause = 'it did not finish loading';
  while (Date.now() < deadline) {
    await new Promise((resolve) => setTimeout(resolve, PAUSE));
    if ((await findTab(tabId))?.status === 'loading') continue;
    if (!(await drawsFrames(tabId))) {
      cause = 'its tab was not in view, so the browser did not draw it';
      continue;
    }
    const result = await readTab(tabId);
    const read = 'snapshot' in result ? result.snapshot : undefined;
    if (!read || siteOf(read.url ?? '') !== siteOf(url))
      throw new Error('its tab closed, failed or left the site');
    const current = JSON.stringify([read.blocks, read.headings]);
    const isShell = hasAlmostNoText(read);
    if (current === previous && !isShell) return { ...read, source: url };
    if (++readings > PATIENCE_WITH_SHELL) {
      if (!isShell || read.blocks.length > 0 || read.headings?.length) return { ...read, source: url };
      throw new Error('it is still empty after its scripts have run');
    }
    previous = current;
  }
  throw new Error(cause);
}

/** Lets a page's scripts run in a tab, and replaces its result in the audit. */
export async function renderInAudit(audit: string, url: string): Promise<Row | undefined> {
  const { id: ownTab } = await browser.tabs.getCurrent();
  // Closing a tab brings its opener back into view.
  const { id = -1 } = await browser.tabs.create({ url, openerTabId: ownTab });
  try {
    // A tab does not show its headers, so the fetched page's still hold.
    const { robotsHeader } = snapshotSchema.parse(JSON.parse((await detailOf(audit, url)).page ?? ''));
    const page = JSON.stringify({ ...(await settledSnapshot(id, url)), robotsHeader });
    const { task, found } = await stepOf(audit, url);
    return await saveStep(
      audit,
      { task, found },
      { result: await askWorker({ type: 'audit', page }, auditReportSchema), page },
    );
  } finally {
    await browser.tabs.remove(id).catch(() => undefined);
  }
}
