// The part of the DOM that the readers use. A browser's nodes satisfy it, and so do those of static/.

export interface PageNode {
  readonly nodeType: number;
  readonly nodeValue: string | null;
  readonly textContent: string | null;
  readonly parentNode: PageNode | null;
  readonly firstChild: PageNode | null;
  readonly previousSibling: PageNode | null;
  readonly nextSibling: PageNode | null;
  readonly childNodes: ArrayLike<PageNode>;
}

export interface PageParent extends PageNode {
  querySelectorAll(selector: string): ArrayLike<PageElement>;
}

export interface PageElement extends PageParent {
  readonly localName: string;
  getAttribute(name: string): string | null;
  getAttributeNames(): string[];
  matches(selector: string): boolean;
  closest(selector: string): PageElement | null;
}

/** Undefined stands for the node's own children, which a browser walks much faster without a list. */
export type ChildrenOf = (node: PageNode) => ArrayLike<PageNode> | undefined;

export interface ElementStyle {
  display: string;
  visibility: string;
}

/** What a browser knows about a page beyond its tree, and a parser can only approximate. */
export interface PageView {
  readonly document: PageParent;
  /** What is rendered in place of a node's own children, if anything: its shadow root, or what fills a slot. */
  renderedChildren: ChildrenOf;
  styleOf(element: PageElement): ElementStyle;
  generatedText(element: PageElement, pseudo: '::before' | '::after'): string;
  /** Undefined where the frame's content cannot be read. */
  frameDocument(frame: PageElement): PageParent | undefined;
  /** Undefined where XPath cannot be evaluated. */
  matchesXPath(expression: string): boolean | undefined;
  /** Looks in the document or shadow root that holds `near`. */
  elementById(id: string, near: PageElement): PageElement | undefined;
}

export const ELEMENT_NODE = 1;
export const TEXT_NODE = 3;
const CDATA_NODE = 4;
export const COMMENT_NODE = 8;

export const isElement = (node: PageNode): node is PageElement => node.nodeType === ELEMENT_NODE;
export const isText = (node: PageNode): boolean =>
  node.nodeType === TEXT_NODE || node.nodeType === CDATA_NODE;

export function selectAll(parent: PageParent, selector: string): PageElement[] {
  const found = parent.querySelectorAll(selector);
  return Array.isArray(found) ? found : Array.from(found);
}

/** Whether neither the element nor one around it has `display: none`. */
export function isDisplayed(element: PageElement, view: PageView): boolean {
  for (let node: PageNode | null = element; node && isElement(node); node = node.parentNode)
    if (view.styleOf(node).display === 'none') return false;
  return true;
}

export function tokensOf(element: PageElement, attribute: string): string[] {
  return element.getAttribute(attribute)?.match(/\S+/g) ?? [];
}

interface Level<State> {
  next: PageNode | null | undefined;
  list: ArrayLike<PageNode> | undefined;
  index: number;
  state: State;
  outer: Level<State> | undefined;
}

/**
 * Visits nodes in order without recursion, since a page can nest deeper than the stack.
 * `visit` returns the state for the node's children, or undefined to skip them.
 */
export function walk<State>(
  root: PageNode,
  state: State,
  childrenOf: ChildrenOf,
  visit: (node: PageNode, state: State) => State | undefined,
): void {
  const enter = (parent: PageNode, inner: State, outer?: Level<State>): Level<State> | undefined => {
    const list = childrenOf(parent);
    const next = list ? list[0] : parent.firstChild;
    return next ? { next, list, index: 0, state: inner, outer } : outer;
  };
  for (let level = enter(root, state); level; ) {
    const node: Level<State>['next'] = level.next;
    if (!node) {
      level = level.outer;
      continue;
    }
    level.next = level.list ? level.list[++level.index] : node.nextSibling;
    const inner = visit(node, level.state);
    if (inner !== undefined) level = enter(node, inner, level);
  }
}

export const ownChildren: ChildrenOf = () => undefined;

/** Elements that do not part the words around them, by default. */
export const INLINE_ELEMENTS: ReadonlySet<string> = new Set(
  'a abbr b bdi bdo big cite code data del dfn em font i ins kbd label mark nobr q ruby s samp slot small span strike strong sub sup time tt u var wbr'.split(
    ' ',
  ),
);
