import { expect, test } from 'vitest';
import { inspect } from '../../lib/report/inspect.ts';
import { RULES } from '../../lib/rules/all.ts';
import { DEFAULT_SETTINGS } from '../../lib/settings/switches.ts';
import { corpusPages, pageSnapshot } from '../support/corpus.ts';
import { NOW } from '../support/engine.ts';
import { withTexts } from '../support/invariants.ts';

/** The first release's advice on these pages. */
const RELEASED_ADVICE = 3359;

const ALL_OFF = { ...DEFAULT_SETTINGS, rules: Object.fromEntries(RULES.map(({ id }) => [id, false])) };
const pages = corpusPages
  .map(pageSnapshot)
  .map((snapshot) => ({ snapshot, report: inspect(snapshot, { now: NOW }) }));
const lostIn = ({ features }) =>
  new Set(features.filter(({ status }) => status === 'ineligible').map(({ name }) => name));

test('the results that findings cost are exactly the ineligible ones', () => {
  expect(pages.filter(({ report }) => lostIn(report).size > 0).length).toBeGreaterThan(50);
  for (const { report } of pages)
    expect(new Set(report.findings.flatMap(({ costs }) => costs)), report.source).toEqual(lostIn(report));
});

test('switching every rule off changes no verdict', () => {
  const verdicts = ({ features }) => features.map(({ name, status, reasons }) => [name, status, reasons]);
  for (const { snapshot, report } of pages)
    expect(verdicts(inspect(snapshot, { now: NOW, settings: ALL_OFF })), report.source).toEqual(
      verdicts(report),
    );
});

test('the safe fixes lower no score, and markup with an error does not score 100', () => {
  for (const { snapshot, report } of pages.filter((page) => page.report.score !== null)) {
    const fixed = inspect(
      withTexts(
        snapshot,
        report.blocks.map(({ corrected }) => corrected),
      ),
      { now: NOW },
    );
    expect(fixed.score, report.source).toBeGreaterThanOrEqual(report.score);
    if (report.findings.some(({ severity }) => severity === 'error'))
      expect(report.score, report.source).toBeLessThan(100);
  }
});

test('there is at least 40% less advice than in the first release', () => {
  const advice = pages
    .flatMap(({ report }) => report.findings)
    .filter(({ severity }) => severity === 'advice');
  console.log(`${advice.length} items of advice`);
  expect(advice.length).toBeLessThanOrEqual(RELEASED_ADVICE * 0.6);
});
