import { startAudit, statusOf } from '../support/audit.ts';
import { downloadOf, expect, html, test } from '../support/browser.ts';
import { jsonLines, schemascope } from '../support/cli.ts';
import { corpusPages, pageBytes } from '../support/corpus.ts';

test('every corpus page audits to the findings that the command line gives', async ({ extension, site }) => {
  for (const [index, page] of corpusPages.entries())
    site.routes[`/${index}`] = html(pageBytes(page), { 'content-type': 'text/html' });
  const urls = corpusPages.map((_, index) => `${site.origin}/${index}`);
  const view = await startAudit(extension, site.origin, 'List', urls.join('\n'));
  await expect(statusOf(view)).toContainText(`Finished: ${urls.length} pages checked`, { timeout: 300_000 });
  const audited = jsonLines(await downloadOf(view, view.getByRole('button', { name: 'Export JSON Lines' })));

  const checked = jsonLines((await schemascope(['check', ...urls, '--format', 'jsonl'])).stdout);
  const findingsOf = (reports) =>
    Object.fromEntries(reports.map(({ source, findings }) => [source, findings]));
  expect(checked).toHaveLength(urls.length);
  expect(findingsOf(audited)).toEqual(findingsOf(checked));
});
