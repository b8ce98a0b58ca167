import type { Snapshot } from '../page/snapshot.ts';

const WAITING = /enable javascript|javascript (?:is )?(?:required|disabled)|^\W*loading\b/im;

/** Whether the page has too little text to hold its markup against. */
export function hasAlmostNoText({ facts, headings }: Snapshot): boolean {
  if (!facts) return false;
  const hasHeading = (headings ?? []).some(({ text, hidden }) => text !== '' && !hidden);
  return facts.text.length < 20 || (facts.text.length < 400 && (!hasHeading || WAITING.test(facts.text)));
}

/** Whether the page looks like a frame that scripts have yet to fill. */
export function isScriptShell(snapshot: Snapshot): boolean {
  return !!snapshot.facts?.usesScripts && hasAlmostNoText(snapshot);
}
