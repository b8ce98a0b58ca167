import type { LocatedPage } from '../../lib/page/static/located.ts';
import type { Finding, Report } from '../../lib/report/schema.ts';
import { type Position, positionsIn } from '../../lib/syntax/position.ts';

const BEFORE = 50;
const AFTER = 50;

/** Where a finding is in its file, with the text around it and the place in that. */
export interface Place extends Position {
  excerpt: string;
  caret: number;
}

/** A finding's own line and column count from the start of its block; these count from the start of the file. */
export function placesOf(
  { findings, blocks, headings }: Report,
  page: LocatedPage,
  text: string,
): (Place | undefined)[] {
  const positionAt = positionsIn(text);
  const lines = text.split('\n');
  const positionOf = ({ block = -1, heading = -1, line, column = 1 }: Finding): Position | undefined => {
    const span =
      page.blocks[block] ??
      (headings[heading]?.landmark === 'frame' ? undefined : page.headings[heading]?.open);
    const start = span && positionAt(span.start);
    if (!start || line === undefined || blocks[block]?.format !== 'json-ld') return start;
    return { line: start.line + line - 1, column: line === 1 ? start.column + column - 1 : column };
  };
  return findings.map((finding) => {
    const position = positionOf(finding);
    if (!position) return undefined;
    const line = lines[position.line - 1] ?? '';
    const index = position.column - 1;
    const before = (index > BEFORE ? '…' : '') + line.slice(Math.max(0, index - BEFORE), index).trimStart();
    const after = line.slice(index, index + AFTER) + (line.length > index + AFTER ? '…' : '');
    return { ...position, excerpt: (before + after).toWellFormed(), caret: before.length };
  });
}
