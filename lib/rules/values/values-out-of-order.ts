import type { Entity, Value } from '../../graph/model.ts';
import { valuesAt } from '../../graph/query.ts';
import { replace, verbatim } from '../../syntax/edit.ts';
import { isSurelyBefore, parseIsoDate } from '../../values/iso-date.ts';
import { plainNumber } from '../../values/numbers.ts';
import { termUrl } from '../../vocabulary/terms.ts';
import { choice, defineRule } from '../rule.ts';

function isEarlier(a: string, b: string): boolean {
  const [first, second] = [parseIsoDate(a), parseIsoDate(b)];
  // A date that was never set has its own finding.
  return !!first && !!second && first.start > 0 && isSurelyBefore(first, second);
}

const isLess = (a: string, b: string): boolean =>
  (plainNumber(a) ?? Number.NaN) < (plainNumber(b) ?? Number.NaN);

const PAIRS = [
  { lowKey: 'datePublished', highKey: 'dateModified', precedes: isEarlier },
  { lowKey: 'startDate', highKey: 'endDate', precedes: isEarlier },
  { lowKey: 'validFrom', highKey: 'validThrough', precedes: isEarlier },
  { lowKey: 'validFrom', highKey: 'priceValidUntil', precedes: isEarlier },
  { lowKey: 'datePosted', highKey: 'validThrough', precedes: isEarlier },
  { lowKey: 'birthDate', highKey: 'deathDate', precedes: isEarlier },
  { lowKey: 'lowPrice', highKey: 'highPrice', precedes: isLess },
  { lowKey: 'minPrice', highKey: 'maxPrice', precedes: isLess },
  { lowKey: 'minValue', highKey: 'maxValue', precedes: isLess },
  { lowKey: 'worstRating', highKey: 'bestRating', precedes: isLess },
  { lowKey: 'startOffset', highKey: 'endOffset', precedes: isLess },
];

function onlyValueAt(entity: Entity, property: string): Value | undefined {
  const values = valuesAt(entity, property);
  return values.length === 1 ? values[0] : undefined;
}

export const valuesOutOfOrder = defineRule({
  id: 'values-out-of-order',
  category: 'values',
  severity: 'warning',
  authority: 'practice',
  source: 'https://schema.org/dateModified',
  why: 'An end before its start, or a maximum below its minimum, cannot both be true.',
  *check({ graph }) {
    for (const entity of graph.entities) {
      for (const { lowKey, highKey, precedes } of PAIRS) {
        const low = onlyValueAt(entity, lowKey);
        const high = low && onlyValueAt(entity, highKey);
        if (!low?.text || !high?.text || !precedes(high.text, low.text)) continue;
        const isModification = highKey === 'dateModified';
        yield {
          message: `“${highKey}” (${high.text}) is ${precedes === isLess ? 'below' : 'before'} “${lowKey}” (${low.text}).`,
          remedy: isModification
            ? 'If it has not changed since it was published, give both the same date. Otherwise they may be swapped.'
            : 'Correct the wrong one; they may be swapped.',
          at: high.json,
          property: highKey,
          source: termUrl(highKey),
          fix: isModification
            ? choice(
                [replace(high.json, verbatim(low.json))],
                [replace(high.json, verbatim(low.json)), replace(low.json, verbatim(high.json))],
              )
            : undefined,
        };
      }
    }
  },
});
