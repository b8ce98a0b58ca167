import type { Hook } from '../../emitters/emitter.ts';
import { type JsonArray, type JsonNode, type JsonObject, sourceOf, stringOf } from '../../syntax/tree.ts';
import { quote } from '../../util/words.ts';
import { phpString } from '../copy/php-string.ts';
import type { Difference } from './differences.ts';
import { fits, type ItemPattern, marksOf, type Pattern, placeOf } from './patterns.ts';
import { phpPattern, phpText, phpValue } from './php-text.ts';
import { holderOf, nameOf } from './places.ts';
import { renaming } from './rule-steps.ts';
import type { Step } from './step.ts';

type Single = (item: JsonObject) => ItemPattern;

const is = (variable: string, pattern: Pattern): string => `$is( ${variable}, ${phpPattern(pattern)} )`;
const shown = (node: JsonNode): string => quote(stringOf(node) ?? sourceOf(node));

/** A list is written anew only while it has its old length, and an entry that the fix changes. */
function listStep(node: JsonArray, to: JsonNode | undefined, key: string, hook: Hook): Omit<Step, 'does'> {
  const list = `$value[${phpString(key)}]`;
  const marks = marksOf(node);
  const mark = marks.find((each) => !to || !fits(to, each)) ?? marks[0];
  return {
    conditions: [
      `is_array( $value[${phpString(key)}] ?? null )`,
      `${node.children.length} <= count( ${list} )`,
      ...(mark === undefined ? [] : [is(list, mark)]),
    ],
    statements: [to ? `${list} = ${phpValue(to, hook)};` : `unset( ${list} );`],
  };
}

/** The step that makes the difference on this page, while the value is still the one that was found. */
export function pageStep(difference: Difference, single: Single, hook: Hook): Step | undefined {
  const inItem = (item: JsonObject, does: string, step: Omit<Step, 'does'>): Step => ({
    ...step,
    item,
    does,
    conditions: [...new Set([is('$was', single(item)), 'is_array( $value )', ...step.conditions])],
  });
  if (difference.op === 'fill') {
    const { node, key, to } = difference;
    const property = `$value[${phpText(key, hook)}]`;
    return inItem(node, `gives the ${nameOf(node)} ${shown(to)} as its missing ${quote(key)}`, {
      // Some emitters print nothing for an item that has only a type.
      conditions: [`$is_blank( ${property} ?? null, '@type' )`],
      statements: [`${property} = ${phpValue(to, hook)};`],
    });
  }
  const { node } = difference;
  const holder = holderOf(node);
  const where = holder ? `${quote(holder.key)} of the ${nameOf(holder.item)}` : 'the markup';
  if (difference.op === 'rename')
    return (
      holder &&
      inItem(
        holder.item,
        `renames ${where} to ${quote(difference.key)}`,
        renaming(holder.key, difference.key, hook),
      )
    );
  const to = difference.op === 'replace' ? difference.to : undefined;
  const old =
    node.kind === 'object' ? `the ${nameOf(node)}` : node.kind === 'array' ? 'the list' : shown(node);
  const does = to ? `replaces ${old} with ${shown(to)} in ${where}` : `removes ${old} from ${where}`;
  const statements = [`return ${to ? phpValue(to, hook) : '$remove'};`];
  if (node.kind === 'object') return inItem(node, does, { conditions: [], statements });
  if (!holder) return undefined;
  if (node.kind === 'array')
    return node.parent === holder.item
      ? inItem(holder.item, does, listStep(node, to, holder.key, hook))
      : undefined;
  const conditions = [is('$was', placeOf(node, single)), ...marksOf(node).map((mark) => is('$value', mark))];
  return { item: holder.item, does, conditions, statements };
}
