import { GOOGLE_DOCS } from '../../features/feature.ts';
import { isA } from '../../graph/query.ts';
import { isPast } from '../../values/iso-date.ts';
import { defineRule } from '../rule.ts';
import { about, literalsOf } from '../shared/literals.ts';

export const expired = defineRule({
  id: 'expired',
  category: 'values',
  severity: 'warning',
  authority: 'google',
  source: `${GOOGLE_DOCS}/product-snippet`,
  why: 'Google may drop a price, and drops a job, once its end date has passed.',
  *check({ graph, now }) {
    for (const literal of literalsOf(graph, ['priceValidUntil', 'validThrough'])) {
      const { entity, holder } = literal.use.node;
      const isJob = isA(entity, 'JobPosting');
      // Early-bird tickets end by design.
      const isOffer = isA(entity, 'Offer') && !isA(holder?.node.entity, 'Event');
      // A date that was never set has its own finding.
      if (
        !(isJob || isOffer) ||
        !isPast(literal.text, now) ||
        /^(?:1970-01-01|1969-12-31|0001-01-01)/.test(literal.text)
      )
        continue;
      yield {
        ...about(literal, `has passed, so the ${isJob ? 'job' : 'offer'} counts as expired`),
        remedy: isJob
          ? 'Extend it if the job is still open; otherwise remove the markup.'
          : 'Give the real end date, or leave the property out.',
        source: isJob ? `${GOOGLE_DOCS}/job-posting` : undefined,
      };
    }
  },
});
