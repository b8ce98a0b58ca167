import { expect, expectAccessible, grant, openView, test } from '../support/browser.ts';
import { button, editorOf } from '../support/controls.ts';
import { json, script } from '../support/engine.ts';
import { answer } from '../support/site.ts';

test('completion leads with Google’s properties, and leaves the caret at the value', async ({
  extension,
}) => {
  const page = await openView(extension, 'workbench.html');
  const options = page.getByRole('listbox').getByRole('option');
  await editorOf(page).fill('{"@type": "Event"}');
  await editorOf(page).press('End');
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.type(', "');
  await expect(options.nth(0)).toHaveText('namerequired');
  await expect(options.nth(2)).toHaveText('locationrequired');
  await expect(options.nth(3)).toHaveText('descriptionrecommended');
  await options.nth(2).click();
  await page.keyboard.type('"');
  await options.filter({ hasText: 'addressrequired' }).click();
  await page.keyboard.type('"streetA');
  await options.filter({ hasText: 'streetAddress' }).click();
  await page.keyboard.type('1 Pond Lane');
  await expect(editorOf(page)).toHaveText(
    '{"@type": "Event", "location": {"address": {"streetAddress": "1 Pond Lane"}}}',
  );
});

test('an empty editor offers templates, and no control drops the focus', async ({ extension }) => {
  const page = await openView(extension, 'workbench.html');
  await button(page, 'Recipe').waitFor();
  await expectAccessible(page);
  await button(page, 'Recipe').press('Enter');
  await page.keyboard.type('Pea soup');
  await expect(editorOf(page)).toContainText(/"name": "Pea soup",\s*"image": ""/);
  await expect(page.locator('.verdict h2')).toContainText('Recipe result lost');

  await button(page, 'New').press('Enter');
  await expect(button(page, 'Recipe')).toBeVisible();
  await expect(button(page, 'New')).toBeFocused();
  await editorOf(page).fill(json({ '@type': 'Person', Name: 'Ada' }));
  await expect(button(page, 'Apply safe fixes')).toBeEnabled();
  await button(page, 'Apply safe fixes').press('Enter');
  await expect(button(page, 'Apply safe fixes')).toBeDisabled();
  await expect(editorOf(page)).toBeFocused();

  const drafts = page.getByRole('combobox', { name: 'Draft' });
  await drafts.press('ArrowDown');
  await expect(editorOf(page)).toContainText('Pea soup');
  await expect(drafts).toBeFocused();
  page.once('dialog', (dialog) => dialog.accept());
  await button(page, 'Delete').press('Enter');
  await expect(editorOf(page)).toContainText('"name": "Ada"');
  await expect(button(page, 'Delete')).toBeFocused();
});

test('a pasted URL is fetched only on a click, and becomes the draft’s page', async ({ extension, site }) => {
  site.routes['/old'] = answer(301, { location: '/ponds' });
  site.routes['/ponds'] = script({ '@type': 'Article', headline: 'Ponds', image: 'pond.png' });
  await grant(extension, site.origin);
  const page = await openView(extension, 'workbench.html');
  await editorOf(page).fill(`${site.origin}/old`);
  await button(page, 'Fetch the page').waitFor();
  await expectAccessible(page);
  expect(site.requests).toEqual([]);

  await button(page, 'Fetch the page').press('Enter');
  await expect(editorOf(page)).toContainText('"headline": "Ponds"');
  await expect(editorOf(page)).toBeFocused();
  await expect(page.getByRole('combobox', { name: 'Draft' })).toContainText('/ponds');
  const reopened = await openView(extension, 'workbench.html');
  await expect(reopened.getByText(`Page: ${site.origin}/ponds`)).toBeVisible();
  await page.bringToFront();
  await editorOf(page).press('ControlOrMeta+Z');
  await expect(editorOf(page)).toHaveText(`${site.origin}/old`);
  expect(site.requests).toEqual(['/old', '/ponds']);
});

test('a fetch that fails names its cause and keeps the URL', async ({ extension, site }) => {
  site.routes['/bare'] = '<h1>Ponds</h1>';
  site.routes['/photo'] = answer(200, { 'content-type': 'image/png' });
  await grant(extension, site.origin);
  const page = await openView(extension, 'workbench.html');
  const expectFailure = async (path, cause) => {
    await editorOf(page).fill(site.origin + path);
    await expect(page.getByRole('alert')).toHaveCount(0);
    await button(page, 'Fetch the page').press('Enter');
    await expect(page.getByRole('alert')).toContainText(cause);
    await expect(editorOf(page)).toHaveText(site.origin + path);
    await expect(button(page, 'Fetch the page')).toBeFocused();
  };
  await expectFailure('/gone', 'the server answers 404');
  await expectFailure('/photo', 'image/png, not HTML');
  await expectFailure('/bare', 'has no structured data');
  // A test cannot answer the browser's prompt.
  await page.evaluate(() => {
    chrome.permissions.request = (_, reply) => (reply ? reply(false) : Promise.resolve(false));
  });
  await expectFailure('/refused', 'not granted');
  expect(site.requests).not.toContain('/refused');
  await expectAccessible(page);
});
