import browser from 'webextension-polyfill';
import { withTimeout } from '../../util/timeout.ts';
import { causeOf } from '../../util/words.ts';
import { inject } from '../shared/inject.ts';
import { PICKER_PORT, type PickerCommand, type PickRequest } from '../shared/picker-commands.ts';
import { forgetPick, savePick, type TabPick } from '../storage/picks.ts';

const START_TIMEOUT = 10_000;

export const isPopup = (): boolean => location.pathname === '/popup.html';

/** Whether the picker was there to hear it. */
export function tellPicker(tabId: number, command: PickerCommand): Promise<boolean> {
  const port = browser.tabs.connect(tabId, { name: PICKER_PORT, frameId: 0 });
  return new Promise((resolve) => {
    port.onMessage.addListener(() => {
      resolve(true);
      port.disconnect();
    });
    port.onDisconnect.addListener(() => {
      void browser.runtime.lastError;
      resolve(false);
    });
    port.postMessage(command);
  });
}

/** Starts the picker on the page. The popup closes, so that the page is free to see and has the keyboard. */
export async function startPick(
  tabId: number,
  pick: Omit<TabPick, 'version' | 'isFromPopup'>,
  request: PickRequest,
): Promise<void> {
  const start = async (): Promise<void> => {
    await inject(tabId, 'picker', START_TIMEOUT);
    if (!(await tellPicker(tabId, { type: 'start', request }))) throw new Error('the page gave no answer');
  };
  await savePick(tabId, { ...pick, version: 1, isFromPopup: isPopup() });
  try {
    await withTimeout(start(), START_TIMEOUT);
  } catch (error) {
    await forgetPick(tabId);
    throw new Error(`The picker could not start: ${causeOf(error)}`);
  }
  if (isPopup()) window.close();
}

export async function stopPick(tabId: number): Promise<void> {
  // Where only the reading script listens, no answer comes.
  void tellPicker(tabId, { type: 'stop' });
  await forgetPick(tabId);
}
