import { expect, test } from 'vitest';
import { reportSchema } from '../../lib/report/schema.ts';
import { folderWith, jsonLines, schemascope } from '../support/cli.ts';
import { corpusPages, pageBytes } from '../support/corpus.ts';

test('the command line reports on every page, with the number of blocks that it has', async () => {
  const files = Object.fromEntries(
    corpusPages.map((page) => [page.file.replace('.gz', ''), pageBytes(page)]),
  );
  using folder = folderWith(files);
  const { stdout, stderr, code } = await schemascope(['check', ...Object.keys(files), '--format', 'jsonl'], {
    cwd: folder.path,
  });
  expect([stderr, code]).toEqual(['', 1]);

  const reports = jsonLines(stdout).map((report) => reportSchema.parse(report));
  expect(reports.map(({ source }) => source)).toEqual(Object.keys(files));
  expect(reports.map(({ blocks }) => blocks.filter(({ format }) => format === 'json-ld').length)).toEqual(
    corpusPages.map(({ blocks }) => blocks),
  );
  expect(reports.flatMap(({ findings }) => findings.filter(({ rule }) => rule === 'not-checked'))).toEqual(
    [],
  );
});
