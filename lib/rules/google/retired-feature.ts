import { groupBy } from '../../collections.ts';
import { homeOf } from '../../graph/query.ts';
import type { Rule } from '../rule.ts';
import { assessmentsOf } from './gaps.ts';

export const retiredFeature: Rule = {
  id: 'retired-feature',
  category: 'google',
  severity: 'advice',
  authority: 'google',
  source: 'https://developers.google.com/search/updates',
  why: 'Guides still recommend markup for results that Google no longer shows.',
  *check(subject) {
    for (const [{ name, retired, source, note }, [{ entity }]] of groupBy(
      assessmentsOf(subject),
      ({ feature }) => feature,
    )) {
      if (!retired) continue;
      yield {
        message: `${retired.how} on ${retired.since}.${note ? ` ${note}` : ''}`,
        remedy: 'The markup is still valid schema.org and does no harm.',
        at: homeOf(entity).json,
        kind: name,
        source,
      };
    }
  },
};
