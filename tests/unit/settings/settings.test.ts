import { expect, test } from 'vitest';
import { parseSettings } from '../../../lib/settings/check.ts';
import { DEFAULT_SETTINGS } from '../../../lib/settings/switches.ts';
import { faultsIn, reportOf } from '../../support/engine.ts';
import { offer, product } from '../../support/markup.ts';

const settingsOf = (fields) => parseSettings(JSON.stringify({ version: 1, ...fields }));
const custom = (markup, ...customRules) =>
  reportOf(markup, { settings: settingsOf({ customRules }) }).findings.filter(
    ({ rule }) => rule === 'custom-rule',
  );

test('a file with only a version gives the defaults', () => {
  expect(settingsOf({})).toEqual(DEFAULT_SETTINGS);
});

test.each([
  ['{', 'not JSON'],
  ['{"version": 2}', 'needs a newer Schemascope'],
  ['{"version": 1, "rulez": {}}', 'rulez'],
  ['{"version": 1, "rules": {"expired": "off"}}', 'rules.expired: must be true or false'],
  [
    '{"version": 1, "customRules": [{"type": "Product", "property": "sku"}]}',
    'customRules #1: needs a level',
  ],
  [
    '{"version": 1, "customRules": [{"type": "Product", "property": "sku", "pattern": "(a"}]}',
    'customRules #1.pattern',
  ],
])('%s is refused with its cause', (text, cause) => {
  expect(() => parseSettings(text)).toThrow(cause);
});

test('custom rules ask for properties, patterns and values, through subtypes and paths', () => {
  const found = custom(
    product({
      '@type': 'IndividualProduct',
      sku: 'X1',
      offers: offer({ availability: 'https://schema.org/InStock' }),
    }),
    { type: 'Product', property: 'mpn', level: 'required' },
    { type: 'Product', property: 'color', level: 'recommended' },
    { type: 'Product', property: 'sku', level: 'required', pattern: '^EX-\\d+$' },
    { type: 'Product', property: 'offers.priceCurrency', allowed: ['EUR'] },
    { type: 'Offer', property: 'availability', allowed: ['InStock'] },
  );
  expect(found.map(({ property, severity }) => `${property} ${severity}`)).toEqual([
    'mpn error',
    'offers.priceCurrency warning',
    'sku warning',
    'color advice',
  ]);
});

test('a pattern that would make a backtracking engine run for ever is matched', () => {
  expect(
    custom(product({ sku: `${'a'.repeat(5000)}!` }), {
      type: 'Product',
      property: 'sku',
      pattern: '^(a+)+$',
    }),
  ).toHaveLength(1);
});

test('the user’s own terms count as known', () => {
  const markup = [{ '@type': 'Gizmo' }, { '@type': 'Thing', sprocket: 1 }];
  expect(faultsIn(reportOf(markup))).toHaveLength(2);
  expect(
    faultsIn(
      reportOf(markup, { settings: settingsOf({ knownTypes: ['Gizmo'], knownProperties: ['sprocket'] }) }),
    ),
  ).toEqual([]);
});
