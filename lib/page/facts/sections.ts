import { type PageElement, type PageNode, selectAll } from '../dom.ts';
import type { FoundHeadings } from '../headings.ts';
import { textOf } from '../text.ts';
import { isIngredientsTitle, isMethodTitle, isQuestion, isStepTitle } from '../titles.ts';
import { nextElement, type Regions, shortText } from './regions.ts';
import type { PageFacts } from './schema.ts';

type Headings = FoundHeadings['headings'];

const MOST = 100;
const HEADING = 'h1, h2, h3, h4, h5, h6, dt, summary';

/** The elements from a heading up to the next one of its rank. A heading alone in a wrapper is stepped out of. */
function sectionAfter(heading: PageElement): PageElement[] {
  let start: PageNode = heading;
  for (let climbs = 0; climbs < 3 && !nextElement(start) && start.parentNode; climbs++)
    start = start.parentNode;
  const isHigher = ({ localName }: PageElement): boolean =>
    localName === heading.localName || (/^h\d$/.test(localName) && localName < heading.localName);
  const section: PageElement[] = [];
  for (let next = nextElement(start); next && section.length < 30; next = nextElement(next)) {
    if (isHigher(next) || selectAll(next, HEADING).some(isHigher)) break;
    section.push(next);
  }
  return section;
}

function textAfter(heading: PageElement): string {
  const details = heading.closest('summary')?.parentNode;
  if (details)
    return textOf(details)
      .slice(textOf(heading.closest('summary') ?? heading).length)
      .trim();
  return sectionAfter(heading).map(textOf).join(' ').trim();
}

export function readQuestions(regions: Regions, headings: Headings): PageFacts['questions'] {
  const asked = [
    ...headings
      .filter(({ source }) => source.level > 1 && isQuestion(source.text))
      .map(({ element }) => element),
    ...regions.all('summary, dt').filter((element) => isQuestion(shortText(element, 250) ?? '')),
  ];
  const pairs = asked
    .slice(0, MOST)
    .filter((element) => regions.isContent(element) && !element.closest('a[href]'))
    .map((element) => [textOf(element), textAfter(element)] as const);
  return Array.from(new Map(pairs), ([question, answer]) => ({ question, answer })).filter(
    ({ answer }) => answer.length >= 2 && answer.length <= 5000,
  );
}

function entriesOf(containers: readonly PageElement[], selector: string): string[] {
  const entries = new Set(
    containers.flatMap((container) =>
      container.matches(selector) ? [container] : selectAll(container, selector),
    ),
  );
  return [...entries]
    .slice(0, MOST)
    .filter((entry) => entry.querySelectorAll(selector).length === 0)
    .flatMap((entry) => shortText(entry, 2000) ?? []);
}

function listUnder(
  regions: Regions,
  headings: Headings,
  isTitle: (text: string) => boolean,
  fallback: string,
): string[] {
  for (const { element } of headings.filter(({ source }) => isTitle(source.text)).slice(0, 3)) {
    const section = regions.isContent(element) ? sectionAfter(element) : [];
    const items = entriesOf(section, 'li');
    const entries = items.length > 0 ? items : entriesOf(section, fallback);
    if (entries.length > 1) return entries;
  }
  return [];
}

function firstList(lists: readonly PageElement[]): string[] {
  return entriesOf(lists.slice(0, 1), 'li');
}

export function readIngredients(regions: Regions, headings: Headings): string[] {
  const titled = listUnder(regions, headings, isIngredientsTitle, 'tr');
  return titled.length > 0
    ? titled
    : firstList(
        regions
          .content('[class*="ingredient" i]:is(ul, div, section)')
          .slice(0, 20)
          .filter((list) => list.querySelectorAll('li').length > 1),
      );
}

export function readSteps(regions: Regions, headings: Headings): string[] {
  const numbered = headings.filter(({ source }) => isStepTitle(source.text)).slice(0, MOST);
  if (numbered.length > 1)
    return numbered
      .map(({ element, source }) => `${source.text.replace(/^\D+\d+\W*/, '')} ${textAfter(element)}`.trim())
      .filter(Boolean);
  const titled = listUnder(regions, headings, isMethodTitle, 'p');
  return titled.length > 0
    ? titled
    : firstList(
        regions
          .content('ol')
          .slice(0, 20)
          .filter(
            (list) =>
              !list.closest('[class*="crumb" i], [class*="toc" i]') && (list.textContent?.length ?? 0) > 60,
          ),
      );
}
