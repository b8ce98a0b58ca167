// RDFa's processing sequence (https://www.w3.org/TR/rdfa-core/#s_sequence), without lists and typed literals.
import { linkTermsOf } from './attributes/link-terms.ts';
import { PropertyTexts } from './attributes/property-texts.ts';
import { type RdfaMarkup, readRdfaMarkup } from './attributes/rdfa-markup.ts';
import type { TagList } from './attributes/tags.ts';
import { type ValueReading, valueOfLink, valueOfText } from './attributes/values.ts';
import { isElement, ownChildren, type PageElement, type PageParent, walk } from './dom.ts';
import { absolute, addSlip, addValue, type Item, type ItemSlip, itemSource, SCHEMA_PREFIX } from './items.ts';
import type { FoundBlock } from './scripts.ts';

const INITIAL_PREFIXES = new Map([
  ['schema', 'https://schema.org/'],
  ['v', 'http://rdf.data-vocabulary.org/#'],
  ['dc', 'http://purl.org/dc/terms/'],
  ['foaf', 'http://xmlns.com/foaf/0.1/'],
  ['gr', 'http://purl.org/goodrelations/v1#'],
]);
/** Drupal marks every tag and user name with these. */
const CMS_TYPE = /(?:skos\/core#Concept|sioc\/ns#UserAccount)$/;
const RDF_TYPE = /^(?:rdf:|http:\/\/www\.w3\.org\/1999\/02\/22-rdf-syntax-ns#)type$/;
const SOCIAL_TAG = /^(?:og|fb|article|twitter|al|product|profile|book|music|video):/;

/** The properties that an element's `rel` and `rev` name, and the item that they start from. */
interface Relation {
  from: Item;
  rel: string[];
  rev: string[];
  /** What properties describe that stand under the relation with no item around them. */
  unnamed?: Item;
}

interface Scope {
  vocab: string;
  /** A fault in the attribute that gave the vocabulary. */
  vocabSlip?: ItemSlip;
  prefixes: ReadonlyMap<string, string>;
  subject?: Item;
  /** A relation that waits for the items inside its element. */
  pending?: Relation;
}

interface TopLevelItem {
  element: PageElement;
  item: Item;
  hasVocab: boolean;
}

export function readRdfa(document: PageParent, baseUrl: string | null, tags: TagList): FoundBlock[] {
  if (document.querySelectorAll('[typeof], [vocab]').length === 0) return [];
  const found: TopLevelItem[] = [];
  const texts = new PropertyTexts();
  const start: Scope = { vocab: '', prefixes: INITIAL_PREFIXES };
  walk(document, start, ownChildren, (node, outer) => {
    if (!isElement(node)) return undefined;
    const markup = readRdfaMarkup(node, outer.vocab !== '');
    return readElement(node, markup, enter(markup, outer), baseUrl, texts, found);
  });
  return found
    .filter(({ item }) => isStructuredData(item))
    .map(({ element, item, hasVocab }) => ({
      element,
      source: itemSource('rdfa', item, hasVocab ? 'https://schema.org' : undefined, tags),
    }));
}

/** Wikis and themes put `typeof` on images and widgets for their own use. */
function isStructuredData({ types, properties }: Item): boolean {
  if ([...types, ...properties.keys()].some((iri) => SCHEMA_PREFIX.test(iri))) return true;
  if (types.some((type) => CMS_TYPE.test(type))) return false;
  return properties.size > 0 && types.some((type) => /^https?:|^[A-Z]\w+$/.test(type));
}

function enter({ vocab, vocabSlip, prefixes }: RdfaMarkup, outer: Scope): Scope {
  const scope = vocab === undefined ? outer : { ...outer, vocab, vocabSlip };
  return prefixes.length === 0 ? scope : { ...scope, prefixes: new Map([...outer.prefixes, ...prefixes]) };
}

function expand(term: string, { vocab, prefixes }: Scope): string {
  const colon = term.indexOf(':');
  if (colon < 0) return vocab + term;
  const iri = prefixes.get(term.slice(0, colon).toLowerCase());
  return iri ? iri + term.slice(colon + 1) : term;
}

const newItem = (id?: string): Item => ({ id, types: [], properties: new Map() });

function relate({ from, rel, rev }: Relation, to: Item): void {
  if (to.id && rel.some((name) => RDF_TYPE.test(name))) from.types.push(to.id);
  else addValue(from, rel, to);
  if (rev.length === 0) return;
  const [known] = from.properties.get('@reverse') ?? [];
  const reverse = typeof known === 'object' ? known : newItem();
  from.properties.set('@reverse', [reverse]);
  to.isLink = false;
  addValue(reverse, rev, to);
}

function unnamedItemOf(relation: Relation): Item {
  if (!relation.unnamed) {
    relation.unnamed = newItem();
    relate(relation, relation.unnamed);
  }
  return relation.unnamed;
}

/** The element's own id, the id of what it points to, and whether that comes from a plain link. */
function referencesOf(
  element: PageElement,
  scope: Scope,
  baseUrl: string | null,
): { about?: string; target?: string; isLink: boolean } {
  const resolve = (name: string): string | undefined => {
    const reference = element
      .getAttribute(name)
      ?.trim()
      .replace(/^\[(.*)\]$/, '$1');
    if (reference === undefined) return undefined;
    return reference === ''
      ? (baseUrl ?? '')
      : absolute(reference.includes(':') ? expand(reference, scope) : reference, baseUrl);
  };
  const resource = resolve('resource');
  const link = element.getAttribute('href') ?? element.getAttribute('src');
  const target = resource ?? (link === null ? undefined : absolute(link, baseUrl));
  return { about: resolve('about'), target, isLink: resource === undefined };
}

function readElement(
  element: PageElement,
  markup: RdfaMarkup,
  scope: Scope,
  baseUrl: string | null,
  texts: PropertyTexts,
  found: TopLevelItem[],
): Scope {
  const has = (name: string): boolean => element.getAttribute(name) !== null;
  const expandAll = (terms: readonly string[]): string[] => terms.map((term) => expand(term, scope));
  const takesTerms = scope.vocab !== '' && markup.properties.length === 0;
  const [rel = [], rev = []] = ['rel', 'rev'].map((name) =>
    expandAll(linkTermsOf(element, name, takesTerms, scope.subject)),
  );
  const properties = expandAll(markup.properties.filter((name) => !SOCIAL_TAG.test(name)));
  const isRelation = rel.length + rev.length > 0;
  const isSilent = !isRelation && properties.length === 0;
  // By the standard any link changes the subject. Pages do not mean that, except under a relation that waits.
  const completes = !!scope.pending && !scope.pending.unnamed && (has('href') || has('src'));
  if (isSilent && !markup.types && !has('about') && !has('resource') && !completes) return scope;

  const { about, target, isLink } = referencesOf(element, scope, baseUrl);
  const isLiteral = has('content') || has('datatype');
  const typed = (id: string | undefined): Item => {
    const item = { ...newItem(id || undefined), types: expandAll(markup.types ?? []), element };
    if (markup.typeSlip) addSlip(item, markup.typeSlip);
    return item;
  };
  const addTopLevel = (item: Item): void => {
    if (scope.vocabSlip) addSlip(item, scope.vocabSlip);
    found.push({
      element,
      item,
      hasVocab: scope.vocab !== '' || item.types.every((type) => type.includes(':')),
    });
  };

  // The element either starts a subject of its own, or says something of the one around it.
  const startsSubject = about !== undefined || isSilent || (!!markup.types && isLiteral && !isRelation);
  let subject = scope.subject;
  if (!startsSubject) subject = scope.pending ? unnamedItemOf(scope.pending) : subject;
  else if (markup.types || scope.pending || !subject?.id || subject.id !== (about ?? target)) {
    subject = typed(about ?? target);
    subject.isLink = isLink && about === undefined && !markup.types;
    if (scope.pending) relate(scope.pending, subject);
    else addTopLevel(subject);
  }

  const typedObject = markup.types && !startsSubject ? typed(target) : undefined;
  if (!subject) {
    if (typedObject) addTopLevel(typedObject);
    return { ...scope, subject: typedObject };
  }

  const readValue = (name: string): ValueReading => {
    const stated = element.getAttribute('content') ?? element.getAttribute('datetime');
    if (typedObject && !isRelation) return { value: typedObject };
    if (target !== undefined && !isRelation && !isLiteral)
      return isLink ? valueOfLink(element, name, target, texts) : { value: newItem(target) };
    return stated === null ? valueOfText(element, name, baseUrl, texts) : { value: stated.trim() };
  };
  for (const name of new Set(properties)) {
    // Beside the same property, Microdata's attribute is there for some other reader.
    if (markup.propertySlip?.kind === 'other-syntax' && subject.properties.has(name)) continue;
    const { value, slip } = readValue(name);
    // Under a relation that waits, a link that lost its property would complete it.
    addValue(subject, [name], value, scope.pending && target !== undefined ? undefined : element);
    for (const each of [markup.propertySlip, slip]) if (each) addSlip(subject, each, name);
  }
  if (!isRelation) return { ...scope, subject: typedObject ?? subject, pending: undefined };

  const relation = { from: subject, rel, rev };
  const object = typedObject ?? (target === undefined ? undefined : { ...newItem(target), isLink });
  if (!object) return { ...scope, subject, pending: relation };
  relate(relation, object);
  return { ...scope, subject: object, pending: undefined };
}
