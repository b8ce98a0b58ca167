import { groupBy } from '../util/collections.ts';
import type { JsonNode, JsonObject } from './tree.ts';
import { isEmpty, sourceOf } from './tree.ts';

/** JSON text that is written out as it is, so that `19.90` stays `19.90`. */
export class Verbatim {
  readonly json: string;
  constructor(json: string) {
    this.json = json;
  }
}

export type NewValue = string | number | boolean | Verbatim | readonly NewValue[] | NewObject;
export interface NewObject {
  readonly [key: string]: NewValue | undefined;
}

/** A change to a block's tree, as data. lib/fix turns it into a change of the source text. */
export type Edit =
  | { op: 'replace'; node: JsonNode; value: NewValue }
  | { op: 'rename'; node: JsonNode; key: string }
  | { op: 'remove'; node: JsonNode }
  | { op: 'insert'; node: JsonObject; key: string; value: NewValue };

export const replace = (node: JsonNode, value: NewValue): Edit => ({ op: 'replace', node, value });
export const rename = (node: JsonNode, key: string): Edit => ({ op: 'rename', node, key });
export const remove = (node: JsonNode): Edit => ({ op: 'remove', node });
export const insert = (node: JsonObject, key: string, value: NewValue): Edit => ({
  op: 'insert',
  node,
  key,
  value,
});
export const verbatim = (node: JsonNode): Verbatim => new Verbatim(sourceOf(node));

/** Whether two of the edits would change the same text. */
export function haveOverlap(edits: readonly Edit[]): boolean {
  if (edits.length < 2) return false;
  const byNode = groupBy(edits, ({ node }) => node);
  const isRewritten = (node: JsonNode): boolean =>
    !!byNode.get(node)?.some(({ op }) => op === 'replace' || op === 'remove');
  const isWithinRewritten = ({ parent }: JsonNode): boolean =>
    !!parent && (isRewritten(parent) || isWithinRewritten(parent));
  return [...byNode].some(([node, same]) => {
    const amount = (op: Edit['op']): number => same.filter((edit) => edit.op === op).length;
    // A key and its value are separate stretches of text, and a removal takes both.
    const keyEdits = amount('rename') + amount('remove');
    const valueEdits = amount('replace') + amount('remove') + Math.min(1, amount('insert'));
    return keyEdits > 1 || valueEdits > 1 || isWithinRewritten(node);
  });
}

/** Removes the node with the lists, and the @graph wrapper, that hold nothing else. */
export function removeWhole(node: JsonNode): Edit {
  const { parent } = node;
  const isAlone =
    parent?.kind === 'array'
      ? parent.children.length === 1
      : node.key === '@graph' &&
        parent?.children.every((member) => member === node || member.key === '@context');
  return parent && isAlone ? removeWhole(parent) : remove(node);
}

/** Whether the object would say no more than its type and @id without these members. */
export function isBareWithout(object: JsonObject, removed: readonly JsonNode[]): boolean {
  const gone = new Set(removed);
  return object.children.every(
    (member) => gone.has(member) || isEmpty(member) || /^@?(?:context|type|id)$/i.test(String(member.key)),
  );
}
