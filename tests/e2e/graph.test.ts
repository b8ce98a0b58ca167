import { expect, expectAccessible, openSidePanel, test } from '../support/browser.ts';
import { script } from '../support/engine.ts';
import { BLOG, shop } from '../support/graphs.ts';

async function openGraph(view) {
  await view.getByRole('tab', { name: 'Entities' }).click();
  await view.getByRole('button', { name: 'Graph' }).click();
  await view.locator('.box').first().waitFor();
}

/** The boxes that reach past the picture's frame. */
const cutOff = (view, sides) =>
  view.locator('.graph-frame').evaluate((frame, checked) => {
    const room = frame.getBoundingClientRect();
    return [...frame.querySelectorAll('.box')]
      .filter((box) => checked.some((side) => box.getBoundingClientRect()[side] > room[side]))
      .map(({ textContent }) => textContent);
  }, sides);

test('a blog’s graph opens whole in the popup, a side panel and a zoomed one', async ({
  popupOn,
  extension,
}) => {
  const popup = await popupOn(script(BLOG));
  await openGraph(popup);
  await expect(popup.locator('.box.top')).toHaveCount(7);
  expect(await cutOff(popup, ['right', 'bottom'])).toEqual([]);
  await expectAccessible(popup);

  const panel = await openSidePanel(extension, popup);
  await panel.setViewportSize({ width: 360, height: 800 });
  await openGraph(panel);
  await expect(panel.locator('.box.top')).toHaveCount(7);
  expect(await cutOff(panel, ['right', 'bottom'])).toEqual([]);
  await expectAccessible(panel);

  await panel.getByRole('button', { name: /^WebSite/ }).focus();
  await panel.setViewportSize({ width: 180, height: 400 });
  await expect.poll(() => cutOff(panel, ['right'])).toEqual([]);
  await expect(panel.getByRole('button', { name: /^WebSite/ })).toBeFocused();
  await panel.locator('.graph-frame').scrollIntoViewIfNeeded();
  await expect(panel.locator('.graph-frame')).toBeInViewport({ ratio: 0.95 });
  await expect.poll(() => cutOff(panel, ['right', 'bottom'])).toEqual([]);
});

test('repeats fold into one box that shows their faults, and the keyboard keeps its place', async ({
  popupOn,
}) => {
  const popup = await popupOn(script(shop()));
  await openGraph(popup);
  const reviews = popup.getByRole('button', { name: /^40 × Review/ });
  await expect(reviews).toHaveAccessibleName(/Has an error/);
  expect(await cutOff(popup, ['right', 'bottom'])).toEqual([]);

  await reviews.press('Enter');
  await expect(popup.getByRole('button', { name: /^Review/ })).toHaveCount(40);
  await expect(reviews).toBeFocused();
  await expectAccessible(popup);
  await reviews.press('Enter');
  await expect(popup.getByRole('button', { name: /^Review/ })).toHaveCount(0);

  await popup.getByLabel('Find an entity').fill('Buyer 39');
  const buyer = popup.getByRole('button', { name: /^Person author: Buyer 39/ });
  await expect(buyer).toBeInViewport();
  await buyer.press('Enter');
  const details = popup.getByRole('region', { name: 'Details' });
  await expect(details).toContainText('Buyer 39');
  await details.getByRole('button', { name: 'Close' }).press('Enter');
  await expect(buyer).toBeFocused();
});
