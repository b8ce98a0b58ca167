import { expect } from 'vitest';
import { annotate } from '../../../lib/editor/annotations.ts';
import { completionsAt } from '../../../lib/editor/completion.ts';
import { locatePasted } from '../../../lib/editor/pasted.ts';
import { readPicked } from '../../../lib/form/read-picked.ts';
import { reportSchema } from '../../../lib/report/schema.ts';
import { localeOf } from '../../../lib/values/locale.ts';
import { json, NOW, snapshotOf } from '../../support/engine.ts';
import { expectFixInvariants } from '../../support/invariants.ts';
import { ATTRIBUTES, PAGES, VALUES } from '../seeds.ts';

const BLOCKS = PAGES.flatMap((page) =>
  snapshotOf(page)
    .blocks.filter(({ format }) => format === 'json-ld')
    .map(({ text }) => text),
);

const VALUE_PLACES = {
  Offer: ['price', 'priceCurrency', 'validFrom', 'availability', 'url', 'gtin', 'eligibleRegion'],
  Recipe: ['cookTime', 'datePublished', 'inLanguage', 'isAccessibleForFree', 'description', 'image'],
  Store: ['openingHours', 'latitude'],
  OpeningHoursSpecification: ['opens', 'dayOfWeek'],
  AggregateRating: ['ratingValue', 'ratingCount'],
  PostalAddress: ['addressCountry'],
};

/** A rule that throws is caught and reported as not checked, which here counts as a crash. */
function expectSoundReport(snapshot) {
  const { findings } = reportSchema.parse(expectFixInvariants(snapshot));
  expect(findings.filter(({ rule }) => rule === 'not-checked')).toEqual([]);
}

/** What a sure reading looks like. A picked text that has none stays as it is. */
const PICKED_FORMS = {
  price: /^-?\d+(?:\.\d+)?$/,
  date: /^-?\d{4}/,
  time: /^T?\d\d:\d\d/,
  duration: /^P/,
  currency: /^[A-Z]{3}$/,
  country: /^[A-Z]{2}$/,
};

export const MARKUP_TARGETS = {
  repair: {
    seeds: BLOCKS,
    pieces: [
      ...'{}[]",:\'\\\n“”',
      '//',
      '/*',
      '*/',
      '<!--',
      '-->',
      '<![CDATA[',
      '&quot;',
      '\\u12',
      'null',
      'undefined',
      '"@id":',
      '"@graph":',
      '"__proto__":',
      '"@type":',
    ],
    check: (text) => expectSoundReport(snapshotOf([text])),
  },
  values: {
    ...VALUES,
    check: (text) =>
      expectSoundReport(
        snapshotOf(
          Object.entries(VALUE_PLACES).map(([type, names]) =>
            json({ '@type': type, ...Object.fromEntries(names.map((name) => [name, text])) }),
          ),
        ),
      ),
  },
  'microdata and rdfa': {
    ...ATTRIBUTES,
    check: (text) => expectSoundReport(snapshotOf(`<body>${text}`)),
  },
  'picked values': {
    ...VALUES,
    check(text) {
      const context = { locale: localeOf(['en-US', 'de', ''][text.length % 3]), baseUrl: null };
      for (const [input, form] of Object.entries(PICKED_FORMS)) {
        const { value, readings } = readPicked({ text }, { input, choices: [] }, context);
        for (const reading of value === text ? readings : [value]) expect(reading).toMatch(form);
      }
    },
  },
  'the editor': {
    seeds: BLOCKS.flatMap((block) => [block, `Here it is:\n\`\`\`json\n${block}\n\`\`\`\n`]),
    pieces: [...'{}[]",:\n', '```', '"@type":', '"@id":', '"__proto__":', '"offers":{', '<script>'],
    check(text) {
      const { snapshot } = locatePasted(text);
      for (const { quickFixes } of annotate(snapshot, { now: NOW }).slice(0, 10)) {
        for (const { edits } of quickFixes) {
          for (const [block, own] of Map.groupBy(edits, (edit) => edit.block)) {
            const fixed = own
              .toSorted((a, b) => a.start - b.start)
              .reduceRight(
                (whole, edit) => whole.slice(0, edit.start) + edit.text + whole.slice(edit.end),
                snapshot.blocks[block].text,
              );
            if (fixed.trim()) expect(() => JSON.parse(fixed)).not.toThrow();
          }
        }
      }
      const labels = completionsAt(text, text.length >> 1).map(({ label }) => label);
      expect(new Set(labels).size).toBe(labels.length);
    },
  },
};
