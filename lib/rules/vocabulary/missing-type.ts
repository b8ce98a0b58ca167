import { homeOf, isSchemaTerm, isTopLevel } from '../../graph/query.ts';
import { clip, list } from '../../words.ts';
import type { Rule } from '../rule.ts';
import { JSON_LD_SPEC } from '../sources.ts';

export const missingType: Rule = {
  id: 'missing-type',
  category: 'vocabulary',
  severity: 'error',
  authority: 'schema.org',
  source: `${JSON_LD_SPEC}#specifying-the-type`,
  why: 'Search engines pick items by their type, and skip one that has none.',
  *check({ graph }) {
    const explained = new Set(
      graph.oddities.flatMap(({ kind, json }) =>
        kind === 'keyword-value' ? [json.parent, json.parent?.parent] : [],
      ),
    );
    for (const entity of graph.entities) {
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
};
