import type { Snapshot } from '../page/snapshot.ts';
import type { Settings } from '../settings/schema.ts';
import { DEFAULT_SETTINGS, isSwitchedOn, switchesFor } from '../settings/switches.ts';
import { readBlock } from '../syntax/block.ts';
import { hostOf } from '../values/urls.ts';
import type { RuleId } from './all.ts';
import { RULES } from './all.ts';
import type { Rule } from './rule.ts';
import { type Analysis, analyse, type RunOptions } from './run.ts';

export interface InspectOptions {
  now: Date;
  settings?: Settings;
  rules?: readonly Rule<RuleId>[];
  /** Made with these same options. It serves again for its own snapshot. */
  earlier?: Examination;
}

export interface Examination {
  found: Analysis;
  options: RunOptions;
}

/** Reads the page's blocks and runs the rules. Those that are switched off for its site are muted. */
export function examine(
  snapshot: Snapshot,
  { now, settings = DEFAULT_SETTINGS, rules = RULES, earlier }: InspectOptions,
): Examination {
  if (earlier?.found.subject.snapshot === snapshot) return earlier;
  const switches = switchesFor(settings, hostOf(snapshot.url));
  const options = {
    now,
    settings,
    rules: rules.filter((rule) => isSwitchedOn(rule, switches)),
    mutedRules: rules.filter((rule) => !isSwitchedOn(rule, switches)),
  };
  return { found: analyse(snapshot, snapshot.blocks.map(readBlock), options), options };
}
