import { startAudit, statusOf } from '../support/audit.ts';
import { DEMO } from '../support/browser.ts';
import { urlset } from '../support/fake-web.ts';
import { openBrowser } from './browser.ts';
import { median, pause, print, printRatio } from './figures.ts';

/** From a click on each column's head to the next painted frame. */
const sortingTimes = (view) =>
  view.evaluate(async () => {
    const times = [];
    for (const head of document.querySelectorAll('.sorter')) {
      const start = performance.now();
      head.click();
      await new Promise((painted) => requestAnimationFrame(() => setTimeout(painted)));
      times.push(performance.now() - start);
    }
    return times;
  });

async function audit(amount) {
  await using browser = await openBrowser();
  const { extension, site } = browser;
  const paths = Array.from({ length: amount }, (_, index) => `/${index}`);
  for (const path of paths)
    site.routes[path] = DEMO.replaceAll('Cedar Greenhouse', `Greenhouse ${path.slice(1)}`);
  site.routes['/sitemap.xml'] = urlset(...paths.map((path) => site.origin + path));
  const view = await startAudit(extension, site.origin, 'Sitemap', site.origin, amount);
  const start = performance.now();
  const session = await extension.context.newCDPSession(view);
  let heap = 0;
  while (!(await statusOf(view).textContent()).startsWith('Finished')) {
    heap = Math.max(heap, (await session.send('Runtime.getHeapUsage')).usedSize);
    await pause(500);
  }
  const perPage = (performance.now() - start) / amount;
  await view.getByRole('tab', { name: 'Pages', exact: true }).click();
  await view.locator('.sorter').first().waitFor();
  print(await statusOf(view).textContent(), '');
  print(
    '',
    `peak heap ${Math.round(heap / 1e6)} MB, sorting takes ${Math.round(median(await sortingTimes(view)))} ms`,
  );
  return perPage;
}

export default async function () {
  const small = await audit(1000);
  printRatio('Per page, 10,000 to 1,000', await audit(10_000), small);
}
