import type { Entity, Value } from '../../graph/model.ts';
import { homeOf } from '../../graph/query.ts';
import { pointerTo } from '../../syntax/tree.ts';
import type { ItemEdit } from '../schema.ts';

/** Where a property's order is entered, which is no value's place. */
export const ORDER_INDEX = -1;

/** What the user has entered at one place, and below it. */
export interface Entered {
  value?: string | null;
  /** Set where it is an item. */
  type?: string;
  /** Set at `ORDER_INDEX`. */
  order?: readonly number[];
  /** By property, then by the value's index. */
  properties: Map<string, Map<number, Entered>>;
}

function ensure<K, T>(map: Map<K, T>, key: K, fresh: T): T {
  if (!map.has(key)) map.set(key, fresh);
  return map.get(key) as T;
}

/** The edits as a tree for each item's key. */
export function enteredByItem(edits: readonly ItemEdit[]): Map<string, Entered> {
  const items = new Map<string, Entered>();
  for (const { item, path, value, order } of edits) {
    let entered = ensure(items, item, { properties: new Map() });
    for (const { property, index, type } of path) {
      if (property === '@type' && value) entered.type = value;
      const values = ensure(entered.properties, property, new Map<number, Entered>());
      entered = ensure(values, index, { properties: new Map() });
      entered.type ??= type;
    }
    entered.value = value;
    entered.order = order;
  }
  return items;
}

/** Names an item in markup that has had its safe fixes. */
export function keyOf(entity: Entity): string {
  const { block, json } = homeOf(entity);
  return entity.id ?? `${block.index}:${pointerTo(json)}`;
}

/** Also one that is written but names nothing. */
export const hasId = (entity: Entity): boolean =>
  entity.id !== undefined || homeOf(entity).json.children.some(({ key }) => key === '@id');

/** The values that a step's index counts. */
export const ownValues = (entity: Entity | undefined, property: string): Value[] =>
  (entity?.values.get(property) ?? []).filter(({ use }) => !use.isReverse);

/** What was entered after the page's own values, in order. */
export const addedTo = (
  values: readonly Value[],
  entered: Map<number, Entered> | undefined,
): [number, Entered][] =>
  [...(entered ?? [])].filter(([index]) => index >= values.length).sort(([a], [b]) => a - b);

/** Whether a new value or item has anything to write. */
export function hasContent({ value, properties }: Entered): boolean {
  if (value === null) return false;
  const inner = [...properties].flatMap(([property, values]) =>
    property === '@type' ? [] : [...values.values()],
  );
  return !!value?.trim() || inner.some(hasContent);
}

/** Whether the user has removed the page's value, or left nothing of it. */
export function isCleared({ node }: Value, entered: Entered | undefined): boolean {
  if (!entered || hasContent(entered)) return false;
  if (entered.value === null) return true;
  if (!node) return entered.value !== undefined;
  const isEmptied = (property: string): boolean =>
    ownValues(node.entity, property).every((value, index) =>
      isCleared(value, entered.properties.get(property)?.get(index)),
    );
  // An item with an @id, or with keys that no form shows, is more than its fields.
  const known = node.uses.filter(({ name }) => ownValues(node.entity, name).length > 0);
  return (
    known.length > 0 &&
    known.every(({ name }) => isEmptied(name)) &&
    node.json.children.every((member) => member.key === '@type' || known.some(({ json }) => json === member))
  );
}
