import { once } from 'node:events';
import picocolors from 'picocolors';
import type { Cell, Part } from '../../lib/presentation/export/document.ts';

export const colours = picocolors.createColors(
  process.stdout.isTTY === true && !process.env.NO_COLOR && process.env.TERM !== 'dumb',
);

/** A page's text must not steer the terminal or reorder the line. The length stays, so that columns still fit. */
export const oneLine = (text: string): string =>
  text.replace(/[\t\n\r]/g, ' ').replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, '\ufffd');

/** Waits for a slow reader, so that output never piles up in memory. */
export async function print(text: string): Promise<void> {
  if (text !== '' && !process.stdout.write(text)) await once(process.stdout, 'drain');
}

function tableAsText(head: string[], rows: Cell[][]): string {
  const lines = [head, ...rows].map((cells) =>
    cells.map((cell) => oneLine(typeof cell === 'string' ? cell : cell.text)),
  );
  const widths = head.map((_, column) =>
    Math.min(
      70,
      lines.reduce((widest, cells) => Math.max(widest, cells[column]?.length ?? 0), 0),
    ),
  );
  const [first = '', ...rest] = lines.map((cells) =>
    `  ${cells.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join('  ')}`.trimEnd(),
  );
  return [colours.dim(first), ...rest].join('\n');
}

function partAsText(part: Part): string {
  if (part.kind === 'table') return tableAsText(part.head, part.rows);
  return part.kind === 'heading' ? `\n${colours.bold(oneLine(part.text))}` : `  ${oneLine(part.text)}`;
}

export const partsAsText = (parts: readonly Part[]): string =>
  `${parts.map(partAsText).join('\n').replace(/^\n/, '')}\n`;
