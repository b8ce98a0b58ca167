import { rename } from '../../syntax/edit.ts';
import { quote } from '../../words.ts';
import { type Rule, safe } from '../rule.ts';
import { JSON_LD_SPEC } from '../sources.ts';

export const misspeltKeyword: Rule = {
  id: 'misspelt-keyword',
  category: 'vocabulary',
  severity: 'error',
  authority: 'json-ld',
  source: `${JSON_LD_SPEC}#syntax-tokens-and-keywords`,
  why: 'A keyword works only in its exact spelling, with one @ and in lower case.',
  *check({ graph }) {
    for (const oddity of graph.oddities) {
      if (oddity.kind !== 'keyword-misspelt') continue;
      const written = String(oddity.json.key);
      const razor = written.startsWith('@@')
        ? ' The doubled @ is Razor’s escape, printed as it was typed.'
        : '';
      yield {
        message: `${quote(written)} is not a JSON-LD keyword.${razor}`,
        remedy: `Write "${oddity.keyword}".`,
        at: oddity.json,
        property: written,
        fix: safe(rename(oddity.json, oddity.keyword)),
      };
    }
  },
};
