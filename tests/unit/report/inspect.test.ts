import { expect, test } from 'vitest';
import { reportSchema } from '../../../lib/report/schema.ts';
import { RULES } from '../../../lib/rules/all.ts';
import { safe } from '../../../lib/rules/rule.ts';
import { DEFAULT_SETTINGS } from '../../../lib/settings/switches.ts';
import { insert, remove, rename, replace } from '../../../lib/syntax/edit.ts';
import { faultsIn, json, reportOf, script } from '../../support/engine.ts';

test('a page without structured data is a normal result', () => {
  const report = reportSchema.parse(reportOf('<h1>Hello</h1>'));
  expect(report).toMatchObject({
    version: 1,
    blocks: [],
    score: null,
    headings: [{ level: 1, text: 'Hello', hidden: false }],
  });
  expect(faultsIn(report)).toEqual([]);
});

test('an unreadable block hides no other', () => {
  const report = reportOf(`<h1>A</h1>${script('oops')}${script({ '@type': 'Persn' })}`);
  expect(report.blocks.map(({ syntax }) => syntax)).toEqual(['unreadable', 'valid']);
  expect(report.blocks[0].corrected).toBeNull();
  expect(faultsIn(report).map(({ rule }) => rule)).toEqual(['unreadable-block', 'unknown-type']);
});

test('a rule that throws is reported as not checked, and the others still run', () => {
  const broken = { ...RULES[0], id: 'broken', check: () => JSON.parse('') };
  const { findings } = reportOf({ '@type': 'Persn' }, { rules: [broken, ...RULES] });
  expect(findings).toContainEqual(expect.objectContaining({ rule: 'unknown-type' }));
  expect(findings).toContainEqual(
    expect.objectContaining({ rule: 'not-checked', message: expect.stringContaining('“broken”') }),
  );
});

test('fixes keep key order, spacing, unknown keys and numbers as written', () => {
  const before =
    '{"z":19.90, "@context":"https://schema.org",\n\t"@type":"thing", "NAME" : "x", "identifier":12345678901234567890}';
  expect(reportOf(before).blocks[0].corrected).toBe(before.replace('thing', 'Thing').replace('NAME', 'name'));
});

test('corrected text cannot end its script element', () => {
  const { corrected } = reportOf(json({ '@type': 'Answer', text: '</SCRIPT><!--<script>' })).blocks[0];
  expect(corrected).toContain('\\u003c/SCRIPT>\\u003c!--');
  expect(JSON.parse(corrected).text).toBe('</SCRIPT><!--<script>');
});

test('muted rules neither report nor fix, and are counted', () => {
  const settings = {
    ...DEFAULT_SETTINGS,
    packs: { authorship: false },
    sites: { 'example.com': { rules: { 'invalid-date': false }, packs: {} } },
  };
  const markup = { '@type': 'Article', datePublished: 'March 5, 2026' };
  const { findings, blocks, muted } = reportOf(markup, { settings });
  expect(findings.map(({ rule }) => rule)).toEqual(['missing-recommended-property', 'answer-context']);
  expect([muted, blocks[0].corrected]).toEqual([2, json(markup)]);
  const elsewhere = { ...settings, sites: { 'example.org': settings.sites['example.com'] } };
  expect(reportOf(markup, { settings: elsewhere }).muted).toBe(1);
});

test('rule ids are unique and in kebab case', () => {
  const ids = RULES.map(({ id }) => id);
  expect(new Set(ids).size).toBe(ids.length);
  for (const id of ids) expect(id).toMatch(/^[a-z\d]+(-[a-z\d]+)*$/);
});

test('half a character in text without quotes is removed in the same pass', () => {
  expect(JSON.parse(reportOf(['{"name": Pond\ud800"}']).blocks[0].corrected).name).toBe('Pond');
});

test.each([
  ['one value twice', (root) => [replace(root.children[2], 'a'), replace(root.children[2], 'b')]],
  ['a value and its object', (root) => [replace(root.children[2], 'a'), replace(root, {})]],
  ['a key that is removed', (root) => [rename(root.children[2], 'a'), remove(root.children[2])]],
  ['an object that is replaced', (root) => [insert(root, 'a', 1), replace(root, {})]],
])('a fix that edits %s is withheld, and the other fixes are made', (_, editsOf) => {
  const check = ({ blocks: [{ root }] }) => [
    { message: 'M', remedy: 'R', at: root, fix: safe(...editsOf(root)) },
  ];
  const { findings, blocks } = reportOf(
    { '@type': 'person', name: 'Ada' },
    { rules: [{ ...RULES[0], id: 'broken', check }, ...RULES] },
  );
  expect(findings.find(({ rule }) => rule === 'broken')).not.toHaveProperty('fix');
  expect(findings.find(({ rule }) => rule === 'not-checked').message).toContain('overlap');
  expect(blocks[0].corrected).toBe(json({ '@type': 'Person', name: 'Ada' }));
});

test.each([
  [false, true, true],
  [true, false, false],
])('with a rule at %s in general and %s for the site, the site wins', (general, ofSite, isOn) => {
  const switches = (value) => ({ rules: { 'unknown-type': value }, packs: { authorship: value } });
  const settings = { ...DEFAULT_SETTINGS, ...switches(general), sites: { 'example.com': switches(ofSite) } };
  const rules = reportOf([{ '@type': 'Persn' }, { '@type': 'Article' }], { settings }).findings.map(
    ({ rule }) => rule,
  );
  expect([rules.includes('unknown-type'), rules.includes('publisher-details')]).toEqual([isOn, isOn]);
});
