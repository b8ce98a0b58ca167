import { startAudit, statusOf } from '../support/audit.ts';
import { clipboardOf, expect, expectAccessible, openView, stopWorker, test } from '../support/browser.ts';
import { schemascope } from '../support/cli.ts';
import { button, field } from '../support/controls.ts';
import { script } from '../support/engine.ts';
import { centreOf, htmlOf, openGenerator, pickWith, serveShop, shopPage } from '../support/picking.ts';

const group = (scope, name) => scope.getByRole('group', { name, exact: true });
const settled = (view) => expect(view.locator('.item-form')).toHaveAttribute('aria-busy', 'false');

/** The draft has the page's offer, which these tests enter by hand. */
async function removeOffer(popup) {
  await button(popup, 'Remove Offer').click();
  await expect(field(popup, 'Price')).toHaveValue('');
}

async function enterReturnPolicy(popup) {
  await button(popup, 'Add Return policy').click();
  const policy = group(popup, 'Return policy');
  await field(policy, 'Countries').selectOption('US');
  await field(policy, 'Return window').selectOption({ label: 'A number of days' });
  await field(policy, 'Days to return').pressSequentially('30');
  await field(policy, 'Return fees').selectOption({ label: 'Free return' });
  await settled(popup);
}

const POLICY = {
  '@type': 'MerchantReturnPolicy',
  applicableCountry: 'US',
  returnPolicyCategory: 'https://schema.org/MerchantReturnFiniteReturnWindow',
  merchantReturnDays: 30,
  returnFees: 'https://schema.org/FreeReturn',
};

test('a product page with no markup becomes an eligible merchant listing, by picker and form alone', async ({
  extension,
  site,
  tab,
}) => {
  test.slow();
  serveShop(site);
  await tab.goto(`${site.origin}/lantern`);
  const untouched = await htmlOf(tab);
  let popup = await extension.openPopup(tab);
  await openGenerator(popup, 'Product');
  await removeOffer(popup);
  await expect(field(popup, 'Verdict')).toContainText('Merchant listing: not eligible');
  const pick = async (label, act) => {
    popup = await pickWith(extension, button(popup, `Pick ${label} on the page`), act);
    await expect(field(popup, label).and(popup.locator(':not(fieldset)'))).toBeFocused();
    await expect.poll(() => htmlOf(tab)).toBe(untouched);
  };
  const clickOn = (selector) => async () => tab.mouse.click(...(await centreOf(tab, selector)));

  await pick('Name', async () => {
    await tab.keyboard.press('Tab');
    await tab.keyboard.press('Enter');
  });
  await pick('Image', clickOn('#photo'));
  await pick('Price', async () => {
    const centre = await centreOf(tab, '#units');
    await tab.mouse.move(...centre);
    // The pick outlives the worker.
    await stopWorker(extension);
    await expect.poll(() => extension.targetsAt('background.js')).toEqual([]);
    await tab.mouse.dblclick(...centre);
  });
  await expect(field(popup, 'Price')).toHaveValue('229.99');
  // Many countries write $, so the currency is the user's to say.
  await expect(field(popup, 'Currency')).toHaveValue('');
  await button(group(popup, 'Readings of Currency'), 'USD').click();
  await pick('Availability', clickOn('#stock'));
  await pick('Brand', clickOn('#maker'));

  await enterReturnPolicy(popup);
  await button(popup, 'Add Shipping').click();
  const shipping = group(popup, 'Shipping');
  for (const [name, days] of Object.entries({
    'Days to dispatch': ['0', '1'],
    'Days in transit': ['2', '5'],
  })) {
    await field(group(shipping, name), 'At least').fill(days[0]);
    await field(group(shipping, name), 'At most').fill(days[1]);
  }
  await field(shipping, 'Destination').selectOption('US');
  await field(shipping, 'Currency').selectOption('USD');
  await field(shipping, 'Value').fill('4.90');
  await expect(field(popup, 'Verdict')).toContainText('Merchant listing: eligible');
  await expect(field(popup, 'Verdict')).toContainText('No errors or warnings');
  await expect(popup.locator('.snippet')).toContainText('$229.99In stock');
  await expectAccessible(popup);
  await button(popup, 'Copy new JSON-LD').click();
  await expect(popup.getByText('Copied', { exact: true })).toBeVisible();

  expect(await tab.evaluate(() => heard)).toEqual([]);
  expect(tab.url()).toBe(`${site.origin}/lantern`);
  const copied = await clipboardOf(tab);
  const days = (minValue, maxValue) => ({
    '@type': 'QuantitativeValue',
    unitCode: 'DAY',
    minValue,
    maxValue,
  });
  expect(JSON.parse(copied.replace(/<\/?script.*?>/g, ''))).toMatchObject({
    name: 'Storm Lantern',
    image: `${site.origin}/media/lantern-1200.jpg`,
    brand: { '@type': 'Brand', name: 'Northlight' },
    offers: {
      price: '229.99',
      priceCurrency: 'USD',
      availability: 'https://schema.org/InStock',
      hasMerchantReturnPolicy: POLICY,
      shippingDetails: {
        deliveryTime: { handlingTime: days(0, 1), transitTime: days(2, 5) },
        shippingDestination: { '@type': 'DefinedRegion', addressCountry: 'US' },
        shippingRate: { '@type': 'MonetaryAmount', currency: 'USD', value: '4.90' },
      },
    },
  });
  site.routes['/lantern'] = shopPage('Storm Lantern') + copied;
  const { stdout } = await schemascope(['check', `${site.origin}/lantern`, '--format', 'json']);
  const [{ features, findings }] = JSON.parse(stdout);
  expect(features).toContainEqual(expect.objectContaining({ name: 'Merchant listing', status: 'eligible' }));
  expect(findings.filter(({ block, severity }) => block !== undefined && severity !== 'advice')).toEqual([]);
});

test('what is typed outlasts the popup, and the site’s policy is offered on its other pages until deleted', async ({
  extension,
  site,
  tab,
}) => {
  test.slow();
  serveShop(site);
  const open = async (path) => {
    await extension.closePopup();
    await tab.goto(site.origin + path);
    return extension.openPopup(tab);
  };
  let popup = await open('/lantern');
  await openGenerator(popup, 'Product');
  await removeOffer(popup);
  await enterReturnPolicy(popup);
  await expect(button(popup, `Delete Return policy of ${new URL(site.origin).host}`)).toBeAttached();
  await field(popup, 'Price').pressSequentially('19,99 €');
  await expect(popup.getByText('Written as 19.99')).toBeVisible();
  await expect(field(popup, 'Currency')).toHaveValue('EUR');

  popup = await open('/kettle');
  await openGenerator(popup, 'Product');
  await expect(button(popup, 'Use this site’s return policy')).toBeVisible();
  await expect(popup.locator('pre')).not.toContainText('MerchantReturnPolicy');
  await button(popup, 'Use this site’s return policy').click();
  await expect(field(popup, 'Days to return')).toHaveValue('30');
  // One product's own policy does not replace the site's.
  await field(popup, 'Days to return').fill('14');
  await expect(button(popup, 'Remember this page’s return policy instead')).toBeAttached();

  popup = await open('/lantern');
  await button(popup, 'Generate markup').click();
  await expect(field(popup, 'Price')).toHaveValue('19,99 €');
  expect(JSON.parse(await popup.locator('pre').textContent()).offers.hasMerchantReturnPolicy).toEqual(POLICY);

  await extension.closePopup();
  const options = await openView(extension, 'options.html');
  await expect(options.getByText('Days to return: 30')).toBeVisible();
  await options.getByRole('button', { name: /^Delete Return policy/ }).click();
  await expect(options.getByText('There are none yet.')).toBeVisible();
});

test('an existing job is made remote in the form, and the main copy changes in nothing else', async ({
  popupOn,
  tab,
}) => {
  const job = `{
  "@context": "https://schema.org",
  "@type": "JobPosting",
  "internalRef": 12345678901234567890,
  "title": "Lighthouse keeper",
  "description": "Keep the light burning.",
  "datePosted": "2026-12-01",
  "hiringOrganization": {"@type": "Organization", "name": "Harbour Trust"}
}`;
  const popup = await popupOn(`<h1>Lighthouse keeper</h1>${script(job)}`);
  await popup.getByRole('tab', { name: 'Markup' }).click();
  await button(popup, 'Edit').click();
  await expect(field(popup, 'Verdict')).toContainText('Job posting: not eligible');
  await field(popup, 'Remote work').selectOption({ label: 'Fully remote' });
  await field(popup, 'Applicants’ countries').selectOption('IE');
  await field(popup, 'Add to Applicants’ countries').fill('UK, France, Atlantis, es, PT');
  await popup.keyboard.press('Enter');
  await expect(popup.getByRole('alert')).toHaveText('No country is called “Atlantis”.');
  await expect(button(popup, 'Remove ES, Spain')).toBeVisible();
  for (const key of ['Shift+Tab', 'ArrowRight', 'ArrowRight', 'Enter']) await popup.keyboard.press(key);
  await expect(button(popup, 'Remove ES, Spain')).toBeFocused();
  await field(popup, 'Valid through').fill('2099-01-31');
  await field(popup, 'Valid through: time').fill('17:00');
  await field(popup, 'Valid through: zone').selectOption('+01:00');
  await button(popup, 'Add a property to JobPosting').click();
  await field(popup, 'Add a property to JobPosting').selectOption('directApply');
  await button(popup, 'Add directApply').click();
  await field(popup, 'Direct apply').selectOption({ label: 'Yes' });
  await expect(field(popup, 'Verdict')).toContainText('Job posting: eligible');
  await settled(popup);
  await expectAccessible(popup);
  await button(popup, 'Copy corrected JSON-LD').click();
  await expect(popup.getByText('Copied 1 block.')).toBeVisible();
  const copied = await clipboardOf(tab);
  expect(copied).toContain(job.slice(0, -2));
  expect(JSON.parse(copied.replace(/<\/?script.*?>/g, ''))).toMatchObject({
    jobLocationType: 'TELECOMMUTE',
    applicantLocationRequirements: ['IE', 'GB', 'ES', 'PT'].map((name) => ({ '@type': 'Country', name })),
    validThrough: '2099-01-31T17:00+01:00',
    directApply: true,
  });
});

test('in a long form, typing keeps its place, entries move and come back, and the verdict leads to a fault', async ({
  popupOn,
}) => {
  const recipeIngredient = Array.from({ length: 20 }, (_, index) => `${index + 1} leeks`);
  const recipe = { '@context': 'https://schema.org', '@type': 'Recipe', name: 'Soup', recipeIngredient };
  const popup = await popupOn(
    `<h1>Soup</h1>${script({ ...recipe, image: 'https://example.com/a.jpg', datePublished: 'soon' })}`,
  );
  await popup.getByRole('tab', { name: 'Markup' }).click();
  await button(popup, 'Edit').click();
  const copied = async () => JSON.parse(await popup.locator('pre').textContent()).recipeIngredient.slice(-3);
  await field(popup, 'Ingredients 20').fill('Salt');
  await popup.keyboard.press('Enter');
  await popup.keyboard.type('s');
  await expect.poll(copied).toEqual(['18 leeks', '19 leeks', 'Salts']);
  await expect(field(popup, 'Ingredients 20')).toBeInViewport();

  await button(popup, 'Move Ingredients 20 up').click();
  await expect(button(popup, 'Move Ingredients 19 up')).toBeFocused();
  await popup.keyboard.press('Enter');
  await expect.poll(copied).toEqual(['Salts', '18 leeks', '19 leeks']);
  await button(popup, 'Remove Ingredients 18').click();
  await expect.poll(copied).not.toContain('Salts');
  await button(popup, 'Undo').click();
  await expect.poll(copied).toEqual(['Salts', '18 leeks', '19 leeks']);
  await expect(button(popup, 'Undo')).toHaveCount(0);

  await button(popup, '1 error: go to the next').click();
  await expect(popup.locator(':focus')).toContainText('“soon”');
  await expect(popup.locator(':focus')).toBeInViewport();
  await expectAccessible(popup);
});

test('a draft says why it is not ready, until what it lacks is entered', async ({ popupOn }) => {
  const popup = await popupOn('<title>Harbour news</title><h1>Harbour news</h1>', '/news');
  await button(popup, 'Generate markup').click();
  const cautions = field(popup, 'Before you publish');
  await expect(cautions).toHaveText(
    /Not ready to publish: the page shows too little evidence for any type\.$/,
  );
  await field(popup, 'Type').selectOption('Article');
  await expect(cautions).toContainText('date published');
  await field(popup, 'Headline').fill('The ferry is back');
  await expect(popup.locator('pre')).toContainText('ferry');
  await expect(cautions).toContainText('date published');
  await field(popup, 'Date published').fill('2026-03-05');
  await expect(cautions).toHaveCount(0);
});

test('a draft for an audit’s stored page says that the open page gives more', async ({ extension, site }) => {
  site.routes['/news'] = '<title>Harbour news</title><h1>Harbour news</h1>';
  const view = await startAudit(extension, site.origin, 'List', `${site.origin}/news`);
  await expect(statusOf(view)).toContainText('Finished');
  await view.getByRole('tab', { name: 'Pages', exact: true }).click();
  await view.getByRole('button', { name: `${site.origin}/news` }).click();
  await button(view.getByRole('dialog'), 'Generate markup').click();
  await expect(field(view, 'Before you publish')).toContainText('only what the page’s report kept');
});
