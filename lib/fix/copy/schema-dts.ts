import { itemsOf, type JsonNode, type JsonObject, memberOf, stringOf } from '../../syntax/tree.ts';
import {
  hasProperty,
  isDataType,
  isSubtype,
  isType,
  membersOf,
  rangesOf,
  termUrl,
} from '../../vocabulary/terms.ts';

const typeOf = (object: JsonObject): string | undefined =>
  [stringOf(memberOf(object, '@type'))].find(
    (type) => type && isType(type) && !isDataType(type) && !isSubtype(type, 'Role'),
  );

function valueFits(value: JsonNode, ranges: readonly string[]): boolean {
  if (value.kind === 'array')
    return value.children.every((item) => item.kind !== 'array' && valueFits(item, ranges));
  if (value.kind === 'object') {
    const isReference = value.children.length === 1 && stringOf(memberOf(value, '@id')) !== undefined;
    return isReference ? !ranges.every(isDataType) : !memberOf(value, '@context') && itemFits(value, ranges);
  }
  const takes = (type: string): boolean => ranges.some((range) => isSubtype(range, type));
  if (typeof value.value !== 'string')
    return value.value !== null && takes(typeof value.value === 'number' ? 'Number' : 'Boolean');
  const text = value.value;
  return (
    ['Text', 'Date', 'DateTime', 'Time', 'Quantity'].some(takes) ||
    ranges.some(
      (range) =>
        range !== 'Thing' && membersOf(range).some((member) => member === text || termUrl(member) === text),
    )
  );
}

function itemFits(object: JsonObject, ranges: readonly string[]): boolean {
  const type = typeOf(object);
  if (!type || !ranges.some((range) => isSubtype(type, range))) return false;
  return object.children.every((member) => {
    const key = String(member.key);
    if (key === '@type' || key === '@id' || key === '@context') return stringOf(member) !== undefined;
    return hasProperty(type, key) && valueFits(member, rangesOf(key));
  });
}

/**
 * The schema-dts type for a block, and whether the block surely satisfies it. The typings are stricter than
 * schema.org (one type an item, no number for a size), and a pasted component must not break the build.
 */
export function schemaDtsType(root: JsonNode): { name: string; imports: string[]; fits: boolean } {
  if (root.kind !== 'object')
    return { name: 'WithContext<Thing>[]', imports: ['Thing', 'WithContext'], fits: false };
  const isCurrent = stringOf(memberOf(root, '@context')) === 'https://schema.org';
  const graph = memberOf(root, '@graph');
  if (graph) {
    const fits =
      root.children.length === 2 &&
      graph.kind === 'array' &&
      itemsOf(graph).every((item) => item.kind === 'object') &&
      valueFits(graph, ['Thing']);
    return { name: 'Graph', imports: ['Graph'], fits: isCurrent && fits };
  }
  const type = typeOf(root)?.replace(/^\d/, '_$&') ?? 'Thing';
  return {
    name: `WithContext<${type}>`,
    imports: [type, 'WithContext'],
    fits: isCurrent && itemFits(root, ['Thing']),
  };
}
