import { expect, expectAccessible, openSidePanel, openView, test } from '../support/browser.ts';
import { json } from '../support/engine.ts';
import { PAGE, releasedJson } from '../support/released.ts';

/** It draws nothing until the test says so, so that no step depends on timing. */
const APP = `<title>Ponds</title><nav>Home</nav><main>Loading…</main><script>
  function draw(heading, markup) {
    document.querySelector('main').innerHTML = '<h1>' + heading + '</h1><p>All about digging a pond.</p>';
    document.querySelector('#markup')?.remove();
    if (markup) document.head.append(Object.assign(document.createElement('script'), { id: 'markup', type: 'application/ld+json', text: markup }));
  }
</script>`;

const article = (headline) => json({ '@type': 'Article', headline });
const draw = (tab, heading, markup) => tab.evaluate((parts) => draw(...parts), [heading, markup]);

/** The headline in each stored version of the page, or null for a version without markup. */
function versionsIn(view, url) {
  return view.evaluate(async (wanted) => {
    const done = (request) =>
      new Promise((resolve) => request.addEventListener('success', () => resolve(request.result)));
    if ((await indexedDB.databases()).length === 0) return [];
    const database = await done(indexedDB.open('schemascope'));
    const visits = await done(database.transaction('history').objectStore('history').getAll());
    database.close();
    return visits
      .filter((visit) => visit.url === wanted)
      .map(({ items }) => items[0]?.paths[0][1][0] ?? null);
  }, url);
}

const expectVersions = (view, tab, versions) =>
  expect.poll(() => versionsIn(view, tab.url())).toEqual(versions);

async function panelOn({ popupOn, extension }) {
  const popup = await popupOn(APP);
  return openSidePanel(extension, popup);
}

test('an app that loads four times under the side panel has one version', async ({
  popupOn,
  extension,
  tab,
}) => {
  const panel = await panelOn({ popupOn, extension });
  await expectVersions(panel, tab, [null]);
  await draw(tab, 'Ponds', article('Ponds'));
  await expectVersions(panel, tab, ['Ponds']);
  for (let load = 1; load < 4; load++) {
    await tab.reload();
    await expect(panel.getByText(/may still be loading/)).toBeVisible();
    await draw(tab, 'Ponds');
    await expect(panel.getByText(/^(Since|Unchanged) /)).toBeVisible();
    await draw(tab, 'Ponds', article('Ponds'));
    await expectVersions(panel, tab, ['Ponds']);
    await expect(panel.locator('.since')).toHaveCount(0);
  }

  await draw(tab, 'Ponds', article('Lakes'));
  await expectVersions(panel, tab, ['Ponds', 'Lakes']);
  await draw(tab, 'Ponds');
  await expectVersions(panel, tab, ['Ponds', 'Lakes', null]);
  await panel.getByText(/^Since /).click();
  await expect(panel.getByText(/Removed.*Article/)).toBeVisible();
  await expectAccessible(panel);
});

test('the last route’s markup is no version of the next route', async ({ popupOn, extension, tab }) => {
  const panel = await panelOn({ popupOn, extension });
  await expectVersions(panel, tab, [null]);
  await draw(tab, 'Ponds', article('Ponds'));
  await expectVersions(panel, tab, ['Ponds']);
  await tab.evaluate(() => history.pushState(null, '', '/lakes'));
  await expectVersions(panel, tab, ['Ponds']);
  await draw(tab, 'Lakes', article('Lakes'));
  await expectVersions(panel, tab, ['Lakes']);
});

test('a glance with the popup keeps a removal, and not a page that is still loading', async ({
  extension,
  site,
  tab,
}) => {
  site.routes['/'] = APP;
  const glance = async (drawn, versions, waitUntil = 'load') => {
    await tab.goto(site.origin, { waitUntil });
    if (drawn) await draw(tab, ...drawn);
    await expectVersions(await extension.openPopup(tab), tab, versions);
    await extension.closePopup();
  };
  await glance(['Ponds', article('Ponds')], ['Ponds']);
  await glance(undefined, ['Ponds', null]);
  await glance(['Ponds', article('Ponds')], ['Ponds']);
  // The tag manager that adds the markup has not arrived.
  Object.assign(site.routes, { '/': `${APP}<script async src="/tags.js"></script>`, '/tags.js': () => {} });
  await glance(['Ponds'], ['Ponds', null], 'domcontentloaded');
  site.routes['/'] = APP;
  await glance(['Ponds', article('Ponds')], ['Ponds']);
  await glance(['Ponds'], ['Ponds', null]);
  await glance(['Ponds', article('Ponds')], ['Ponds', null, 'Ponds']);
});

test('a page that the first release saw is unchanged until it changes', async ({
  popupOn,
  extension,
  site,
}) => {
  const visit = { ...releasedJson('history.json').visits[1], url: `${site.origin}/` };
  const view = await openView(extension, 'workbench.html#history');
  const buffer = Buffer.from(JSON.stringify({ version: 1, visits: [visit] }));
  await view.locator('input[type=file]').setInputFiles({ name: 'old.json', mimeType: 'text/plain', buffer });
  await expect(view.getByText('1 version')).toBeVisible();

  await expect((await popupOn(PAGE)).getByText(/^Same markup as /)).toBeVisible();
  const popup = await popupOn(PAGE.replace('<h2></h2>', ''));
  await expect(popup.getByText(/^Since .*: 1 resolved$/)).toBeVisible();
  await extension.closePopup();

  await view.bringToFront();
  await view.reload();
  await view.getByText('2 versions').click();
  await expectAccessible(view);
  await view.getByRole('button', { name: 'Forget this page' }).press('Enter');
  await expect(view.getByText('No page is remembered')).toBeVisible();
  await expect(view.locator('main :focus')).toHaveCount(1);
});
