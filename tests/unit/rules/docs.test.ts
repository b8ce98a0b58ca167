import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { RULES } from '../../../lib/rules/all.ts';
import { rulesDoc } from '../../../scripts/rules-doc.ts';

test('docs/rules.md is current; run `npm run docs` if not', () => {
  expect(readFileSync('docs/rules.md', 'utf8')).toBe(rulesDoc());
});

test('every rule is named by a test', () => {
  const tests = readdirSync('tests/unit', { recursive: true })
    .filter((file) => file.endsWith('.test.ts'))
    .map((file) => readFileSync(`tests/unit/${file}`, 'utf8'))
    .join();
  expect(RULES.map(({ id }) => id).filter((id) => !tests.includes(`'${id}'`))).toEqual([]);
});
