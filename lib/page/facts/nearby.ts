import { memoByName } from '../../util/memo.ts';
import { isElement, isText, ownChildren, type PageElement, type PageNode, walk } from '../dom.ts';

const MOST_NODES = 200;
const OPAQUE = new Set(['svg', 'script', 'style']);

/** The nodes within a small element. A large one gives none, so that asking each ancestor stays cheap. */
export function nodesIfFew(element: PageNode): PageNode[] | undefined {
  const nodes: PageNode[] = [];
  walk(element, true, ownChildren, (node) =>
    nodes.push(node) > MOST_NODES || (isElement(node) && OPAQUE.has(node.localName)) ? undefined : true,
  );
  return nodes.length > MOST_NODES ? undefined : nodes;
}

export const textIfShort = (element: PageNode): string | undefined =>
  nodesIfFew(element)
    ?.map((node) => (isText(node) ? node.nodeValue : ''))
    .join('');

const NAMES = ['class', 'id', 'data-testid', 'data-test', 'data-hook', 'data-price-type'];
const asWords = memoByName((names) =>
  names
    .trim()
    .replace(/([a-z])([A-Z])/g, '$1-$2')
    .replace(/[_-]+/g, '-')
    .toLowerCase(),
);

/** An element's class, id and test hooks as lower-case words: "oldPrice" and "price--old" both hold "old". */
export function nameWordsOf(element: PageElement): string {
  let names = '';
  for (const attribute of NAMES) {
    const name = element.getAttribute(attribute);
    if (name) names = names ? `${names} ${name}` : name;
  }
  return names && asWords(names.slice(0, 399));
}
