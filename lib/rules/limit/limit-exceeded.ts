import { LIMITS } from '../../limits.ts';
import { count } from '../../words.ts';
import type { Rule } from '../rule.ts';
import { JSON_SPEC } from '../sources.ts';

export const limitExceeded: Rule = {
  id: 'limit-exceeded',
  category: 'limit',
  severity: 'warning',
  authority: 'practice',
  source: `${JSON_SPEC}#section-9`,
  why: 'Input past a limit is left unread so that the rest of the page is still reported quickly.',
  *check({ snapshot, blocks }) {
    for (const { obstacle, index } of blocks) {
      if (obstacle?.kind !== 'too-large' && obstacle?.kind !== 'too-deep') continue;
      const limit =
        obstacle.kind === 'too-large'
          ? `${LIMITS.blockCharacters / 1e6} MB`
          : `${LIMITS.blockDepth} levels of nesting`;
      yield {
        message: `This block is past the limit of ${limit}, so it was not checked.`,
        remedy: 'Split it into smaller blocks that refer to each other by @id.',
        at: { block: index },
        kind: obstacle.kind,
      };
    }
    for (const [kind, noun] of [
      ['blocks', 'block'],
      ['headings', 'heading'],
    ] as const) {
      if (snapshot.omitted[kind] === 0) continue;
      yield {
        message: `The page is past the limit of ${count(LIMITS[kind], noun)}; the last ${count(snapshot.omitted[kind], noun)} went unchecked.`,
        remedy: 'Split the page, or check the rest on its own.',
        kind,
      };
    }
  },
};
