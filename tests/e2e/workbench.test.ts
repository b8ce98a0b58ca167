import { DEMO, downloadOf, expect, expectAccessible, openView, test } from '../support/browser.ts';
import { editorOf } from '../support/controls.ts';
import { json, script } from '../support/engine.ts';
import { product } from '../support/markup.ts';

test('typing shows findings inline, with quick fixes and completion, and the draft survives the tab', async ({
  extension,
}) => {
  const page = await openView(extension, 'workbench.html');
  await editorOf(page).fill('{"@context": "https://schema.org", "@type": "Offer", "price": "$5"}');
  await expect(page.locator('.cm-lintRange-error')).toHaveText(/"price"/);
  await expectAccessible(page);
  await page.locator('.cm-lintRange-error').first().hover();
  await page.locator('.cm-diagnosticAction', { hasText: 'CAD' }).click();
  await expect(editorOf(page)).toContainText(/"price": "5".*"CAD"/);

  await editorOf(page).press('End');
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.type(', "availabil');
  await page.getByRole('option', { name: /^availability\s*property/ }).click();
  await page.keyboard.type('InSto');
  await page.getByRole('option', { name: 'InStock' }).click();
  await expect(page.getByText('Nothing here needs mending')).toBeVisible();
  await page.close();

  await expect(editorOf(await openView(extension, 'workbench.html'))).toContainText(
    '"availability": "https://schema.org/InStock"}',
  );
});

test('files open as people save them, chosen or dropped', async ({ extension }) => {
  const page = await openView(extension, 'workbench.html');
  const text = json({ '@type': 'Person', name: 'Zoë' }).replaceAll('\n', '\r\n');
  const choose = (name, buffer) =>
    page.getByLabel('Open file').setInputFiles({ name, mimeType: 'text/plain', buffer });
  await choose('legacy.html', Buffer.from(script(text.replace('Zoë', 'Zoé')), 'latin1'));
  await expect(editorOf(page)).toContainText('Zoé');

  const bytes = [...Buffer.from(`\ufeff${text}`, 'utf16le')];
  const dataTransfer = await page.evaluateHandle((content) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([new Uint8Array(content)], 'wide.json'));
    return transfer;
  }, bytes);
  await editorOf(page).dispatchEvent('drop', { dataTransfer });
  await expect(editorOf(page)).toContainText('Zoë');
  await expect(page.getByText('Nothing here needs mending')).toBeVisible();

  await choose('photo.png', Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 0, 0, 0]));
  await expect(page.getByRole('alert')).toContainText('Cannot open photo.png: it is a binary file');
  await expect(page.getByLabel('Draft').getByRole('option')).toHaveText(['wide.json', 'legacy.html']);
});

test('the popup opens the page’s blocks in the workbench, which can fix them', async ({
  popupOn,
  extension,
}) => {
  const popup = await popupOn(DEMO);
  const opened = extension.context.waitForEvent('page');
  await popup.getByRole('button', { name: 'Workbench' }).click({ noWaitAfter: true });
  const page = await opened;
  await expect(page.locator('.verdict')).toContainText('5 errors');
  await page.getByRole('button', { name: 'Apply safe fixes' }).click();
  await expect(page.locator('.verdict')).toContainText('1 error');
  await page
    .locator('.finding[data-severity=error]')
    .getByRole('button', { name: /Block 1/ })
    .click();
  await expect(page.locator('.cm-activeLine')).toContainText('"review": {');
});

test('options mute rules for one site and add custom ones, and travel as one file', async ({
  extension,
  popupOn,
}) => {
  const options = await openView(extension, 'options.html');
  const type = (label, text) => options.getByLabel(label, { exact: true }).fill(text);
  await type('Type', 'Product');
  await type('Property', 'mpnn');
  await options.getByRole('button', { name: 'Add rule' }).click();
  await expect(options.getByRole('alert')).toContainText('“mpnn” is neither in schema.org');
  await expectAccessible(options);
  await type('Property', 'mpn');
  await options.getByRole('button', { name: 'Add rule' }).click();
  await type('Another site', '127.0.0.1');
  await options.getByRole('button', { name: 'Add site' }).click();
  await options.getByRole('checkbox', { name: 'missing-h1' }).uncheck();

  const file = await downloadOf(options, options.getByRole('button', { name: 'Export' }));
  expect(JSON.parse(file)).toMatchObject({
    version: 1,
    rules: {},
    sites: { '127.0.0.1': { rules: { 'missing-h1': false } } },
  });
  const importFile = (text) =>
    options
      .getByLabel('Import')
      .setInputFiles({ name: 'settings.json', mimeType: 'application/json', buffer: Buffer.from(text) });
  await importFile('{"version": 1}');
  await expect(options.getByRole('button', { name: 'Remove' })).toHaveCount(0);
  await importFile(`\ufeff${file}`);
  await expect(options.getByRole('button', { name: 'Remove' })).toHaveCount(1);
  await importFile('{"version": 1, "packs": {"helth": false}}');
  await expect(options.getByRole('alert').first()).toContainText(/settings are unchanged: packs.*helth/);

  const popup = await popupOn(script(product()));
  await expect(popup.getByText('has no “mpn”, which your rules make required')).toBeVisible();
  await expect(popup.getByText('1 finding muted')).toBeAttached();
});
