import { globSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

// fast-check answers with a promise even for a synchronous property, and a test that drops it passes.
test('every property is awaited', () => {
  const calls = globSync('tests/**/*.ts').flatMap((file) =>
    Array.from(readFileSync(file, 'utf8').matchAll(/(\S+)\s+fc\.assert\(/g), ([, before]) => [file, before]),
  );
  expect(calls.length).toBeGreaterThan(10);
  expect(calls.filter(([, before]) => !['await', 'return', '=>'].includes(before))).toEqual([]);
});
