import { expect, test } from 'vitest';
import { buildSizes } from '../../support/sizes.ts';

test.each([
  ['content', 72_000],
  ['popup', 85_000],
  // A sleeping worker's click pays for each byte: see docs/measurements.md. worker-start.test.ts limits what is evaluated.
  ['worker', 1_040_000],
])('the built %s stays within %i bytes', (part, budget) => {
  expect(buildSizes()[part]).toBeLessThanOrEqual(budget);
});
