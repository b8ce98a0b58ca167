import type { ItemEdit } from '../fix/schema.ts';
import type { Picked } from './picked-schema.ts';
import { after, fieldsIn, idOf } from './places.ts';
import { readPicked } from './read-picked.ts';
import type { Form } from './schema.ts';
import { setAll } from './set-value.ts';
import type { Place } from './target.ts';
import { unlabel } from './unlabel.ts';

/** A choice that a pick leaves to the user. */
export interface Question {
  place: Place;
  /** What the page shows. */
  text: string;
  readings: readonly string[];
}

export interface Taken {
  edits: ItemEdit[];
  questions: Question[];
  /** The field to go back to. */
  place: Place;
}

const MOST_CURRENCIES = 4;

/** Puts what was picked into the form. A list's place is its field's next. Undefined if the field is gone. */
export function takePick(
  { root, locale, baseUrl }: Form,
  { place, isList }: { place: Place; isList: boolean },
  picked: readonly Picked[],
): Taken | undefined {
  const isThere = (other: Place): boolean => idOf(other) === idOf(place);
  const found = (root ? fieldsIn(root) : []).find(({ field }) =>
    isList ? isThere(field.next) : field.entries.some((entry) => isThere(entry.place)),
  );
  if (!found) return undefined;
  const { field, owner } = found;
  const [first] = picked;
  if (!first) return { edits: [], questions: [], place: isList ? (field.entries[0]?.place ?? place) : place };
  const money =
    field.input === 'price' ? owner.fields.find(({ input }) => input === 'currency')?.entries[0] : undefined;
  const stated = money?.written ?? (money?.text || undefined);
  // A brand's or an author's name has the label of the property that holds it.
  const property = (field.property === 'name' && owner.place.path.at(-1)?.property) || field.property;
  const meanings = picked.map((each) =>
    readPicked({ ...each, text: unlabel(each.text, property, field.input) }, field, {
      locale,
      baseUrl,
      currency: stated,
    }),
  );
  const questions = meanings.flatMap(({ value, readings }, index) =>
    readings.length > 0 ? { place: after(place, index), text: value, readings } : [],
  );
  const values = meanings.map(({ value }) => value);
  if (isList) return { edits: setAll(field, values), questions, place };
  const edits: ItemEdit[] = values.map((value) => ({ ...place, value }));
  const currency = meanings[0]?.currency;
  if (money && currency && !currency.values.includes(stated ?? '')) {
    if (currency.isSure) edits.push({ ...money.place, value: currency.value });
    else
      questions.push({
        place: money.place,
        text: first.text,
        readings: currency.values.slice(0, MOST_CURRENCIES),
      });
  }
  return { edits, questions, place };
}
