import { expect, test } from 'vitest';
import { inspect } from '../../../lib/report/inspect.ts';
import { RULES } from '../../../lib/rules/all.ts';
import { groupBy } from '../../../lib/util/collections.ts';
import { NOW, script, snapshotOf } from '../../support/engine.ts';
import { intlForms, LOCALES, typedForms } from '../../support/written-values.ts';

const rules = RULES.filter(({ category }) => category === 'values');
const SECONDS = { W: 604_800, D: 86_400, H: 3600, M: 60, S: 1 };

/** How a consumer reads a value, by the standards alone: undefined if it cannot. */
const KINDS = {
  price: {
    item: (price, priceCurrency) => ({ '@type': 'Offer', price, priceCurrency }),
    read: (text) => (/^-?\d*\.?\d+$/.test(text) ? Number(text) : undefined),
  },
  date: {
    item: (startDate) => ({ '@type': 'Event', startDate }),
    read: (text) => (/T.*(?:Z|[+-]\d\d:\d\d)$/.test(text) ? Date.parse(text) : text),
  },
  time: { item: (opens) => ({ '@type': 'OpeningHoursSpecification', opens }), read: (text) => text },
  range: {
    item: (openingHours) => ({ '@type': 'Store', openingHours }),
    read: (text) => text.replace(/^Mo-Fr /, ''),
  },
  duration: {
    item: (totalTime) => ({ '@type': 'Recipe', totalTime }),
    read: (text) =>
      /^P[^TMY]*(?:T.*)?$/.test(text)
        ? [...text.matchAll(/([\d.]+)([WDHMS])/g)].reduce(
            (sum, [, amount, unit]) => sum + amount * SECONDS[unit],
            0,
          )
        : undefined,
  },
};

/** Each form with the value in the corrected markup, and whether it drew a finding. */
function check(kind, forms) {
  return [...groupBy(forms, ({ language }) => language)].flatMap(([language, ofLanguage]) => {
    const items = ofLanguage.map(({ text, currency }) => KINDS[kind].item(text, currency));
    const page = `<html${language ? ` lang="${language}"` : ''}>${script({ '@graph': items })}`;
    const { findings, blocks } = inspect(snapshotOf(page), { now: NOW, rules });
    const flagged = new Set(
      findings
        .filter(({ severity }) => severity !== 'advice')
        .map(({ pointer }) => Number(pointer.split('/')[2])),
    );
    const corrected = JSON.parse(blocks[0].corrected)['@graph'];
    return ofLanguage.map((form, index) => {
      const [, value] = Object.values(corrected[index]);
      const known = kind === 'date' && form.known ? KINDS.date.read(form.known) : form.known;
      return {
        ...form,
        value,
        isFixed: value !== form.text,
        isRight: KINDS[kind].read(value) === known,
        isFlagged: flagged.has(index),
      };
    });
  });
}

function expectNoneWrong(results) {
  const shown = (some) =>
    some.map(({ language, text, value, known }) => `${language} “${text}” → ${value}, not ${known}`);
  expect(shown(results.filter(({ isFixed, isRight }) => isFixed && !isRight)), 'wrong fixes').toEqual([]);
  expect(
    shown(results.filter(({ isRight, isFlagged }) => !isRight && !isFlagged)),
    'silent misreads',
  ).toEqual([]);
}

test.each(Object.keys(KINDS))(
  'a %s that Intl writes is fixed to its value or left with a finding, and at least half are fixed',
  (kind) => {
    expect(LOCALES.length).toBeGreaterThanOrEqual(40);
    const results = check(kind, intlForms[kind]());
    expectNoneWrong(results);
    const faulty = results.filter(({ isFlagged }) => isFlagged);
    const fixed = faulty.filter(({ isFixed }) => isFixed);
    console.log(`${kind}: ${results.length} forms, ${faulty.length} with a finding, ${fixed.length} fixed`);
    expect(fixed.length / faulty.length).toBeGreaterThanOrEqual(0.5);
  },
);

test.each(Object.keys(KINDS))(
  'a %s that a person types is fixed to its value or left with a finding',
  (kind) => {
    const results = check(kind, typedForms(kind));
    expectNoneWrong(results);
    expect(results.some(({ isFixed }) => isFixed)).toBe(true);
  },
);
