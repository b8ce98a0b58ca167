import type { Entity, Value } from '../../graph/model.ts';
import { homeOf } from '../../graph/query.ts';
import { type Analysis, analyse, type RunOptions } from '../../rules/run.ts';
import { put } from '../../rules/shared/asks.ts';
import { withRevision } from '../../syntax/block.ts';
import { type Edit, insert, type NewValue, remove, replace } from '../../syntax/edit.ts';
import { type ExplainedEdit, revise } from '../../syntax/revision.ts';
import type { JsonNode } from '../../syntax/tree.ts';
import { groupBy } from '../../util/collections.ts';
import { printValue, separatorOf, styleAround } from '../print.ts';
import type { ItemEdit } from '../schema.ts';
import { toTextEdits } from '../text-edits.ts';
import {
  addedTo,
  type Entered,
  enteredByItem,
  hasContent,
  hasId,
  isCleared,
  keyOf,
  ownValues,
} from './entered.ts';
import { literalFor, newValues, oneOrList } from './new-values.ts';
import { wholeOf } from './slots.ts';

/** An edit to the tree, or values to write after `node`, which no edit can do without rewriting its list. */
type Change = Edit | { op: 'append'; node: JsonNode; values: NewValue[] };

const REASON = 'You changed this in the form.';

/** What the item writes before schema.org's terms, such as `schema:`. */
function prefixOf(entity: Entity): string {
  const { uses, types, context } = homeOf(entity);
  const term = [...uses, ...types].find(({ status }) => status === 'known');
  const isPrefixed = term?.written.endsWith(term.name) && (uses.length > 0 || !context.vocab);
  return term && isPrefixed ? term.written.slice(0, -term.name.length) : '';
}

function changesOfValue(value: Value, entered: Entered | undefined): Change[] {
  const { json, node, use } = value;
  if (!entered?.value?.trim()) return entered && node ? changesOfItem(node.entity, entered) : [];
  if (entered.value === value.text) return [];
  const wasNumber = json.kind === 'scalar' && typeof json.value === 'number';
  return [replace(json, literalFor(use.name, entered.value, wasNumber))];
}

function changesOfProperty(entity: Entity, property: string, entered: Map<number, Entered>): Change[] {
  const values = ownValues(entity, property);
  const kept = new Set(values.filter((value, index) => !isCleared(value, entered.get(index))));
  const prefix = prefixOf(entity);
  const added = newValues(property, addedTo(values, entered), kept.size, prefix);
  const removals = [...groupBy(values, ({ use }) => use)].flatMap(([use, same]) => {
    const gone = same.filter((value) => !kept.has(value));
    return gone.length === use.values.length ? [use.json] : gone.map(wholeOf);
  });
  const changes = values.flatMap((value, index) =>
    kept.has(value) ? changesOfValue(value, entered.get(index)) : [],
  );
  const [whole, last] = [oneOrList(added), [...kept].at(-1)];
  if (whole !== undefined) {
    // New values take the place of the old ones, so that the key stays where it was.
    const place = last ? undefined : removals.shift();
    if (last) changes.push({ op: 'append', node: wholeOf(last), values: added });
    else changes.push(place ? replace(place, whole) : put(entity, prefix + property, whole));
  }
  return [...changes, ...removals.map(remove)];
}

function changesOfItem(entity: Entity, { type, properties }: Entered): Change[] {
  return [...properties].flatMap(([property, entered]) => {
    if (property === '@id') {
      const id = [...entered.values()].findLast(hasContent)?.value?.trim();
      return id && !hasId(entity) ? insert(homeOf(entity).json, '@id', id) : [];
    }
    if (property !== '@type') return changesOfProperty(entity, property, entered);
    const [written] = entity.nodes.flatMap(({ types }) => types);
    if (!type || written?.name === type) return [];
    const name = prefixOf(entity) + type;
    return written ? replace(written.json, name) : insert(homeOf(entity).json, '@type', name);
  });
}

function appending(node: JsonNode, values: readonly NewValue[]): ExplainedEdit[] {
  const isInList = node.parent?.kind === 'array';
  const style = styleAround(node);
  const separator = separatorOf(isInList ? style : { ...style, lineBreak: '' });
  const text = values.map((value) => separator + printValue(value, style)).join('');
  const at = (offset: number, inserted: string): ExplainedEdit => ({
    start: offset,
    end: offset,
    text: inserted,
    reason: REASON,
  });
  return isInList ? [at(node.end, text)] : [at(node.start, '['), at(node.end, `${text}]`)];
}

/** An item with an @id is edited by that name, and may since have been removed from its holder. */
function withoutOrphans(changes: readonly Change[]): Change[] {
  const rewritten = new Set(
    changes.flatMap(({ op, node }) => (op === 'remove' || op === 'replace' ? node : [])),
  );
  const isGone = (node: JsonNode | undefined): boolean =>
    !!node && (rewritten.has(node) || isGone(node.parent));
  return changes.filter(({ op, node }) => !isGone(op === 'insert' ? node : node.parent));
}

/** Writes what the user has entered into the blocks' text, and leaves the rest of it as it is. */
export function editItems(analysis: Analysis, edits: readonly ItemEdit[], options: RunOptions): Analysis {
  if (edits.length === 0) return analysis;
  const { snapshot, blocks, graph } = analysis.subject;
  const items = enteredByItem(edits);
  const changes = graph.entities.flatMap((entity) => {
    const entered = items.get(keyOf(entity));
    return entered ? changesOfItem(entity, entered) : [];
  });
  if (changes.length === 0) return analysis;
  const byBlock = groupBy(withoutOrphans(changes), ({ node }) => analysis.blockOf(node));
  const edited = blocks.map((block) => {
    const own = byBlock.get(block);
    if (!own) return block;
    // A list closes before a new member follows it, and insertions at one offset keep their order.
    const textEdits = [
      ...own.flatMap((change) => (change.op === 'append' ? appending(change.node, change.values) : [])),
      ...toTextEdits(own.flatMap((edit) => (edit.op === 'append' ? [] : { edit, reason: REASON }))),
    ];
    return withRevision(block, revise(block.revision, textEdits));
  });
  return analyse(snapshot, edited, options);
}
