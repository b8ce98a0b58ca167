import { grant, openView, workerOf } from '../support/browser.ts';
import { corpusPages, spread } from '../support/corpus.ts';
import { openBrowser } from './browser.ts';
import { median, percentile, print } from './figures.ts';

export default async function () {
  await using browser = await openBrowser();
  const { extension, site, tab, show } = browser;
  await grant(extension, site.origin);
  const view = await openView(extension, 'options.html');
  await view.evaluate(() => chrome.permissions.request({ origins: ['http://127.0.0.1/*'] }));
  await view.close();
  const worker = await workerOf(extension);
  const session = await extension.context.newCDPSession(tab);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const busy = async () =>
    (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration').value *
    1000;
  const inject = async (isEmpty) => {
    const before = await busy();
    await worker.evaluate(async (empty) => {
      const [{ id }] = await chrome.tabs.query({ active: true });
      await chrome.scripting.executeScript({
        target: { tabId: id },
        ...(empty ? { func: () => 0 } : { files: ['/content-scripts/content.js'] }),
      });
    }, isEmpty);
    return (await busy()) - before;
  };
  const extra = [];
  for (const page of spread(corpusPages, Number(process.env.PAGES ?? corpusPages.length))) {
    await show(page);
    // The first injection also pays for making the extension's world.
    await inject(true);
    const empty = await inject(true);
    extra.push((await inject(false)) - empty);
  }
  print(
    'More than an empty script',
    `median ${median(extra).toFixed(1)} ms, 95th percentile ${percentile(extra, 0.95).toFixed(1)} ms`,
  );
}
