import { SCHEMA_CONTEXT } from '../../graph/context.ts';
import { replace } from '../../syntax/edit.ts';
import { sourceOf } from '../../syntax/tree.ts';
import { clip } from '../../words.ts';
import { type Rule, safe } from '../rule.ts';
import { JSON_LD_SPEC } from '../sources.ts';

export const misspeltContext: Rule = {
  id: 'misspelt-context',
  category: 'vocabulary',
  severity: 'error',
  authority: 'json-ld',
  source: `${JSON_LD_SPEC}#the-context`,
  why: 'A context that is not schema.org’s address leaves every name in the block undefined.',
  *check({ graph }) {
    for (const oddity of graph.oddities) {
      if (oddity.kind !== 'context-misspelt') continue;
      const property = oddity.isVocab ? '@vocab' : '@context';
      const correct = oddity.isVocab ? `${SCHEMA_CONTEXT}/` : SCHEMA_CONTEXT;
      yield {
        message: `${property} is ${clip(sourceOf(oddity.json))}, which is not the address of schema.org’s vocabulary.`,
        remedy: `Write "${correct}".`,
        at: oddity.json,
        property,
        fix: safe(replace(oddity.json, correct)),
      };
    }
  },
};
