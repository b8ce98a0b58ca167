import browser, { type Scripting } from 'webextension-polyfill';
import { withTimeout } from '../../util/timeout.ts';

/** Runs one of our content scripts in a tab's top frame. Without injectImmediately it would wait for a slow page to load. */
export async function inject(
  tabId: number,
  script: 'content' | 'details' | 'picker' | 'shown',
  milliseconds: number,
): Promise<Scripting.InjectionResult | undefined> {
  const files = [`/content-scripts/${script}.js`];
  const [frame] = await withTimeout(
    browser.scripting.executeScript({ target: { tabId }, files, injectImmediately: true }),
    milliseconds,
  );
  return frame;
}
