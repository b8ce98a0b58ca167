import { afterEach, expect, test, vi } from 'vitest';
import { examinedPage } from '../../../lib/extension/background/latest-page.ts';
import { NO_CHOICES } from '../../../lib/fix/chosen.ts';
import { correctPage } from '../../../lib/fix/correct-page.ts';
import { inspect } from '../../../lib/report/inspect.ts';
import { DEFAULT_SETTINGS } from '../../../lib/settings/switches.ts';
import { snapshotOf } from '../../support/engine.ts';

afterEach(() => vi.useRealTimers());

const pageWith = (offer) =>
  JSON.stringify(snapshotOf([{ '@context': 'https://schema.org', '@type': 'Offer', ...offer }]));

function rulesFor(page, settings = DEFAULT_SETTINGS) {
  const { snapshot, options } = examinedPage(page, settings);
  return inspect(snapshot, options).findings.map(({ rule }) => rule);
}

test('requests about one page share its examination, and leave it as it was', () => {
  const page = pageWith({ price: '$1,299.00', priceCurrency: 'USD' });
  const { snapshot, options } = examinedPage(page, DEFAULT_SETTINGS);
  const report = inspect(snapshot, options);
  expect(correctPage(snapshot, NO_CHOICES, options).blocks[0].corrected).toContain('"1299.00"');
  expect(examinedPage(page, structuredClone(DEFAULT_SETTINGS)).options.earlier).toBe(options.earlier);
  expect(inspect(snapshot, options)).toEqual(report);
});

test('another page, other settings or a later time are examined afresh', () => {
  vi.useFakeTimers({ now: new Date('2030-01-01T11:59:00Z') });
  const page = pageWith({ price: '$5', validThrough: '2030-01-01T12:00:00Z' });
  expect(rulesFor(page)).toContain('invalid-price');
  expect(rulesFor(page, { ...DEFAULT_SETTINGS, rules: { 'invalid-price': false } })).not.toContain(
    'invalid-price',
  );
  expect(rulesFor(pageWith({ price: '5' }))).not.toContain('invalid-price');
  expect(rulesFor(page)).not.toContain('expired');
  vi.advanceTimersByTime(2 * 86_400_000);
  expect(rulesFor(page)).toContain('expired');
});
