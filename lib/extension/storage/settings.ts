import browser from 'webextension-polyfill';
import { type Settings, settingsSchema } from '../../settings/schema.ts';
import { DEFAULT_SETTINGS } from '../../settings/switches.ts';
import { own } from '../../util/collections.ts';

export async function storedSettings(): Promise<unknown> {
  return (await browser.storage.local.get('settings')).settings ?? DEFAULT_SETTINGS;
}

/** Settings that cannot be read are left in place for the options page to explain, and the defaults apply. */
export async function loadSettings(): Promise<Settings> {
  return settingsSchema.safeParse(await storedSettings()).data ?? DEFAULT_SETTINGS;
}

/** Returns the fields to change, given the settings as they are now. */
export type SettingsPatch = (current: Settings) => Partial<Settings>;

/**
 * Changes the stored settings as they are at that moment, so that views never undo each other's changes.
 * Settings that cannot be read are only replaced if there is a fallback to start from.
 */
export function updateSettings(patch: SettingsPatch, fallback?: Settings): Promise<void> {
  return navigator.locks.request('settings', async () => {
    const current = settingsSchema.safeParse(await storedSettings()).data ?? fallback;
    if (!current) throw new Error('The stored settings cannot be read. The options page says why.');
    await browser.storage.local.set({ settings: { ...current, ...patch(current) } });
  });
}

/** Calls back whenever any view changes the settings, until the returned function is called. */
export function followSettings(onChange: () => void): () => void {
  const listener = (changes: Record<string, unknown>): void => {
    if ('settings' in changes) onChange();
  };
  browser.storage.local.onChanged.addListener(listener);
  return () => browser.storage.local.onChanged.removeListener(listener);
}

/**
 * Content scripts may read local storage unless told otherwise, which only Chromium 140 and later can be.
 * So nothing secret is kept there.
 */
export async function keepSettingsFromPages(): Promise<void> {
  const area = browser.storage.local as { setAccessLevel?(options: { accessLevel: string }): Promise<void> };
  try {
    await area.setAccessLevel?.({ accessLevel: 'TRUSTED_CONTEXTS' });
  } catch {
    // Earlier versions have the function, and refuse it for this area.
  }
}

/** Switches a rule on or off for one site, or without a host for all. Undefined leaves it to the default. */
export function switchRule(id: string, isOn: boolean | undefined, host?: string): Promise<void> {
  const switched = ({ [id]: _, ...others }: Settings['rules']): Settings['rules'] =>
    isOn === undefined ? others : { ...others, [id]: isOn };
  return updateSettings(({ rules, sites }) => {
    if (host === undefined) return { rules: switched(rules) };
    const site = own(sites, host) ?? { rules: {}, packs: {} };
    return { sites: { ...sites, [host]: { ...site, rules: switched(site.rules) } } };
  });
}
