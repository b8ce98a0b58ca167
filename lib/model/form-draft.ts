import type { Entry, FormItem } from '../form/schema.ts';
import type { Draft } from './draft.ts';

function valueIn({ item, link, text, written }: Entry): Draft | string {
  if (link) return { '@id': link.key ?? link.label };
  return item ? draftOf(item) : (written ?? text);
}

/** The item as its form has it, whether it is new or one of many in a block. */
export function draftOf({ types: [type = 'Thing'], fields }: FormItem): Draft {
  const draft: Draft = { '@type': type };
  for (const { property, entries, written } of fields) {
    const values = entries.filter(({ isBlank, text }) => !isBlank || text).map(valueIn);
    const value = values.length > 1 ? values : (values[0] ?? written);
    if (value !== undefined && property !== '@id') draft[property] = value;
  }
  return draft;
}
