import { unique } from '../util/collections.ts';
import { memoByObject } from '../util/memo.ts';
import { quote } from '../util/words.ts';
import { lineageOf } from '../vocabulary/terms.ts';
import type { Entity, Graph, GraphNode, PropertyUse, Term, Value } from './model.ts';
import { currentNameOf } from './terms.ts';

const NONE: readonly Value[] = [];

export const isSchemaTerm = ({ status }: Term): boolean => status === 'known' || status === 'respelt';

export function isA(entity: Entity | undefined, ...ancestors: readonly string[]): boolean {
  for (const type of entity?.types ?? []) {
    const lineage = lineageOf(type);
    for (const ancestor of ancestors) if (lineage.has(ancestor)) return true;
  }
  return false;
}

/** The values at a property, or at a dotted path such as `offers.price`. */
export function valuesAt(entity: Entity, path: string): readonly Value[] {
  const dot = path.indexOf('.');
  if (dot < 0) return entity.values.get(currentNameOf(path) ?? path) ?? NONE;
  return entitiesAt(entity, path.slice(0, dot)).flatMap((inner) => valuesAt(inner, path.slice(dot + 1)));
}

export function entitiesAt(entity: Entity, path: string): Entity[] {
  const found: Entity[] = [];
  for (const { node } of valuesAt(entity, path)) if (node) found.push(node.entity);
  return found.length > 1 ? unique(found) : found;
}

export function textAt(entity: Entity, path: string): string | undefined {
  return valuesAt(entity, path).find(({ text }) => text !== undefined)?.text;
}

export const has = (entity: Entity, path: string): boolean => valuesAt(entity, path).length > 0;

/** Whether the node says anything beyond its `@id`. */
export const describes = (node: GraphNode): boolean => node.uses.length > 0 || node.types.length > 0;

/** Whether the page only points to the entity, at most with its type. */
export function isOnlyReferenced(entity: Entity): boolean {
  return (
    entity.id !== undefined &&
    entity.nodes.every((node) => node.uses.length === 0 && node.holder !== undefined)
  );
}

export const isTopLevel = (entity: Entity): boolean =>
  entity.nodes.some((node) => !node.holder && describes(node));

/** The node that says most about the entity, which is where findings point and additions go. */
export function homeOf(entity: Entity): GraphNode {
  return entity.nodes.reduce((best, node) =>
    node.uses.length + node.types.length > best.uses.length + best.types.length ? node : best,
  );
}

export function typeLabel(entity: Entity): string {
  return (
    entity.types.join(' / ') || (entity.nodes.flatMap(({ types }) => types)[0]?.name.slice(0, 60) ?? 'item')
  );
}

export function nameOf(entity: Entity): string | undefined {
  return textAt(entity, 'name') ?? textAt(entity, 'headline') ?? textAt(entity, 'title');
}

/** Names the entity in a message: Product “Watering Can”. */
export function labelOf(entity: Entity): string {
  const name = nameOf(entity);
  return name ? `${typeLabel(entity)} ${quote(name, 40)}` : typeLabel(entity);
}

/** Whether the use is, or lies within, a property that consumers ignore. */
export function isIgnored(use: PropertyUse | undefined): boolean {
  return use !== undefined && (!isSchemaTerm(use) || isIgnored(use.node.holder));
}

export const isTyped = (entity: Entity): boolean => entity.types.length > 0 || entity.hasOtherType;

/** The entities that hold this one under one of the properties. */
export function holdersOf(entity: Entity, ...properties: readonly string[]): Entity[] {
  const uses = entity.referrers
    .map(({ use }) => use)
    .filter(({ name }) => properties.includes(currentNameOf(name) ?? name));
  return [...new Set(uses.map(({ node }) => node.entity))];
}

/** Properties that name an entity in passing. */
const MENTIONS = [
  'author',
  'brand',
  'citation',
  'copyrightHolder',
  'creator',
  'hiringOrganization',
  'isRelatedTo',
  'isSimilarTo',
  'itemOffered',
  'location',
  'manufacturer',
  'mentions',
  'organizer',
  'parentOrganization',
  'provider',
  'publisher',
  'seller',
  'superEvent',
  'worksFor',
];

/** Whether the entity stands on its own or is what a page is mainly about. */
export function standsAlone(entity: Entity): boolean {
  return isTopLevel(entity) || holdersOf(entity, 'mainEntity').some(isTopLevel);
}

/** Whether the markup puts the entity forward as a subject, and does not merely mention it. */
export function isMain(entity: Entity): boolean {
  if (!standsAlone(entity)) return false;
  return (
    has(entity, 'mainEntityOfPage') ||
    holdersOf(entity, 'mainEntity').length > 0 ||
    holdersOf(entity, ...MENTIONS).length === 0
  );
}

const mainByType = memoByObject((_graph: Graph) => new Map<string, Entity[]>());

/** The entities of a type that the page puts forward. */
export function mainEntities(graph: Graph, type: string): Entity[] {
  const found =
    mainByType(graph).get(type) ?? graph.entities.filter((entity) => isA(entity, type) && isMain(entity));
  mainByType(graph).set(type, found);
  return found;
}

const isBlank = ({ uses }: GraphNode): boolean =>
  uses.every(({ values }) => values.every(({ node }) => node && !node.id && isBlank(node)));

/** Whether the entity has no value, or only items that have none. */
export const saysNothing = ({ nodes }: Entity): boolean => nodes.every(isBlank);
