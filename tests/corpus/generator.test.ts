import { expect, test } from 'vitest';
import { generate } from '../../lib/generate/generate.ts';
import { GENERATED_TYPES } from '../../lib/generate/kinds.ts';
import { corpusPages, spread } from '../support/corpus.ts';
import { NOW, reportOf } from '../support/engine.ts';
import { measurePage, summarise } from '../support/generator-measure.ts';

const results = corpusPages.map(measurePage);

test('the type is right on 80% of pages, and 90% of the filled values agree', () => {
  const summary = summarise(results);
  console.table(summary);
  expect(summary.type.share).toBeGreaterThanOrEqual(80);
  const filled = results.flatMap(({ fields }) => Object.values(fields)).filter(({ ours }) => ours.length > 0);
  expect(filled.filter(({ agrees }) => agrees).length / filled.length).toBeGreaterThanOrEqual(0.9);
});

test('generated markup has no syntax, vocabulary or values error', () => {
  const ofEveryType = spread(results, 40).flatMap(({ stripped }) =>
    GENERATED_TYPES.map((type) => generate(stripped, { now: NOW, type })),
  );
  const errors = [...results.map(({ proposal }) => proposal), ...ofEveryType]
    .flatMap(({ markup }) => reportOf(markup).findings)
    .filter(({ severity, category }) => severity === 'error' && category !== 'google');
  expect(errors).toEqual([]);
});
