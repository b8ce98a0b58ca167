import { isElement, type PageElement, type PageNode, type PageView, selectAll } from '../../page/dom.ts';
import { nameWordsOf } from '../../page/facts/nearby.ts';
import { Regions } from '../../page/facts/regions.ts';
import { tileAround } from '../../page/facts/tiles.ts';
import { pageLocale } from '../../stated/locale.ts';
import { type Page, type Stated, stated } from '../../stated/stated.ts';
import { isValidWebUrl, withoutSession } from '../../util/url.ts';
import type { Locale } from '../../values/locale.ts';
import { holdsVisitorsWords, isVisitorsHeading } from '../shown/visitors.ts';
import { type Line, Lines, levelOf } from './lines.ts';
import { findTitle, readSiteName } from './title.ts';

const MOST_MATCHES = 500;
const BYLINE = 4;
/** Parts of a page that are about something other than its item. */
const ELSEWHERE =
  /\b(?:comments?|commentlist|kommentare?|respond|related|recommend\w*|similar|popular|trending|newsletter|cookies?|consent|modal|popup|mini-?cart|up-?sells?|cross-?sells?|testimonials?|(?:site|page|global|main)-footer|(?:main|site|mega|mobile)-?(?:menu|nav))\b/;
/** A state, as in "has-sidebar", or a post's own tags. */
const NOT_A_PART = /(?<!\S)(?:(?:\S{0,60}-)?(?:has|no|with|without)|tag|category)-\S*/g;
const VISITORS_ITEM = /Comment|Review|Answer/;

/** What a part of a page is to its item, if not its own. */
type Zone = 'elsewhere' | 'visitors' | undefined;

export const parentOf = ({ parentNode }: PageNode): PageElement | undefined =>
  parentNode && isElement(parentNode) ? parentNode : undefined;

/** An element and those around it, from the inside out. */
export function ancestry(element: PageElement | undefined, most: number): PageElement[] {
  const found: PageElement[] = [];
  for (let each = element; each && found.length < most; each = parentOf(each)) found.push(each);
  return found;
}

/** A page as the generator reads it: its lines, its title, and which parts are its item's own. */
export class Source {
  readonly page: Page;
  readonly locale: Locale;
  readonly lines: Lines;
  readonly regions: Regions;
  readonly siteName: Stated | undefined;
  readonly title: Stated | undefined;
  /** The line on which the item starts. */
  readonly titleLine: number;
  /** The first paragraph after it. */
  private readonly openingLine: number;
  private readonly zones = new Map<PageNode, Zone>();
  /** The lines under a heading such as "Reviews". */
  private readonly visitorsLines = new Set<number>();

  constructor(view: PageView, page: Page) {
    this.page = page;
    this.locale = pageLocale(page);
    this.lines = new Lines(view.document, view.renderedChildren);
    this.siteName = readSiteName(page);
    const { title, element } = findTitle(view, page, this.lines, this.siteName?.value);
    this.title = title;
    const heading = { level: 1, text: title?.value ?? '', hidden: false };
    this.regions = new Regions(view, page.baseUrl, element ? [{ element, source: heading }] : []);
    const start = element ?? this.all('main, [role="main"], article')[0];
    this.titleLine = (start && this.lines.startOf(start)) ?? 0;
    this.openingLine = this.lines.all.findIndex(
      ({ text, index }) => index > this.titleLine && text.length > 200,
    );
    let section: number | undefined;
    for (const line of this.lines.all.slice(this.titleLine + 1)) {
      const level = section || isVisitorsHeading(line.text) ? levelOf(line) : undefined;
      if (level && level <= (section ?? level)) section = this.opensVisitorsSection(line) ? level : undefined;
      if (section) this.visitorsLines.add(line.index);
    }
  }

  all(selector: string): PageElement[] {
    return this.regions.all(selector).slice(0, MOST_MATCHES);
  }

  own(selector: string): PageElement[] {
    return this.all(selector).filter((element) => this.isOwn(element));
  }

  /** Whether it is shown, outside the menus, comments, reviews and lists of other items. */
  isOwn(element: PageElement): boolean {
    return this.lines.startOf(element) !== undefined && this.isOfItem(element);
  }

  isByVisitors(element: PageElement): boolean {
    return this.zoneOf(element) === 'visitors' || this.visitorsLines.has(this.lines.startOf(element) ?? -1);
  }

  /** Whether it is in a teaser for another page. What stands by the title is not, although it may look so. */
  isInTile(element: PageElement): boolean {
    return Math.abs(this.offsetOf(element)) > BYLINE && tileAround(element, this.regions) === 'tile';
  }

  /** As `closest`, but a box that holds the title does not count: its names are the whole page's. */
  isIn(element: PageElement, selector: string): boolean {
    const box = element.closest(selector);
    return box !== null && !this.regions.holdsTitle(box) && box.localName !== 'body';
  }

  /** How many lines below the title it starts; negative above it. */
  offsetOf(element: PageElement): number {
    return (this.lines.startOf(element) ?? Number.POSITIVE_INFINITY) - this.titleLine;
  }

  /** The item's own lines within a distance of its title. */
  linesAround(above: number, below: number): Line[] {
    return this.lines.all
      .slice(Math.max(0, this.titleLine - above), this.titleLine + below + 1)
      .filter(({ element }) => this.isOwn(element));
  }

  /** An element's words, unless there are more than a value could have. */
  textOf(element: PageElement | undefined, most = 100): string | undefined {
    const text = element && this.lines.countIn(element) <= most / 10 ? this.lines.wordsOf(element) : '';
    return text !== '' && text.length <= most ? text : undefined;
  }

  firstText(selector: string, within: PageElement, most?: number): string | undefined {
    return selectAll(within, selector)
      .slice(0, 20)
      .map((element) => this.textOf(element, most))
      .find(Boolean);
  }

  urlIn(element: PageElement | null | undefined, attribute: string): string | undefined {
    const url = this.regions.urlIn(element, attribute);
    return url && isValidWebUrl(url) ? withoutSession(url) : undefined;
  }

  /** A Microdata property that the page gives its item, whatever type it gives that. It is for programs, so it may be hidden. */
  property(name: string): Stated | undefined {
    const element = this.all(`[itemprop~="${name}"]`).find(
      (each) => this.isOfItem(each) && !this.isInTile(each),
    );
    const [inner] = element ? selectAll(element, '[itemprop~="name"]') : [];
    const holder = inner ?? element;
    const written = ['content', 'datetime', ...(holder?.localName === 'link' ? ['href'] : [])]
      .map((attribute) => holder?.getAttribute(attribute)?.trim())
      .find(Boolean);
    return stated(written ?? this.textOf(holder), `the ${name} in the page’s Microdata`);
  }

  private holdsOpening(element: PageElement): boolean {
    const first = this.lines.startOf(element) ?? 0;
    return this.openingLine >= first && this.openingLine < first + this.lines.countIn(element);
  }

  private isOfItem(element: PageElement): boolean {
    if (this.isByVisitors(element)) return false;
    // Themes put a byline in a <nav> or a sidebar.
    const offset = this.offsetOf(element);
    return !this.zoneOf(element) || (offset >= 0 && offset <= BYLINE && !!this.regions.title);
  }

  /** The same words may label a tab, or link to the section from beside the title. */
  private opensVisitorsSection({ text, element, index }: Line): boolean {
    return isVisitorsHeading(text) && !element.closest('a, button') && index > this.titleLine + 1;
  }

  private zoneOf(element: PageElement): Zone {
    const path: PageElement[] = [];
    let outer: PageElement | undefined = element;
    for (; outer && !this.zones.has(outer); outer = parentOf(outer)) path.push(outer);
    let zone = outer && this.zones.get(outer);
    for (const each of path.reverse()) {
      const isFrame = this.regions.holdsTitle(each) || /^(?:html|body|main)$/.test(each.localName);
      zone = isFrame ? undefined : zone === 'visitors' ? zone : (this.zoneNamed(each) ?? zone);
      this.zones.set(each, zone);
    }
    return zone;
  }

  private zoneNamed(element: PageElement): Zone {
    const { localName } = element;
    const names = nameWordsOf(element).replace(NOT_A_PART, '');
    const type = element.getAttribute('itemtype') ?? '';
    // Outside a shop, the page's own text may be a review.
    const isOwnReview =
      /review/.test(names) && this.page.facts.buyButtons === 0 && this.holdsOpening(element);
    const isNamedSo = holdsVisitorsWords(element, `${names} ${element.getAttribute('itemprop') ?? ''}`);
    if (VISITORS_ITEM.test(type) || (isNamedSo && !isOwnReview)) return 'visitors';
    const isElsewhere =
      /^(?:nav|dialog)$/.test(localName) ||
      (localName === 'footer' && !element.closest('article, main')) ||
      type.includes('ListItem') ||
      ELSEWHERE.test(names) ||
      // A layout's wrapper is named for the sidebar that it makes room for.
      (/\bsidebar\b/.test(names) && !this.holdsOpening(element));
    return isElsewhere ? 'elsewhere' : undefined;
  }
}
