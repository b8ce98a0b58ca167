import { type JsonNode, nodesIn, sourceOf } from '../../syntax/tree.ts';

/** How a programming language writes data. */
export interface Notation {
  step: string;
  text(value: string): string;
  key(name: string): string;
  brackets(node: JsonNode): [open: string, close: string];
}

/** A language's own numbers and maps would change a 20-digit number and drop a repeated key. */
export function survivesAsLiteral(root: JsonNode): boolean {
  return nodesIn(root).every((node) => {
    if (node.kind === 'object')
      return new Set(node.children.map(({ key }) => key)).size === node.children.length;
    return node.kind === 'array' || typeof node.value !== 'number' || /^-?[\d.]{1,15}$/.test(sourceOf(node));
  });
}

export function literalOf(node: JsonNode, notation: Notation, indent = ''): string {
  if (node.kind === 'scalar')
    return typeof node.value === 'string' ? notation.text(node.value) : sourceOf(node);
  const inner = indent + notation.step;
  const lines = node.children.map(
    (child) =>
      `\n${inner}${node.kind === 'object' ? notation.key(String(child.key)) : ''}${literalOf(child, notation, inner)},`,
  );
  const [open, close] = notation.brackets(node);
  return lines.length === 0 ? open + close : `${open}${lines.join('')}\n${indent}${close}`;
}
