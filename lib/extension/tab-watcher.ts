import browser from 'webextension-polyfill';
import { causeOf } from '../words.ts';
import { askWorker } from './client.ts';
import { obstacle, type TabResult, tabResultSchema } from './messages.ts';

export type TabState = TabResult | { status: 'reading' };

const RETRY_DELAY = 400;
const MOST_NAVIGATION_RETRIES = 25;

/** Keeps a view's state true to the active tab: it retries while the page loads and starts over when it navigates. */
export class TabWatcher {
  private tabId: number | undefined;
  /** Counts inspections, so that a late answer to an earlier one is never shown. */
  private generation = 0;
  private readonly onState: (state: TabState) => void;

  constructor(onState: (state: TabState) => void) {
    this.onState = onState;
  }

  start(): void {
    browser.tabs.onUpdated.addListener((tabId, change) => {
      if (tabId === this.tabId && (change.url !== undefined || change.status === 'loading')) this.refresh();
    });
    browser.tabs.onRemoved.addListener((tabId) => {
      if (tabId === this.tabId) this.refresh();
    });
    this.refresh();
  }

  refresh(acceptsPartial = false): void {
    this.onState({ status: 'reading' });
    void this.inspect(++this.generation, acceptsPartial);
  }

  private async inspect(generation: number, acceptsPartial: boolean): Promise<void> {
    for (let attempt = 0; generation === this.generation; attempt++) {
      const result = await this.ask(acceptsPartial).catch((error: unknown) =>
        obstacle('failed', causeOf(error)),
      );
      if (generation !== this.generation) return;
      this.onState(result);
      const reason = result.status === 'obstacle' ? result.reason : undefined;
      if (reason !== 'loading' && !(reason === 'navigating' && attempt < MOST_NAVIGATION_RETRIES)) return;
      await new Promise((resolve) => setTimeout(resolve, RETRY_DELAY));
    }
  }

  private async ask(acceptsPartial: boolean): Promise<TabResult> {
    this.tabId ??= (await browser.tabs.query({ active: true, currentWindow: true }))[0]?.id;
    if (this.tabId === undefined) return obstacle('closed');
    return askWorker({ type: 'inspect-tab', tabId: this.tabId, acceptsPartial }, tabResultSchema);
  }
}
