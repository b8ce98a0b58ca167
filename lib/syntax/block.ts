import { LIMITS } from '../limits.ts';
import type { BlockSource } from '../page/snapshot.ts';
import { causeOf } from '../words.ts';
import { type Fault, UnreadableError } from './repair/faults.ts';
import { repairJson } from './repair/repair.ts';
import { skipTrivia } from './repair/trivia.ts';
import { type Revision, unrevised } from './revision.ts';
import { type JsonNode, parseTree, TooDeepError } from './tree.ts';

export type Obstacle =
  { kind: 'empty' | 'too-large' | 'too-deep' } | { kind: 'unreadable'; reason: string; offset: number };

export interface Block {
  index: number;
  source: BlockSource;
  /** Its text is strict JSON whenever there is a root. */
  revision: Revision;
  root: JsonNode | undefined;
  faults: readonly Fault[];
  /** Why there is no root. */
  obstacle?: Obstacle;
}

/** Reads a block's text into a tree, repairing it if need be. Never throws. */
export function readBlock(source: BlockSource, index: number): Block {
  const original = unrevised(source.text);
  const stoppedBy = (obstacle: Obstacle): Block => ({
    index,
    source,
    revision: original,
    root: undefined,
    faults: [],
    obstacle,
  });
  if (source.isTooLarge || source.text.length > LIMITS.blockCharacters)
    return stoppedBy({ kind: 'too-large' });
  if (skipTrivia(source.text, 0) >= source.text.length) return stoppedBy({ kind: 'empty' });
  try {
    const { revision, faults } = repairJson(original);
    return { index, source, revision, root: parseTree(revision.text), faults };
  } catch (error) {
    if (error instanceof TooDeepError) return stoppedBy({ kind: 'too-deep' });
    return stoppedBy({
      kind: 'unreadable',
      reason: causeOf(error),
      offset: error instanceof UnreadableError ? error.offset : 0,
    });
  }
}

/** The block after a round of fixes, which always leaves strict JSON. */
export function withRevision(block: Block, revision: Revision): Block {
  return { ...block, revision, root: parseTree(revision.text), faults: [] };
}
