import { typeLabel } from '../../graph/query.ts';
import { quote } from '../../words.ts';
import type { Rule } from '../rule.ts';
import { GOOGLE_POLICIES } from '../sources.ts';
import { originOf } from './differences.ts';
import { twinsIn } from './twins.ts';

export const competingDescriptions: Rule = {
  id: 'competing-descriptions',
  category: 'graph',
  severity: 'warning',
  authority: 'practice',
  source: GOOGLE_POLICIES,
  why: 'When a theme and a plugin describe one thing differently, a search engine may pick either.',
  *check({ graph }) {
    for (const { first, conflict } of twinsIn(graph)) {
      if (!conflict) continue;
      const [a, b] = conflict.values.map(
        ({ text, use }) => `${quote(text ?? '', 40)} in ${originOf(use.node.block)}`,
      );
      yield {
        message: `Two blocks describe the same ${typeLabel(first)} differently: “${conflict.path}” is ${a} but ${b}.`,
        remedy: 'Let one source write this item, or make them agree.',
        at: conflict.values[1].json,
        property: conflict.values[1].use.name,
      };
    }
  },
};
