import { expect, test } from 'vitest';
import { NO_CHOICES } from '../../lib/fix/chosen.ts';
import { correctPage } from '../../lib/fix/correct-page.ts';
import { decodeText } from '../../lib/page/static/decode.ts';
import { inspect } from '../../lib/report/inspect.ts';
import { pageLocale } from '../../lib/stated/locale.ts';
import { readBlock } from '../../lib/syntax/block.ts';
import { isEmpty, nodesIn } from '../../lib/syntax/tree.ts';
import { readCountry } from '../../lib/values/countries.ts';
import { readCurrency } from '../../lib/values/currencies.ts';
import { readDate } from '../../lib/values/dates.ts';
import { readDuration } from '../../lib/values/durations.ts';
import { comparable, decodeEntities } from '../../lib/values/html-text.ts';
import { readLanguage } from '../../lib/values/languages.ts';
import { readNumber } from '../../lib/values/numbers.ts';
import { readOpeningHours } from '../../lib/values/opening-hours.ts';
import { readPrice } from '../../lib/values/prices.ts';
import { readTime } from '../../lib/values/times.ts';
import { diagnoseUrl } from '../../lib/values/url-problems.ts';
import { isType } from '../../lib/vocabulary/terms.ts';
import { corpusPages, pageBytes, pageSnapshot } from '../support/corpus.ts';
import { NOW } from '../support/engine.ts';
import { expectFixInvariants, expectScriptSafeJson } from '../support/invariants.ts';

test.each(corpusPages)('the fixes keep their promises on $file', (page) => {
  expectFixInvariants(pageSnapshot(page));
});

const leavesOf = (json) =>
  typeof json === 'object' && json !== null ? Object.values(json).flatMap(leavesOf) : [json];
const readings = (text, snapshot) => {
  const locale = pageLocale(snapshot);
  const time = { locale, latestUnclearHour: 0 };
  return [
    readDate(text, { ...time, isHistorical: true }),
    readTime(text, time),
    readTime(text.replace(/(?=\d\d$)/, ':'), time),
    readDuration(text, { locale, usualUnit: 'M' }),
    readOpeningHours(text, locale),
    readPrice(text, { locale }),
    readPrice(text, { locale })?.currency,
    readNumber(text, { locale }),
    readCurrency(text),
    readCountry(text),
    readLanguage(text),
    diagnoseUrl(text, { bases: [snapshot.baseUrl], isPublic: true, isOffSite: false })?.reading,
  ]
    .flatMap((reading) => (reading?.isSure ? reading.value : []))
    .concat(text.split(/[\s,]+/), Buffer.from(text, 'latin1').toString('utf8'));
};
const folded = (value) =>
  comparable(String(value).replace(/^https?:\/\/schema\.org\/(?=.)/, '')) || String(value);

test.each(corpusPages)('every corrected value on $file comes from the original, and none is lost', (page) => {
  const snapshot = pageSnapshot(page);
  const { blocks } = inspect(snapshot, { now: NOW });
  for (const [index, source] of snapshot.blocks.entries()) {
    const { root } = readBlock(source, index);
    if (!root) continue;
    const originals = nodesIn(root)
      .filter((node) => node.kind === 'scalar' && !isEmpty(node))
      .map(({ value, key }) => ({
        key,
        forms: [value, ...readings(decodeEntities(String(value)), snapshot)].map(folded),
      }));
    const known = new Set(originals.flatMap(({ forms }) => forms));
    const corrected = JSON.parse(blocks[index].corrected);
    // What a fix may add is structure: a context, a type, a position, a yes written as true.
    const isStructure = (value) =>
      value === 'https://schema.org' ||
      isType(value) ||
      /^(?:\d\d?|true|false|YEAR|MONTH|WEEK|DAY|HOUR)$/.test(value);
    expect(
      leavesOf(corrected).filter(
        (value) =>
          value !== null && !known.has(folded(value)) && !isStructure(value) && String(value).trim() !== '',
      ),
    ).toEqual([]);
    const kept = new Set(leavesOf(corrected).map(folded));
    const isRewritten = ({ key, forms }) =>
      ['@type', '@context', 'position', 'unitText'].includes(key) ||
      /^[\s,]*$|^(?:yes|no|0|1)$/.test(forms[0]);
    expect(
      originals.filter(
        (original) => !original.forms.some((form) => kept.has(form)) && !isRewritten(original),
      ),
    ).toEqual([]);
  }
});

test.each(corpusPages)(
  'every suggestion on $file applies, and takes only values that the page has',
  (page) => {
    const snapshot = pageSnapshot(page);
    const [safe, all] = [NO_CHOICES, { accepted: 'all', supplied: {} }].map((choices) =>
      correctPage(snapshot, choices, { now: NOW }),
    );
    expect(all.suggestions.filter(({ isApplied, needsChoice }) => isApplied === needsChoice)).toEqual([]);
    const texts = (correction) => correction.blocks.flatMap(({ corrected }) => corrected ?? []);
    for (const text of texts(all)) expectScriptSafeJson(text);
    const before = texts(safe).flatMap((text) => leavesOf(JSON.parse(text)));
    const stated = comparable(
      [...before, decodeText(pageBytes(page)).replaceAll('<', ' '), snapshot.facts.text, snapshot.url].join(
        ' ',
      ),
    );
    const added = texts(all)
      .flatMap((text) => leavesOf(JSON.parse(text)))
      .filter((value) => typeof value === 'string' && !before.includes(value) && !isType(value));
    // A date, duration, code or URL may be rewritten; its words may not.
    const words = (value) => (/^(?:\d|PT?\d|https?:|[A-Z]{3}$)/.test(value) ? [] : value.split(/\s+/));
    expect(added.filter((value) => !words(value).every((word) => stated.includes(comparable(word))))).toEqual(
      [],
    );
  },
);
