import { fitsType } from '../../graph/link.ts';
import type { GraphNode } from '../../graph/model.ts';
import { homeOf, isSchemaTerm, isTopLevel, typeLabel } from '../../graph/query.ts';
import { insert, replace } from '../../syntax/edit.ts';
import { memberOf } from '../../syntax/tree.ts';
import { clip, list } from '../../util/words.ts';
import { defineRule, type Problem, safe, suggested } from '../rule.ts';
import { JSON_LD_SPEC } from '../shared/sources.ts';

/** Without any of these, an item under "review" may stand for all the reviews. */
const OF_ONE_REVIEW = ['author', 'reviewBody', 'reviewRating', 'positiveNotes', 'negativeNotes'];

function impliedType({ json, holder, entity }: GraphNode): Problem {
  const type = typeLabel(entity);
  const blank = memberOf(json, '@type');
  // With a price of its own, a high price may be one offer's list price.
  const mayBeOneOffer = type === 'AggregateOffer' && entity.values.has('price');
  const mayWrapReviews = type === 'Review' && !OF_ONE_REVIEW.some((name) => entity.values.has(name));
  // A property that the type lacks may show that another kind of item was meant.
  const tier = fitsType(entity, type) && !mayBeOneOffer && !mayWrapReviews ? safe : suggested;
  return {
    message: `The item under “${holder?.name}” has no type.`,
    remedy: `Give it the type "${type}".`,
    severity: 'warning',
    at: json,
    property: '@type',
    fix: tier(blank ? replace(blank, type) : insert(json, '@type', type)),
  };
}

export const missingType = defineRule({
  id: 'missing-type',
  category: 'vocabulary',
  severity: 'error',
  authority: 'schema.org',
  source: `${JSON_LD_SPEC}#specifying-the-type`,
  why: 'Search engines pick items by their type, and skip one that has none.',
  *check({ graph }) {
    const explained = new Set(
      graph.problems
        .filter((problem) => problem.kind === 'keyword-value' && problem.keyword === '@type')
        .map(({ json: { parent } }) => (parent?.kind === 'array' ? parent.parent : parent)),
    );
    for (const entity of graph.entities) {
      if (entity.isTypeImplied && !explained.has(homeOf(entity).json)) yield impliedType(homeOf(entity));
      if (
        entity.types.length > 0 ||
        entity.hasOtherType ||
        !isTopLevel(entity) ||
        entity.referrers.length > 0
      )
        continue;
      const { json, uses, block } = homeOf(entity);
      if (explained.has(json) || !uses.some(isSchemaTerm)) continue;
      const isJsonLd = block.source.format === 'json-ld';
      yield {
        message: `A top-level item has properties (${list(
          uses.map(({ name }) => clip(name, 30)),
          'and',
          3,
        )}) but no type.`,
        remedy: isJsonLd
          ? 'Add an "@type" that says what it describes.'
          : 'Give the element a type that says what it describes.',
        at: json,
        property: '@type',
      };
    }
  },
});
