import type { ItemEdit } from '../fix/schema.ts';
import type { Entry, Field, FormItem } from './schema.ts';
import type { Place } from './target.ts';

export const below = ({ item, path }: Place, property: string, index: number, type?: string): Place => ({
  item,
  path: [...path, { property, index, ...(type && { type }) }],
});

/** The place so many values further on in the same property. */
export const after = ({ item, path }: Place, distance: number): Place => ({
  item,
  path: path.map((step, level) =>
    level === path.length - 1 ? { ...step, index: step.index + distance } : step,
  ),
});

/** Equal for the same place, and the start of those below it. */
export const idOf = ({ item, path }: Place): string =>
  `${JSON.stringify(item)}/${path.map(({ property, index }) => `${property}.${index}/`).join('')}`;

/** The edits with more. One for the same place is replaced where it stands, and a removal takes those below it. */
export function withEdits(edits: readonly ItemEdit[], more: readonly ItemEdit[]): ItemEdit[] {
  const byPlace = new Map(edits.map((edit) => [idOf(edit), edit]));
  for (const edit of more) {
    const id = idOf(edit);
    if (edit.value === null)
      for (const other of byPlace.keys()) if (other.startsWith(id)) byPlace.delete(other);
    byPlace.set(id, edit);
  }
  return [...byPlace.values()];
}

/** The item's fields and those of the items in it, each with its item. */
export const fieldsIn = (owner: FormItem): { field: Field; owner: FormItem }[] =>
  owner.fields.flatMap((field) => [
    { field, owner },
    ...field.entries.flatMap(({ item }) => (item ? fieldsIn(item) : [])),
  ]);

/** An item that is only a name, such as a brand or a country, needs no box around it. */
export function soleValueOf({ item }: Entry): { field: Field; entry: Entry } | undefined {
  const [field, other] = item?.fields ?? [];
  const [entry, second] = field?.entries ?? [];
  const isPlain =
    !other && !second && item?.notes.length === 0 && !entry?.item && !entry?.link && !field?.isList;
  return isPlain && field && entry ? { field, entry } : undefined;
}
