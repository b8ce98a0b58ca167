import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ExtensionBrowser } from '../../scripts/browser/extension.ts';
import { statusOf } from './audit.ts';
import { expect, grant, openView } from './browser.ts';

/** Chromium's mark on an extension that was loaded for one session. */
const LOADED_BY_DRIVER = 1 << 15;

/**
 * Closes the browser, and starts it again with the extension installed as a user's is. Headless Chromium cannot
 * show a prompt, so the profile also says that the one for notifications was once accepted: asking then succeeds.
 */
export async function restarted(extension, whileClosed) {
  await extension.context.close();
  const path = join(extension.profile, 'Default', 'Preferences');
  const preferences = JSON.parse(readFileSync(path, 'utf8'));
  const installed = preferences.extensions.settings[extension.id];
  installed.creation_flags &= ~LOADED_BY_DRIVER;
  installed.runtime_granted_permissions = {
    ...installed.runtime_granted_permissions,
    api: ['notifications'],
  };
  preferences.extensions.ui = { developer_mode: true };
  writeFileSync(path, JSON.stringify(preferences));
  whileClosed?.();
  const again = await ExtensionBrowser.launch({ headless: true, again: extension });
  return Object.assign(again, { [Symbol.asyncDispose]: () => again.close() });
}

/** Sets a watch up without notifications, and waits for its baseline. */
export async function startWatch(extension, origin, mode, input) {
  await grant(extension, origin);
  const view = await openView(extension, 'workbench.html#watch');
  await view.getByRole('button', { name: mode, exact: true }).click();
  await view.getByRole('textbox').first().fill(input);
  await view.getByLabel('Ask to show notifications').uncheck();
  await view.getByRole('button', { name: 'Start watching' }).click();
  await expect(statusOf(view)).toContainText('Next:');
  return view;
}

export async function saveWebhook(view, { url, secret }) {
  await view.getByLabel('Webhook URL').fill(url);
  await view.getByLabel('Signing secret').fill(secret);
  await view.getByRole('button', { name: 'Save webhook' }).click();
  await expect(view.getByText('Alerts go to')).toBeVisible();
}

/** To run in an extension page. A browser's clock cannot be set, so all that waits for it is moved back instead. */
export async function skipAhead(time) {
  const { alarms, storage } = globalThis.chrome;
  const done = (request) =>
    new Promise((resolve) => request.addEventListener('success', () => resolve(request.result)));
  const database = await done(indexedDB.open('schemascope'));
  const store = database.transaction('watches', 'readwrite').objectStore('watches');
  for (const watch of await done(store.getAll()))
    await done(store.put({ ...watch, checkedAt: watch.checkedAt - time }));
  database.close();
  const { watchAlarm } = await storage.local.get('watchAlarm');
  await storage.local.set({ watchAlarm: { ...watchAlarm, when: watchAlarm.when - time } });
  const { name, scheduledTime, periodInMinutes } = await alarms.get('watch');
  await alarms.create(name, { when: Math.max(scheduledTime - time, Date.now() + 3000), periodInMinutes });
}

/** Waits until the worker has done all that was due, and has set its alarm for later. */
export const untilIdle = (evaluate) =>
  expect
    .poll(() =>
      evaluate(
        async () => (await globalThis.chrome.alarms.get('watch'))?.scheduledTime - Date.now() > 60_000,
      ),
    )
    .toBe(true);
