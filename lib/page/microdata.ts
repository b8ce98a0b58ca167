// https://html.spec.whatwg.org/multipage/microdata.html
import { groupBy } from '../util/collections.ts';
import { LIMITS } from '../util/limits.ts';
import { readItemtype } from './attributes/itemtype.ts';
import { MicrodataMarkup } from './attributes/microdata-markup.ts';
import { readValue } from './attributes/microdata-value.ts';
import { PropertyTexts } from './attributes/property-texts.ts';
import { startTagOf } from './attributes/start-tag.ts';
import { straysByItem } from './attributes/strays.ts';
import type { TagList } from './attributes/tags.ts';
import {
  isElement,
  ownChildren,
  type PageElement,
  type PageNode,
  type PageView,
  tokensOf,
  walk,
} from './dom.ts';
import { absolute, addSlip, addValue, type Item, itemSource, SCHEMA_PREFIX } from './items.ts';
import type { FoundBlock } from './scripts.ts';

export function readMicrodata(view: PageView, baseUrl: string | null, tags: TagList): FoundBlock[] {
  if (view.document.querySelectorAll('[itemscope], [itemtype]').length === 0) return [];
  const markup = new MicrodataMarkup(view.document);
  const scopes = [...markup.scopes];
  const reader = new MicrodataReader(view, markup, baseUrl, tags);
  const found = new Map<PageElement, FoundBlock | undefined>();
  for (const element of scopes)
    if (markup.namesOf(element).length === 0) found.set(element, reader.readTopLevel(element));
  // An item with an itemprop that no other item takes up still counts for search engines.
  for (const element of scopes)
    if (!reader.hasRead(element) && !reader.isTooDeep) found.set(element, reader.readTopLevel(element));
  const blocks = scopes.flatMap((element) => found.get(element) ?? []);
  const strays = straysByItem(
    markup.outside.filter((element) => !reader.taken.has(element)),
    blocks.map(({ element }) => element),
  );
  return blocks.map(({ element, source }) => ({
    element,
    source: strays.has(element) ? { ...source, strays: strays.get(element) } : source,
  }));
}

class MicrodataReader {
  isTooDeep = false;
  /** The elements that are a property of some item. */
  readonly taken = new Set<PageElement>();
  private readonly view: PageView;
  private readonly markup: MicrodataMarkup;
  private readonly baseUrl: string | null;
  private readonly tags: TagList;
  private readonly texts = new PropertyTexts();
  private readonly items = new Map<PageElement, Item>();
  private readonly open = new Set<PageElement>();
  private missingRefs: string[] = [];

  constructor(view: PageView, markup: MicrodataMarkup, baseUrl: string | null, tags: TagList) {
    this.tags = tags;
    this.view = view;
    this.markup = markup;
    this.baseUrl = baseUrl;
  }

  hasRead(element: PageElement): boolean {
    return this.items.has(element);
  }

  readTopLevel(element: PageElement): FoundBlock | undefined {
    this.missingRefs = [];
    const item = this.readItem(element, '');
    const isStray = item.types.length === 0 || element.getAttribute('itemprop') !== null;
    if (isStray && item.properties.size === 0) return undefined;
    const source = itemSource('microdata', item, 'https://schema.org', this.tags);
    if (this.missingRefs.length > 0) source.missingRefs = this.missingRefs;
    const strayAs = tokensOf(element, 'itemprop');
    if (strayAs.length > 0) source.strayAs = strayAs;
    return { element, source };
  }

  private readItem(element: PageElement, outerVocabulary: string): Item {
    const id = element.getAttribute('itemid')?.trim();
    const { types, slip } = readItemtype(element, this.markup.itemtypeOf(element));
    const item: Item = {
      id: id ? absolute(id, this.baseUrl) : undefined,
      types,
      properties: new Map(),
      element,
    };
    this.isTooDeep ||= this.open.size > LIMITS.blockDepth;
    if (this.open.has(element) || this.open.size > LIMITS.blockDepth) return item;
    const known = this.items.get(element);
    if (known) return known;

    // Names are relative to the vocabulary of the item's type.
    const [type] = item.types;
    const isForeign =
      type !== undefined &&
      /^https?:/.test(type) &&
      !item.types.some((iri) => SCHEMA_PREFIX.test(iri) || /schema\.org\/?$/.test(iri));
    const vocabulary =
      type === undefined ? outerVocabulary : isForeign ? type.replace(/(?<![^/#])[^/#]*$/, '') : '';
    this.items.set(element, item);
    this.open.add(element);
    for (const each of [...this.markup.slipsOfItem(element), ...(slip ? [slip] : [])]) addSlip(item, each);
    for (const property of this.sureProperties(item, element)) this.readProperty(item, property, vocabulary);
    this.open.delete(element);
    if (!item.id && !item.properties.has('url')) this.readIdAsItemid(item, element);
    return item;
  }

  /** A value under a wrong attribute is read only if it has no rival: pages also switch a property off that way. */
  private sureProperties(item: Item, root: PageElement): PageElement[] {
    const properties = [...this.propertiesOf(root)];
    if (!properties.some((element) => this.markup.slipOfName(element))) return properties;
    const unsure = new Set<PageElement>();
    for (const rivals of groupBy(properties, (element) => this.markup.namesOf(element).join(' ')).values()) {
      const slipped = rivals.filter(
        (element) => this.markup.slipOfName(element) && !this.markup.scopes.has(element),
      );
      const slip = rivals.length > 1 && slipped[0] && this.markup.slipOfName(slipped[0]);
      if (!slip) continue;
      for (const element of slipped) unsure.add(element);
      // Beside the same itemprop, RDFa's attribute is there for some other reader.
      if (slip.kind === 'misspelt' || slipped.length === rivals.length)
        addSlip(item, { ...slip, isReadPast: false });
    }
    return properties.filter((element) => !unsure.has(element));
  }

  private readProperty(item: Item, element: PageElement, vocabulary: string): void {
    this.taken.add(element);
    const nameSlip = this.markup.slipOfName(element);
    const inner = this.markup.scopes.has(element) ? this.readItem(element, vocabulary) : undefined;
    for (const written of new Set(this.markup.namesOf(element))) {
      const name = written.includes(':') ? written : vocabulary + written;
      const { value, slip } = inner
        ? { value: inner, slip: undefined }
        : readValue(element, name, this.baseUrl, this.texts);
      addValue(item, [name], value, element);
      for (const each of [nameSlip, slip]) if (each) addSlip(item, each, name);
    }
  }

  /** Only where the item stands for a page, and so is no use without its URL. */
  private readIdAsItemid(item: Item, element: PageElement): void {
    const id = element.getAttribute('id')?.trim() ?? '';
    const isPage = this.markup
      .namesOf(element)
      .some((name) => name === 'item' || name === 'mainEntityOfPage');
    if (!isPage || !/^(?:https?:\/)?\/\S*$/.test(id)) return;
    item.id = absolute(id, this.baseUrl);
    addSlip(item, {
      kind: 'id-for-itemid',
      at: element,
      element: startTagOf(element, 'id'),
      isReadPast: true,
    });
  }

  private propertiesOf(root: PageElement): Set<PageElement> {
    const properties = new Set<PageElement>();
    const visit = (node: PageNode): true | undefined => {
      if (!isElement(node) || node === root) return undefined;
      if (this.markup.namesOf(node).length > 0) properties.add(node);
      return this.markup.scopes.has(node) ? undefined : true;
    };
    walk(root, true, ownChildren, visit);
    for (const id of new Set(tokensOf(root, 'itemref'))) {
      const target = this.view.elementById(id, root);
      if (!target) this.missingRefs.push(id);
      else if (visit(target)) walk(target, true, ownChildren, visit);
    }
    return properties;
  }
}
