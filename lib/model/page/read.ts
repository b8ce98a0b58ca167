import { type Style, type StyleOf, visibleView } from '../../generate/shown/concealment.ts';
import { holdsVisitorsWords } from '../../generate/shown/visitors.ts';
import { INLINE_ELEMENTS, isElement, isText, type PageElement, type PageView, walk } from '../../page/dom.ts';
import { readFigures } from '../../page/facts/figures.ts';
import { nameWordsOf, nodesIfFew, textIfShort } from '../../page/facts/nearby.ts';
import { Regions } from '../../page/facts/regions.ts';
import { tileAround } from '../../page/facts/tiles.ts';
import { readHeadings } from '../../page/headings.ts';
import { NOT_TEXT } from '../../page/text.ts';
import { clip, collapseSpace } from '../../util/words.ts';
import { Lines, type Place } from './lines.ts';
import type { ShownPage } from './schema.ts';

/** Controls, what the visitor has typed, and what shows only as a fallback. */
const NOT_CONTENT = new Set([
  ...NOT_TEXT,
  ...'nav button select textarea datalist svg canvas object video audio dialog blockquote figcaption'.split(
    ' ',
  ),
]);
const CONSENT = /cookie|consent/;
/** A name such as "author" speaks for an element's text only if that is about this short. */
const LONGEST_NAMED = 120;
const LONGEST_ROW = 800;
const SMALLEST_PICTURE = 50;

const namesIn = (element: PageElement): string =>
  collapseSpace(
    `${nameWordsOf(element)} ${element.getAttribute('itemprop') ?? ''} ${element.getAttribute('rel') ?? ''}`,
  ).toLowerCase();

const lengthOf = (element: PageElement): number =>
  collapseSpace(textIfShort(element) ?? 'x'.repeat(LONGEST_ROW + 1)).length;

/** A list's item or a table's row is one line, however it is laid out. */
const isRow = (element: PageElement): boolean =>
  /^(?:li|tr)$/.test(element.localName) &&
  lengthOf(element) <= LONGEST_ROW &&
  !nodesIfFew(element)?.some((node) => isElement(node) && /^(?:li|tr|h\d)$/.test(node.localName));

/** They label the row below, and would read as labels of each other. */
const isColumnHeads = (element: PageElement): boolean =>
  element.localName === 'tr' &&
  element.querySelectorAll('th').length > 1 &&
  element.querySelectorAll('td').length === 0;

/** The bold line that opens a small box. It heads the box as a heading would. */
function captionOf(box: PageElement): string[] {
  const nodes = nodesIfFew(box) ?? [];
  const [first, next] = nodes.filter((node) => isText(node) && /\S/.test(node.nodeValue ?? ''));
  if (!first || !next) return [];
  const bold = first.parentNode;
  const endsLine = nodes
    .slice(nodes.indexOf(first), nodes.indexOf(next))
    .some((node) => isElement(node) && /^(?:p|div|[uod]l|table)$/.test(node.localName));
  return endsLine && bold && isElement(bold) && bold.matches('b, strong')
    ? [clip(collapseSpace(first.nodeValue ?? ''), 80)]
    : [];
}

function placeOf(element: PageElement, names: string, style: Style, outer: Place, regions: Regions): Place {
  const { localName } = element;
  const isBlock = !INLINE_ELEMENTS.has(localName) && !outer.isInRow;
  const ownNames = regions.holdsTitle(element) && element !== regions.title ? '' : names;
  return {
    block: isBlock ? element : outer.block,
    list: /^(?:ul|ol|table)$/.test(localName) ? element : outer.list,
    level: /^h[1-6]$/.test(localName) ? Number(localName[1]) : outer.level,
    captions:
      isBlock && !regions.holdsTitle(element)
        ? [...outer.captions.slice(-2), ...captionOf(element)]
        : outer.captions,
    isInRow: outer.isInRow || isRow(element),
    isStruck:
      outer.isStruck ||
      /^(?:del|s|strike)$/.test(localName) ||
      `${style('text-decoration')} ${style('text-decoration-line')}`.includes('line-through'),
    names:
      ownNames && lengthOf(element) <= LONGEST_NAMED ? [...outer.names.slice(-2), ownNames] : outer.names,
    within: ownNames ? [...outer.within.slice(-4), ownNames.slice(0, 100)] : outer.within,
  };
}

function pictureUrl(image: PageElement, style: Style, regions: Regions): string | undefined {
  const isSmall = ['width', 'height'].some(
    // A picture that has yet to load has no size.
    (side) =>
      [image.getAttribute(side), /^(.*)px$/.exec(style(side))?.[1]].some(
        (size) => Number(size) > 0 && Number(size) < SMALLEST_PICTURE,
      ),
  );
  const url = regions.urlIn(image, 'data-src') ?? regions.urlIn(image, 'src');
  return url && !isSmall && /^https?:\/\/\S{1,2000}$/.test(url) ? url : undefined;
}

/** No style says that a closed <details> shows only its summary. */
const withDetailsClosed = (view: PageView): PageView => ({
  ...view,
  renderedChildren: (node) =>
    isElement(node) && node.localName === 'details' && node.getAttribute('open') === null
      ? Array.from(node.childNodes).filter((child) => isElement(child) && child.localName === 'summary')
      : view.renderedChildren(node),
});

/** Reads what the page itself shows: no hidden text, comments, reviews, or other pages' tiles. */
export function readShownPage(whole: PageView, styleOf: StyleOf, baseUrl: string | null): ShownPage {
  const view = visibleView(withDetailsClosed(whole), styleOf);
  const regions = new Regions(view, baseUrl, readHeadings(whole).headings);
  const zoneOf = (element: PageElement): 'other' | 'template' | undefined =>
    tileAround(element, regions) === 'tile' ? 'other' : regions.isContent(element) ? undefined : 'template';
  const lines = new Lines(zoneOf);
  const start: Place = { isInRow: false, isStruck: false, names: [], within: [], captions: [] };
  walk(view.document, start, view.renderedChildren, (node, outer) => {
    if (isText(node)) lines.addText(node.nodeValue ?? '', outer);
    if (!isElement(node) || NOT_CONTENT.has(node.localName)) return undefined;
    const names = namesIn(node);
    // An instruction is most easily planted in what visitors wrote.
    const isForeign =
      holdsVisitorsWords(node, names) || (CONSENT.test(names) && !INLINE_ELEMENTS.has(node.localName));
    const isOwn = regions.holdsTitle(node) || !isForeign;
    if (!isOwn || isColumnHeads(node) || node.matches('[contenteditable]:not([contenteditable="false"])'))
      return undefined;
    const style = styleOf(node);
    const place = placeOf(node, names, style, outer, regions);
    const url = node.localName === 'img' ? pictureUrl(node, style, regions) : undefined;
    if (url) lines.addPicture(url, node, place);
    else if (!INLINE_ELEMENTS.has(node.localName) && node.localName !== 'img') lines.part(outer.isInRow);
    return place;
  });
  return {
    passages: lines.finish(),
    // Labels and drawn stars are not text that a visitor reads.
    figures: readFigures(regions).figures?.filter(({ source }) => !source),
  };
}
