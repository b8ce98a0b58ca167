import { Terms } from './terms.ts';

const ALIAS = /^export type (\w+)(?:<[^>]*>)? = (.+);$/gm;
const BASE = /^(?:export )?interface (\w+)Base\b[^{]*\{\n([\s\S]*?)^\}/gm;
const PROPERTY = /^ {4}"(\w+)"\?: SchemaValue<(.+), "\w+">;$/gm;
/** Helper types, and the classes of other vocabularies, which are named after their IRIs. */
const HELPERS = /Leaf$|^With|^IdReference$|._/;
const UNMARKED_ATTIC =
  'StupidType stupidProperty shippingLabel shippingSettingsLink transitTimeLabel variablesMeasured';
const DEPRECATED = /@deprecated [^*]*\*\/\n(?:export type (\w+)| {4}"(\w+)")/g;

function typeNames(union: string): string[] {
  return union
    .replace(/<[^>]*>/g, '')
    .split(' | ')
    .filter((name) => /^_?[A-Z\d]\w*$/.test(name) && !HELPERS.test(name))
    .map(unescapeName);
}

/** A TypeScript name cannot start with a digit, so 3DModel is declared as _3DModel. */
function unescapeName(name: string): string {
  return name.replace(/^_/, '');
}

/** Reads the generated declarations of `schema-dts`, where a type is the union of its members and subtypes. */
export function termsFromTypings(declarations: string): Terms {
  const terms = new Terms();
  for (const [, alias = '', union = ''] of declarations.matchAll(ALIAS)) {
    if (HELPERS.test(alias)) continue;
    const name = unescapeName(alias);
    terms.named(name).kind = 'type';
    for (const [, member = ''] of union.matchAll(/"(\w+)"/g)) terms.named(member).memberOf.add(name);
    if (name !== 'DataType') for (const subtype of typeNames(union)) terms.named(subtype).parents.add(name);
  }
  for (const [, owner = '', body = ''] of declarations.matchAll(BASE)) {
    if (HELPERS.test(owner)) continue;
    for (const [, name = '', union = ''] of body.matchAll(PROPERTY)) {
      const property = terms.named(name);
      property.kind = 'property';
      property.domains.add(unescapeName(owner));
      for (const range of typeNames(union)) property.ranges.add(range);
    }
  }
  return terms;
}

/** The typings also hold schema.org's attic of withdrawn terms, most of them marked as deprecated. */
export function withdrawnInTypings(declarations: string): Set<string> {
  const deprecated = Array.from(
    declarations.matchAll(DEPRECATED),
    ([, type, property]) => type ?? property ?? '',
  );
  return new Set([...deprecated, ...UNMARKED_ATTIC.split(' ')]);
}

const DOCUMENTED = /\/\*\*((?:(?!\*\/)[\s\S])*)\*\/\n(?:export type _?(\w+)| {4}"(\w+)")/g;

/** The first paragraph of each type's and property's definition, as plain text. */
export function definitionsInTypings(declarations: string): Map<string, string> {
  const plain = (comment: string): string =>
    (
      comment
        .replace(/^\s*\*? ?/gm, (margin) => margin.replace(/[^\n]/g, ''))
        .trim()
        .split(/\n\n|\n(?=[-@])/)[0] ?? ''
    )
      .replace(/\{@link \S+ ([^}]*)\}/g, '$1')
      .replace(/\s+/g, ' ');
  return new Map(
    Array.from(declarations.matchAll(DOCUMENTED), ([, comment = '', type, property]) => [
      type ?? property ?? '',
      plain(comment),
    ]),
  );
}
