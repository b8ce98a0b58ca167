import { count, quote } from '../../words.ts';
import type { Rule } from '../rule.ts';
import { JSON_LD_SPEC } from '../sources.ts';
import { looseEnds } from './references.ts';

export const externalReference: Rule = {
  id: 'external-reference',
  category: 'graph',
  severity: 'advice',
  authority: 'json-ld',
  source: `${JSON_LD_SPEC}#node-identifiers`,
  why: 'A reference to another page is valid, and Google documents it for return and shipping policies, but it cannot be checked from here.',
  *check(subject) {
    const [first, ...others] = looseEnds(subject).filter(({ kind }) => kind === 'elsewhere');
    if (!first) return;
    const more = others.length > 0 ? `, like ${count(others.length, 'other reference')}` : '';
    yield {
      message: `“${first.value.use.name}” refers to ${quote(first.id, 90)} on another page, so it was not checked${more}.`,
      remedy: 'Make sure that page describes it under the same @id.',
      at: first.value.json,
      property: first.value.use.name,
    };
  },
};
