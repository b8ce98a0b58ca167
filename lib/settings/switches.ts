// Apart from the schema, so that the engine runs without zod.
import { own } from '../util/collections.ts';
import type { Pack } from './packs.ts';
import type { Settings } from './schema.ts';

export type Switches = Pick<Settings, 'rules' | 'packs'>;

export const DEFAULT_SETTINGS: Settings = {
  version: 1,
  rules: {},
  packs: {},
  sites: {},
  customRules: [],
  knownTypes: [],
  knownProperties: [],
  history: true,
};

export function switchesFor(settings: Settings, host: string | undefined): Switches {
  const site = host === undefined ? undefined : own(settings.sites, host);
  return { rules: { ...settings.rules, ...site?.rules }, packs: { ...settings.packs, ...site?.packs } };
}

export function isSwitchedOn({ id, pack }: { id: string; pack?: Pack }, { rules, packs }: Switches): boolean {
  return rules[id] !== false && (!pack || packs[pack] !== false);
}
