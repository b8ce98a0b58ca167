// Which element the pointer or a key means.
import type { PickRequest } from '../shared/picker-commands.ts';
import { childrenOf, parentOf, shownLines } from './shown-text.ts';
import { imageOf, linkOf, take, takesUrl, within } from './take.ts';

const LISTS = 'ul, ol, dl, table, [role="list"]';
/** One amount, with no more around it than a currency's sign. */
const ONE_AMOUNT = /^\D{0,4}\d[\d.,'’ ]*(?:\p{Sc} ?\d\d|[⁰¹²³⁴-⁹]{2})?\D{0,4}$/u;
const LONGEST_DATE = 60;

const isWholePage = (element: Element): boolean =>
  element === document.body || element === document.documentElement;

function* ancestorsOf(element: Element | undefined): Generator<Element> {
  for (let each = element; each && !isWholePage(each); each = parentOf(each)) yield each;
}

/** The topmost first, through open shadow roots. */
export function elementsAt(
  x: number,
  y: number,
  overlay: Element,
  root: DocumentOrShadowRoot = document,
): Element[] {
  return root
    .elementsFromPoint(x, y)
    .filter((element) => element !== overlay && (element.getRootNode() as unknown) === root)
    .flatMap((element) => [
      ...(element.shadowRoot ? elementsAt(x, y, overlay, element.shadowRoot) : []),
      element,
    ]);
}

/** What a frame shows is another document, which the picker is not in. */
export const isFrame = (element: Element | undefined): boolean =>
  !!element?.matches('iframe, frame, embed, object[data], fencedframe');

const hasOwnText = (element: Element): boolean =>
  childrenOf(element).some(({ nodeType, nodeValue }) => nodeType === Node.TEXT_NODE && nodeValue?.trim());

/** A price's sign, units and cents are often an element each. */
function wholePrice(element: Element): Element {
  let whole = element;
  let shown = shownLines(element, true).join(' ');
  for (const outer of ancestorsOf(parentOf(element))) {
    const text = (outer.textContent ?? '').length > 1000 ? '' : shownLines(outer, true).join(' ');
    if (!text.replaceAll(' ', '') || (text !== shown && !ONE_AMOUNT.test(text))) break;
    // What is struck out is no part of the price around it.
    if (!text.normalize('NFKC').replaceAll(' ', '').includes(shown.normalize('NFKC').replaceAll(' ', '')))
      break;
    if (text !== shown) whole = outer;
    shown = text;
  }
  return whole;
}

/** A number and its unit, or a label and its date, are often an element each. */
function wholeDate(element: Element): Element {
  for (const outer of ancestorsOf(element)) {
    const text = (outer.textContent ?? '').length > 1000 ? undefined : shownLines(outer).join(' ');
    if (text === undefined || text.length > LONGEST_DATE) break;
    if (outer.closest('time[datetime]') || (/\p{Nd}/u.test(text) && /\P{Nd}/u.test(text))) return outer;
  }
  return element;
}

/** A label in an element of its own stands for the value beside it. */
function withValue(element: Element): Element {
  const outer = parentOf(element);
  const isLabel = /[:：]\s*$/.test(element.textContent ?? '') && (outer?.textContent ?? '').length < 1000;
  return outer && isLabel && shownLines(outer).length === 1 ? outer : element;
}

/** Ingredients and steps come in groups, as lists of one style with a heading each. */
function wholeList(list: Element): Element {
  if (!list.matches('ul, ol') || !list.className) return list;
  const listsIn = (outer: Element): Element[] => [...outer.querySelectorAll(LISTS)];
  const outer = [...ancestorsOf(parentOf(list))].slice(0, 2).find((each) => listsIn(each).length > 1);
  const isAlike = (other: Element): boolean =>
    other.localName === list.localName && other.className === list.className;
  return outer && listsIn(outer).every(isAlike) ? outer : list;
}

/** What a pick at this very element takes, if anything. */
function targetAt(element: Element, { kind, isList }: PickRequest): Element | undefined {
  const isSource = takesUrl(kind) ? (kind === 'image' ? imageOf : linkOf)(element) : hasOwnText(element);
  if (!isSource) return undefined;
  if (isList) return element.closest(LISTS) ?? element;
  if (kind === 'date') return wholeDate(element);
  return kind === 'price' ? wholePrice(element) : kind === 'text' ? withValue(element) : element;
}

function covers(element: Element, x: number, y: number): boolean {
  const { left, right, top, bottom } = element.getBoundingClientRect();
  return x >= left && x <= right && y >= top && y <= bottom;
}

/** Looks through what only covers the value, such as a zoom lens or a link stretched over a card. */
export function targetAmong(
  stack: readonly Element[],
  x: number,
  y: number,
  request: PickRequest,
): Element | undefined {
  const [top] = stack;
  // A gallery's images often take no pointer events, which hides them from the stack.
  const images = request.kind === 'image' ? [...(top?.querySelectorAll('img') ?? [])] : [];
  const elements = [...images.filter((image) => covers(image, x, y)), ...stack, ...ancestorsOf(top)].filter(
    (element) => !isWholePage(element),
  );
  const mayBeContainer = !takesUrl(request.kind) || request.isList;
  for (const element of elements) {
    const target = targetAt(element, request) ?? (mayBeContainer ? element : undefined);
    if (target && take(target, request).length > 0) return request.isList ? wholeList(target) : target;
  }
  return undefined;
}

/** The keys stop only where the value could be. */
function stopsIn(root: Element, request: PickRequest): Element[] {
  const needsDigit = request.kind === 'price' || request.kind === 'date';
  const stops = [...within(root)]
    .filter((element) => !isWholePage(element) && element.getClientRects().length > 0)
    .filter((element) => !needsDigit || element.matches('time') || /\p{Nd}/u.test(element.textContent ?? ''))
    .flatMap((element) => targetAt(element, request) ?? []);
  const lists = request.isList ? stops.filter((stop) => stop.matches(LISTS)) : [];
  return [...new Set(lists.length > 0 ? lists : stops)];
}

/** The next or the previous stop. From nowhere, the first that is in view. */
export function neighbour(
  from: Element | undefined,
  direction: 1 | -1,
  request: PickRequest,
): Element | undefined {
  const stops = stopsIn(document.body, request);
  if (!from) return stops.find((stop) => stop.getBoundingClientRect().top >= 0) ?? stops.at(-1);
  const index = stops.indexOf(from);
  if (index >= 0) return stops.at((index + direction) % stops.length);
  const isLater = (stop: Element): boolean =>
    !!(from.compareDocumentPosition(stop) & Node.DOCUMENT_POSITION_FOLLOWING);
  return direction > 0 ? stops.find(isLater) : stops.findLast((stop) => !isLater(stop));
}

/** The nearest container that gives something else. */
export function wider(from: Element, request: PickRequest): Element | undefined {
  const now = JSON.stringify(take(from, request));
  return [...ancestorsOf(parentOf(from))].find(
    (outer) => ![now, '[]'].includes(JSON.stringify(take(outer, request))),
  );
}

export const narrower = (from: Element, request: PickRequest): Element | undefined =>
  stopsIn(from, request).find((stop) => stop !== from && from.contains(stop));

/** What the wheel would move at this element. */
export function scrollerOf(element: Element | undefined, deltaX: number, deltaY: number): Element | Window {
  const canMove = (each: Element): boolean => {
    const { overflowX, overflowY } = getComputedStyle(each);
    if (Math.abs(deltaX) > Math.abs(deltaY))
      return /auto|scroll/.test(overflowX) && each.scrollWidth > each.clientWidth;
    const room = deltaY < 0 ? each.scrollTop : each.scrollHeight - each.clientHeight - each.scrollTop;
    return /auto|scroll/.test(overflowY) && room >= 1;
  };
  return [...ancestorsOf(element), document.body].find(canMove) ?? window;
}
