import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';

const STATIC_IMPORT = /^(?:import|export) (?!type )[^;]*?from '(\.[^']+\.ts)'/gm;

/** A module and all that is evaluated with it. */
function evaluatedWith(file, found = new Set()) {
  if (found.has(file)) return found;
  found.add(file);
  for (const [, path] of readFileSync(file, 'utf8').matchAll(STATIC_IMPORT))
    evaluatedWith(join(dirname(file), path).replaceAll('\\', '/'), found);
  return found;
}

const ENGINE = /^lib\/(?:vocabulary|features|syntax|values|graph|report)\//;
const LATER_VIEWS = /^lib\/(?:generate|editor|audit|form|entities|delivery|presentation)\/|definitions/;
const among = (entry, pattern) => [...evaluatedWith(entry)].filter((file) => pattern.test(file));

test('the worker starts to read a page before it evaluates the engine', () => {
  expect(among('entrypoints/background.ts', /read-tab/)).toHaveLength(1);
  expect(among('entrypoints/background.ts', ENGINE)).toEqual([]);
});

test('a click evaluates the engine, and nothing that only later views need', () => {
  const entry = 'lib/extension/background/first-report.ts';
  expect(among(entry, ENGINE)).toContain('lib/vocabulary/table.generated.ts');
  expect(among(entry, LATER_VIEWS)).toEqual([]);
});
