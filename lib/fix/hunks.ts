import { positionsIn } from '../syntax/position.ts';
import type { Change } from '../syntax/revision.ts';
import { unique } from '../util/collections.ts';

/** How much unchanged text is shown around a change, so that a minified block stays readable. */
const CONTEXT = 60;
const LONGEST_PIECE = 600;

export interface Piece {
  text: string;
  isChanged: boolean;
}

/** Changes that lie close together, as they stand in the original and in the corrected text. */
export interface Hunk {
  line: number;
  reasons: string[];
  before: Piece[];
  after: Piece[];
}

function piecesOf(text: string, ranges: readonly (readonly [number, number])[]): Piece[] {
  const first = ranges[0]?.[0] ?? 0;
  const last = ranges.at(-1)?.[1] ?? 0;
  const lead = text.slice(Math.max(0, first - CONTEXT), first);
  const tail = text.slice(last, last + CONTEXT);
  const pieces = [
    {
      text:
        lead.includes('\n') || first <= CONTEXT
          ? lead.slice(lead.lastIndexOf('\n') + 1).trimStart()
          : `…${lead}`,
      isChanged: false,
    },
  ];
  for (const [index, [start, end]] of ranges.entries()) {
    const changed = text.slice(start, end).replace(/^(?=\r?\n\s*$)/, '↵');
    pieces.push({
      text: changed.length > LONGEST_PIECE ? `${changed.slice(0, LONGEST_PIECE)}…` : changed,
      isChanged: true,
    });
    pieces.push({ text: text.slice(end, ranges[index + 1]?.[0] ?? end), isChanged: false });
  }
  pieces.push({
    text: tail.includes('\n') || last + CONTEXT >= text.length ? (tail.split('\n')[0] ?? '') : `${tail}…`,
    isChanged: false,
  });
  return pieces
    .filter((piece) => piece.text !== '')
    .map((piece) => ({ ...piece, text: piece.text.replace(/\n[ \t]+/g, '\n ').toWellFormed() }));
}

/** Leaves out the whole words that a long value starts and ends with both before and after. */
function narrowed(change: Change, original: string, corrected: string): Change {
  const [before, after] = [
    original.slice(change.originalStart, change.originalEnd),
    corrected.slice(change.start, change.end),
  ];
  const shortest = Math.min(before.length, after.length);
  if (shortest < 30) return change;
  let lead = 0;
  let tail = 0;
  while (lead < shortest && before[lead] === after[lead]) lead++;
  lead = before.slice(0, lead).lastIndexOf(' ') + 1;
  while (tail < shortest - lead && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  while (tail > 0 && before.at(-tail) !== ' ') tail--;
  return {
    ...change,
    originalStart: change.originalStart + lead,
    originalEnd: change.originalEnd - tail,
    start: change.start + lead,
    end: change.end - tail,
  };
}

export function hunksOf(original: string, corrected: string, changes: readonly Change[]): Hunk[] {
  const groups: Change[][] = [];
  for (const change of changes.map((each) => narrowed(each, original, corrected))) {
    const group = groups.at(-1);
    const previous = group?.at(-1);
    const gap =
      previous && change.originalStart - previous.originalEnd < CONTEXT
        ? original.slice(previous.originalEnd, change.originalStart)
        : '\n';
    if (group && group.length < 20 && !gap.includes('\n')) group.push(change);
    else groups.push([change]);
  }
  const positionOf = positionsIn(original);
  return groups.map((group) => ({
    line: positionOf(group[0]?.originalStart ?? 0).line,
    reasons: unique(group.flatMap(({ reasons }) => reasons)),
    before: piecesOf(
      original,
      group.map(({ originalStart, originalEnd }) => [originalStart, originalEnd]),
    ),
    after: piecesOf(
      corrected,
      group.map(({ start, end }) => [start, end]),
    ),
  }));
}
