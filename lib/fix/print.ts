import { type NewValue, Verbatim } from '../syntax/edit.ts';
import type { JsonContainer, JsonNode } from '../syntax/tree.ts';

/** How the text around an edit is laid out, so that what is added looks the same. */
export interface Style {
  /** A line break with the current indentation; empty in a block on one line. */
  lineBreak: string;
  step: string;
  colon: string;
}

function lineBreakBefore(source: string, offset: number): string {
  return /\r?\n[ \t]*$/.exec(source.slice(Math.max(0, offset - 500), offset))?.[0] ?? '';
}

/** The style of a container's children. */
export function styleWithin(container: JsonContainer | undefined): Style {
  const child = container?.children.at(-1);
  if (!container || !child) return { lineBreak: '', step: '', colon: ': ' };
  const lineBreak = lineBreakBefore(child.source, child.keyStart);
  const outer = lineBreakBefore(child.source, container.end - 1);
  const step = (outer && lineBreak.startsWith(outer) ? lineBreak.slice(outer.length) : '') || '  ';
  const isTight =
    child.keyEnd + 1 === child.start ||
    (container.kind === 'array' && container.keyEnd + 1 === container.start);
  return { lineBreak, step, colon: isTight ? ':' : ': ' };
}

export const styleAround = (node: JsonNode): Style => styleWithin(node.parent);

export function separatorOf({ lineBreak, colon }: Style): string {
  return `,${lineBreak || colon.slice(1)}`;
}

export function printMember(key: string, value: NewValue, style: Style): string {
  return JSON.stringify(key) + style.colon + printValue(value, style);
}

const isList = (value: NewValue): value is readonly NewValue[] => Array.isArray(value);

export function printValue(value: NewValue, style: Style): string {
  if (value instanceof Verbatim) return value.json;
  if (typeof value === 'string') return JSON.stringify(value.toWellFormed());
  if (typeof value !== 'object') return JSON.stringify(value);
  const inner = { ...style, lineBreak: style.lineBreak && style.lineBreak + style.step };
  const [open, close] = isList(value) ? '[]' : '{}';
  const parts = isList(value)
    ? value.map((item) => printValue(item, inner))
    : Object.entries(value).flatMap(([key, item]) =>
        item === undefined ? [] : printMember(key, item, inner),
      );
  return parts.length === 0
    ? `${open}${close}`
    : open + inner.lineBreak + parts.join(separatorOf(inner)) + style.lineBreak + close;
}
