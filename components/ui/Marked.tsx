import type { ComponentChildren } from 'preact';
import type { Piece } from '../../lib/fix/hunks.ts';

export interface MarkedProps {
  pieces: readonly Piece[];
  Mark: 'del' | 'ins';
}

/** One side of a change, with what differs marked. */
export const Marked = ({ pieces, Mark }: MarkedProps): ComponentChildren =>
  pieces.map(({ text, isChanged }, index) => (isChanged ? <Mark key={index}>{text}</Mark> : text));
