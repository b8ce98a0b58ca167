import { gzipSync } from 'node:zlib';
import { statusOf, storedIn } from '../support/audit.ts';
import { downloadOf, expect, openView, reportIn, test, visitEveryTab } from '../support/browser.ts';
import { PAGE, REPORTS, releasedJson, releasedPath, restoreDatabase } from '../support/released.ts';

const DATABASE = releasedJson('indexeddb.json');
const recordsOf = (store) => DATABASE.stores[store].records;

/** A page of the extension's origin in which none of its code runs. */
const blankView = (extension) => openView(extension, 'manifest.json');

async function expectVisits(view, visits) {
  for (const { url, score } of visits)
    await expect(view.locator('summary', { hasText: url })).toContainText(new RegExp(`\\b${score}\\b`));
  // The list shows little of a visit, and the export all of it.
  const saved = JSON.parse(await downloadOf(view, view.getByRole('button', { name: 'Export' })));
  expect(saved.visits).toMatchObject(visits);
}

async function expectEveryTabToDraw(dialog) {
  await visitEveryTab(dialog, async () => {
    await expect(dialog.getByRole('tabpanel')).not.toBeEmpty();
    await expect(dialog.getByText(/could not be shown|did not work/)).toHaveCount(0);
  });
}

test.describe('the released settings', () => {
  const settings = releasedJson('settings.json');

  test.beforeEach(async ({ extension }) => {
    const view = await blankView(extension);
    await view.evaluate((stored) => chrome.storage.local.set({ settings: stored }), settings);
    await view.close();
  });

  test('are each shown in Options', async ({ extension }) => {
    const view = await openView(extension, 'options.html');
    const checkbox = (name) => view.getByRole('checkbox', { name: new RegExp(`^${name}`) });
    await expect(view.getByLabel('Types', { exact: true })).toHaveValue('InternalNote');
    await expect(view.getByLabel('Properties', { exact: true })).toHaveValue('internalId');
    const customRule = view.getByRole('listitem').filter({ hasText: settings.customRules[0].pattern });
    await expect(customRule).toContainText(/Product.*sku.*required/);
    await expect(checkbox('Remember')).toBeChecked();
    await expect(checkbox('Health')).not.toBeChecked();
    await expect(checkbox('several-h1')).not.toBeChecked();
    await expect(checkbox('html-entities')).toBeChecked();
    await view.getByRole('combobox').filter({ hasText: 'example.com' }).selectOption('example.com');
    await expect(checkbox('html-entities')).not.toBeChecked();
  });

  test('apply to a checked page', async ({ popupOn }) => {
    const page = PAGE.replace('"colour"', '"internalId"').replace('</main>', '<h1>Delivery</h1></main>');
    const rules = (await reportIn(await popupOn(page))).findings.map(({ rule }) => rule);
    expect(rules).toContain('custom-rule');
    expect(rules).not.toContain('several-h1');
    expect(rules).not.toContain('unknown-property');
  });
});

test('the released history file is imported', async ({ extension }) => {
  const view = await openView(extension, 'workbench.html#history');
  await view.locator('input[type=file]').setInputFiles(releasedPath('history.json'));
  await expectVisits(view, releasedJson('history.json').visits);
});

test('a released audit loses the passwords in its URLs, and nothing else', async ({ extension }) => {
  const failed = recordsOf('auditRows').find(({ row }) => row.failure).url;
  const typed = (value) => JSON.stringify(value).replaceAll(failed, failed.replace('//', '//ada:s3cret@'));
  const database = JSON.parse(typed(DATABASE));
  database.stores.auditPages.records.find(({ url }) => url.includes('s3cret')).packed.base64 = gzipSync(
    typed({ result: { version: 1, source: failed, error: 'the connection failed' } }),
  ).toString('base64');
  const view = await blankView(extension);
  await restoreDatabase(view, database);
  expect(await storedIn(view)).toContain('s3cret');

  await view.goto(extension.url(`workbench.html#audit/${recordsOf('audits')[0].id}`));
  await expect(statusOf(view)).toContainText('Finished: 2 pages checked, 2 with errors, 1 not checked');
  const exported = await downloadOf(view, view.getByRole('button', { name: 'JSON Lines' }));
  expect(exported).toContain(`"source":"${failed}","error":"the connection failed"`);
  expect(exported + (await storedIn(view))).not.toContain('s3cret');
});

test('released history and comparisons lose the passwords in their URLs, and nothing else', async ({
  extension,
}) => {
  const { host } = new URL(recordsOf('history')[0].url);
  const typed = (value) => JSON.stringify(value).replaceAll(`//${host}`, `//ada:s3cret@${host}`);
  const view = await blankView(extension);
  await restoreDatabase(view, JSON.parse(typed(DATABASE)));
  expect(await storedIn(view)).toContain('s3cret');

  await view.goto(extension.url('workbench.html#history'));
  await expectVisits(view, recordsOf('history'));
  const stored = await storedIn(view);
  expect(stored).not.toContain('s3cret');
  for (const page of recordsOf('comparison')) expect(stored).toContain(JSON.stringify(page));

  const exported = { ...recordsOf('history')[0], url: `http://${host}/exported` };
  await view.locator('input[type=file]').setInputFiles({
    name: 'history.json',
    mimeType: 'application/json',
    buffer: Buffer.from(typed({ version: 1, visits: [exported] })),
  });
  await expect(view.locator('summary', { hasText: exported.url })).toBeVisible();
  expect(await storedIn(view)).not.toContain('s3cret');
});

test.describe('the released database', () => {
  const [audit] = recordsOf('audits');
  const rows = recordsOf('auditRows').map(({ row }) => row);

  test.beforeEach(async ({ extension }) => {
    // What is stored must show without its sites, which are long gone.
    await extension.context.route(/^https?:/, (route) => route.abort());
    const view = await blankView(extension);
    await restoreDatabase(view, DATABASE);
    await view.close();
  });

  async function openAudit(extension) {
    const view = await openView(extension, 'workbench.html#audit');
    await view.getByRole('link', { name: audit.name }).click();
    await view.getByRole('tab', { name: 'Pages', exact: true }).click();
    return view;
  }

  test('shows its drafts', async ({ extension }) => {
    const view = await openView(extension, 'workbench.html#editor');
    for (const { name, text } of recordsOf('drafts')) {
      await view.getByRole('combobox', { name: 'Draft' }).selectOption({ label: name });
      await expect(view.getByRole('textbox', { name: 'Markup' })).toHaveText(text);
    }
  });

  test('shows its compared pages', async ({ extension }) => {
    const view = await openView(extension, 'workbench.html#compare');
    // Only the competitor has a rating, so this needs both stored pages.
    await expect(view.getByRole('row', { name: /^aggregateRating/ }).getByRole('cell')).toHaveText([
      '–',
      'Yes',
    ]);
    for (const { url, isMine } of recordsOf('comparison')) {
      await expect(view.getByRole('radio', { name: url })).toBeChecked({ checked: isMine });
      await view.getByRole('button', { name: url, exact: true }).click();
      const dialog = view.getByRole('dialog', { name: url });
      await expect(dialog.getByRole('tabpanel')).toContainText('$2,450.00');
      await expectEveryTabToDraw(dialog);
      await dialog.getByRole('button', { name: 'Close' }).click();
    }
  });

  test('shows its audit’s rows and faults by cause', async ({ extension }) => {
    const view = await openAudit(extension);
    await expect(statusOf(view)).toContainText('Finished');
    for (const { url, failure, type, score, errors, warnings } of rows) {
      const cells = failure
        ? [failure]
        : [type, score, errors, warnings].map((cell) => new RegExp(`\\b${cell}\\b`));
      await expect(view.getByRole('row', { name: url }).getByRole('cell')).toContainText([url, ...cells]);
    }
    await view.getByRole('tab', { name: 'Summary' }).click();
    // A stored text is the end of a sentence.
    for (const { text } of rows.flatMap(({ faults }) => faults))
      await expect(view.getByRole('listitem').filter({ hasText: text.replace(/^: /, '') })).toContainText(
        '2 Product pages',
      );
  });

  test('sums up what its audit loses, each time it is opened', async ({ extension }) => {
    for (const _ of ['as released', 'with its rows made again']) {
      const view = await openAudit(extension);
      await view.getByRole('tab', { name: 'Summary' }).click();
      const panel = view.getByRole('tabpanel');
      await expect(panel).toContainText('6 of 8 rich results are lost, on 2 pages. Safe fixes win back 2.');
      await expect(panel).toContainText('2 pages were checked by an earlier version');
      await expect(panel).toContainText('Write "2450.00".');
    }
  });

  test('opens the report of each audited page', async ({ extension }) => {
    const view = await openAudit(extension);
    // The command's results are of the same pages, and are not packed.
    for (const { url, findings, features, score, scores } of REPORTS) {
      await view.getByRole('button', { name: url, exact: true }).click();
      const dialog = view.getByRole('dialog', { name: url });
      const panel = dialog.getByRole('tabpanel');
      await panel.getByText(/^Optional advice/).click();
      for (const { message } of findings) await expect(panel).toContainText(message);

      await dialog.getByRole('tab', { name: /results/i }).click();
      for (const { name, entity } of features)
        await expect(
          panel.getByRole('listitem').filter({ hasText: name }).filter({ hasText: entity }).first(),
        ).toBeVisible();
      await expect(panel.getByRole('heading', { name: new RegExp(`\\b${score}\\b`) })).toBeVisible();
      for (const { entity, score } of scores) await expect(panel).toContainText(`${score} ${entity}`);

      await dialog.getByRole('tab', { name: 'Markup' }).click();
      await expect(panel).toContainText('"@type": "BreadcrumbList"');
      await expectEveryTabToDraw(dialog);
      await dialog.getByRole('button', { name: 'Close' }).click();
    }
  });

  test('shows its visits', async ({ extension }) => {
    await expectVisits(await openView(extension, 'workbench.html#history'), recordsOf('history'));
  });
});
