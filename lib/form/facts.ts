// The parts of a form that hold for the whole site, and how they go into another page's.
import type { ItemEdit, Step } from '../fix/schema.ts';
import { own } from '../util/collections.ts';
import { isSubtype } from '../vocabulary/terms.ts';
import type { Fact, FactKind } from './fact-schema.ts';
import { fieldsIn } from './places.ts';
import type { Entry, Field, FormItem, Note } from './schema.ts';
import type { Place } from './target.ts';

const KINDS: Record<string, FactKind> = {
  hasMerchantReturnPolicy: 'returns',
  hasShippingService: 'shipping-policy',
  hiringOrganization: 'organization',
  logo: 'logo',
  organizer: 'organization',
  provider: 'organization',
  publisher: 'organization',
  seller: 'organization',
  shippingDetails: 'shipping',
};
/** What stands under these is often another's. */
const MAY_BE_OTHERS = /^(?:hiringOrganization|organizer|brand|author|manufacturer)$/;

export interface FoundFact {
  fact: Fact;
  place: Place;
  /** Whether its place shows that it is the site's. */
  isOwn: boolean;
}

export const kindOf = ({ property }: Field): FactKind | undefined => own(KINDS, property);
export const isOrganization = ({ types }: FormItem): boolean =>
  types.some((type) => isSubtype(type, 'Organization'));
export const isEmpty = ({ entries }: Field): boolean => entries.every(({ isBlank }) => isBlank);

function valuesOf({ text, written, item }: Entry, path: Step[]): Fact['values'] {
  if (!item) return (written ?? text).trim() ? [{ path, value: (written ?? text).trim() }] : [];
  return item.fields.flatMap(({ property, entries }) =>
    entries
      .filter(({ isBlank }) => !isBlank)
      .flatMap((entry, index) => valuesOf(entry, [...path, { property, index, type: entry.item?.types[0] }])),
  );
}

function isSound({ item, notes }: Entry): boolean {
  const fields = item ? fieldsIn(item).map(({ field }) => field) : [];
  const entries = fields.flatMap((field) => field.entries);
  const all: Note[] = [notes, item?.notes, ...[...fields, ...entries].map((each) => each.notes)].flatMap(
    (each) => each ?? [],
  );
  // The rules are silent about an item in a result that the markup is not yet after.
  const hasGap = item?.fields.some(
    (field) => field.tier === 'required' && isEmpty(field) && !field.entries[0]?.text,
  );
  return !hasGap && all.every(({ severity }) => severity === 'advice') && entries.every(({ link }) => !link);
}

function factOf(kind: FactKind, entry: Entry, isOwn: boolean): FoundFact[] {
  const values = valuesOf(entry, []);
  const fact = { kind, type: entry.item?.types[0], values };
  return values.length > 0 && isSound(entry)
    ? [{ fact, place: entry.item?.place ?? entry.place, isOwn }]
    : [];
}

const factsWithin = ({ fields }: FormItem): FoundFact[] =>
  fields.flatMap((field) => {
    const [kind, entry] = [kindOf(field), field.entries.find(({ isBlank }) => !isBlank)];
    const isOwn = !MAY_BE_OTHERS.test(field.property);
    return [
      ...(kind && entry ? factOf(kind, entry, isOwn) : []),
      ...(entry?.item && isOwn ? factsWithin(entry.item) : []),
    ];
  });

/** The site's facts that the form has in full and without faults. */
export function factsIn(root: FormItem): FoundFact[] {
  const whole: Entry = { place: root.place, text: '', isBlank: false, item: root, notes: [] };
  return [...(isOrganization(root) ? factOf('organization', whole, true) : []), ...factsWithin(root)];
}

const editsAt = ({ item, path }: Place, values: Fact['values']): ItemEdit[] =>
  values.map((each) => ({ item, path: [...path, ...each.path], value: each.value }));

/** Gives an empty field the fact. */
export function fillField({ entries, next }: Field, { type, values }: Fact): ItemEdit[] {
  const path = next.path.map((step, level) => (level === next.path.length - 1 ? { ...step, type } : step));
  return [...entries.map(({ place }) => ({ ...place, value: null })), ...editsAt({ ...next, path }, values)];
}

/** Gives an item those of the fact's properties that it lacks. */
export function fillItem({ place, fields, hasId }: FormItem, { values }: Fact): ItemEdit[] {
  return values.flatMap(({ path: [first, ...rest], value }) => {
    const field = fields.find(({ property }) => property === first?.property);
    if (!first || (field ? !isEmpty(field) : hasId && first.property === '@id')) return [];
    const start = (field?.entries[0]?.place ?? field?.next)?.path.at(-1)?.index ?? 0;
    return editsAt(place, [{ path: [{ ...first, index: start + first.index }, ...rest], value }]);
  });
}
