import { expect, expectAccessible, openSidePanel, test, workerOf } from '../support/browser.ts';
import { button, field } from '../support/controls.ts';
import {
  centreOf,
  htmlOf,
  openGenerator,
  pickWith,
  STRICT,
  serveShop,
  startPicking,
} from '../support/picking.ts';

const dataIn = async (view) => JSON.parse(await view.locator('pre').textContent());

/** The picker's bar is in a closed shadow root, where only a screen reader finds it. */
async function spokenOn({ context }, tab) {
  const devTools = await context.newCDPSession(tab);
  return JSON.stringify(await devTools.send('Accessibility.getFullAXTree'));
}

/** The side panel stays open, so one test can make many picks quickly. */
async function panelOn(extension, tab, type) {
  const popup = await extension.openPopup(tab);
  const panel = await openSidePanel(extension, popup);
  await openGenerator(panel, type);
  const pick = async (name, act) => {
    await button(panel, name).first().click();
    await expect(panel.locator('.item-form [aria-pressed="true"]')).toHaveCount(1);
    await (typeof act === 'string' ? tab.mouse.click(...(await centreOf(tab, act))) : act());
    await expect(panel.locator('.item-form [aria-pressed="true"]')).toHaveCount(0);
    await expect(tab.locator('html > div, dialog > div')).toHaveCount(0);
  };
  return { panel, pick };
}

test('made-up events pick nothing, the wheel scrolls, and Escape leads back to the field', async ({
  extension,
  site,
  tab,
}) => {
  serveShop(site);
  await tab.goto(`${site.origin}/lantern`);
  const untouched = await htmlOf(tab);
  let popup = await extension.openPopup(tab);
  await openGenerator(popup, 'Product');
  await field(popup, 'Name').fill('Mine');
  popup = await pickWith(extension, button(popup, 'Pick Name on the page'), async () => {
    await tab.mouse.move(...(await centreOf(tab, '#name')));
    await tab.evaluate(() => {
      for (const target of [window, document.querySelector('html > div'), document.querySelector('#name')]) {
        target.dispatchEvent(new MouseEvent('click', { bubbles: true, clientX: 50, clientY: 50 }));
        target.dispatchEvent(new KeyboardEvent('keydown', { bubbles: true, key: 'Enter' }));
      }
    });
    await tab.mouse.wheel(0, 300);
    await expect.poll(() => tab.evaluate(() => scrollY)).toBe(300);
    await tab.keyboard.press('Escape');
  });
  await expect(field(popup, 'Name')).toBeFocused();
  await expect(field(popup, 'Name')).toHaveValue('Mine');
  await expect.poll(() => htmlOf(tab)).toBe(untouched);

  // The toolbar icon also leads back, and ends the pick.
  await startPicking(extension, button(popup, 'Pick Description on the page'));
  popup = await extension.openPopup(tab);
  await expect(field(popup, 'Description')).toBeFocused();
  await expect.poll(() => htmlOf(tab)).toBe(untouched);
  expect(await tab.evaluate(() => heard)).toEqual([]);
  await extension.closePopup();
  await tab.locator('#stock').click();
  expect(await tab.evaluate(() => heard)).toContain('click');
});

test('where the popup cannot be reopened, the page says how to get back, and the value waits', async ({
  extension,
  site,
  tab,
}) => {
  serveShop(site);
  await tab.goto(`${site.origin}/lantern`);
  let popup = await extension.openPopup(tab);
  await openGenerator(popup, 'Product');
  // As in Chrome 126.
  await (await workerOf(extension)).evaluate(
    () => Object.assign(chrome.action, { openPopup: undefined }) && null,
  );
  await startPicking(extension, button(popup, 'Pick Name on the page'));
  await tab.mouse.click(...(await centreOf(tab, '#name')));
  await expect.poll(() => spokenOn(extension, tab)).toContain('Click the Schemascope icon');
  popup = await extension.openPopup(tab);
  await expect(field(popup, 'Name')).toHaveValue('Storm Lantern');
  await expect(tab.locator('html > div')).toHaveCount(0);
});

test('in the side panel: a list, a date by its keys, and a link', async ({ extension, site, tab }) => {
  serveShop(site);
  await tab.goto(`${site.origin}/lantern`);
  const { panel, pick } = await panelOn(extension, tab, 'Recipe');
  await pick('Pick a list on the page for Ingredients', '#first');
  await pick('Pick URL on the page', '#maker');
  await pick('Pick Date published on the page', async () => {
    // Round the end to the list, up to the date, out to its line and back.
    for (const key of 'ArrowDown ArrowUp ArrowUp ArrowUp ArrowLeft ArrowRight Enter'.split(' '))
      await panel.keyboard.press(key);
  });
  await expect
    .poll(() => dataIn(panel))
    .toMatchObject({
      recipeIngredient: ['2 wicks', '1 brass funnel'],
      author: { '@type': 'Person', url: `${site.origin}/makers/northlight` },
      datePublished: '2026-03-14',
    });
  await expect(field(panel, 'Date published')).toBeFocused();
  await expectAccessible(panel);
  expect(await panel.locator('.panel').evaluate((each) => each.scrollWidth - each.clientWidth)).toBe(0);

  const other = await extension.context.newPage();
  await expect(panel.locator('.item-form')).toHaveCount(0);
  await other.close();
  await button(panel, 'Generate markup').click();
  await expect(field(panel, 'Ingredients 2')).toHaveValue('1 brass funnel');
});

test('it picks in a modal dialog and a shadow root, through a cover, and leaves an unsure date to the user', async ({
  extension,
  site,
  tab,
}) => {
  site.routes['/'] = `<html lang="en"><title>T</title><dialog><p id="host"></p>
    <p id="day" style="position: relative"><span>03/04/2026</span><a href="/away" style="position: absolute; inset: 0"></a></p></dialog>
    <script>host.attachShadow({ mode: 'open' }).innerHTML = '<span>Deep <span hidden>secret</span>title</span>';
    document.querySelector('dialog').showModal()</script>`;
  await tab.goto(site.origin);
  const { panel, pick } = await panelOn(extension, tab, 'Article');
  await pick('Pick Headline on the page', '#host');
  await expect(field(panel, 'Headline')).toHaveValue('Deep title');
  await pick('Pick Date published on the page', '#day');
  await expect(field(panel, 'Date published')).toHaveValue('03/04/2026');
  await expect(field(panel, 'Date published')).toHaveAttribute('aria-invalid', 'true');
  const readings = panel.getByRole('group', { name: 'Readings of Date published' }).getByRole('button');
  expect((await readings.allTextContents()).sort()).toEqual(['2026-03-04', '2026-04-03']);
  await button(panel, '2026-04-03').click();
  await expect.poll(() => dataIn(panel)).toMatchObject({ datePublished: '2026-04-03' });
  await expect(field(panel, 'Date published')).toHaveAttribute('type', 'date');
  await pick('Pick Headline on the page', () => tab.keyboard.press('Escape'));
  await expect(tab.locator('dialog')).toBeVisible();
});

test('on a sandboxed page, where its frame is closed to it, it still picks and follows no link', async ({
  extension,
  site,
  tab,
}) => {
  serveShop(site, `${STRICT}; sandbox allow-scripts`);
  await tab.goto(`${site.origin}/lantern`);
  const { panel, pick } = await panelOn(extension, tab, 'Product');
  await pick('Pick Name on the page', '#maker');
  await expect(field(panel, 'Name')).toHaveValue('Northlight');
  expect(tab.url()).toBe(`${site.origin}/lantern`);
});

test('it takes all groups of a list, a number with its unit, a lazy image and a labelled value but no frame, and a pick can be undone', async ({
  extension,
  site,
  tab,
}) => {
  const group = (name, lines) => `<div><h4>${name}</h4><ul class="a">${lines}</ul></div>`;
  site.routes['/'] = `<html lang="en"><title>Pie</title>
    <img id="photo" width="80" height="40" src="/blank.gif" data-lazy-srcset="/s.jpg 100w, /l.jpg 900w">
    <p><span><b id="amount">25</b> <i>minutes</i></span></p>
    <div>${group('Dough', '<li id="first">Flour</li><li>Butter</li>')}${group('Filling', '<li>Apples</li>')}</div>
    <div><ul class="a"><li id="tool">Tin</li></ul><ol class="a"><li>Bake</li></ol></div>
    <p><b id="label">Serves:</b> 6</p><div>Around <iframe id="frame" srcdoc="Within"></iframe></div>`;
  await tab.goto(site.origin);
  const { panel, pick } = await panelOn(extension, tab, 'Recipe');
  await pick('Pick Image on the page', '#photo');
  await pick('Pick Total time on the page', '#amount');
  await pick('Pick Recipe yield on the page', async () => {
    await tab.mouse.click(...(await centreOf(tab, '#frame')));
    await expect.poll(() => spokenOn(extension, tab)).toContain('Nothing in a frame can be picked');
    await tab.mouse.click(...(await centreOf(tab, '#label')));
  });
  await pick('Pick a list on the page for Ingredients', '#first');
  const picked = {
    image: `${site.origin}/l.jpg`,
    totalTime: 'PT25M',
    recipeYield: '6',
    recipeIngredient: ['Flour', 'Butter', 'Apples'],
  };
  await expect.poll(() => dataIn(panel)).toMatchObject(picked);
  await pick('Pick a list on the page for Ingredients', '#tool');
  await expect.poll(() => dataIn(panel)).toMatchObject({ recipeIngredient: 'Tin' });
  await button(panel, 'Undo').click();
  await expect.poll(() => dataIn(panel)).toMatchObject(picked);
});
