import { groupBy } from '../../collections.ts';
import { FAULTS } from '../../syntax/repair/faults.ts';
import { count } from '../../words.ts';
import { type Rule, safe } from '../rule.ts';
import { JSON_SPEC } from '../sources.ts';

const MOST_OF_A_KIND = 100;

export const jsonSyntax: Rule = {
  id: 'json-syntax',
  category: 'syntax',
  severity: 'error',
  authority: 'json-ld',
  source: JSON_SPEC,
  why: 'A block that is not strict JSON is dropped whole by standard readers.',
  *check({ blocks }) {
    for (const block of blocks) {
      for (const [kind, faults] of groupBy(block.faults, (fault) => fault.kind)) {
        const [problem, remedy] = FAULTS[kind];
        for (const [index, { offset, detail }] of faults.slice(0, MOST_OF_A_KIND).entries()) {
          const unlisted = index === MOST_OF_A_KIND - 1 ? faults.length - MOST_OF_A_KIND : 0;
          const more = unlisted > 0 ? ` It happens ${count(unlisted, 'more time')} in this block.` : '';
          yield {
            message: `${problem}${detail ? `: ${detail}` : ''}.${more}`,
            remedy: `${remedy}.`,
            at: { block: block.index, offset },
            kind,
            fix: safe(),
            authority: kind === 'half-character' ? 'google' : undefined,
          };
        }
      }
    }
  },
};
