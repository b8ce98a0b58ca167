import { expect, test, workerOf } from '../support/browser.ts';

test('a web page can neither message the worker nor load the extension’s files', async ({
  popupOn,
  extension,
  tab,
}) => {
  await expect((await popupOn('<h1>A</h1>')).getByRole('tab', { name: 'Headings' })).toBeVisible();
  expect(
    await tab.evaluate(() => [typeof globalThis.chrome?.runtime, typeof globalThis.schemascope]),
  ).toEqual(['undefined', 'undefined']);
  await expect(tab.evaluate((url) => fetch(url), extension.url('workbench.html'))).rejects.toThrow(
    'Failed to fetch',
  );
});

test('a content script gets no answer from the worker, and no stored data', async ({ popupOn }) => {
  const popup = await popupOn('<h1>A</h1>');
  await expect(popup.getByRole('tab', { name: 'Headings' })).toBeVisible();
  const seen = await popup.evaluate(async () => {
    await chrome.storage.local.set({ settings: { version: 1 } });
    const [{ id }] = await chrome.tabs.query({ active: true, currentWindow: true });
    const [{ result }] = await chrome.scripting.executeScript({
      target: { tabId: id },
      args: [id],
      func: async (tabId) => [
        await chrome.runtime
          .sendMessage({ type: 'inspect-tab', tabId, acceptsPartial: true })
          .catch(() => null),
        await chrome.storage?.local.get('settings').catch(() => null),
        await indexedDB.databases(),
      ],
    });
    return result;
  });
  expect(seen).toEqual([null, null, []]);
});

test('a reply from the content script that is not a snapshot is refused', async ({
  popupOn,
  extension,
  tab,
}) => {
  await expect((await popupOn('<h1>A</h1>')).getByRole('tab', { name: 'Headings' })).toBeVisible();
  await (await workerOf(extension)).evaluate(() => {
    chrome.scripting.executeScript = (_, done) => {
      const frames = [{ result: '{"version": 1, "blocks": 7}' }];
      return done ? done(frames) : Promise.resolve(frames);
    };
  });
  const popup = await extension.openPopup(tab);
  await expect(popup.getByRole('button', { name: 'Try again' })).toBeVisible();
  await expect(popup.getByRole('tab')).toHaveCount(0);
});
