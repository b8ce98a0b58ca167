import { expect, onTestFinished, test, vi } from 'vitest';
import { readCountry } from '../../../lib/values/countries.ts';
import { decimalsOf, isCurrencyCode } from '../../../lib/values/currencies.ts';
import { readDate } from '../../../lib/values/dates.ts';
import { isSameSite } from '../../../lib/values/domains.ts';
import { readDuration } from '../../../lib/values/durations.ts';
import { decodeEntities } from '../../../lib/values/html-text.ts';
import { isIsoDate } from '../../../lib/values/iso-date.ts';
import { UNKNOWN_LOCALE } from '../../../lib/values/locale.ts';
import { placeholderIn } from '../../../lib/values/placeholders.ts';
import { readPrice } from '../../../lib/values/prices.ts';
import { readTime } from '../../../lib/values/times.ts';
import { diagnoseUrl } from '../../../lib/values/url-problems.ts';

/** A value that is not sure ends in a question mark. */
const shown = (reading) => reading?.values.map((value) => value + (reading.isSure ? '' : '?')).join(' ');
const locale = UNKNOWN_LOCALE;

test.each([
  '2019',
  '2026-03',
  '2024-02-29',
  '20260305',
  '2026-03-05T09:00Z',
  '2026-03-05T09:00:00.123+0530',
  '-0044-03-15',
])('%s is ISO 8601', (text) => {
  expect(isIsoDate(text)).toBe(true);
});

test.each([
  ['March 5, 2026', '2026-03-05'],
  ['5th of March 2026', '2026-03-05'],
  ['5. März 2026', '2026-03-05'],
  ['5 de marzo de 2026', '2026-03-05'],
  ['2026年3月5日', '2026-03-05'],
  ['March 2026', '2026-03'],
  ['2026/3/5', '2026-03-05'],
  ['25/12/2026', '2026-12-25'],
  ['04/04/2026', '2026-04-04'],
  ['03/04/2026', '2026-04-03? 2026-03-04?'],
  ['2026-03-05 09:00:00', '2026-03-05T09:00:00'],
  ['2026-03-05 09:00:00 +05', '2026-03-05T09:00:00+05:00'],
  ['2026-03-05T9:00:00+5:30', '2026-03-05T09:00:00+05:30'],
  ['Thu, 05 Mar 2026 09:00:00 GMT', '2026-03-05T09:00:00Z'],
  ['Thu Mar 05 2026 09:00:00 GMT+0100 (Central European Time)', '2026-03-05T09:00:00+01:00'],
  ['Mar 5, 2026 at 12:30 am EST', '2026-03-05T00:30-05:00'],
  ['1772701200', '2026-03-05T09:00:00Z?'],
  ['March 5, 2026 19:00 IST', '2026-03-05T19:00+05:30? 2026-03-05T19:00+01:00? 2026-03-05T19:00+02:00?'],
  ['March 5-7, 2026', ''],
  ['Updated March 5, 2026', ''],
  ['2026-02-30', ''],
  ['03/04/26', ''],
  ['yesterday', ''],
])('the date %s reads as “%s”', (text, meant) => {
  expect(shown(readDate(text)) ?? '').toBe(meant);
});

test.each([
  ['9:00', '09:00'],
  ['5.30 pm', '17:30'],
  ['12am', '00:00'],
  ['25:00', undefined],
])('the time %s reads as %s', (text, meant) => {
  expect(shown(readTime(text, { locale, latestUnclearHour: 6 }))).toBe(meant);
});

test.each([
  ['1 hour 30 mins', 'PT1H30M'],
  ['2 days, 3 hours and 5 minutes', 'P2DT3H5M'],
  ['1h30', 'PT1H30M'],
  ['01:02:03', 'PT1H2M3S'],
  ['pt15m', 'PT15M'],
  ['T1M30S', 'PT1M30S'],
  ['P2M37S', 'PT2M37S'],
  ['PTH25MS', 'PT25M'],
  ['45', 'PT45M?'],
  ['1:30', 'PT1H30M? PT1M30S?'],
  ['10-15 minutes', undefined],
  ['PTM', undefined],
])('the duration %s reads as %s', (text, meant) => {
  expect(shown(readDuration(text, { locale, usualUnit: 'M' }))).toBe(meant);
});

test.each([
  ['$1,299.00', '1299.00'],
  ['1.299,00 €', '1299.00'],
  ['1 299,5 zł', '1299.5'],
  ['CHF 1’299.50', '1299.50'],
  ['₹1,29,999', '129999'],
  ['1,299,000', '1299000'],
  ['19,-', '19'],
  ['0,299', '0.299'],
  ['1,299', '1299? 1.299?'],
  ['1.299 €', '1299? 1.299?'],
  ['Free', '0?'],
  ['10-20', undefined],
  ['from 5', undefined],
  ['1,2,3', undefined],
  ['5k', undefined],
])('the price %s reads as %s', (text, meant) => {
  expect(shown(readPrice(text))).toBe(meant);
});

test.each([
  ['/a b.png', 'relative https://example.com/a%20b.png'],
  ['img/a.png', 'relative https://example.com/shop/img/a.png'],
  ['//cdn.example.com/a', 'relative https://cdn.example.com/a'],
  ['www.example.org', 'no-scheme https://www.example.org'],
  [' https://example.org/a b', 'spaces https://example.org/a%20b?'],
  ['htps://example.org', 'bad-scheme https://example.org?'],
  ['https://https://example.org', 'bad-scheme https://example.org?'],
  ['Our logo', 'not-a-url undefined'],
  ['https://proxy.example/https://example.org/a.png', undefined],
  ['https://example.org/?q={q}', undefined],
  ['mailto:a@example.org', undefined],
])('the URL %s is %s', (text, meant) => {
  const found = diagnoseUrl(text, {
    bases: ['https://example.com/shop/page'],
    isPublic: true,
    isOffSite: false,
  });
  expect(found && `${found.kind} ${shown(found.reading)}`).toBe(meant);
});

test.each([
  '{{ title }}',
  '%%title%% - Example Shop Online',
  '[object Object]',
  'undefined',
  'Your Name Here',
  'https://example.com/{{slug}}',
])('%s is template text', (text) => {
  expect(placeholderIn(text)).toBeDefined();
});

test.each([
  'How to use {{ title }} in Vue',
  'Why is my variable undefined',
  'Put your name here and sign',
  'https://example.com/%E6%97%A5%e6%9c%ac',
  '50%off%',
])('%s is not template text', (text) => {
  expect(placeholderIn(text)).toBeUndefined();
});

test.each([
  ['&amp;amp;lt;', '<'],
  [`&${'amp;#38;#x26;'.repeat(100_000)}eacute;`, 'é'],
  // Each layer of this uncovers just one more entity, so it is left alone.
  [`${'&semi'.repeat(100_000)};`, `${'&semi'.repeat(100_000)};`],
])('entities are decoded in a few passes, case %#', (text, decoded) => {
  expect(decodeEntities(text) === decoded).toBe(true);
});

test.each([
  ['shop.example.co.uk', 'blog.example.co.uk', true],
  ['example.com', 'cdn.example.com', true],
  ['example.co.uk', 'other.co.uk', false],
  ['ada.github.io', 'github.io', false],
  ['localhost', 'localhost', true],
])('%s and %s are one site: %s', (a, b, isSame) => {
  expect(isSameSite(a, b)).toBe(isSame);
});

test('codes come from the ISO lists', () => {
  expect(['NLD', 'che', 'XK', 'EA', 'SU'].map((text) => readCountry(text)?.value)).toEqual([
    'NL',
    'CH',
    'XK',
    undefined,
    undefined,
  ]);
  expect(['KWD', 'JPY', 'EUR', 'XYZ'].map(decimalsOf)).toEqual([3, 0, 2, undefined]);
});

test('a past currency is a code, though the runtime cannot name it', () => {
  const names = vi.spyOn(Intl.DisplayNames.prototype, 'of').mockReturnValue(undefined);
  onTestFinished(() => names.mockRestore());
  expect(['DEM', 'RUR', 'XCG', 'EUR', 'ABC', 'dem'].filter(isCurrencyCode)).toEqual([
    'DEM',
    'RUR',
    'XCG',
    'EUR',
  ]);
});
