import { lazy, lazyFields } from '../../util/memo.ts';
import type { PageView } from '../dom.ts';
import type { FoundHeadings } from '../headings.ts';
import type { FoundBlock } from '../scripts.ts';
import { linesOf } from '../text.ts';
import { countBuyButtons, readPrices } from './commerce.ts';
import { readBylines, readContact, readTimes } from './credits.ts';
import { readCrumbs } from './crumbs.ts';
import { readDormant } from './dormant.ts';
import { readFigures } from './figures.ts';
import { readAlternates, readMeta, readTitles } from './head.ts';
import { readPoorImages, readVideo } from './media.ts';
import { readBoldLines, readIntro } from './prose.ts';
import { namesOf, Regions } from './regions.ts';
import type { PageFacts } from './schema.ts';
import { readIngredients, readQuestions, readSteps } from './sections.ts';
import { readSelectors } from './selectors.ts';
import { readTraces } from './traces.ts';

const LONGEST_TEXT = 2_000_000;
const CALENDAR_LINK =
  'a[href*="ical="], a[href$=".ics"], a[href*="calendar/event"], a[href*="calendar/render"]';

const tidy = (lines: string): string =>
  lines
    .replace(/[^\S\n]{2,}|[^\S \n]/g, ' ')
    .replace(/ \n\s*|\n\s+/g, '\n')
    .trim();

/** Each fact is read when it is first asked for, since the rules need few of them on any one page. */
export function readFacts(
  view: PageView,
  baseUrl: string | null,
  { headings, closedFrames }: Omit<FoundHeadings, 'omitted'>,
  blocks: readonly FoundBlock[],
): PageFacts {
  const regions = new Regions(view, baseUrl, headings);
  const text = tidy(linesOf(view.document, view.renderedChildren));
  const markupHas = (pattern: RegExp): boolean => blocks.some(({ source }) => pattern.test(source.text));
  const figures = lazy(() => (markupHas(/ratingValue|price\b/i) ? readFigures(regions) : {}));
  const selectors = lazy(() => readSelectors(view, blocks));
  return lazyFields<PageFacts>({
    language: () => regions.all('html')[0]?.getAttribute('lang')?.trim() || undefined,
    rootNames: () => regions.all('html, body').map(namesOf).join(' ').slice(0, 1000),
    titles: () => readTitles(regions),
    meta: () => readMeta(regions),
    alternates: () => readAlternates(regions),
    text: () => text.slice(0, LONGEST_TEXT),
    figures: () => figures().figures,
    widgets: () => figures().widgets,
    dormantText: () => (markupHas(/acceptedAnswer/i) ? readDormant(regions) : undefined),
    isTextCut: () => text.length > LONGEST_TEXT,
    usesScripts: () => regions.all('script:not([type*="json" i]), noscript').length > 0,
    intro: () => readIntro(regions),
    boldLines: () => readBoldLines(regions),
    bylines: () => readBylines(regions),
    times: () => readTimes(regions),
    crumbs: () => readCrumbs(regions),
    prices: () => readPrices(regions),
    buyButtons: () => countBuyButtons(regions),
    questions: () => readQuestions(regions, headings),
    ingredients: () => readIngredients(regions, headings),
    steps: () => readSteps(regions, headings),
    video: () => readVideo(regions),
    hasCalendarLink: () => regions.all(CALENDAR_LINK).length > 0,
    contact: () => readContact(regions),
    poorImages: () => readPoorImages(regions),
    deadSelectors: () => selectors().deadSelectors,
    nestedSelectors: () => selectors().nestedSelectors,
    traces: () => (blocks.length > 0 ? readTraces(regions, blocks) : undefined),
    closedFrames: () => closedFrames.slice(0, 50),
  });
}
