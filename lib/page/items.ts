// What Microdata and RDFa have in common: items read from attributes, then written as JSON-LD.
import { append } from '../util/collections.ts';
import { LIMITS } from '../util/limits.ts';
import { resolveUrl } from '../util/url.ts';
import type { TagList } from './attributes/tags.ts';
import type { PageElement } from './dom.ts';
import { blockText } from './scripts.ts';
import type { BlockSource, Slip } from './snapshot.ts';

export const SCHEMA_PREFIX = /^https?:\/\/(?:www\.)?schema\.org\/(?=.)/i;

/** A slip, with the value that it is about unless that is the item itself. */
export interface ItemSlip extends Omit<Slip, 'path' | 'tag'> {
  at: PageElement;
  value?: { name: string; index: number };
}

export interface Item {
  id?: string;
  /** Full IRIs where the page gives or implies them. */
  types: string[];
  properties: Map<string, (string | Item)[]>;
  element?: PageElement;
  /** The element that gave each value, where one did. */
  elements?: Map<string, (PageElement | undefined)[]>;
  slips?: ItemSlip[];
  /** Made from a link, and written as its URL unless more is said of it. */
  isLink?: boolean;
}

/** Stands for a text that was past the limit on repeats. A block that holds it is not checked. */
export const UNREAD_TEXT: Item = { types: [], properties: new Map() };

export function addValue(
  item: Item,
  names: readonly string[],
  value: string | Item,
  element?: PageElement,
): void {
  item.elements ??= new Map();
  for (const name of new Set(names)) {
    append(item.properties, name, value);
    append(item.elements, name, element);
  }
}

/** With a name, the slip is about the value that was last added under it. */
export function addSlip(item: Item, slip: ItemSlip, name?: string): void {
  const value =
    name === undefined ? undefined : { name, index: (item.properties.get(name)?.length ?? 0) - 1 };
  item.slips ??= [];
  item.slips.push({ ...slip, value });
}

export function absolute(reference: string, baseUrl: string | null): string {
  const trimmed = reference.trim();
  // A complete URL is kept as written, so that it still equals the same one in JSON-LD.
  return /^(?:[a-z][\w+.-]*:\S*|_:.*|)$/i.test(trimmed) ? trimmed : (resolveUrl(trimmed, baseUrl) ?? trimmed);
}

class PastLimit extends Error {}
class PastRepeats extends Error {}

interface Output {
  /** One item may be the value of many properties, so a small page can describe a huge tree. */
  charactersLeft: number;
  slips: Map<ItemSlip, Slip>;
  tags: TagList;
}

const shorten = (iri: string): string => iri.replace(SCHEMA_PREFIX, '');
const single = <T>(values: T[]): T | T[] | undefined => (values.length > 1 ? values : values[0]);

function toJsonLd(
  item: Item,
  depth: number,
  pathTo: () => Slip['path'],
  output: Output,
): Record<string, unknown> {
  const pathOf = (name: string, index: number): Slip['path'] => [
    ...pathTo(),
    shorten(name),
    ...(item.properties.get(name)?.length === 1 ? [] : [index]),
  ];
  for (const slip of item.slips ?? []) {
    if (output.slips.has(slip)) continue;
    const { value, at, ...rest } = slip;
    output.slips.set(slip, {
      ...rest,
      tag: output.tags.numberOf(at),
      path: value ? pathOf(value.name, value.index) : pathTo(),
    });
  }
  const write = (name: string, value: string | Item, index: number): unknown => {
    // Indentation counts, so that a tree that doubles at each level is stopped early.
    output.charactersLeft -= 10 + 2 * depth + (typeof value === 'string' ? value.length : 0);
    if (output.charactersLeft < 0) throw new PastLimit();
    if (typeof value === 'string') return value;
    if (value === UNREAD_TEXT) throw new PastRepeats();
    if (value.isLink && value.properties.size === 0) return value.id ?? '';
    return depth > LIMITS.blockDepth ? {} : toJsonLd(value, depth + 1, () => pathOf(name, index), output);
  };
  return Object.fromEntries([
    ['@type', single(item.types.map(shorten))],
    ['@id', item.id],
    ...Array.from(item.properties, ([name, values]) => [
      shorten(name),
      single(values.map((value, index) => write(name, value, index))),
    ]),
  ]);
}

/** Follows the JSON and not the item, since an object reorders its keys and merges equal ones. */
function addOrigins(
  json: unknown,
  value: string | Item | undefined,
  element: PageElement | undefined,
  origins: (PageElement | undefined)[],
): void {
  const item = typeof value === 'object' ? value : undefined;
  origins.push(element ?? (typeof json === 'object' ? item?.element : undefined));
  if (typeof json !== 'object' || json === null) return;
  const names = new Map(Array.from(item?.properties.keys() ?? [], (name) => [shorten(name), name]));
  for (const [key, member] of Object.entries(json)) {
    if (member === undefined) continue;
    const name = names.get(key) ?? '';
    const [values, elements] = [item?.properties.get(name), item?.elements?.get(name)];
    if (Array.isArray(member)) origins.push(undefined);
    for (const [index, each] of [member].flat().entries())
      addOrigins(each, values?.[index], elements?.[index], origins);
  }
}

export function itemSource(
  format: BlockSource['format'],
  item: Item,
  context: string | { '@vocab': string } | undefined,
  tags: TagList,
): BlockSource {
  const output: Output = { charactersLeft: LIMITS.blockCharacters, slips: new Map(), tags };
  try {
    const json = { '@context': context, ...toJsonLd(item, 1, () => [], output) };
    const source: BlockSource = { format, ...blockText(JSON.stringify(json, null, 2)) };
    if (!source.isTooLarge) {
      const elements: (PageElement | undefined)[] = [];
      addOrigins(json, item, undefined, elements);
      source.origins = elements.map((element) => (element ? tags.numberOf(element) : -1));
    }
    return output.slips.size > 0 ? { ...source, slips: [...output.slips.values()] } : source;
  } catch (error) {
    if (error instanceof PastLimit) return { format, text: '', isTooLarge: true };
    if (error instanceof PastRepeats) return { format, text: '', isTooLarge: true, repeatsText: true };
    throw error;
  }
}
