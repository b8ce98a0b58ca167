import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { decodeText } from '../../lib/page/static/decode.ts';
import { snapshotOfHtml } from '../../lib/page/static/snapshot.ts';
import { findingSchema } from '../../lib/report/schema.ts';
import { expectFixInvariants } from './invariants.ts';

/** A pattern names fields of a finding, where a list means any of; `text` is held against its message and remedy. */
const like =
  ({ text = '', ...fields }) =>
  (finding) =>
    new RegExp(text, 'iu').test(`${finding.message} ${finding.remedy}`) &&
    Object.entries(fields).every(([field, allowed]) => [allowed].flat().includes(finding[field] ?? null));

function valuesIn(text, property) {
  const found = [];
  JSON.parse(text, (key, value) => {
    if (key === property) found.push(value);
    return value;
  });
  return found;
}

/** Tests each page of a folder against its entry in expected.json. */
export function testPages(folder) {
  const expected = JSON.parse(readFileSync(`${folder}/expected.json`, 'utf8'));
  const names = readdirSync(folder).flatMap((file) => /^(.*)\.html$/.exec(file)?.[1] ?? []);
  test.each(names)('%s', (name) => {
    const {
      why,
      none = [],
      some = [],
      keeps = [],
      drops = [],
      values = {},
      features = {},
      headings,
      ...unknown
    } = expected[name];
    // A misspelt key or field would otherwise pass without testing anything.
    expect(unknown).toEqual({});
    expect(['text', ...Object.keys(findingSchema.shape)]).toEqual(
      expect.arrayContaining(none.flatMap(Object.keys)),
    );
    const html = decodeText(readFileSync(`${folder}/${name}.html`));
    const report = expectFixInvariants(snapshotOfHtml(html, { source: name }));
    const corrected = JSON.stringify(report.blocks.map((block) => JSON.parse(block.corrected)));
    for (const pattern of none) expect(report.findings.filter(like(pattern)), why).toEqual([]);
    for (const pattern of some) expect(report.findings.filter(like(pattern)), why).not.toEqual([]);
    for (const text of keeps) expect(corrected, why).toContain(text);
    for (const text of drops) expect(corrected, why).not.toContain(text);
    for (const [property, value] of Object.entries(values))
      expect(valuesIn(corrected, property), why).toContainEqual(value);
    for (const [feature, allowed] of Object.entries(features)) {
      const statuses = report.features.filter((each) => each.name === feature).map(({ status }) => status);
      const found = statuses.length > 0 ? statuses : [null];
      expect(
        found.filter((status) => [allowed].flat().includes(status)),
        `${why} It is ${found}.`,
      ).not.toEqual([]);
    }
    if (headings)
      expect(
        report.headings.filter(({ hidden }) => !hidden).map(({ level, text }) => [level, text]),
        why,
      ).toEqual(headings);
  });
}
