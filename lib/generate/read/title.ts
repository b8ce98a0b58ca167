import { type PageElement, type PageView, selectAll } from '../../page/dom.ts';
import { textOf } from '../../page/text.ts';
import { pageUrl, siteName, TITLE_SEPARATOR, withoutSite } from '../../stated/identity.ts';
import { meta, type Page, refine, type Stated, stated } from '../../stated/stated.ts';
import { foldText } from '../../values/html-text.ts';
import { hostOf } from '../../values/urls.ts';
import { titleIn } from './heading-text.ts';
import type { Line, Lines } from './lines.ts';

const HEADINGS = 'h1, h2, [itemprop~="headline"], .p-name, .entry-title';
const NOT_A_TITLE = 'nav, footer, dialog, [hidden], .site-title, #site-title, .logo, #logo';

const isLogo = (heading: PageElement): boolean =>
  [heading.closest('a'), ...selectAll(heading, 'a')].some((link) =>
    /^(?:https?:\/\/[^/]+\/?|\/)$/.test(link?.getAttribute('href') ?? ''),
  );

const withPlainBars = (title: string): string => title.replace(/ › |ㅣ/g, ' | ');
const partsOf = (title: string): string[] => withPlainBars(title).split(TITLE_SEPARATOR);

/** Whether a name is the one in the page's host, as "The Harbour Post" is in harbourpost.example. */
export function isHostName(name: string, page: Page): boolean {
  const labels = (hostOf(pageUrl(page)?.value) ?? '').replace(/^www\d?\./, '').split('.');
  const forms = [...labels.slice(0, -1), labels.join(''), labels.slice(-2).join('')].map(foldText);
  const bare = (text: string): string => text.replace(/^the(?=.{4})/, '');
  return forms.some((form) => form.length > 2 && bare(form) === bare(foldText(name)));
}

/** A site's tag may add a slogan to its name, or name a section instead. Without one, the title may end in the name. */
export function readSiteName(page: Page): Stated | undefined {
  const [title = ''] = page.facts.titles;
  const ownPart = (text: string): string | undefined => partsOf(text).find((part) => isHostName(part, page));
  const host = foldText(hostOf(pageUrl(page)?.value) ?? '');
  const isBacked = (name: string): boolean =>
    host === '' ||
    wordsIn(name).some((word) => word.length > 2 && host.includes(word)) ||
    partsOf(title)
      .slice(1)
      .some((part) => foldText(part).includes(foldText(name))) ||
    page.facts.text
      .slice(-3000)
      .split('\n')
      .some((line) => /©|copyright/i.test(line) && foldText(line).includes(foldText(name)));
  return (
    refine(siteName(page), ownPart) ??
    refine(siteName(page), (name) => (name !== title && isBacked(name) ? name : undefined)) ??
    refine(stated(title, 'the title'), ownPart)
  );
}

export const wordsIn = (text: string): string[] =>
  text
    .split(/[\s\p{P}]+|(?<=[\u3040-\u9fff])/u)
    .map(foldText)
    .filter(Boolean);

/** From 0 to 1: how much of each text's words the other has. */
export function likeness(a: string, b: string): number {
  const [some, others] = [new Set(wordsIn(a)), new Set(wordsIn(b))];
  const shared = [...some].filter((word) => others.has(word)).length;
  return shared === 0 ? 0 : (2 * shared) / (some.size + others.size);
}

function followsProse(heading: PageElement, h1: PageElement, lines: Lines): boolean {
  return (
    lines.all.slice(lines.startOf(h1), lines.startOf(heading)).filter(({ text }) => text.length > 150)
      .length > 2
  );
}

/** The line that shows a tag's title, or most of it: a tag may add a section or the site at either end. */
function lineShowing(tag: string, lines: Lines): Line | undefined {
  const isMostOfTag = (text: string): boolean =>
    text.length * 2 > tag.length &&
    ((tag.startsWith(text) && /^ ?[|｜–—»•·-]/.test(tag.slice(text.length))) ||
      (tag.endsWith(text) && /[|｜–—»•·-] ?$/.test(tag.slice(0, -text.length))));
  return (
    lines.all.find(({ text }) => text === tag) ??
    lines.all.find(({ text, element }) => isMostOfTag(text) && !element.closest(`a, ${NOT_A_TITLE}`))
  );
}

/** The item's title and the heading that shows it. The h1 may be the site's logo, or a section's name. */
export function findTitle(
  view: PageView,
  page: Page,
  lines: Lines,
  site: string | undefined,
): { title: Stated | undefined; element: PageElement | undefined } {
  const isSite = (text: string): boolean => foldText(text) === foldText(site ?? '') || isHostName(text, page);
  const logoText = selectAll(view.document, 'h1').slice(0, 5).filter(isLogo).map(textOf).find(Boolean);
  const bare = (text: string): string =>
    withoutSite(withPlainBars(text), partsOf(text).find(isSite) ?? site ?? logoText);
  const tags = [
    meta(page, 'og:title'),
    meta(page, 'twitter:title'),
    stated(page.facts.titles[0], 'the title'),
  ]
    .flatMap((tag) => refine(tag, bare) ?? [])
    .sort((a, b) => Number(isSite(a.value)) - Number(isSite(b.value)));
  const matchOf = (text: string): number =>
    Math.max(
      0,
      ...tags
        .flatMap(({ value }) => [value, ...partsOf(value).filter((part) => part.length * 2 > value.length)])
        .map((tag) => likeness(text, tag)),
    );

  const headings = selectAll(view.document, HEADINGS)
    .slice(0, 200)
    .filter((element) => lines.countIn(element) <= 4 && !element.closest(NOT_A_TITLE) && !isLogo(element))
    .map((element) => {
      const text = titleIn(element, lines, (part) => matchOf(part) === 1);
      return { element, text, isH1: element.localName === 'h1', match: matchOf(text) };
    })
    .filter(
      ({ text }) => foldText(text) !== '' && text.length <= 250 && !/\p{L}… \S/u.test(text) && !isSite(text),
    );
  const h1s = headings.filter(({ isH1 }) => isH1);
  const rank = ({ match, isH1, element }: (typeof headings)[number]): number =>
    match + (isH1 ? 0.45 : 0) + (element.closest('main, article') ? 0.02 : 0);
  const [first] = h1s;
  const isPlain = first && (tags.length === 0 || (h1s.length === 1 && foldText(first.text).length >= 12));
  const [best] = headings
    .filter(({ match, isH1 }) => match >= (isH1 ? 0.3 : isPlain ? 0.9 : 0.7))
    // A section's heading may repeat the title tag, well below the title itself.
    .filter(({ element, isH1 }) => isH1 || !isPlain || !followsProse(element, first.element, lines))
    .sort((a, b) => rank(b) - rank(a));
  const [title] = tags;
  const line = title && !best ? lineShowing(title.value, lines) : undefined;
  // An h1 that the tags know nothing of names a section, if their title stands soon after it.
  const isSection =
    first?.match === 0 &&
    line &&
    wordsIn(line.text).length > 2 &&
    !isSite(line.text) &&
    line.index > (lines.startOf(first.element) ?? 0) &&
    !line.element.closest(`a, li, ${NOT_A_TITLE}`) &&
    !followsProse(line.element, first.element, lines);
  const shown = best ?? (isPlain && !isSection ? first : undefined);
  if (shown)
    return { title: stated(shown.text, shown.isH1 ? 'the h1' : 'the heading'), element: shown.element };
  return { title: refine(title, (text) => line?.text ?? text), element: line?.element ?? first?.element };
}
