import { reportSchema } from '../../lib/report/schema.ts';
import {
  DEMO,
  downloadOf,
  expect,
  expectAccessible,
  grant,
  openSidePanel,
  test,
  visitEveryTab,
} from '../support/browser.ts';
import { openTab } from '../support/controls.ts';
import { script } from '../support/engine.ts';
import { article, person, product } from '../support/markup.ts';

test('the first screen has the verdict, the rich results and the copy button, and loads no heavy code', async ({
  popupOn,
}) => {
  const popup = await popupOn(DEMO);
  for (const name of ['Eligible: Breadcrumb', 'Lost: Product snippet', 'Copy corrected JSON-LD'])
    await expect(popup.getByRole('button', { name })).toBeInViewport({ ratio: 1 });
  const session = await popup.context().newCDPSession(popup);
  const loaded = [];
  session.on(
    'Debugger.scriptParsed',
    ({ url, length }) => url.startsWith('chrome-extension:') && loaded.push(length),
  );
  await session.send('Debugger.enable');
  // History and kept choices load just after the paint, and count too. The parser or the editor would not fit.
  expect(loaded.reduce((sum, length) => sum + length)).toBeLessThan(180_000);
});

test('findings can be searched, also by Search Console’s message, and lead to their line', async ({
  popupOn,
}) => {
  const popup = await popupOn(DEMO);
  await popup.getByLabel('Search findings').fill('Invalid price format in “price” property');
  await expect(popup.locator('.finding')).toHaveText([
    /is not a plain number.*Search Console: Invalid price format.*critical.*Product › offers › price/,
  ]);
  await popup.getByLabel('Search findings').fill('iso 8601');
  await popup.getByRole('button', { name: 'Block 1, line 23' }).click();
  await expect(popup.locator('.marked')).toContainText('"datePublished": "March 5, 2026"');
  await expect(popup.locator('.marked')).toBeInViewport();
});

test('the result is pictured before and after, and its image loads only on request', async ({
  popupOn,
  site,
}) => {
  const popup = await popupOn(DEMO.replace('"sku"', `"image": "${site.origin}/photo", "sku"`));
  await openTab(popup, 'Rich results');
  await expect(popup.getByRole('figure')).toHaveText([
    /^Now(?!.*\$)/,
    /After the fixes.*4\.8 \(37\)\$2,450\.00In stock/,
  ]);
  await expect(popup.getByText('What would raise it most')).toBeAttached();
  expect(site.requests).toEqual(['/']);
  await popup.getByLabel('Load images').check();
  await expect.poll(() => site.requests).toContain('/photo');
});

test('entities form a tree with definitions, and a graph that holds 200 of them', async ({ popupOn }) => {
  const people = Array.from({ length: 197 }, (_, n) => person(`Person ${n}`));
  const popup = await popupOn(
    script({
      '@graph': [
        article({ author: { '@id': '#ada' }, about: { '@id': '#gone' }, mentions: people }),
        { ...person(), '@id': '#ada', birthDate: 'long ago' },
      ],
    }),
  );
  await openTab(popup, 'Entities');
  await expect(popup.locator('li', { hasText: 'author' }).first()).toContainText('Ada Byron');
  await popup.getByRole('button', { name: 'author', exact: true }).click();
  await expect(popup.getByRole('region', { name: 'Details' })).toContainText(
    /The author of this content.*Takes Organization or Person/,
  );
  await popup.getByRole('button', { name: 'Close' }).click();

  await popup.getByRole('button', { name: 'Graph' }).click();
  await popup.getByRole('button', { name: /^197 × Person/ }).click();
  await expect(popup.locator('.box:not(.repeats)')).toHaveCount(200);
  await expect(popup.locator('.box.dangling')).toContainText('#gone');
  await popup.getByLabel('Find an entity').fill('Byron');
  await expect(popup.getByRole('button', { name: 'Ada Byron Has an error' })).toBeInViewport();
});

test('the report exports as JSON, Markdown and HTML', async ({ popupOn }) => {
  const popup = await popupOn(DEMO);
  await popup.getByRole('button', { name: 'Export' }).click();
  const exported = (format) => downloadOf(popup, popup.getByRole('button', { name: `Export as ${format}` }));
  expect(reportSchema.parse(JSON.parse(await exported('JSON'))).blocks).toHaveLength(2);
  expect(await exported('Markdown')).toContain('| Error | A comma follows the last item. Costs:');
  expect(await exported('HTML')).toContain('<td>A comma follows the last item. Costs:');
});

test('every tab is accessible in both themes, and the keyboard moves between them', async ({ popupOn }) => {
  const popup = await popupOn(DEMO);
  await visitEveryTab(popup, () => expectAccessible(popup));
  for (const [tab, mode, drawn] of [
    ['Markup', 'Generate', 'The page already has'],
    ['Entities', 'Graph', 'Fit'],
  ]) {
    await openTab(popup, tab);
    await popup.getByRole('button', { name: mode }).press('Enter');
    await popup.getByText(drawn).waitFor();
    await expectAccessible(popup);
  }
  await popup.getByRole('tab', { name: 'Entities' }).press('ArrowRight');
  await expect(popup.getByRole('tab', { name: 'Headings', selected: true })).toBeFocused();
});

test('hostile, long and right-to-left text stays text and within the window', async ({ popupOn }) => {
  const hostile = '<img src=x onerror=alert(1)><a href="javascript:alert(1)">x</a>';
  const long = `https://example.com/${'a'.repeat(600)}`;
  const markup = product({
    name: `${hostile} مرحبا بالعالم 庭に池を掘る`,
    url: 'javascript:alert(1)',
    image: 'javascript:alert(1)',
    sameAs: long,
    [long.slice(20)]: hostile,
  });
  const popup = await popupOn(
    `<title>${long}</title>${script(markup)}<h1>${hostile.replaceAll('<', '&lt;')}</h1><h3>${long}</h3>`,
  );
  await visitEveryTab(popup, async () => {
    await expect(popup.locator('img, [onerror], a:not([href^="http"])')).toHaveCount(0);
    expect(await popup.getByRole('tabpanel').evaluate((panel) => panel.scrollWidth - panel.clientWidth)).toBe(
      0,
    );
  });
});

test('5,000 findings and a 2 MB block are drawn a part at a time', async ({ popupOn }) => {
  const offers = Array.from({ length: 5000 }, (_, n) => ({
    '@type': 'Offer',
    price: `$${n}`,
    description: 'word '.repeat(70),
  }));
  const popup = await popupOn(`<h1>A</h1>${script(product({ offers }))}`);
  await popup.getByRole('button', { name: '5,000 places' }).click();
  await visitEveryTab(popup, async () => expect(await popup.locator('*').count()).toBeLessThan(2000));
});

test('the side panel follows the tab, and offers access where it has none', async ({
  popupOn,
  extension,
  site,
  tab,
}) => {
  site.routes['/next'] = `<h1>Next</h1>${script({ '@type': 'Persn' })}`;
  const popup = await popupOn(`<h1>Home</h1>${script({ '@type': 'Thing' })}`);
  const panel = await openSidePanel(extension, popup);
  await expect(panel.locator('.verdict h2')).toHaveText('Eligible for no rich result');
  await expect(panel.getByRole('button', { name: 'Keep checking pages on 127.0.0.1' })).toBeVisible();
  await expectAccessible(panel);
  await tab.goto(`${site.origin}/next`);
  await expect(panel.locator('.verdict h2')).toHaveText('Eligible for no rich result, despite 1 error');

  const elsewhere = site.origin.replace('127.0.0.1', 'localhost');
  await tab.goto(elsewhere);
  await expect(panel.getByText('no access to this page')).toBeVisible();
  await expect(panel.locator('.verdict')).toHaveCount(0);
  await expectAccessible(panel);

  await grant(extension, elsewhere);
  await extension.clickIcon(tab);
  await expect(panel.locator('.verdict')).toContainText('localhost');
});
