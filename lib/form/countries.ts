// A field that is a list of countries, as codes or as items that hold just one.
import type { ItemEdit } from '../fix/schema.ts';
import { own, unique } from '../util/collections.ts';
import { readCountry } from '../values/countries.ts';
import { after, below, soleValueOf } from './places.ts';
import type { Entry, Field } from './schema.ts';
import type { Place } from './target.ts';

/** The property that has an item's country. */
const HOLDERS: Record<string, string> = { Country: 'name', DefinedRegion: 'addressCountry' };

export const listsCountries = ({ input, isList, holds, entries }: Field): boolean =>
  (isList || entries.length > 1) && (input === 'country' || !!own(HOLDERS, holds?.type ?? ''));

/** The code of an entry that is a country and no more, and has no finding to show. */
export function countryOf(entry: Entry): string | undefined {
  const sole = soleValueOf(entry);
  const { text, notes } = sole?.entry ?? entry;
  const isPlain =
    notes.length === 0 && (!sole || (sole.field.input === 'country' && sole.field.notes.length === 0));
  const reading = isPlain ? readCountry(text) : undefined;
  return reading?.isSure ? reading.value : undefined;
}

/** Adds the countries in a text, from `next` on, unless the field has them. `unknown` is what names none. */
export function addCountries(
  { entries, holds }: Field,
  next: Place,
  text: string,
): { edits: ItemEdit[]; unknown: string[] } {
  const names = text.split(/[,;\n]/).flatMap((name) => name.trim() || []);
  const held = entries.map(countryOf);
  const codes = unique(names.flatMap((name) => readCountry(name)?.value ?? []));
  const property = own(HOLDERS, holds?.type ?? '');
  return {
    edits: codes
      .filter((code) => !held.includes(code))
      .map((value, index) => {
        const place = after(next, index);
        return { ...(property ? below(place, property, 0) : place), value };
      }),
    unknown: names.filter((name) => !readCountry(name)),
  };
}
