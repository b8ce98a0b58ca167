import { groupBy } from '../../util/collections.ts';
import { memoByObject } from '../../util/memo.ts';
import {
  type ElementStyle,
  INLINE_ELEMENTS,
  type PageElement,
  type PageNode,
  type PageView,
} from '../dom.ts';
import { StaticElement, type StaticNode } from './nodes.ts';
import { parseHtml, StaticShadowRoot } from './parse.ts';

const elementsById = memoByObject((root: StaticNode) =>
  groupBy(root.querySelectorAll('[id]'), (element) => element.getAttribute('id')),
);

const frameDocument = memoByObject((frame: PageElement) => {
  const html = frame.getAttribute('srcdoc');
  return html === null ? undefined : parseHtml(html);
});

function rootOf(node: PageNode): StaticNode {
  let root = node;
  while (root.parentNode) root = root.parentNode;
  return root as StaticNode;
}

const slotName = (slot: PageElement): string => slot.getAttribute('name') ?? '';
const slotsByName = memoByObject((root: StaticNode) => groupBy(root.querySelectorAll('slot'), slotName));

/** Of several slots with one name, only the first is filled. */
function assignedTo(slot: StaticElement): StaticNode[] {
  const root = rootOf(slot);
  const name = slotName(slot);
  if (!(root instanceof StaticShadowRoot) || slotsByName(root).get(name)?.[0] !== slot) return [];
  return root.host.childNodes.filter(
    (node) => (node instanceof StaticElement ? (node.getAttribute('slot') ?? '') : '') === name,
  );
}

function inlineStyle(element: PageElement, property: RegExp): string | undefined {
  const style = element.getAttribute('style');
  return style ? property.exec(style)?.[1]?.toLowerCase() : undefined;
}

function displayOf(element: PageElement): string {
  const isClosedDialog = element.localName === 'dialog' && element.getAttribute('open') === null;
  const byDefault =
    INLINE_ELEMENTS.has(element.localName) || element.localName.includes('-') ? 'inline' : 'block';
  return (
    inlineStyle(element, /(?:^|;)\s*display\s*:\s*([\w-]+)/i) ??
    (isClosedDialog || element.getAttribute('hidden') !== null ? 'none' : byDefault)
  );
}

const visibilities = new WeakMap<PageNode, string>();

function visibilityOf(element: PageElement): string {
  const path: PageNode[] = [];
  let known: string | undefined;
  for (let node: PageNode | null = element; !known && node instanceof StaticElement; node = node.parentNode) {
    known =
      visibilities.get(node) ?? inlineStyle(node, /(?:^|;)\s*visibility\s*:\s*(hidden|collapse|visible)/i);
    path.push(node);
  }
  for (const node of path) visibilities.set(node, known ?? 'visible');
  return known ?? 'visible';
}

class InlineStyle implements ElementStyle {
  private readonly element: PageElement;

  constructor(element: PageElement) {
    this.element = element;
  }

  get display(): string {
    return displayOf(this.element);
  }

  get visibility(): string {
    return visibilityOf(this.element);
  }
}

/** The view of HTML that nothing renders: style attributes count, style sheets do not. */
export function staticView(html: string, withLocations = false): PageView {
  return {
    document: parseHtml(html, withLocations),
    renderedChildren(node) {
      if (!(node instanceof StaticElement)) return undefined;
      if (node.shadowRoot) return node.shadowRoot.childNodes;
      const assigned = node.localName === 'slot' ? assignedTo(node) : [];
      return assigned.length > 0 ? assigned : undefined;
    },
    styleOf: (element) => new InlineStyle(element),
    generatedText: () => '',
    matchesXPath: () => undefined,
    frameDocument,
    elementById: (id, near) => elementsById(rootOf(near)).get(id)?.[0],
  };
}
