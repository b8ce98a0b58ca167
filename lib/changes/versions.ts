// Which of a page's states are versions of it, and which only steps in its loading.
import type { Snapshot } from '../page/snapshot.ts';
import { isScriptShell } from '../stated/shell.ts';
import { areAlike, haveSameRules, type Visit, visitChanges, withRecheck } from './visit.ts';

/** A page that has only lost its markup still has headings of its own. */
export function looksUnfinished(snapshot: Snapshot): boolean {
  const { isPartial, facts, headings, blocks } = snapshot;
  const hasOwnHeading = headings?.some(
    ({ text, hidden, landmark = 'main' }) => text !== '' && !hidden && landmark === 'main',
  );
  return (
    !!isPartial ||
    (!!facts?.usesScripts && !hasOwnHeading) ||
    (blocks.length === 0 && isScriptShell(snapshot))
  );
}

/** A state that lasts this long is the page's own, and no step in its loading. */
export const SETTLING_TIME = 30_000;

/** What a view that has stayed open on a page saw just before. */
export interface Sighting {
  /** The time of the version that the page then matched. */
  time: number;
  /** The URL had changed, and the markup was still the last route's. */
  isLeftOver: boolean;
}

function fillsIn(before: Visit, after: Visit): boolean {
  return (
    (after.headings ?? 0) >= (before.headings ?? 0) &&
    visitChanges(before, after).markup.every(({ change }) => change === 'added')
  );
}

/** Whether the visit is the version with parts missing, as a page is before its last scripts have run. */
export const fallsShortOf = (version: Visit, visit: Visit): boolean =>
  fillsIn(visit, version) && visitChanges(visit, version).markup.length > 0;

/** Whether the latest version, in the light of this visit, was only a step on the way to it. */
function wasLoading(versions: readonly Visit[], visit: Visit, seen: Sighting | undefined): boolean {
  const [last, previous] = [versions.at(-1), versions.at(-2)];
  if (!last) return false;
  const isBack = !!previous && areAlike(previous, visit);
  if (seen?.time === last.time && visit.time - last.time < SETTLING_TIME)
    return seen.isLeftOver || isBack || fillsIn(last, visit) || (!!last.mayBeLoading && !visit.mayBeLoading);
  if (!last.mayBeLoading) return false;
  // A page that never has headings always looks unfinished, and its changes are real.
  return visit.mayBeLoading ? last.items.length === 0 : isBack || fillsIn(last, visit);
}

/**
 * The page's versions after this visit. A state is kept at once, since the popup may close at any moment, and
 * is taken back if it proves to have been a step in loading.
 */
export function withVisit(versions: readonly Visit[], visit: Visit, seen?: Sighting): Visit[] {
  const isRepeat = versions.slice(-1).some((last) => areAlike(last, visit));
  const kept = !isRepeat && wasLoading(versions, visit, seen) ? versions.slice(0, -1) : versions;
  const last = kept.at(-1);
  if (!last || !areAlike(last, visit)) return [...kept, visit];
  return haveSameRules(last, visit) ? [...kept] : kept.with(-1, withRecheck(last, visit));
}
