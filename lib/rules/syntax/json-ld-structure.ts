import { replace } from '../../syntax/edit.ts';
import { sourceOf } from '../../syntax/tree.ts';
import { clip } from '../../words.ts';
import { type Rule, safe } from '../rule.ts';
import { JSON_LD_SPEC } from '../sources.ts';

export const jsonLdStructure: Rule = {
  id: 'json-ld-structure',
  category: 'syntax',
  severity: 'error',
  authority: 'json-ld',
  source: `${JSON_LD_SPEC}#json-ld-grammar`,
  why: 'Valid JSON can still be invalid JSON-LD, which processors reject.',
  *check({ graph }) {
    for (const oddity of graph.oddities) {
      const { json } = oddity;
      if (oddity.kind === 'not-an-object') {
        yield {
          message: `${clip(sourceOf(json))} stands where an object that describes something should be.`,
          remedy: 'Write an object with an @type, or remove the value.',
          at: json,
        };
      }
      if (oddity.kind !== 'keyword-value') continue;
      const expected =
        { '@type': 'a type’s name in quotes, or a list of them', '@id': 'one address in quotes' }[
          oddity.keyword
        ] ?? 'an object';
      const isNumericId =
        oddity.keyword === '@id' && json.kind === 'scalar' && typeof json.value === 'number';
      yield {
        message: `${oddity.keyword} cannot be ${clip(sourceOf(json))}.`,
        remedy: `Write ${expected}.`,
        at: json,
        property: oddity.keyword,
        fix: isNumericId ? safe(replace(json, sourceOf(json))) : undefined,
      };
    }
  },
};
