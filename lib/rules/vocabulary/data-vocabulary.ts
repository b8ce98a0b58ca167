import type { Graph, GraphNode } from '../../graph/model.ts';
import type { Rule } from '../rule.ts';

export const isDataVocabulary = (iri: string | undefined): boolean =>
  /\bdata-vocabulary\.org/i.test(iri ?? '');

function usesOf(graph: Graph): GraphNode[] {
  return graph.nodes.filter(({ types, context }) =>
    types.some(({ written }) => isDataVocabulary(written) || isDataVocabulary(context.vocab)),
  );
}

export const dataVocabulary: Rule = {
  id: 'data-vocabulary',
  category: 'vocabulary',
  severity: 'warning',
  authority: 'google',
  source: 'https://developers.google.com/search/blog/2020/01/data-vocabulary',
  why: 'Google no longer reads data-vocabulary.org, the forerunner of schema.org.',
  *check({ graph }) {
    const contexts = graph.oddities.filter(
      (oddity) => oddity.kind === 'context-foreign' && isDataVocabulary(oddity.iri),
    );
    const reported = new Set<string>();
    for (const { json } of [...usesOf(graph), ...contexts]) {
      if (reported.has(json.source)) continue;
      reported.add(json.source);
      yield {
        message: 'This markup uses data-vocabulary.org, which earns no rich result any more.',
        remedy: 'Rewrite it with schema.org; a breadcrumb trail becomes a BreadcrumbList.',
        at: json,
      };
    }
  },
};
