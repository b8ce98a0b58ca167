import { describe, expect, test } from 'vitest';
import { correct, safeFixes } from '../../lib/fix/correct.ts';
import { makeScriptSafe } from '../../lib/fix/script-safety.ts';
import { inspect } from '../../lib/report/inspect.ts';
import { findingSchema } from '../../lib/report/schema.ts';
import { RULES } from '../../lib/rules/all.ts';
import { analyse } from '../../lib/rules/run.ts';
import { DEFAULT_SETTINGS } from '../../lib/settings/switches.ts';
import { readBlock } from '../../lib/syntax/block.ts';
import { isHtml, json, NOW, snapshotOf } from './engine.ts';
import { expectFixInvariants, expectNoNewError, expectScriptSafeJson, withTexts } from './invariants.ts';

function textsAfterFixing(snapshot, ruleId, settings) {
  const options = { now: NOW, rules: RULES, settings };
  const safe = correct(analyse(snapshot, snapshot.blocks.map(readBlock), options), safeFixes, options);
  const all = correct(safe, (found) => (found.rule.id === ruleId ? found.fix : safeFixes(found)), options);
  return all.subject.blocks.map(({ root, revision }) => (root ? makeScriptSafe(revision).text : null));
}

const CASE_KEYS = [
  'input',
  'url',
  'snapshot',
  'says',
  'count',
  'safe',
  'suggested',
  'lacks',
  'dropsBlock',
  ...Object.keys(findingSchema.shape),
];

/** A misspelt key or an empty table would otherwise pass without testing anything. */
export function checkTables(id, tables) {
  const reject = (cause) => {
    throw new Error(`testRule('${id}'): ${cause}`);
  };
  const rejectUnknown = (object, known) => {
    for (const key of Object.keys(object)) if (!known.includes(key)) reject(`unknown key “${key}”`);
  };
  if (!RULES.some((rule) => rule.id === id)) reject('there is no such rule');
  rejectUnknown(tables, ['valid', 'invalid', 'settings']);
  for (const name of ['valid', 'invalid'])
    if (Object.keys(tables[name] ?? {}).length === 0) reject(`the “${name}” table is empty`);
  for (const [name, each] of Object.entries(tables.invalid)) {
    rejectUnknown(each, CASE_KEYS);
    if (each.input === undefined || !each.says) reject(`“${name}” needs an input and what its finding says`);
    if (Object.keys(each.safe ?? each.suggested ?? { none: 0 }).length === 0 && !each.lacks)
      reject(`“${name}” states nothing about its fix`);
  }
}

/** The rule's first cases, which `npm run docs` collects. A fix's own result is the best right example. */
function examplesOf(id, { valid, invalid }, settings) {
  const [[wrongName, wrong]] = Object.entries(invalid);
  const [[rightName, right]] = Object.entries(valid);
  const isFixed = (wrong.safe || wrong.suggested) && !isHtml(wrong.input);
  const textOf = (input) => [input].flat().map(json).join('\n');
  return {
    id,
    wrong: { name: wrongName, text: textOf(wrong.input) },
    right: isFixed
      ? {
          name: `after the ${wrong.safe ? 'safe' : 'suggested'} fix`,
          text: textsAfterFixing(snapshotOf(wrong.input), id, settings).join('\n'),
        }
      : { name: rightName, text: textOf(right) },
  };
}

/**
 * Tests a rule on tables of input. An invalid case states its one finding (or `count` of them): words that the
 * message or remedy `says`, any other field of it, and with `safe` or `suggested` what the first block then holds.
 * A fix that only the user can settle states `needsChoice`, and its first reading is tested.
 * `url` is the page's, and `snapshot` overrides other fields of its snapshot.
 * Every fix must be stated, and is held to the fix invariants.
 */
export function testRule(id, tables) {
  checkTables(id, tables);
  const { valid, invalid } = tables;
  const settings = { ...DEFAULT_SETTINGS, ...tables.settings };
  describe(id, { meta: { examples: examplesOf(id, tables, settings) } }, () => {
    test.each(Object.entries(valid))('is silent on %s', (_, input) => {
      expect(
        expectFixInvariants(snapshotOf(input), '', settings).findings.filter(({ rule }) => rule === id),
      ).toEqual([]);
    });

    test.each(Object.entries(invalid))(
      'finds %s',
      (_, {
        input,
        url,
        snapshot: overrides,
        says,
        count = 1,
        safe,
        suggested,
        lacks,
        dropsBlock,
        ...fields
      }) => {
        const snapshot = { ...snapshotOf(input, url), ...overrides };
        const report = expectFixInvariants(snapshot, '', settings);
        const found = report.findings.filter(({ rule }) => rule === id);
        expect(found.map(({ message }) => message)).toHaveLength(count);
        expect(found[0]).toMatchObject(fields);
        expect(`${found[0].message} ${found[0].remedy}`).toContain(says);
        expect(found[0].fix).toBe((safe && 'safe') ?? ((suggested ?? dropsBlock) && 'suggested'));
        expect(found[0].needsChoice).toBe(fields.needsChoice);
        if (!found[0].fix) return;

        const texts = textsAfterFixing(snapshot, id, settings);
        if (dropsBlock) return expect(texts[0]).toBeNull();
        expectScriptSafeJson(texts[0]);
        expect(JSON.parse(texts[0])).toMatchObject(safe ?? suggested);
        if (lacks) expect(texts.join()).not.toContain(lacks);
        const after = inspect(
          withTexts(
            snapshot,
            texts.map((text) => text ?? '[]'),
          ),
          { now: NOW, settings },
        );
        expect(after.findings.filter(({ rule, fix }) => rule === id && fix)).toEqual([]);
        expect(
          after.findings.filter(({ rule, message }) => rule === id && message === found[0].message),
        ).toEqual([]);
        expectNoNewError(report, after);
      },
    );
  });
}
