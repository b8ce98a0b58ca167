import { LIMITS } from '../../util/limits.ts';
import { count } from '../../util/words.ts';
import { defineRule } from '../rule.ts';
import { JSON_SPEC } from '../shared/sources.ts';

export const limitExceeded = defineRule({
  id: 'limit-exceeded',
  category: 'limit',
  severity: 'warning',
  authority: 'practice',
  source: `${JSON_SPEC}#section-9`,
  why: 'Input past a limit is left unread so that the rest of the page is still reported quickly.',
  *check({ snapshot, blocks }) {
    for (const { readProblem, source, index } of blocks) {
      if (source.repeatsText) {
        yield {
          message: `The page’s properties are past the limit of ${LIMITS.repeatedCharacters / 1e6} MB of repeated text, so this block was not checked.`,
          remedy: 'Each property holds all the text inside its element, so look for one that is not closed.',
          at: { block: index },
          kind: 'repeated-text',
        };
        continue;
      }
      if (readProblem?.kind !== 'too-large' && readProblem?.kind !== 'too-deep') continue;
      const limit =
        readProblem.kind === 'too-large'
          ? `${LIMITS.blockCharacters / 1e6} MB`
          : `${LIMITS.blockDepth} levels of nesting`;
      yield {
        message: `This block is past the limit of ${limit}, so it was not checked.`,
        remedy: 'Split it into smaller blocks that refer to each other by @id.',
        at: { block: index },
        kind: readProblem.kind,
      };
    }
    for (const [kind, noun] of [
      ['blocks', 'block'],
      ['headings', 'heading'],
    ] as const) {
      if (snapshot.omitted[kind] === 0) continue;
      const limit =
        kind === 'blocks' && blocks.length < LIMITS.blocks
          ? `${LIMITS.markupCharacters / 1e6} MB of markup`
          : count(LIMITS[kind], noun);
      yield {
        message: `The page is past the limit of ${limit}; the last ${count(snapshot.omitted[kind], noun)} went unchecked.`,
        remedy: 'Split the page, or check the rest on its own.',
        kind,
      };
    }
  },
});
