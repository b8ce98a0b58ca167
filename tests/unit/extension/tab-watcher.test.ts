import { beforeEach, expect, test, vi } from 'vitest';
import browser from 'webextension-polyfill';
import { inspectTab } from '../../../lib/extension/background/inspect-tab.ts';
import { TabWatcher } from '../../../lib/extension/views/tab-watcher.ts';
import { PAGE_URL, reportOf, snapshotOf } from '../../support/engine.ts';

// Races that a real browser cannot be made to lose on cue.
vi.mock('webextension-polyfill', () => ({
  default: {
    runtime: { sendMessage: vi.fn() },
    storage: { local: { get: async () => ({}) }, onChanged: { addListener() {} } },
    scripting: { executeScript: vi.fn() },
    action: { setBadgeText: vi.fn(), setBadgeBackgroundColor: vi.fn() },
    tabs: {
      get: vi.fn(),
      connect: () => ({
        disconnect() {},
        onMessage: { addListener() {} },
        onDisconnect: { addListener() {} },
      }),
      query: async () => [{ id: 1 }],
      onUpdated: { addListener: vi.fn() },
      onRemoved: { addListener: vi.fn() },
    },
  },
}));
beforeEach(() => vi.resetAllMocks());

const answer = (heading) => ({
  status: 'report',
  report: reportOf(`<h1>${heading}</h1>`),
  page: '',
  tabId: 1,
  isPrivate: false,
});
const pageReply = () => [{ result: JSON.stringify(snapshotOf('<h1>A</h1>')) }];

function watch() {
  const shown = [];
  new TabWatcher((state) =>
    shown.push(state.report?.headings[0].text ?? state.reason ?? state.status),
  ).start();
  return shown;
}

test('a worker that stops mid-way is asked again', async () => {
  browser.runtime.sendMessage
    .mockRejectedValueOnce(new Error('message channel closed'))
    .mockResolvedValue(answer('A'));
  const shown = watch();
  await expect.poll(() => shown, { timeout: 20_000 }).toEqual(['reading', 'A']);
});

test('a worker that never answers ends in a message', async () => {
  const shown = watch();
  await expect.poll(() => shown, { timeout: 20_000 }).toEqual(['reading', 'failed']);
});

test('a late answer about the previous page is never shown', async () => {
  const late = Promise.withResolvers();
  browser.runtime.sendMessage.mockReturnValueOnce(late.promise).mockResolvedValue(answer('New'));
  const shown = watch();
  await expect.poll(() => browser.runtime.sendMessage.mock.calls.length).toBe(1);
  browser.tabs.onUpdated.addListener.mock.calls[0][0](1, { status: 'loading' });
  late.resolve(answer('Old'));
  await expect.poll(() => shown).toEqual(['reading', 'reading', 'New']);
});

test.each([
  ['navigating', async () => ({ url: 'https://example.com/elsewhere' })],
  ['closed', () => Promise.reject(new Error('No tab with id'))],
])('a tab that is %s after it was read gets no report or badge', async (reason, getTab) => {
  browser.scripting.executeScript.mockResolvedValue(pageReply());
  browser.tabs.get.mockImplementation(getTab);
  expect(await inspectTab(1, false)).toMatchObject({ reason });
  expect(browser.action.setBadgeText).not.toHaveBeenCalled();
});

test.each([
  ['store', 'https://chromewebstore.google.com/', 'The extensions gallery cannot be scripted.'],
  ['file-access', 'file:///page.html', 'Cannot access contents of url'],
  ['error-page', PAGE_URL, 'Frame with ID 0 is showing error page'],
])('a refused injection is explained as %s', async (reason, url, message) => {
  browser.scripting.executeScript.mockRejectedValue(new Error(message));
  browser.tabs.get.mockResolvedValue({ url });
  expect(await inspectTab(1, false)).toMatchObject({ reason });
});
