import { type Snapshot, snapshotSchema } from '../../page/snapshot.ts';
import { examine, type InspectOptions } from '../../rules/examine.ts';
import type { Settings } from '../../settings/schema.ts';

/** Findings depend on the clock too. */
const LONGEST_KEPT = 60_000;

export interface ExaminedPage {
  snapshot: Snapshot;
  options: InspectOptions;
}

let latest: (ExaminedPage & { page: string }) | undefined;

const stillHolds = ({ now, settings }: InspectOptions, current: Settings): boolean =>
  Math.abs(Date.now() - now.getTime()) < LONGEST_KEPT && JSON.stringify(settings) === JSON.stringify(current);

/**
 * A view asks many things about one page, so the last one is kept. Every request still carries its snapshot,
 * as the JSON text `page`, since the browser may stop the worker at any time. `checked` is that text, if it is parsed.
 */
export function examinedPage(page: string, settings: Settings, checked?: Snapshot): ExaminedPage {
  if (latest?.page === page && stillHolds(latest.options, settings)) return latest;
  const snapshot = checked ?? snapshotSchema.parse(JSON.parse(page));
  const options = { now: new Date(), settings };
  latest = { page, snapshot, options: { ...options, earlier: examine(snapshot, options) } };
  return latest;
}
