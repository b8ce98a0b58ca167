import { readFileSync } from 'node:fs';
import { expect, test } from '../support/browser.ts';

const RECIPE = readFileSync('tests/fixtures/faults/files/gen-ingredient-notes.html', 'utf8');

test('the page is read for a draft only when one is asked for', async ({ popupOn, tab }) => {
  const popup = await popupOn(RECIPE);
  const button = popup.getByRole('button', { name: 'Generate markup', exact: true });
  await expect(button).toBeVisible();
  // The snapshot has been taken, so only a later reading can see this.
  await tab.getByText('50 g butter').evaluate((item) => item.append(', soft'));
  await button.click();
  await expect(popup.locator('pre')).toContainText('"50 g butter, soft"');
  await expect(popup.locator('pre')).toContainText('"prepTime": "PT10M"');
});

test('a draft has nothing that a linked style sheet hides, and says what it leaves out', async ({
  popupOn,
  site,
}) => {
  const css = 'body{background:#111;color:#eee}h1{color:gold}.x{display:none}#specs{visibility:hidden}';
  site.routes['/site.css'] = (_, response) =>
    response.writeHead(200, { 'content-type': 'text/css' }).end(css);
  const popup = await popupOn(`<!doctype html><html lang="en-US"><title>Lamp</title>
<link rel="stylesheet" href="/site.css"><main><h1>Lamp</h1><p class="price x">$9.00</p><p class="price">$32.00</p>
<button>Add to cart</button><p class="x">SKU: OLD-1</p><div id="specs" role="tabpanel"><p>MPN: NL-9</p></div></main>`);
  await popup.getByRole('button', { name: 'Generate markup', exact: true }).click();
  await expect(popup.locator('pre')).toContainText('"price": "32.00"');
  await expect(popup.locator('pre')).toContainText('"mpn": "NL-9"');
  await expect(popup.locator('pre')).not.toContainText(/OLD-1|USD/);
  await expect(popup.getByRole('listitem').filter({ hasText: 'offers.priceCurrency, as' })).toContainText(
    '“USD”, “CAD”',
  );
});
