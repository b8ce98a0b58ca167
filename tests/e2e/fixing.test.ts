import { clipboardOf, DEMO, downloadOf, expect, test } from '../support/browser.ts';
import { script } from '../support/engine.ts';

const click = (view, name) => view.getByRole('button', { name, exact: true }).click();

test('ticks and typed values are checked live, and reach every copy', async ({ popupOn, tab }) => {
  const popup = await popupOn(DEMO);
  await popup.getByRole('tab', { name: 'Markup' }).click();
  await expect(popup.getByText('Fixed 4 errors and 2 warnings. 1 error and 1 warning remain.')).toBeVisible();
  await expect(popup.locator('.hunk', { hasText: 'not a plain number' }).locator('ins')).toHaveText(
    '"2450.00"',
  );

  await popup.getByLabel('Apply all').check();
  await popup.getByLabel('Author’s name').pressSequentially('Grace Hill');
  await expect(popup.locator('ins', { hasText: 'Grace Hill' })).toBeAttached();
  await expect(popup.getByText('Fixed 5 errors and 3 warnings. None remains in the markup.')).toBeVisible();

  await popup.getByLabel('Copy as').selectOption('json');
  await popup.getByLabel('As one @graph').check();
  const { '@graph': graph } = JSON.parse(
    await downloadOf(popup, popup.getByRole('button', { name: 'Download' })),
  );
  expect(graph).toMatchObject([
    { color: 'Natural cedar', image: 'https://example.com/img/cedar-greenhouse.jpg' },
    { '@type': 'BreadcrumbList' },
  ]);

  await click(popup, 'Copy corrected JSON-LD as Bare JSON');
  await expect(popup.getByText('Copied 2 blocks.')).toBeVisible();
  expect(await clipboardOf(tab)).toContain('"name": "Grace Hill"');
});

test('the note about a copy goes when the page’s markup changes', async ({ popupOn, tab }) => {
  const popup = await popupOn(`<h1>A</h1>${script({ '@type': 'Thing', name: 'Oak' })}`);
  await click(popup, 'Copy JSON-LD');
  await expect(popup.getByText(/^Copied 1 block/)).toBeVisible();
  await tab.locator('script').evaluate((element) => {
    element.textContent = element.textContent.replace('Oak', 'Ash');
  });
  await expect(popup.getByText(/^Copied/)).toBeHidden();
});

test('an unreadable block is shown as it is, and the copy says that it was left out', async ({ popupOn }) => {
  const popup = await popupOn(`<h1>A</h1>${script({ '@type': 'Thing' })}${script('print(schema)')}`);
  await click(popup, 'Copy JSON-LD');
  await expect(
    popup.getByText('Copied 1 block. 1 unreadable block left out. 1 error remains.'),
  ).toBeVisible();
  await popup.getByRole('tab', { name: 'Markup' }).click();
  await expect(popup.locator('section', { hasText: 'It has no sure repair' }).locator('pre')).toHaveText(
    'print(schema)',
  );
});

test('a page without markup gets some, of a type that the user can change', async ({ popupOn, tab }) => {
  const popup = await popupOn(DEMO.replace(/<script[\s\S]*<\/script>/, ''));
  await click(popup, 'Generate markup');
  await popup.getByText('The page looks like a Product').click();
  await expect(popup.getByText('og:type is “product”')).toBeVisible();
  await expect(popup.locator('pre')).toContainText('"price": "2450.00"');
  await popup.getByLabel('Type', { exact: true }).selectOption('BreadcrumbList');
  await expect(popup.locator('pre')).toContainText('ListItem');
  await click(popup, 'Copy new JSON-LD');
  await expect(popup.getByText('Copied')).toBeVisible();
  expect(await clipboardOf(tab)).toContain('"@type": "BreadcrumbList"');
});
