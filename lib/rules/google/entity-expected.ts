import type { Shape } from '../../features/feature.ts';
import { definitionOf } from '../../graph/context.ts';
import { fitsType } from '../../graph/link.ts';
import type { Graph, Value } from '../../graph/model.ts';
import { isA, isOnlyReferenced, textAt } from '../../graph/query.ts';
import { siteName } from '../../stated/identity.ts';
import { hasFacts } from '../../stated/stated.ts';
import type { Edit } from '../../syntax/edit.ts';
import { insert, replace, verbatim } from '../../syntax/edit.ts';
import { isEmpty, memberOf } from '../../syntax/tree.ts';
import { groupBy, unique } from '../../util/collections.ts';
import { memoByObject } from '../../util/memo.ts';
import { anyOf } from '../../util/patterns.ts';
import { isWebUrl, resolveUrl } from '../../util/url.ts';
import { list, quote } from '../../util/words.ts';
import { decodedJson } from '../../values/encoded-json.ts';
import { comparable } from '../../values/html-text.ts';
import { isFullName, startsAsByline } from '../../values/names.ts';
import { placeholderIn } from '../../values/placeholders.ts';
import { SAYS_NONE } from '../../values/stand-ins.ts';
import { hostOf } from '../../values/urls.ts';
import { takesList } from '../../vocabulary/lists.ts';
import { domainsOf, hasProperty, isSubtype, isType, rangesOf } from '../../vocabulary/terms.ts';
import type { Fix, Subject } from '../rule.ts';
import { choice, defineRule, type Problem, safe, suggested } from '../rule.ts';
import { targetedFeatures } from '../shared/assessments.ts';
import { DATA_MODEL } from '../shared/sources.ts';

const ORGANIZATION_WORDS =
  /\b(?:inc|ltd|llc|gmbh|corp|team|staff|desk|editors|redaktion|news|press|media|magazine|journal)\b|\.(?:com|org|net)\b/i;

const entitiesByName = memoByObject((graph: Graph) =>
  groupBy(
    graph.entities.filter((entity) => isA(entity, 'Person', 'Organization')),
    (entity) => comparable(textAt(entity, 'name') ?? ''),
  ),
);

const NOT_A_NAME = /^(?:[#/]|_:|www\.|\d+$|[^\p{L}\p{N}]*$|n[./]?a\.?$|none$|unknown$)/iu;

const SEVERAL_NAMES = /[;|/>\t]|,(?! ?(?:inc|ltd|llc|llp|co|s\.?a)\b)/;
const LABEL_OR_MARKUP = /[:<=\n\\[\]{}]|\w\(|%[\da-f]{2}|^[!-/@[-`{-~]|\S@\S|[a-z]{2}\.[a-z]{2}/;
/** A database's key, a slug or a variable. */
const IDENTIFIER = /^(?:[\da-f-]{16,}|[a-z]+[-#]\d+|\S*_\S*|\$\S+|(?=\D*\d)\w{12,})$/;
/** What a language prints for a flag, a number, no value or an object. */
const PRINTED_VALUE =
  /^(?:true|false|nil|null|nan|array|[\d.]+)$|^(?:\w+ )?object(?: \(\w+\))?$|^[[{]|^["']@?\w+["'] ?:/;
const PATH = /^[^\s/<]*\/\S*$|^\w{2,}(?:\.\w{2,})+$/;
const NOT_WORDS = anyOf([IDENTIFIER, PRINTED_VALUE, PATH], 'i');
const PROMPT = /^(?:your|my|select|choose|enter) |\bname$|^(?:brand|company|vendor)$/;
const FAILURE = /\b(?:error|exception|undefined|missing)\b/;
const SENTENCE = /^(?:\S+ +){6}\S/;
const DOUBTFUL_NAME = anyOf([SENTENCE, FAILURE, PROMPT, SEVERAL_NAMES, LABEL_OR_MARKUP, SAYS_NONE], 'i');

/** Whether the text is surely the whole name, or the whole text, of one item. */
function isOneItem({ text = '', use }: Value, textIs: string, graph: Graph): boolean {
  const { context } = use.node;
  // A list such as ["Organization", "Acme"] may be one item that lost its keys.
  if (isType(use.values[0]?.text ?? '')) return false;
  // A context of the author's own may make the text a reference, or give the new key another meaning.
  if (definitionOf(use.written, context) || definitionOf(textIs, context)) return false;
  if (NOT_WORDS.test(text.trim()) || describedIds(graph).has(resolveUrl(text, context.base) ?? text))
    return false;
  if (textIs === 'name') return !DOUBTFUL_NAME.test(text.trim()) && !startsAsByline(text);
  // Several texts under acceptedAnswer may be the paragraphs of one answer.
  const mayBePart = use.values.length > 1 && !takesList(use.name);
  return textIs === 'text' && !mayBePart;
}

const WHEREABOUTS = new Set(['address', 'geo', 'latitude', 'hasMap']);

/** An address of one word, or a link, may say only that the event is online. */
const isOnMap = ({ node, text = '', use }: Value): boolean =>
  node
    ? node.uses.some(({ json }) => !isEmpty(json))
    : use.name !== 'address' || (/[\d,]/.test(text) && !isWebUrl(text));

/** That Google takes one type does not show that it was meant. The property's name must, or the item's own properties. */
function showsType({ use, node }: Value, type: string): boolean {
  if (use.name.toLowerCase().endsWith(type.toLowerCase())) return true;
  // An online venue has a name, a logo and a capacity too.
  if (type === 'Place')
    return !!node?.uses.some(({ name, values }) => WHEREABOUTS.has(name) && values.some(isOnMap));
  const rivals = rangesOf(use.name).filter((range) => !isSubtype(type, range));
  return !!node?.uses.some(
    ({ name, json }) =>
      !isEmpty(json) && domainsOf(name).includes(type) && !rivals.some((rival) => hasProperty(rival, name)),
  );
}

/** The types that the item may have, the likeliest first. One is certain where the markup shows it, or describes its namesake. */
function typesFor(
  value: Value,
  [usual, ...others]: NonNullable<Shape['types']>,
  { graph, snapshot }: Subject,
): { types: string[]; isCertain: boolean } {
  const { text, node } = value;
  const name = text ?? (node && textAt(node.entity, 'name')) ?? '';
  const fits = (type: string): boolean => !node || fitsType(node.entity, type);
  const all = [usual, ...others];
  if (others.length === 0 || usual === 'Brand')
    return { types: [all.find(fits) ?? usual], isCertain: fits(usual) && showsType(value, usual) };
  const namesakes = (comparable(name) && entitiesByName(graph).get(comparable(name))) || [];
  const known = all.filter((type) => namesakes.some((entity) => isA(entity, type)));
  const [only, ...more] = known;
  // A personal site often gives its owner's name to its publisher too.
  if (only === 'Organization')
    return { types: ORGANIZATION_WORDS.test(name) ? known : unique([...known, ...all]), isCertain: false };
  const isSpeltAlike = namesakes.slice(0, 20).some((entity) => textAt(entity, 'name') === name);
  if (only) return { types: known, isCertain: more.length === 0 && isSpeltAlike && fits(only) };
  const site = comparable(
    [hasFacts(snapshot) ? siteName(snapshot)?.value : '', hostOf(snapshot.url)].join(' '),
  );
  const isSite = comparable(name).length > 3 && site.includes(comparable(name));
  if (all.includes('Organization') && ORGANIZATION_WORDS.test(name))
    return { types: ['Organization'], isCertain: false };
  if (usual === 'Person' && !isSite && isFullName(name)) return { types: [usual], isCertain: false };
  return { types: isSite ? all.toSorted() : all, isCertain: false };
}

function fixAmong(types: readonly string[], isSure: boolean, editFor: (type: string) => Edit): Fix {
  const [first = [], ...others] = types.map((type) => [editFor(type)]);
  return others.length > 0 ? choice(first, ...others) : (isSure ? safe : suggested)(...first);
}

/** Only text can stand under @value, or in a map by language. */
const mayBeItem = ({ json, use }: Value): boolean =>
  json.key !== '@value' && definitionOf(use.written, use.node.context)?.container !== '@language';

/** A link is no name. It becomes a reference if the page describes what it names. */
function problemWithLink(value: Value, wanted: string, graph: Graph): Pick<Problem, 'remedy' | 'fix'> {
  const { json, text = '', use } = value;
  const id = resolveUrl(text, use.node.context.base) ?? text;
  if (mayBeItem(value) && describedIds(graph).has(id))
    return {
      remedy: `Refer to it as {"@id": "${text}"}.`,
      fix: suggested(replace(json, { '@id': verbatim(json) })),
    };
  return { remedy: `Describe it as ${wanted} with its name, and put this link in its "url".` };
}

function problemWith(value: Value, shape: Shape, subject: Subject): Problem | undefined {
  const { json, text, node, use } = value;
  const { textIs = 'name' } = shape;
  const isStrayLiteral = json.kind === 'scalar' && typeof json.value !== 'string' && textIs === 'name';
  if (
    !shape.types ||
    isStrayLiteral ||
    text === 'false' ||
    placeholderIn(text ?? '') ||
    decodedJson(text ?? '')
  )
    return undefined;
  const { types, isCertain } = typesFor(value, shape.types, subject);
  const wanted = list(shape.types, 'or');
  const common = { at: json, property: use.name };
  if (node) {
    const blank = memberOf(node.json, '@type');
    return {
      ...common,
      message: `The item under “${use.name}” has no type, but Google asks for ${wanted}.`,
      remedy: `Give it a type, ${isCertain ? 'namely' : 'probably'} "${types[0]}".`,
      // With an @id, it may have another type elsewhere on the site.
      fix: fixAmong(types, isCertain && !node.id, (type) =>
        blank ? replace(blank, type) : insert(node.json, '@type', type),
      ),
    };
  }
  const written = text ?? '';
  const message = `“${use.name}” is the text ${quote(written, 40)}, but Google asks for an item of type ${wanted}.`;
  if (isWebUrl(written) || /^(?:#|\/|_:)\S/.test(written))
    return { ...common, message, ...problemWithLink(value, wanted, subject.graph) };
  // A whole address in one line is more than a street.
  const isWholeAddress = textIs === 'streetAddress' && (/[,\n]|\d{4}/.test(written) || !/\d/.test(written));
  const canWrap =
    mayBeItem(value) &&
    !isType(written) &&
    !NOT_A_NAME.test(written.trim()) &&
    !isWholeAddress &&
    textIs !== 'price' &&
    textIs !== 'ratingValue';
  return {
    ...common,
    message,
    remedy: isWholeAddress
      ? `Write a ${wanted} with the street, town, postal code and country each in its own property.`
      : `Write {"@type": "${types[0]}", "${textIs}": …}.`,
    fix: canWrap
      ? fixAmong(types, isCertain && isOneItem(value, textIs, subject.graph), (type) =>
          replace(json, { '@type': type, [textIs]: verbatim(json) }),
        )
      : undefined,
  };
}

const describedIds = memoByObject(
  (graph: Graph) => new Set(graph.entities.filter((entity) => !isOnlyReferenced(entity)).map(({ id }) => id)),
);

export const entityExpected = defineRule({
  id: 'entity-expected',
  category: 'google',
  severity: 'warning',
  authority: 'google',
  source: DATA_MODEL,
  why: 'schema.org tolerates text in place of an item, but Google’s tables ask for a typed item and it may flag the text.',
  *check(subject) {
    const untypedValues = targetedFeatures(subject).flatMap(({ untypedValues, feature }) =>
      untypedValues.map((textValue) => ({ ...textValue, feature })),
    );
    for (const [{ value, shape, feature }] of groupBy(
      untypedValues,
      (textValue) => textValue.value.node?.entity ?? textValue.value.json,
    ).values()) {
      const problem = problemWith(value, shape, subject);
      if (problem) yield { ...problem, source: feature.source };
    }
  },
});
