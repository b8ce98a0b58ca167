import { inject } from '../shared/inject.ts';

const READ_TIMEOUT = 10_000;

/** What the generator reads from a tab, as JSON text. Undefined if the tab has closed or may no longer be read. */
export async function detailsOfTab(tabId: number): Promise<string | undefined> {
  const frame = await inject(tabId, 'details', READ_TIMEOUT).catch(() => undefined);
  return typeof frame?.result === 'string' ? frame.result : undefined;
}
