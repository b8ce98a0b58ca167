import type { PageContext, Shape } from '../features/feature.ts';
import { type Entered, hasId, ownValues } from '../fix/form/entered.ts';
import { canMove, inOrder, paired, type Slot, type Stages, slotsOf } from '../fix/form/slots.ts';
import type { Entity, Value } from '../graph/model.ts';
import { homeOf, isA, isOnlyReferenced, isTopLevel, labelOf } from '../graph/query.ts';
import { unique } from '../util/collections.ts';
import { hasProperty, isProperty } from '../vocabulary/terms.ts';
import { controlFor } from './inputs.ts';
import { blankItem, featuresOf, namedBy, shapesUnder, type Wanted, wantedOf } from './needs.ts';
import type { Notes } from './notes.ts';
import { below } from './places.ts';
import type { Entry, Field, FormItem } from './schema.ts';
import type { Place } from './target.ts';

const MOST_ENTRIES = 100;
/** Past these, an item is a link to a form of its own. */
const MOST_ITEMS = 300;
const MOST_LEVELS = 8;

/** Where the order of the values means something to Google or to a reader. */
const ORDERED = /^(?:author|image|itemListElement|mainEntity|recipeIngredient|recipeInstructions|step)$/;

interface Owner extends Stages {
  place: Place;
  /** What features judge: the final item, or a stand-in while there is none. */
  judged: Entity;
  shapes: Shape[];
  level: number;
}

const textOf = ({ text, node }: Value): string => text ?? (node ? labelOf(node.entity) : '');

/** Describes an item and the items within it as fields. */
export class Describer {
  /** The final items that have been described. */
  readonly seen = new Set<Entity>();
  private items = 0;
  private readonly context: PageContext;
  private readonly notes: Notes;
  private readonly enteredByKey: ReadonlyMap<string, Entered>;
  private readonly keyOf: (entity: Entity) => string;

  constructor(
    context: PageContext,
    notes: Notes,
    enteredByKey: ReadonlyMap<string, Entered>,
    keyOf: (entity: Entity) => string,
  ) {
    this.context = context;
    this.notes = notes;
    this.enteredByKey = enteredByKey;
    this.keyOf = keyOf;
  }

  root(base: Entity, final: Entity | undefined): FormItem {
    const judged = final ?? base;
    const held = judged.referrers.slice(0, isTopLevel(judged) ? 0 : 1);
    const shapes = held.flatMap(({ use }) =>
      shapesUnder(featuresOf(use.node.entity, this.context), use.name, judged),
    );
    return this.item({ ...this.byKey(base), base, final, judged, shapes, level: 0 }, []);
  }

  private byKey(entity: Entity): Pick<Owner, 'place' | 'entered'> {
    const item = this.keyOf(entity);
    return { place: { item, path: [] }, entered: this.enteredByKey.get(item) };
  }

  private item(held: Owner, typeChoices: string[]): FormItem {
    const { place, base, entered, final, judged, level } = held;
    const owner = { ...held, shapes: [...held.shapes, ...featuresOf(judged, this.context)] };
    this.items++;
    if (final) this.seen.add(final);
    const fits = (property: string): boolean => judged.types.some((type) => hasProperty(type, property));
    const isIdentified = !!base && hasId(base);
    const given = unique([
      ...(base?.values.keys() ?? []),
      ...(entered?.properties.keys() ?? []),
      ...this.notes.missingFrom(final).filter(fits),
      ...(level === 0 && isA(judged, 'Organization') ? ['@id'] : []),
    ]).filter((name) => (name === '@id' ? !isIdentified : isProperty(name)));
    const isDescribed = (base?.values.size ?? 0) > 1;
    const fields = wantedOf(judged, owner.shapes, given, { isRoot: level === 0, isDescribed }).map((wanted) =>
      this.field(owner, wanted),
    );
    return {
      place,
      types: judged.types,
      hasId: isIdentified,
      typeChoices: judged.types.length > 1 ? [] : typeChoices,
      fields,
      more: namedBy(owner.shapes).filter(
        (name) => fits(name) && !fields.some(({ property }) => property === name),
      ),
      notes: this.notes.takeWithin(final),
    };
  }

  private field(owner: Owner, wanted: Wanted): Field {
    const { property, tier } = wanted;
    const { types, ...control } = controlFor(property, owner.judged, owner.shapes);
    const finals = ownValues(owner.final, property);
    const given = slotsOf(owner, property);
    const isMovable = canMove(given, finals);
    const slots = paired(isMovable ? inOrder(given, owner, property) : given, finals);
    const shown = slots.filter(({ entered }) => entered?.value !== null);
    let next = (given.at(-1)?.index ?? -1) + 1;
    const isFilledByFix = finals.length > 0 && slots.every(({ isBlank }) => isBlank);
    // An empty item is drawn where it is needed, or is little more than a name.
    const isSmall = /^(?:Brand|Person|Country)$/.test(control.holds?.type ?? '');
    const isNeeded =
      tier === 'required' || isSmall || (tier === 'recommended' && owner.level > 1 && !owner.base);
    if (shown.length === 0 && (!control.holds || (isNeeded && !isFilledByFix && owner.level < MOST_LEVELS)))
      shown.push({ index: next++, final: finals[0]?.node ? undefined : finals[0], isBlank: true });
    const entries = shown
      .filter(({ entered }, index) => index < MOST_ENTRIES || entered)
      .map((slot) => this.entry(owner, property, slot, types));
    return {
      ...wanted,
      ...control,
      entries,
      isMovable: isMovable && ORDERED.test(property) && finals.length > 1 && shown.length === entries.length,
      omitted: shown.length - entries.length,
      next: below(owner.place, property, next, types[0]),
      written: isFilledByFix && !entries[0]?.text ? finals.map(textOf).join(', ') : undefined,
      notes: this.notes.takeOfProperty(owner.final, property),
    };
  }

  private entry(owner: Owner, property: string, slot: Slot, types: string[]): Entry {
    const { index, base, entered, final, isBlank } = slot;
    const inner = entered?.value ? undefined : base?.node?.entity;
    const type = base || entered?.value ? undefined : (entered?.type ?? types[0]);
    const place = below(owner.place, property, index, type);
    const blank = { place, text: '', isBlank, notes: [] };
    if (!inner && !type) {
      const text = entered?.value ?? base?.text ?? final?.text ?? '';
      const written = final?.text === text.trim() || final?.text === text ? undefined : final?.text;
      return { ...blank, text, written, notes: this.notes.takeOfValue(final) };
    }
    if (inner && isOnlyReferenced(inner))
      return { ...blank, link: { label: inner.id ?? '' }, notes: this.notes.takeOfValue(final) };
    const isElsewhere = inner && (isTopLevel(inner) || homeOf(inner) !== base?.node);
    if (inner && (isElsewhere || (!entered && (this.items >= MOST_ITEMS || owner.level >= MOST_LEVELS))))
      return {
        ...blank,
        link: { key: this.keyOf(inner), label: labelOf(inner) },
        notes: this.notes.takeOfValue(final),
      };
    const judged = final?.node?.entity ?? inner ?? blankItem(owner.judged.types, property, type);
    const stages = {
      ...(inner?.id === undefined ? { place, entered } : this.byKey(inner)),
      base: inner,
      final: final?.node?.entity,
    };
    const shapes = shapesUnder(owner.shapes, property, judged);
    const choices = isA(judged, ...types) && types.length < 2 ? [] : types;
    return { ...blank, item: this.item({ ...stages, judged, shapes, level: owner.level + 1 }, choices) };
  }
}
