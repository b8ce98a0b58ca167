import { isQuestion } from '../../page/titles.ts';
import { published } from '../../stated/dates.ts';
import { headline, mainHeadings, pageUrl } from '../../stated/identity.ts';
import type { Page, Stated } from '../../stated/stated.ts';
import { foldText } from '../../values/html-text.ts';
import type { GeneratedType } from '../kinds.ts';
import { CREDIT } from '../read/names.ts';
import { isDated, isHeadline, isProse, spokenLength } from './line-kinds.ts';

export interface Clue {
  type: GeneratedType;
  weight: number;
  evidence: string;
}

/** What the clues are drawn from. It is all in the snapshot, so an audit detects as a draft does. */
export interface Scene {
  page: Page;
  host: string;
  /** With its query. */
  path: string;
  title: string;
  /** The title is a few words, and no sentence. */
  isName: boolean;
  /** The headings outside its menus and footer. */
  sections: string[];
  /** The lines short enough to be labels. */
  labels: string[];
  /** Those that stand by the title, those in the screenful below it, and all from there on. */
  byTitle: string[];
  belowTitle: string[];
  afterMenus: string[];
  proseLength: number;
  isHome: boolean;
  /** The date of publication that its tags or <time> elements give. */
  publication: Stated | undefined;
  /** A headline with a byline and a date, above a long text. */
  isSigned: boolean;
  /** Dated excerpts follow its title, and no text of its own. */
  isIndex: boolean;
  add(holds: unknown, type: GeneratedType, weight: number, evidence: string): void;
}

const HOME = /^https?:\/\/[^/]+\/?(?:[a-z]{2}(?:[-_][a-z]{2})?\/?)?(?:index\.\w+)?(?:[?&]utm_.*|#.*)?$/i;
const MOST_LABELS = 3000;

const isLabel = (line: string): boolean => line.length < 80;

/** The lines that show the title. A breadcrumb or a sticky bar may repeat it, and a tag may add to it. */
function titlePlaces(lines: readonly string[], title: string, page: Page): number[] {
  const folded = lines.slice(0, MOST_LABELS).map((line) => (line.length > 250 ? '' : foldText(line)));
  const [whole, h1] = [foldText(title), foldText(mainHeadings(page)[0] ?? '')];
  const tests: ((line: string) => boolean)[] = [
    (line) => line === whole,
    (line) => line.length * 2 > whole.length && whole.includes(line),
    (line) => line === h1,
  ];
  return (
    tests
      .map((test) => folded.flatMap((line, index) => (line !== '' && test(line) ? index : [])))
      .find((places) => places.length > 0)
      ?.slice(0, 3) ?? []
  );
}

/** A list of posts has a date for each, and never three paragraphs in a row. */
function listsPosts(below: readonly string[]): boolean {
  const excerpts = below.filter(isProse).length;
  const hasText = below.some((_, at) => below.slice(at, at + 3).filter(isProse).length === 3);
  return (
    !hasText &&
    excerpts >= 4 &&
    new Set(below.filter((line) => isLabel(line) && isDated(line))).size >= Math.max(4, excerpts / 2)
  );
}

/** Some themes give every page the home page as its canonical URL. */
function urlOf(page: Page): string {
  const stated = pageUrl(page)?.value ?? '';
  return HOME.test(stated) && /^https?:\/\/[^/]+\/[^?#]{8}/.test(page.url ?? '') ? (page.url ?? '') : stated;
}

export function sceneOf(page: Page, add: Scene['add']): Scene {
  const lines = page.facts.text.split('\n');
  const title = headline(page)?.value ?? '';
  const url = urlOf(page);
  const [, host = '', path = ''] = /^https?:\/\/([^/]+)([^#]{0,2000})/.exec(url) ?? [];
  const places = titlePlaces(lines, title, page);
  const around = (above: number, below: number): string[] =>
    lines.filter(
      (line, index) => isLabel(line) && places.some((at) => index >= at - above && index < at + below),
    );
  const byTitle = around(3, 9);
  const proseLength = lines.filter(isProse).reduce((sum, line) => sum + spokenLength(line), 0);
  const publication = published(page);
  const [start = 0] = places;
  return {
    page,
    host,
    path: path.replace(/[?&]utm_.*/, ''),
    title,
    isName: title.split(' ').length <= 5 && !isQuestion(title),
    sections: (page.headings ?? [])
      .filter(({ landmark }) => !landmark || landmark === 'main')
      .map(({ text }) => text),
    labels: lines.filter(isLabel).slice(0, MOST_LABELS),
    byTitle,
    belowTitle: around(3, 30),
    afterMenus: lines
      .slice(Math.max(0, start - 20))
      .filter(isLabel)
      .slice(0, MOST_LABELS),
    proseLength,
    isHome: HOME.test(url),
    publication,
    isSigned:
      isHeadline(title) &&
      proseLength > 1500 &&
      byTitle.some(isDated) &&
      byTitle.some((line) => CREDIT.test(line)),
    isIndex: !isHeadline(title) && !publication && listsPosts(lines.slice(start, start + 60)),
    add,
  };
}
