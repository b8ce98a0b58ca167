// The part of the DOM that the readers use. A browser's nodes satisfy it, and so do those of static/.

export interface PageNode {
  readonly nodeType: number;
  readonly nodeValue: string | null;
  readonly textContent: string | null;
  readonly parentNode: PageNode | null;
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
  matches(selector: string): boolean;
  closest(selector: string): PageElement | null;
}

export interface ElementStyle {
  display: string;
  visibility: string;
}

/** What a browser knows about a page beyond its tree, and a parser can only approximate. */
export interface PageView {
  readonly document: PageParent;
  /** A node's children as rendered: shadow roots entered and slots filled. */
  renderedChildren(node: PageNode): ArrayLike<PageNode>;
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
  return Array.from(parent.querySelectorAll(selector));
}

export function tokensOf(element: PageElement, attribute: string): string[] {
  return element.getAttribute(attribute)?.match(/\S+/g) ?? [];
}

/**
 * Visits nodes in order without recursion, since a page can nest deeper than the stack.
 * `visit` returns the state for the node's children, or undefined to skip them.
 */
export function walk<State>(
  root: PageNode,
  state: State,
  childrenOf: (node: PageNode) => ArrayLike<PageNode>,
  visit: (node: PageNode, state: State) => State | undefined,
): void {
  const stack = [{ children: childrenOf(root), next: 0, state }];
  for (let level = stack.at(-1); level; level = stack.at(-1)) {
    const node = level.children[level.next++];
    if (!node) {
      stack.pop();
      continue;
    }
    const inner = visit(node, level.state);
    if (inner !== undefined) stack.push({ children: childrenOf(node), next: 0, state: inner });
  }
}

export const ownChildren = (node: PageNode): ArrayLike<PageNode> => node.childNodes;

/** Elements that do not part the words around them, by default. */
export const INLINE_ELEMENTS: ReadonlySet<string> = new Set(
  'a abbr b bdi bdo big cite code data del dfn em font i ins kbd label mark nobr q ruby s samp slot small span strike strong sub sup time tt u var wbr'.split(
    ' ',
  ),
);
