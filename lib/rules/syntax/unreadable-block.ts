import type { Rule } from '../rule.ts';
import { JSON_SPEC } from '../sources.ts';

export const unreadableBlock: Rule = {
  id: 'unreadable-block',
  category: 'syntax',
  severity: 'error',
  authority: 'json-ld',
  source: JSON_SPEC,
  why: 'Consumers drop a block that is not JSON, and a repair that had to guess would invent data.',
  *check({ blocks }) {
    for (const { obstacle, index } of blocks) {
      if (obstacle?.kind !== 'unreadable') continue;
      yield {
        message: `This block is not JSON and has no sure repair: ${obstacle.reason}. Its content was not checked.`,
        remedy: 'Correct it at this place, or have the template write it with a JSON encoder.',
        at: { block: index, offset: obstacle.offset },
      };
    }
  },
};
