import {
  type ChildrenOf,
  INLINE_ELEMENTS,
  isElement,
  isText,
  type PageElement,
  type PageNode,
  walk,
} from '../../page/dom.ts';
import { NOT_TEXT } from '../../page/text.ts';
import { collapseSpace } from '../../util/words.ts';

export interface Line {
  text: string;
  index: number;
  /** The element that holds its first words. */
  element: PageElement;
  block: PageElement;
}

interface Place {
  element?: PageElement;
  block?: PageElement;
  span?: [first: number, end: number];
  outer?: Place;
}

const NOT_READ = /^(?:svg|select|textarea|rt|video|audio)$/;
const ICON = /(?:^|\s)material-(?:icons|symbols)/i;
/** Style sheets set these apart, as in <span>200</span><span>g</span>. Emphasis may fall within a word. */
const SET_APART = /^(?:span|a|time|label|small|data)$/;
const INVISIBLE = /[\u00ad\u200b\ufeff]/g;

/** An icon font spells its pictures with words. */
const isIcon = (element: PageElement): boolean => ICON.test(element.getAttribute('class') ?? '');

/** A page's words as visitors read them, line by line, and the lines that each element spans. */
export class Lines {
  readonly all: Line[] = [];
  private readonly spans = new Map<PageNode, [first: number, end: number]>();

  private readonly childrenOf: ChildrenOf;

  constructor(root: PageNode, childrenOf: ChildrenOf) {
    this.childrenOf = childrenOf;
    const places: Place[] = [];
    let open: Line | undefined;
    let last: Place | undefined;
    // Looking at the end of a growing line would copy it each time.
    let lastText = '';
    let isApart = false;
    const top: Place = isElement(root) ? { element: root, block: root, span: [0, 0] } : {};
    walk(root, top, childrenOf, (node, place) => {
      if (isElement(node)) {
        const { localName } = node;
        if (NOT_TEXT.has(localName) || NOT_READ.test(localName) || isIcon(node)) return undefined;
        const isInline = INLINE_ELEMENTS.has(localName) || /^(?:img|input|meta|link)$/.test(localName);
        if (!isInline) open = undefined;
        isApart ||= SET_APART.test(localName);
        const first = open && open.block === place.block ? open.index : this.all.length;
        const span: [number, number] = [first, first];
        const inner: Place = { element: node, block: isInline ? place.block : node, span, outer: place };
        this.spans.set(node, span);
        places.push(inner);
        return inner;
      }
      const { element, block, span } = place;
      if (!isText(node) || !element || !block || !span) return undefined;
      const text = (node.nodeValue ?? '').replace(INVISIBLE, '');
      if (open?.block !== block) open = undefined;
      if (!open && text.trim() === '') return undefined;
      if (!open) {
        open = { text: '', index: this.all.length, element, block };
        this.all.push(open);
      }
      const runsOn =
        /[\p{L}\p{N}:]/u.test(open.text === '' ? '' : lastText.slice(-1)) && /^[\p{L}\p{N}]/u.test(text);
      const leavesSpan = last !== place && SET_APART.test(last?.element?.localName ?? '');
      // A drop capital is part of its word.
      const isInitial = open.text.length === 1 && /\p{Lu}/u.test(lastText);
      // 1<sup>1</sup>/<sub>2</sub> is not eleven halves.
      const isRaised = element.localName === 'sup' && /^\d\d/.test(lastText.slice(-1) + text);
      open.text += runsOn && (isApart || leavesSpan || isRaised) && !isInitial ? ` ${text}` : text;
      span[1] = open.index + 1;
      [last, lastText, isApart] = [place, text, false];
      return undefined;
    });
    for (const { span, outer } of places.reverse())
      if (span && outer?.span && span[1] > span[0]) outer.span[1] = Math.max(outer.span[1], span[1]);
    for (const line of this.all) line.text = collapseSpace(line.text);
  }

  /** The first line of an element, or the next one if it has no words. Undefined for one that is not read. */
  startOf(element: PageNode): number | undefined {
    return this.spans.get(element)?.[0];
  }

  countIn(element: PageNode): number {
    const [first = 0, end = 0] = this.spans.get(element) ?? [];
    return end - first;
  }

  /** For an inline element, these are the whole lines that it is on. */
  within(element: PageNode): Line[] {
    const [first = 0, end = 0] = this.spans.get(element) ?? [];
    return this.all.slice(first, end);
  }

  /** An element's own words, spaced as they are in its lines. */
  wordsOf(element: PageElement): string {
    return joined(new Lines(element, this.childrenOf).all);
  }
}

export const joined = (lines: readonly Line[], separator = ' '): string =>
  lines.map(({ text }) => text).join(separator);

export const HEADING = 'h1, h2, h3, h4, h5, h6';

export const levelOf = ({ block }: Line): number | undefined =>
  Number(block.closest(HEADING)?.localName[1]) || undefined;
