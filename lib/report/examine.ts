import type { Snapshot } from '../page/snapshot.ts';
import { RULES } from '../rules/all.ts';
import type { Rule } from '../rules/rule.ts';
import { type Analysis, analyse, type RunOptions } from '../rules/run.ts';
import { DEFAULT_SETTINGS, isSwitchedOn, type Settings, switchesFor } from '../rules/settings.ts';
import { readBlock } from '../syntax/block.ts';
import { hostOf } from '../values/urls.ts';

export interface InspectOptions {
  now: Date;
  settings?: Settings;
  rules?: readonly Rule[];
}

export interface Examination {
  found: Analysis;
  options: RunOptions;
  mutedRules: Rule[];
}

/** Reads the page's blocks and runs the rules that are switched on for its site. */
export function examine(
  snapshot: Snapshot,
  { now, settings = DEFAULT_SETTINGS, rules = RULES }: InspectOptions,
): Examination {
  const switches = switchesFor(settings, hostOf(snapshot.url));
  const options = { now, settings, rules: rules.filter((rule) => isSwitchedOn(rule, switches)) };
  return {
    found: analyse(snapshot, snapshot.blocks.map(readBlock), options),
    options,
    mutedRules: rules.filter((rule) => !isSwitchedOn(rule, switches)),
  };
}
