// Which properties a form asks for, by Google's features.
import { FEATURES } from '../features/all.ts';
import type { Need, PageContext, Shape } from '../features/feature.ts';
import { SCHEMA_CONTEXT } from '../graph/context.ts';
import { linkBlocks } from '../graph/link.ts';
import type { Entity } from '../graph/model.ts';
import { has, isA } from '../graph/query.ts';
import { TIERS, type Tier } from '../report/weights.ts';
import { readBlock } from '../syntax/block.ts';
import { own, unique, uniqueBy } from '../util/collections.ts';
import { memoByName } from '../util/memo.ts';
import { hasProperty } from '../vocabulary/terms.ts';
import { basicsOf } from './item-types.ts';

export interface Wanted {
  property: string;
  tier: Tier;
  alternatives: string[];
  because?: string;
}

/** Google lists these as fitting only some cases, but they are common ones. */
const OFTEN_WANTED = [
  'jobLocationType',
  'returnShippingFeesAmount',
  'hasMerchantReturnPolicy',
  'hasShippingService',
  'totalTime',
  'item',
];
const OF_ANY_ITEM = ['name', 'description', 'url', 'image'];

const linkedAlone = memoByName(
  (text) => linkBlocks([readBlock({ format: 'json-ld', text }, 0)], null).entities.at(-1) as Entity,
);

/** An item that has no values yet, in its holder, for features to say what they ask of it. */
export const blankItem = (
  holderTypes: readonly string[],
  property: string,
  type: string | undefined,
): Entity =>
  linkedAlone(
    JSON.stringify({
      '@context': SCHEMA_CONTEXT,
      '@type': holderTypes,
      [property]: { '@type': type ?? null },
    }),
  );

/** The features that apply to the item. Retired ones count only where nothing else says what it needs. */
export function featuresOf(entity: Entity, context: PageContext): Shape[] {
  const applying = FEATURES.filter(
    (feature) => isA(entity, ...feature.on) && (feature.isPart || feature.aim(entity, context)),
  );
  const current = applying.filter(({ retired }) => !retired);
  return current.length > 0 ? current : applying;
}

const pathOf = (need: Need): string => (typeof need === 'string' ? need : need.path);
const headOf = (path: string): string => path.replace(/\..*/, '');

/** What the shapes ask of an item under the property. `nutrition.calories` asks for `calories` under `nutrition`. */
export function shapesUnder(shapes: readonly Shape[], property: string, inner: Entity): Shape[] {
  return shapes.flatMap((shape) => {
    const nested = own(shape.nested ?? {}, property);
    if (nested) return (typeof nested === 'function' ? nested(inner) : nested) ?? [];
    const [required = [], recommended = []] = [shape.required, shape.recommended].map((needs = []) =>
      needs
        .map(pathOf)
        .filter((path) => path.startsWith(`${property}.`) && !path.includes('|'))
        .map((path) => path.slice(property.length + 1)),
    );
    return required.length + recommended.length > 0 ? { required, recommended } : [];
  });
}

/** Every property that the shapes name. */
export const namedBy = (shapes: readonly Shape[]): string[] =>
  unique(
    shapes.flatMap(({ required = [], recommended = [], situational = [], nested = {} }) => [
      ...[...required, ...recommended].flatMap((need) => pathOf(need).split('|').map(headOf)),
      ...situational,
      ...Object.keys(nested),
    ]),
  );

function wantedFor(need: Need, tier: Tier, entity: Entity, given: readonly string[]): Wanted[] {
  const { path, when, because } = typeof need === 'string' ? ({ path: need } as Exclude<Need, string>) : need;
  if (when?.(entity) === false) return [];
  const paths = path.split('|');
  const options = unique(paths.map(headOf));
  const met = paths.find((option) => has(entity, option));
  const property = met
    ? headOf(met)
    : (options.find((option) => given.includes(option)) ?? headOf(paths[0] ?? ''));
  return [
    {
      property,
      tier,
      because,
      alternatives: met ? [] : paths.filter((option) => option !== property && !option.includes('.')),
    },
  ];
}

/** The item's fields: the required, the recommended, then the usual ones and those that are `given`. */
export function wantedOf(
  entity: Entity,
  shapes: readonly Shape[],
  given: readonly string[],
  { isRoot, isDescribed }: { isRoot: boolean; isDescribed: boolean },
): Wanted[] {
  const asked = (['required', 'recommended'] as const).flatMap((tier) =>
    shapes.flatMap((shape) => shape[tier] ?? []).flatMap((need) => wantedFor(need, tier, entity, given)),
  );
  const fits = (property: string): boolean => entity.types.some((type) => hasProperty(type, property));
  const named = namedBy(shapes).filter(fits);
  const basics = basicsOf(entity.types);
  // A name and a URL are only a start, which coordinates or an action with values of their own do not need.
  const start = isDescribed ? [] : ['name', 'url'];
  const otherwise = isRoot ? OF_ANY_ITEM : (basics ?? (named.length > 0 ? named : start));
  // Google requires little of these, but one line is not how people give them.
  const usual =
    asked.length === 0
      ? otherwise
      : isA(entity, 'PostalAddress', 'Organization', 'Person')
        ? (basics ?? [])
        : [];
  const optional = [
    ...[...usual, ...(isRoot ? ['description'] : [])].filter(fits),
    ...OFTEN_WANTED.filter((property) => named.includes(property)),
    ...given,
  ];
  return uniqueBy(
    [...asked, ...optional.map((property): Wanted => ({ property, tier: 'optional', alternatives: [] }))],
    ({ property }) => property,
  ).sort((a, b) => TIERS.indexOf(a.tier) - TIERS.indexOf(b.tier));
}
