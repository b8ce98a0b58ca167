import {
  clipboardOf,
  downloadOf,
  expect,
  expectAccessible,
  grant,
  openView,
  test,
} from '../support/browser.ts';
import { script } from '../support/engine.ts';
import { IMAGE, rating, trail } from '../support/markup.ts';

const page = (extra) =>
  `<h1>Can</h1>${script({ '@type': 'Product', name: 'Can', offers: { '@type': 'Offer', price: 5, priceCurrency: 'EUR' }, ...extra })}`;
const rated = page({ aggregateRating: { '@type': 'AggregateRating', ratingValue: 4, ratingCount: 9 } });

test('pages are added from the popup and by URL, and the gaps lead to my page', async ({
  popupOn,
  extension,
  site,
}) => {
  for (const [path, route] of [
    ['/mine', page()],
    ['/theirs', rated],
  ]) {
    const popup = await popupOn(route, path);
    await popup.getByRole('button', { name: 'Add to comparison' }).click();
    await expect(popup.getByText(/^Added to Comparison 1/)).toBeVisible();
  }
  await extension.closePopup();
  site.routes['/third'] = rated;
  await grant(extension, site.origin);
  const view = await openView(extension, 'workbench.html#compare');
  const add = async (path) => {
    await view.getByLabel('URL of a page').fill(site.origin + path);
    await view.getByRole('button', { name: 'Add page' }).click();
  };
  await add('/gone');
  await expect(view.getByRole('alert')).toContainText('was not added: the server answers 404');
  await add('/third');
  await expect(view.locator('ol li').first()).toContainText(
    '2 of 2 competitors are eligible for review stars; you lack “aggregateRating”',
  );
  await expect(view.getByRole('row', { name: /^aggregateRating/ }).getByRole('cell')).toHaveText([
    '–',
    'Yes',
    'Yes',
  ]);
  await expectAccessible(view);
  await expect(view.getByRole('radio', { name: /^Mine/ })).toHaveCount(1);
  await expect(view.getByRole('radio', { name: /^Competitor/ })).toHaveCount(2);
});

async function compareOn({ extension, site }, routes) {
  Object.assign(site.routes, routes);
  await grant(extension, site.origin);
  const view = await openView(extension, 'workbench.html#compare');
  const add = async (path) => {
    await view.getByLabel('URL of a page').fill(site.origin + path);
    await view.getByRole('button', { name: 'Add page' }).click();
    await expect(view.getByLabel('URL of a page')).toHaveValue('');
  };
  for (const path of Object.keys(routes)) await add(path);
  return { view, add };
}

test('each gap’s button leads to the field that closes it', async ({ extension, site, tab }) => {
  const body =
    '<h1>Soup</h1><nav class="breadcrumb"><a href="/">Home</a> / <a href="/soups">Soups</a> / Soup</nav>';
  const soup = { '@type': 'Recipe', name: 'Soup' };
  const theirs = `${body}${script({ ...soup, image: IMAGE, recipeCuisine: 'Welsh', recipeYield: 4, nutrition: { '@type': 'NutritionInformation', calories: '90 calories' }, aggregateRating: rating() })}${script(trail(1, 2))}`;
  const { view, add } = await compareOn(
    { extension, site },
    { '/mine': body + script(soup), '/a': theirs, '/b': theirs },
  );
  const gaps = view.locator('ol li').getByRole('button');
  const dialog = view.getByRole('dialog');
  const ANSWERS = {
    'Mend image': [IMAGE],
    'Add aggregateRating': ['4.5', ['ratingCount', '12']],
    'Generate BreadcrumbList': [],
    'Add recipeCuisine': ['Welsh'],
    'Add recipeYield': ['4'],
    'Add nutrition': ['90 calories'],
  };
  await expect(gaps).toHaveCount(6);
  expect((await gaps.allTextContents()).toSorted()).toEqual(Object.keys(ANSWERS).toSorted());

  let markup = script(soup);
  for (const [name, [first, next]] of Object.entries(ANSWERS)) {
    await gaps.filter({ hasText: name }).click();
    if (first) {
      await expect(dialog.locator('input.field:focus')).toBeInViewport();
      await view.keyboard.insertText(first);
    }
    if (next) await dialog.getByRole('textbox', { name: next[0] }).fill(next[1]);
    await dialog.getByRole('button', { name: first ? 'Copy corrected JSON-LD' : 'Copy new JSON-LD' }).click();
    await expect(dialog.getByText(/^Copied/)).toBeVisible();
    await dialog.getByRole('button', { name: 'Close' }).click();
    if (name.startsWith('Add'))
      await expect(view.getByText('In your copy, not yet published')).toHaveCount(1);
    markup = (first ? '' : markup) + (await clipboardOf(tab));
    site.routes['/mine'] = body + markup;
    await view.bringToFront();
    await add('/mine');
    await expect(gaps.filter({ hasText: name })).toHaveCount(0);
  }
  await expect(view.getByText('nothing worth adding')).toBeVisible();
});

test('comparisons are named, kept side by side and exported', async ({ extension, site }) => {
  const { view, add } = await compareOn({ extension, site }, { '/mine': page(), '/theirs': rated });
  await view.getByLabel('Name', { exact: true }).fill('Cans <b>');
  await view.getByLabel('Name', { exact: true }).press('Tab');
  await view.getByRole('button', { name: 'New comparison' }).click();
  await expect(view.getByRole('radio')).toHaveCount(0);
  await add('/theirs');
  await expect(view.getByRole('radio')).toHaveCount(1);
  await view.reload();
  await view.getByRole('combobox', { name: 'Comparison' }).selectOption({ label: 'Cans <b>' });
  await expect(view.getByRole('radio')).toHaveCount(2);
  const exported = (format) => downloadOf(view, view.getByRole('button', { name: `Export as ${format}` }));
  expect(await exported('HTML')).toMatch(/Cans &lt;b&gt;.*eligible for review stars/s);
  expect(await exported('CSV')).toContain('Properties of Product,aggregateRating,–,Yes');
});
