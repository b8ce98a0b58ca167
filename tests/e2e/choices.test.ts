import {
  clipboardOf,
  DEMO,
  expect,
  expectAccessible,
  leaveBy,
  openSidePanel,
  openView,
  test,
  workerOf,
} from '../support/browser.ts';
import { button, openTab } from '../support/controls.ts';
import { script } from '../support/engine.ts';
import { IMAGE, product, recipe, review } from '../support/markup.ts';

test('ticks, answers and the format outlive the popup, and lapse with the markup', async ({
  popupOn,
  extension,
  tab,
}) => {
  let popup = await popupOn(DEMO);
  await openTab(popup, 'Markup');
  await popup.getByLabel('Apply all').check();
  await popup.getByLabel('Author’s name').fill('Grace Hill');
  await popup.getByLabel('Copy as').selectOption('php');
  await expect(popup.getByText('None remains')).toBeVisible();
  // Nothing on the screen waits for the format to be stored, and a test can close the popup within milliseconds.
  await expect
    .poll(() => popup.evaluate(() => chrome.storage.local.get('preferences')))
    .toMatchObject({ preferences: { copyFormat: 'php' } });

  popup = await popupOn(DEMO);
  await button(popup, 'Copy corrected JSON-LD as WordPress PHP').click();
  await expect(popup.getByText('Copied 2 blocks. Fixed 5 errors')).toBeVisible();
  await openTab(popup, 'Markup');
  await expect(popup.getByLabel('Author’s name')).toHaveValue('Grace Hill');
  await expect(popup.getByLabel('Apply all')).toBeChecked();
  expect(await clipboardOf(tab)).toMatch(/add_action.*Grace Hill/s);

  popup = await popupOn(DEMO);
  await expect(button(popup, 'Copy corrected JSON-LD as WordPress PHP')).toBeVisible();
  const opened = extension.context.waitForEvent('page');
  await leaveBy(popup, 'Workbench');
  await expect((await opened).getByRole('textbox', { name: 'Markup' })).toContainText('Grace Hill');

  for (const [route, path] of [
    [DEMO, '/other'],
    [DEMO.replace('Cedar Greenhouse",', 'Oak Greenhouse",'), '/'],
  ]) {
    popup = await popupOn(route, path);
    await openTab(popup, 'Markup');
    await expect(popup.getByLabel('Author’s name')).toHaveValue('');
    await expect(popup.getByLabel('Copy as')).toHaveValue('php');
  }
});

test('a typo is the headline, and a clean page gets a plain copy', async ({ popupOn }) => {
  let popup = await popupOn(`<h1>Soup</h1>${script(recipe({ image: undefined, Image: IMAGE }))}`);
  await expect(
    popup.getByRole('heading', { name: 'Recipe result lost: one typo, fixed in the copy' }),
  ).toBeVisible();
  await button(popup, 'Copy corrected JSON-LD').click();
  await expect(popup.getByText('Once published, it wins back Recipe.')).toBeVisible();
  popup = await popupOn(`<h1>Soup</h1>${script(recipe())}`, '/clean');
  await expect(popup.getByRole('heading', { name: 'Eligible for 1 result' })).toBeVisible();
  await expect(popup.locator('.finding')).toHaveText([/content was not checked/]);
  await popup.getByText(/^Optional advice/).click();
  await expect(popup.locator('.finding', { hasText: 'which Google recommends' })).toBeVisible();
  await button(popup, 'Copy JSON-LD').click();
  await expect(popup.getByText('Copied 1 block. The markup has no errors or warnings.')).toBeVisible();
});

test('the copy does not claim Microdata that it leaves out, and leads to the rest', async ({
  popupOn,
  tab,
}) => {
  const popup = await popupOn(`<h1>Soup</h1>${script(recipe())}
    <p itemscope itemtype="https://schema.org/Person"><b itemprop="name">Ann</b><b itemprop="birthDate">March 5, 1990</b></p>`);
  await expect(popup.locator('.finding')).toContainText(['Not in the copy']);
  await expect(popup.getByText('Fixed in the copy')).toHaveCount(0);
  await button(popup, 'Copy JSON-LD').click();
  const note = popup.locator('header').getByRole('status');
  await expect(note).toContainText(
    '1 Microdata or RDFa item left out. 1 error remains, in Microdata or RDFa that the copy leaves out.',
  );
  const [noteBox, tabsBox] = await Promise.all([
    note.boundingBox(),
    popup.getByRole('tablist').boundingBox(),
  ]);
  expect(noteBox.y + noteBox.height).toBeLessThanOrEqual(tabsBox.y);
  await expectAccessible(popup);

  await button(popup, 'Show what remains').click();
  await popup.getByLabel('With Microdata and RDFa as JSON-LD').check();
  await button(popup, 'Copy corrected JSON-LD').click();
  await expect(note).toContainText(
    'Remove the old Microdata or RDFa attributes when you paste it. Fixed 1 error.',
  );
  await openTab(popup, 'Findings');
  await expect(popup.getByText('Fixed in the copy')).toBeVisible();
  expect(await clipboardOf(tab)).toContain('1990-03-05');
});

test('“Fix suggested” leads to the page’s own value, and not to an empty field for it', async ({
  popupOn,
}) => {
  const popup = await popupOn(
    `<meta property="og:image" content="${IMAGE}"><h1>Soup</h1>${script(recipe({ image: undefined }))}`,
  );
  await button(popup, 'Fix suggested').first().click();
  await expect(popup.getByRole('checkbox', { name: /image/ })).toBeFocused();
});

test('identical suggestions are one row, and an item can be dropped', async ({ popupOn, tab }) => {
  const reviews = ['A', 'B', 'C'].map((reviewBody) => review({ reviewBody, reveiwAspect: 'Size' }));
  const popup = await popupOn(
    `<h1>Can</h1>${script({ '@graph': [product({ review: reviews }), { '@type': 'Recipe', name: 'Stray' }] })}`,
  );
  await openTab(popup, 'Markup');
  const row = popup.getByRole('checkbox', { name: /reveiwAspect/ });
  await expect(row).toHaveAccessibleName(/3 places/);
  await row.check();
  await popup
    .locator('li', { hasText: 'Recipe “Stray” has no “image”' })
    .getByRole('button', { name: 'Drop this item' })
    .click();
  await expect(popup.getByText('1 item dropped')).toBeVisible();
  await expect(popup.locator('body')).not.toBeFocused();
  await button(popup, 'Copy corrected JSON-LD').click();
  await expect(popup.getByText(/^Copied/)).toBeVisible();
  const copied = await clipboardOf(tab);
  expect(copied.match(/reviewAspect/g)).toHaveLength(3);
  expect(copied).not.toContain('Stray');
});

test('a finding is muted where it stands, for the site or everywhere, and the verdict stays', async ({
  popupOn,
  extension,
}) => {
  const popup = await popupOn(`<h1>Soup</h1><h3>Leeks</h3>${script(recipe({ image: undefined }))}`);
  const settings = async () =>
    (await (await workerOf(extension)).evaluate(() => chrome.storage.local.get('settings'))).settings;
  await button(popup, 'Mute the rule skipped-heading-level').click();
  await button(popup, 'On 127.0.0.1').press('Enter');
  await expect(button(popup, 'Undo')).toBeFocused();
  await expect(popup.locator('.finding')).toHaveText([/image/, /content was not checked/]);
  expect((await settings()).sites['127.0.0.1'].rules).toEqual({ 'skipped-heading-level': false });
  await button(popup, 'Undo').press('Enter');
  await expect(popup.locator('.finding')).toHaveCount(3);
  expect(await popup.evaluate(() => document.activeElement.localName)).not.toBe('body');

  await button(popup, 'Mute the rule missing-required-property').click();
  await button(popup, 'Everywhere').click();
  await expect(popup.getByText('1 finding muted')).toBeVisible();
  expect((await settings()).rules).toEqual({ 'missing-required-property': false });
  await expect(popup.getByRole('button', { name: /Recipe.*needs image/ })).toBeVisible();
});

test('at 200% zoom the button, every tab and a finding are in sight', async ({ popupOn, extension, tab }) => {
  // A popup and a side panel follow the browser's default zoom.
  await tab.goto('chrome://settings');
  await tab.evaluate(() => chrome.settingsPrivate.setDefaultZoom(2));
  const expectUsable = async (view) => {
    await expect(button(view, 'Copy corrected JSON-LD')).toBeInViewport({ ratio: 1 });
    for (const each of await view.getByRole('tab').all()) await expect(each).toBeInViewport({ ratio: 1 });
    await expect(view.locator('.finding-message').first()).toBeInViewport();
    expect(await view.locator('.view').evaluate((main) => main.scrollWidth - main.clientWidth)).toBe(0);
    await button(view, 'More').press('Enter');
    await button(view, 'Help').focus();
    await expect(button(view, 'Help')).toBeInViewport();
  };
  const popup = await popupOn(DEMO);
  await expect
    .poll(() => popup.evaluate(() => [devicePixelRatio, innerWidth <= 400 && innerWidth > 300]))
    .toEqual([2, true]);
  await expectUsable(popup);
  const panel = await openSidePanel(extension, popup);
  await panel.getByRole('tablist').waitFor();
  await expectUsable(panel);
});

test('at 360 px every tab is in sight on one line', async ({ popupOn, extension }) => {
  const popup = await popupOn(DEMO);
  const panel = await openSidePanel(extension, popup);
  await panel.setViewportSize({ width: 360, height: 700 });
  await panel.getByRole('tablist').waitFor();
  const boxes = await Promise.all((await panel.getByRole('tab').all()).map((tab) => tab.boundingBox()));
  expect(boxes).toHaveLength(6);
  expect(new Set(boxes.map(({ y }) => y)).size).toBe(1);
  expect(Math.max(...boxes.map(({ x, width }) => x + width))).toBeLessThanOrEqual(360);
});

test('the welcome page has a demo, and the tools are reachable where no page can be read', async ({
  extension,
  tab,
}) => {
  // The fixture has waited for this page to open on install, and closed it.
  const welcome = await openView(extension, 'workbench.html#help');
  await expect(welcome.getByRole('heading', { name: 'Welcome to Schemascope' })).toBeVisible();
  await expectAccessible(welcome);
  await button(welcome, 'Try the demo').click();
  await expect(welcome.getByRole('heading', { name: /^3 results lost/ })).toBeVisible();

  await tab.goto('chrome://version');
  const popup = await extension.openPopup(tab);
  for (const name of ['Site audit', 'Compare', 'History', 'Help'])
    await expect(button(popup, name)).toBeVisible();
  const opened = extension.context.waitForEvent('page');
  await leaveBy(popup, 'Site audit');
  await expect(await opened).toHaveURL(/#audit$/);
});
