import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { textWriter } from '../../../cli/output/text.ts';
import { sourcesInWords } from '../../../lib/audit/cause-labels.ts';
import { contentsOf } from '../../../lib/audit/contents.ts';
import { FINDINGS_CSV_HEAD, findingsAsCsv } from '../../../lib/audit/csv.ts';
import { auditAsHtml } from '../../../lib/audit/export-html.ts';
import { auditParts } from '../../../lib/audit/export-parts.ts';
import { toMarkdown } from '../../../lib/presentation/export/document.ts';
import { audited, dataOf } from '../../support/audit-data.ts';
import { page, tag, WORDPRESS, yoast } from '../../support/emitters.ts';
import { offer, person, product } from '../../support/markup.ts';

const BAD = product({ offers: offer({ price: '$1,299.00' }) });
const REPORTS = [yoast(BAD), yoast(BAD), WORDPRESS + yoast(person()) + tag('', BAD), tag('', BAD)].map(
  (head, index) => audited(index, page(head, '<h1>A</h1>')),
);

test('a cause says who prints it, and on how many of its pages', () => {
  expect(sourcesInWords(contentsOf(dataOf(REPORTS)).groups[0].causes[0])).toBe(
    'Printed by: Yoast SEO on 2 pages; Unnamed code on WordPress (not Yoast SEO) on 1 page.',
  );
});

test('faults are totalled by source, the costliest first', () => {
  expect(contentsOf(dataOf(REPORTS)).sources).toMatchObject([
    { name: 'Yoast SEO', pages: 2, errors: 1, lost: 4 },
    { name: 'Unnamed code on WordPress (not Yoast SEO)', pages: 1, errors: 1, lost: 2 },
  ]);
});

test.each([auditAsHtml, (data) => toMarkdown(auditParts(data))])(
  'an export has the section only if a source is known',
  (write) => {
    expect(write(dataOf(REPORTS))).toMatch(/By source.*Printed by: Yoast SEO/s);
    expect(write(dataOf(REPORTS.slice(3)))).not.toMatch(/By source|Printed by/);
  },
);

test('the CSV of findings ends with the emitter', () => {
  const [head, first] = Papa.parse(FINDINGS_CSV_HEAD + findingsAsCsv(REPORTS[0])).data;
  expect([head.at(-1), first.at(-1)]).toEqual(['Emitter', 'Yoast SEO']);
});

test('the terminal names the emitter in a finding’s place', () => {
  expect(textWriter().add({ report: REPORTS[0] })).toMatch(/Block 1, line \d+ \(Yoast SEO\)/);
});
