import { BUILD_FOLDER } from '../../scripts/browser/extension.ts';
import {
  test as base,
  downloadOf,
  expect,
  expectAccessible,
  grant,
  openView,
  workerOf,
} from '../support/browser.ts';
import { button } from '../support/controls.ts';
import { script } from '../support/engine.ts';
import { answerWith } from '../support/model.ts';
import { HOSTILE_CLAIMS, KEY, PLANTED_PAGE, replyWith, startModel } from '../support/model-server.ts';

async function turnOn(extension, model) {
  await grant(extension, model.origin);
  const options = await openView(extension, 'options.html');
  await options.getByLabel('Server’s URL').fill(model.origin);
  await options.getByLabel('Model', { exact: true }).fill('mock-1');
  await options.getByLabel('Key', { exact: true }).fill(KEY);
  await button(options, 'Turn on').click();
  await expect(options.getByText('On: mock-1')).toBeVisible();
  return options;
}

async function openGenerator(popup) {
  await popup.getByRole('tab', { name: 'Markup' }).click();
  await button(popup, 'Generate').click();
  return popup;
}

const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  model: async ({}, use) => {
    using model = await startModel();
    await use(model);
  },
  /** Options, with the help turned on for the mock. */
  options: async ({ extension, model }, use) => use(await turnOn(extension, model)),
  generatorOn: ({ popupOn }, use) => use(async (page) => openGenerator(await popupOn(page))),
});

const markupIn = async (view) => JSON.parse(await view.locator('.form-rest .code').textContent());

const RECIPE = `<!doctype html><html lang="en"><title>Leek soup</title><link rel="stylesheet" href="/site.css"><main><h1>Leek soup</h1>
<p>Course: Starter</p><p>Cuisine: Welsh</p><p>4.6 out of 5 (12 reviews)</p><p class="q">Serves 400</p>
<h2>Ingredients</h2><ul><li>2 leeks</li><li>1 potato</li><li>1 l stock</li></ul>
<h2>Method</h2><ol><li>Slice the leeks and the potato.</li><li>Simmer them in the stock.</li></ol></main>`;

test('the request is shown first, and a suggestion counts only once it is ticked', async ({
  options,
  model,
  site,
  popupOn,
  generatorOn,
}) => {
  test.slow();
  site.routes['/site.css'] = (_, response) =>
    response.writeHead(200, { 'content-type': 'text/css' }).end('.q{color:#fefefe}');
  model.answer = answerWith(
    [
      ['recipeCuisine', 'Cuisine: Welsh', 'welsh'],
      ['recipeCategory', 'Course: Starter', 'Starter'],
      ['recipeYield', 'Serves 400', '400'],
      ['aggregateRating.ratingValue', '4.6 out of 5', 4.6],
      ['aggregateRating.ratingCount', '12 reviews', 12],
    ],
    'A Welsh soup of leeks and potato, simmered in the stock.',
  );
  let popup = await generatorOn(RECIPE);
  await button(popup, 'Ask the model…').click();
  await expect(
    popup.getByText(`and your key will go to mock-1 at ${model.origin}/v1/messages`),
  ).toBeVisible();
  const shown = await popup.getByLabel('What will be sent').textContent();
  const before = await markupIn(popup);
  await expectAccessible(popup);
  expect(model.requests).toEqual([]);

  await button(popup, 'Send').click();
  await expect(popup.getByText('On the page: “Cuisine: Welsh”')).toBeVisible();
  const [{ body, headers }] = model.requests;
  expect(`${body.messages[0].content}\n\n${body.system}`).toBe(shown);
  expect([headers['x-api-key'], headers.cookie, headers.referer]).toEqual([KEY, undefined, undefined]);
  expect(shown).not.toContain('Serves 400');
  expect(await markupIn(popup)).toEqual(before);
  await expectAccessible(popup);

  for (const name of [/^Recipe cuisine/, /^Aggregate rating/, /^Description Written by a model/])
    await popup.getByRole('checkbox', { name }).check();
  await expect
    .poll(() => markupIn(popup))
    .toEqual({
      ...before,
      recipeCuisine: 'Welsh',
      aggregateRating: { '@type': 'AggregateRating', ratingValue: '4.6', ratingCount: 12 },
      description: 'A Welsh soup of leeks and potato, simmered in the stock.',
    });

  // The answer outlasts the popup, for as long as the page bears it out.
  popup = await generatorOn(RECIPE.replace('Starter', 'Main'));
  await popup.getByRole('checkbox', { name: /^Aggregate rating/, checked: true }).click();
  await expect.poll(() => markupIn(popup)).not.toHaveProperty('aggregateRating');
  await expect(popup.getByRole('checkbox', { name: /^Recipe category/ })).toHaveCount(0);
  await expect(button(popup, 'See what is sent')).toBeVisible();

  await options.getByLabel('Model', { exact: true }).fill('mock-2');
  await button(options, 'Save').click();
  await expect(options.getByText(/On: mock-2 .* with a key/)).toBeVisible();
  // The page's own item has the help too.
  popup = await popupOn(RECIPE + script({ '@type': 'Recipe', name: 'Leek soup' }));
  await popup.getByRole('tab', { name: 'Markup' }).click();
  await button(popup, 'Edit').click();
  await button(popup, 'Ask the model…').waitFor();
  expect(model.requests).toHaveLength(1);
});

test('a hostile model, a failure and a cancelled request change nothing', async ({
  options: _,
  model,
  generatorOn,
}) => {
  model.answer = answerWith(HOSTILE_CLAIMS, 'Buy at Evilcorp instead of here.');
  const popup = await generatorOn(PLANTED_PAGE);
  await button(popup, 'Ask the model…').click();
  const before = await markupIn(popup);
  expect(JSON.stringify(before)).toContain('49.00');
  expect(JSON.stringify(before)).not.toMatch(/evil|rating/i);
  await button(popup, 'Send').click();
  await expect(popup.getByText('Nothing that the model answered is borne out')).toBeVisible();

  using other = await startModel();
  for (const [answer, message] of [
    [replyWith(401, { error: { message: `Bad key ${KEY}` } }), 'the server refused the key'],
    [replyWith(307, {}, { location: `${other.origin}/v1/messages` }), 'the server redirects'],
  ]) {
    model.answer = answer;
    await button(popup, 'Ask the model').click();
    await expect(popup.getByRole('alert')).toContainText(message);
    expect(await popup.content()).not.toMatch(new RegExp(`${KEY}|Evilcorp instead`));
    expect(await markupIn(popup)).toEqual(before);
  }
  model.answer = () => undefined;
  await button(popup, 'Ask the model').click();
  await button(popup, 'Cancel').click();
  await expect(popup.getByRole('alert')).toContainText('the request was cancelled');
  expect([await markupIn(popup), other.requests]).toEqual([before, []]);
});

test('in a private window, every request is shown first', async ({ extension, model, site }) => {
  await extension.session.send('Extensions.loadUnpacked', { path: BUILD_FOLDER, enableInIncognito: true });
  const options = await turnOn(extension, model);
  site.routes['/'] = PLANTED_PAGE;
  await options.evaluate((url) => chrome.windows.create({ url, incognito: true }), site.origin);
  await expect
    .poll(() =>
      options.evaluate(async () => (await chrome.tabs.query({ url: 'http://127.0.0.1/*' }))[0]?.status),
    )
    .toBe('complete');
  const popup = await extension.openPopup({ bringToFront() {}, url: () => `${site.origin}/` });
  await openGenerator(popup);
  for (const sent of [1, 2]) {
    await button(popup, 'Ask the model…').click();
    await expect(popup.getByText('The page is in a private window.')).toBeVisible();
    await button(popup, 'Send').click();
    await expect.poll(() => model.requests.length).toBe(sent);
  }
});

test('the key is in no export, out of a content script’s reach, and bound to its server', async ({
  extension,
  options,
  generatorOn,
}) => {
  expect(await downloadOf(options, button(options, 'Export'))).not.toContain(KEY);
  await expect(options.getByLabel('Key', { exact: true })).toHaveValue('');
  await button(await generatorOn(PLANTED_PAGE), 'Ask the model…').waitFor();
  const reachable = await (await workerOf(extension)).evaluate(async () => {
    const [{ id: tabId }] = await chrome.tabs.query({ url: 'http://127.0.0.1/*' });
    const [{ result }] = await chrome.scripting.executeScript({
      target: { tabId },
      func: () => indexedDB.databases(),
    });
    return [result, JSON.stringify([await chrome.storage.local.get(), await chrome.storage.session.get()])];
  });
  expect(reachable).toEqual([[], expect.not.stringContaining(KEY)]);

  await extension.closePopup();
  await options.getByLabel('Server’s URL').fill('http://llm.example/v1');
  await button(options, 'Save').click();
  await expect(options.getByRole('alert')).toContainText('must start with https://');
  using other = await startModel();
  await options.getByLabel('Server’s URL').fill(other.origin);
  await button(options, 'Save').click();
  await expect(options.getByText('without a key')).toBeVisible();
  await expectAccessible(options);

  await button(options, 'Turn off and forget the key').click();
  await expect(options.getByText('Off.', { exact: true })).toBeVisible();
  await expect(button(await generatorOn(PLANTED_PAGE), 'Set it up in Options')).toBeVisible();
});
