import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { faultsIn, reportOfHtml } from '../../support/engine.ts';

const read = (file) => readFileSync(`tests/fixtures/cases/${file}`, 'utf8');

function valueAt(json, property) {
  if (typeof json !== 'object' || json === null) return undefined;
  return (
    json[property] ??
    Object.values(json)
      .map((inner) => valueAt(inner, property))
      .find(Boolean)
  );
}

// Small pages that other tools get wrong; their verdicts are model-labelled.
test.each(JSON.parse(read('expected.json')))(
  '$file is $verdict',
  ({ file, verdict, property, correctValue }) => {
    const report = reportOfHtml(read(file));
    const faults = faultsIn(report);
    if (verdict === 'clean') expect(faults).toEqual([]);
    else
      expect(
        faults.filter((fault) => !property || fault.property === property || fault.category === 'syntax'),
      ).not.toEqual([]);
    if (correctValue !== null)
      expect(valueAt(JSON.parse(report.blocks[0].corrected), property)).toEqual(correctValue);
  },
);
