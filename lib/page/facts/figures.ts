import { memoByName } from '../../util/memo.ts';
import { singleSpaced } from '../../util/words.ts';
import { INLINE_ELEMENTS, isElement, isText, type PageElement, type PageNode, walk } from '../dom.ts';
import { NOT_TEXT, textOf } from '../text.ts';
import { roleOf } from './figure-roles.ts';
import { nameWordsOf, textIfShort } from './nearby.ts';
import type { Regions } from './regions.ts';
import type { Figure, FigureRole, PageFacts } from './schema.ts';
import { drawnScoreOf, labelOf } from './stars.ts';
import { tileAround } from './tiles.ts';

const MOST = 1000;
const MOST_CHARACTERS = 40_000;
const LONGEST_LINE = 400;
const HAS_FIGURE = /[\p{Nd}\p{Sc}★⭐]/u;
const ZONES: readonly [RegExp, Figure['zone']][] = [
  [/related|recommend|up-?sell|cross-?sell|similar|recently|also-(?:like|bought|viewed)|mini-?cart/, 'tile'],
  [/trustpilot|trusted-?shops|trustbadge|ekomi|(?:shop|store|seller)-(?:rating|review|badge)/, 'shop'],
  [
    /(?:^|\s)(?:review|comment|testimonial)(?:\s|$)|(?:review|comment)s?-(?:item|card|list|body|entry)|single-review/,
    'review',
  ],
];
const RATING_WIDGET =
  /(?<![a-z]{3})rating|\bstars?\b|\b(?:reviews?|rate|votes?|bv|oke)\b|bewertung|yotpo|jdgm|bazaarvoice|stamped|loox|feefo|trustpilot|powerreviews/;

const zoneNamed = memoByName((names) => ZONES.find(([name]) => name.test(names))?.[1]);
const widgetsNamed = memoByName((names) => ({
  currency: /currenc/i.test(names),
  rating: RATING_WIDGET.test(names),
}));

const FRAMING = new Set(['html', 'body', 'main']);
const WITHIN_A_LINE = new Set(['svg', 'img', 'meta']);
const HEADINGS = new Set(['h1', 'h2', 'h3', 'h4']);

interface Place {
  element?: PageElement;
  /** The element that starts the line. */
  block?: PageElement;
  role?: FigureRole;
  zone?: Figure['zone'];
  isHidden: boolean;
  distance: number;
}

type Line = Pick<Figure, 'parts' | 'source' | 'before' | 'headings'> & {
  place: Place;
  followsTitle: boolean;
};

function placeOf(element: PageElement, names: string, outer: Place, regions: Regions): Place {
  // Whatever holds the title is the item's own, whatever its names say.
  if (regions.holdsTitle(element) || FRAMING.has(element.localName))
    return { element, block: element, isHidden: false, distance: regions.distanceOf(element) };
  const role = roleOf(element, names, outer.role);
  const property = element.getAttribute('itemprop');
  const isReview = element.localName === 'blockquote' || property === 'review' || property === 'reviews';
  const style = element.getAttribute('style');
  const named = zoneNamed(names);
  // A review is a block: a span of that name is the summary's.
  const zone = isReview
    ? 'review'
    : named === 'review' && INLINE_ELEMENTS.has(element.localName)
      ? undefined
      : named;
  return {
    element,
    block: INLINE_ELEMENTS.has(element.localName) ? outer.block : element,
    role,
    zone: outer.zone ?? zone,
    isHidden:
      outer.isHidden ||
      element.getAttribute('hidden') !== null ||
      (style !== null && /display\s*:\s*none/.test(style)),
    distance: outer.distance,
  };
}

/** One that holds a figure is judged by its line. */
const mayDrawRating = (element: PageElement, { zone }: Place, regions: Regions): boolean =>
  zone !== 'tile' && !/\d/.test(textIfShort(element) ?? '') && tileAround(element, regions) !== 'tile';

/** Gathers text into lines, and keeps the short ones that have a figure. */
class Lines {
  readonly kept: Line[] = [];
  headings: string[] = [];
  private open: Line | undefined;
  private last: Place | undefined;
  private before = '';
  private sinceTitle = Number.POSITIVE_INFINITY;
  private readonly title: string | undefined;

  constructor(title: string | undefined) {
    this.title = title;
  }

  addText(written: string, place: Place): void {
    const { role, block, zone, isHidden } = place;
    const { last } = this;
    if (last?.block !== block || last?.zone !== zone || last?.isHidden !== isHidden) this.close();
    let text = singleSpaced(written);
    if (!this.open && text === ' ') return;
    this.open ??= this.lineAt(place, []);
    const part = this.open.parts.at(-1);
    // Raised cents, or the next figure, must not run into the digits before.
    if (last !== place && /^\d/.test(text) && /\d/.test(part?.text.at(-1) ?? '')) text = ` ${text}`;
    if (part && part.role === role && part.text.length <= LONGEST_LINE) part.text += text;
    else this.open.parts.push({ text, role });
    this.last = place;
  }

  addUnwritten(text: string | undefined, place: Place, source: Figure['source']): void {
    if (text !== undefined) this.kept.push({ ...this.lineAt(place, [{ text, role: place.role }]), source });
  }

  close(): void {
    if (!this.open) return;
    const whole = this.open.parts.map(({ text }) => text).join('');
    if (whole.length <= LONGEST_LINE && HAS_FIGURE.test(whole)) this.kept.push(this.open);
    this.before = whole.length <= 60 ? whole.trim() : '';
    // The h1 itself proves nothing: a footer may come right after it.
    const repeatsTitle = whole.trim() === this.title && !this.open.place.element?.closest('h1');
    this.sinceTitle = repeatsTitle ? 0 : this.sinceTitle + 1;
    this.open = undefined;
  }

  private lineAt(place: Place, parts: Line['parts']): Line {
    return { parts, place, before: this.before, headings: this.headings, followsTitle: this.sinceTitle < 3 };
  }
}

function nearestOf(lines: readonly Line[]): Set<Line> {
  const nearest = new Set<Line>();
  let length = 0;
  for (const line of lines.toSorted((a, b) => a.place.distance - b.place.distance).slice(0, MOST)) {
    for (const { text } of line.parts) length += text.length;
    if (length <= MOST_CHARACTERS) nearest.add(line);
  }
  return nearest;
}

/** One pass over the page for what the price and rating checks need. Reading the figures is left to them. */
export function readFigures(regions: Regions): Pick<PageFacts, 'figures' | 'widgets'> {
  const lines = new Lines(regions.title && textOf(regions.title));
  const widgets = { currency: false, rating: false };
  const { document, renderedChildren } = regions.view;
  walk<Place>(document, { isHidden: false, distance: 0 }, renderedChildren, (node: PageNode, outer) => {
    if (!isElement(node)) {
      if (isText(node)) lines.addText(node.nodeValue ?? '', outer);
      return undefined;
    }
    const { localName } = node;
    if (NOT_TEXT.has(localName) && localName !== 'iframe') return undefined;
    const names = nameWordsOf(node);
    const place = placeOf(node, names, outer, regions);
    if (place.block === node && !WITHIN_A_LINE.has(localName)) lines.close();
    if (HEADINGS.has(localName)) {
      const level = Number(localName[1]);
      const text = level === 1 ? '' : (textIfShort(node)?.trim().slice(0, 60) ?? '');
      lines.headings = [...Array.from({ length: level - 1 }, (_, at) => lines.headings[at] ?? ''), text];
    }
    for (const words of [localName, names, node.getAttribute('name')]) {
      const named = words ? widgetsNamed(words) : undefined;
      if (named?.currency) widgets.currency ||= place.role === undefined;
      if (named?.rating) widgets.rating ||= mayDrawRating(node, place, regions);
    }
    lines.addUnwritten(labelOf(node), place, 'label');
    if (place.role === 'rating') lines.addUnwritten(drawnScoreOf(node, names), place, 'drawing');
    // An empty place for the price is one that a script will fill.
    if (
      place.role === 'price' &&
      !outer.role &&
      /^[^\p{L}\p{Nd}]*$|^\s*loading/iu.test(textIfShort(node) ?? '0')
    )
      lines.addUnwritten('', place, 'drawing');
    return localName === 'svg' || localName === 'iframe' ? undefined : place;
  });
  lines.close();

  const nearest = nearestOf(lines.kept);
  const figures = lines.kept
    .filter((line) => nearest.has(line))
    .map(({ place: { element, zone, isHidden, distance }, followsTitle, ...line }): Figure => {
      const tile = element && !zone ? tileAround(element, regions) : undefined;
      // A sticky bar repeats the title, and what follows that is the item's own.
      const isTemplate = element && !followsTitle && !regions.isContent(element);
      return {
        ...line,
        zone: zone ?? tile ?? (isTemplate ? 'template' : undefined),
        isHidden,
        distance,
      };
    });
  return { figures, widgets };
}
