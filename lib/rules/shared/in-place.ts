// Says the edits to a Microdata or RDFa block's tree as edits to the page's tags, where that can be done.

import { SCHEMA_PREFIX } from '../../page/items.ts';
import { type Edit, type NewObject, type NewValue, Verbatim } from '../../syntax/edit.ts';
import { isEmpty, itemsOf, type JsonNode, memberOf, stringOf } from '../../syntax/tree.ts';
import { append } from '../../util/collections.ts';
import { isWebUrl } from '../../util/url.ts';
import type { Analysis } from '../run.ts';
import { identityOf, keyOf, type Origin, occurrencesIn, originOf } from './origins.ts';
import {
  canLoseName,
  hasAny,
  hasOtherReader,
  nameFor,
  namesOn,
  prefixOf,
  roomAt,
  type TagEdit,
  takesChildren,
  termOf,
  typeAttributeOf,
  typesOn,
  valueAttributeOf,
} from './tag-edits.ts';

const SCHEMA = 'https://schema.org/';
const TERM = /^[a-z\d][\w-]*$/i;

/** Undefined where the tags cannot say it. */
type Outcome = TagEdit[] | undefined;

/** What an edit comes to for one item or value of the page. */
interface Step {
  origin: Origin;
  identity: string;
  edits: Outcome;
}

/** An attribute holds text, and readers trim it. */
function textOf(value: NewValue | undefined): string | undefined {
  const plain: unknown = value instanceof Verbatim ? JSON.parse(value.json) : value;
  if (typeof plain === 'string') return plain !== '' && plain === plain.trim() ? plain : undefined;
  if (typeof plain !== 'number' && typeof plain !== 'boolean') return undefined;
  return value instanceof Verbatim ? value.json : String(plain);
}

const isObject = (value: NewValue): value is NewObject =>
  typeof value === 'object' && !(value instanceof Verbatim) && !Array.isArray(value);

function retype(on: Origin, node: JsonNode, type: string): Outcome {
  const old = on.node.kind === 'object' ? memberOf(on.node, '@type') : undefined;
  const olds = old ? itemsOf(old) : [];
  const types = node.parent?.kind === 'array' ? node.parent.children : [node];
  const words = typesOn(on);
  const index = types.indexOf(node);
  const word = words[index];
  if (!word || words.length !== types.length || olds.length !== types.length || /\s/.test(type))
    return undefined;
  // A first type from elsewhere gives the names its vocabulary, which one of schema.org's would take over.
  const isForeign = !on.isRdfa && isWebUrl(words[0] ?? '') && !words.some((each) => SCHEMA_PREFIX.test(each));
  if (isForeign && index > 0) return undefined;
  if (!TERM.test(type)) return type.includes('://') ? [{ on, op: 'retype', index, type }] : undefined;
  if (on.isRdfa && !TERM.test(stringOf(olds[index]) ?? '')) return undefined;
  const prefix = on.isRdfa ? prefixOf(word) : (SCHEMA_PREFIX.exec(word)?.[0] ?? SCHEMA);
  return prefix + type === word ? undefined : [{ on, op: 'retype', index, type: prefix + type }];
}

function reidentify(on: Origin, value: string): Outcome {
  const [attribute, rival] = (on.isRdfa ? ['about', 'resource'] : ['itemid']).filter((name) =>
    hasAny(on, name),
  );
  return attribute && !rival ? [{ on, op: 'set', attribute, value }] : undefined;
}

/** The element of a plain text becomes the item that has this text as its name. */
function makeItem(on: Origin, name: string, { '@type': type, ...members }: NewObject): Outcome {
  const isFree = !on.tag.holdsMarkup && namesOn(on).length === 1 && !hasOtherReader(on) && canLoseName(on);
  if (!isFree || !takesChildren(on) || typeof type !== 'string' || !TERM.test(type)) return undefined;
  if (hasAny(on, 'itemtype', 'itemid', 'itemref', 'content', 'datatype', 'href')) return undefined;
  const prefix = on.isRdfa ? prefixOf(name) : '';
  const edits: TagEdit[] = on.isRdfa
    ? [{ on, op: 'set', attribute: 'typeof', value: prefix + type }]
    : [
        { on, op: 'set', attribute: 'itemscope', value: '' },
        { on, op: 'set', attribute: 'itemtype', value: SCHEMA + type },
      ];
  for (const [key, member] of Object.entries(members)) {
    if (member === undefined) continue;
    const value = textOf(member);
    if (value === undefined || !TERM.test(key)) return undefined;
    edits.push({ on, op: 'add', name: prefix + key, value });
  }
  return edits;
}

function restate(on: Origin, node: JsonNode, replacement: NewValue): Outcome {
  const name = nameFor(on, keyOf(on.node));
  if (!name || node.kind !== 'scalar' || on.node.kind !== 'scalar') return undefined;
  if (isObject(replacement)) return makeItem(on, name, replacement);
  const value = textOf(replacement);
  if (value === undefined || value === node.value) return undefined;
  const isDirect = namesOn(on).length === 1 && valueAttributeOf(on, value);
  return isDirect || roomAt(on) ? [{ on, op: 'state', name, value }] : undefined;
}

function rename(on: Origin, key: string): Outcome {
  const old = keyOf(on.node);
  const name = nameFor(on, old);
  if (!name || !TERM.test(key)) return undefined;
  // The item's type gives a plain name its vocabulary, so it is the type that has to change.
  if (old.includes(':') && name !== old) return name === key ? [] : undefined;
  if (!name.endsWith(old)) return undefined;
  const prefix = old.includes(':') && on.isRdfa ? SCHEMA : name.slice(0, -old.length);
  return [{ on, op: 'rename', name, to: prefix + key }];
}

function drop(on: Origin): Outcome {
  const name = nameFor(on, keyOf(on.node));
  // Without its name, an inner item would stand on its own.
  if (!name || on.node.kind !== 'scalar' || !canLoseName(on)) return undefined;
  // A script may fill an empty element, or load an image later. Or the value is in the wrong attribute.
  const mayBeFilled =
    !/^(?:meta|link)$/.test(on.tag.name) ||
    hasAny(on, 'id', 'class', 'value', 'src', 'datetime') ||
    (on.tag.name === 'meta' && hasAny(on, 'href'));
  return isEmpty(on.node) && mayBeFilled ? undefined : [{ on, op: 'drop', name }];
}

function insert(on: Origin, key: string, inserted: NewValue): Outcome {
  const value = textOf(inserted);
  if (value === undefined || on.node.kind !== 'object') return undefined;
  const [word] = typesOn(on);
  if (key === '@id' && !on.isRdfa && word) return [{ on, op: 'set', attribute: 'itemid', value }];
  if (key === '@type' && !on.isRdfa && !word && TERM.test(value))
    return [{ on, op: 'set', attribute: typeAttributeOf(on), value: SCHEMA + value }];
  // The new name must be in the vocabulary of the item's type.
  const types = memberOf(on.node, '@type');
  const type = types && stringOf(itemsOf(types)[0]);
  if (!TERM.test(key) || !takesChildren(on) || !word || termOf(word) !== type) return undefined;
  if (on.isRdfa && hasAny(on, 'rel', 'rev')) return undefined;
  return [{ on, op: 'add', name: (on.isRdfa ? prefixOf(word) : '') + key, value }];
}

function stepsOf(edit: Edit, { subject, blockOf }: Analysis): (Step | undefined)[] {
  const block = blockOf(edit.node);
  const step = (
    node: JsonNode | undefined,
    isItem: boolean,
    say: (on: Origin) => Outcome,
  ): Step | undefined => {
    const origin = block && node && originOf(subject.snapshot, block, node);
    if (!origin || origin.node.kind !== node.kind) return undefined;
    return { origin, identity: identityOf(origin, isItem ? '' : keyOf(origin.node)), edits: say(origin) };
  };
  const { node } = edit;
  const key = keyOf(node);
  if (edit.op === 'insert') return [step(node, true, (on) => insert(on, edit.key, edit.value))];
  if (key === '@type' || key === '@id') {
    const value = edit.op === 'replace' && node.kind === 'scalar' && textOf(edit.value);
    const item = node.parent?.kind === 'array' ? node.parent.parent : node.parent;
    if (!value) return [undefined];
    return [step(item, true, (on) => (key === '@id' ? reidentify(on, value) : retype(on, node, value)))];
  }
  if (edit.op === 'replace') return [step(node, false, (on) => restate(on, node, edit.value))];
  return itemsOf(node).map((each) =>
    step(each, false, (on) => (edit.op === 'rename' ? rename(on, edit.key) : drop(on))),
  );
}

/**
 * The tag edits for each of the fixes that can be made whole on the page.
 * An element that several items share is edited only if they all ask for the same.
 */
export function inPlace<Key>(
  fixes: ReadonlyMap<Key, readonly Edit[]>,
  analysis: Analysis,
): Map<Key, TagEdit[]> {
  const demandOf = ({ identity, edits }: Step): string =>
    identity + JSON.stringify(edits?.map(({ on: _, ...edit }) => edit));
  const possible = new Map<Key, Step[]>();
  const askers = new Map<string, JsonNode[]>();
  for (const [key, edits] of fixes) {
    const steps = edits.flatMap((edit) => stepsOf(edit, analysis));
    if (!steps.every((step): step is Step => !!step?.edits)) continue;
    possible.set(key, steps);
    for (const step of steps) append(askers, demandOf(step), step.origin.node);
  }
  const agreed = new Set<string>();
  const amounts = new Map([...askers].map(([demand, nodes]) => [demand, new Set(nodes).size]));
  for (const step of [...possible.values()].flat())
    if (amounts.get(demandOf(step)) === occurrencesIn(analysis.subject.snapshot).get(step.identity))
      agreed.add(demandOf(step));
  return new Map(
    [...possible].flatMap(([key, steps]) => {
      const edits = steps.flatMap((step) => step.edits ?? []);
      return edits.length > 0 && steps.every((step) => agreed.has(demandOf(step))) ? [[key, edits]] : [];
    }),
  );
}
