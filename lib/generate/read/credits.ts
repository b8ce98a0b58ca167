import { type PageElement, selectAll } from '../../page/dom.ts';
import { nameWordsOf } from '../../page/facts/nearby.ts';
import { foldText } from '../../values/html-text.ts';
import { CREDIT, isPersonName, namesIn, OTHER_CREDIT } from './names.ts';
import { ancestry, type Source } from './source.ts';
import { isHostName } from './title.ts';

const AUTHOR_PATH =
  /\/(?:authors?|autor(?:en|es|e|i|zy)?|auteurs?|writers?|journalists?|contributors?|by|staff|redakteure?|columnists?)\/[^/?#]/i;
/** Korean and Chinese papers name a reporter without a word for "by". */
const REPORTER = /^([가-힣]{2,4}) ?기자(?= |$)|[〔【(（][記记]者 ?(\p{sc=Han}{2,3})[／/ ]/u;
const MARKED = '[itemprop~="author"], [rel~="author"], .p-author';
const NAMED = ['author', 'byline', 'autor', 'auteur', 'writer', 'posted-by', 'postedby']
  .map((word) => `[class*="${word}" i]`)
  .join();
const NOT_THE_NAME =
  /\b(?:bio\w*|desc\w*|role|job|position|date|time|avatar|image|img|photo|caption|credit|label|social|count|prefix|follow|twitter|email|authori[tz]\w*|reviewer|quote)\b/;
const TOPIC_LINK = 'a[rel~="tag"], a[href*="/category/"], a[href*="/tag/"]';
/** What follows the name of somebody who did not write it. */
const OTHER_ROLE = /^\P{L}*(?:(?:medical )?reviewer|fact.checker|[fp]h?oto(?:s|grapher|graphy)?)(?:\)|$)/iu;
/** "By Monday, the water had gone." */
const SENTENCE = /^\D*(?: \p{Ll}+){2} \S+[.!?]$/u;
/** A byline stands within this many lines of the title. */
export const [ABOVE, BELOW] = [6, 16];

export interface Credit {
  name: string;
  url?: string;
  /** Lines from the title. */
  offset: number;
  /** By more than a class name. */
  isMarked: boolean;
}

/** The words just before an element, where they say what the person did. */
function labelOf(element: PageElement, text: string, { lines }: Source): string {
  const at = lines.startOf(element) ?? 0;
  const [before = ''] = lines.all[at]?.text.split(text, 1) ?? [];
  const above = lines.all[at - 1]?.text ?? '';
  return before.trim().slice(-40) || (above.length < 30 ? above : '');
}

function hasOtherRole(element: PageElement, text: string, { lines }: Source): boolean {
  const at = lines.startOf(element) ?? 0;
  return OTHER_ROLE.test(lines.all[at]?.text.split(text)[1] || (lines.all[at + 1]?.text ?? ''));
}

function creditsInElements(source: Source): Credit[] {
  const links = source.regions
    .all('a[href]')
    .filter((link) => AUTHOR_PATH.test(link.getAttribute('href') ?? ''))
    .slice(0, 100);
  const named = source.all(`${MARKED}, ${NAMED}`).filter((element) => source.lines.countIn(element) <= 8);
  const inner = named.flatMap((box) =>
    selectAll(box, 'a[href], .fn, [class*="name" i], [itemprop~="name"]').slice(0, 10),
  );
  const found = [...new Set([...links, ...named, ...inner])].flatMap((element) => {
    const isMarked = links.includes(element) || !!element.closest(MARKED);
    // Initials stand in for a portrait.
    const first = (source.lines.countIn(element) > 1 ? source.lines.within(element) : []).find(
      (line) => !/^\p{Lu}{1,2}$/u.test(line.text),
    );
    const text =
      first?.text ?? source.textOf(element, 160) ?? (isMarked ? element.getAttribute('content') : '');
    if (!text || !source.isOwn(element) || element.closest('figcaption, blockquote')) return [];
    const label = labelOf(element, text, source);
    if (OTHER_CREDIT.test(label) || (!isMarked && NOT_THE_NAME.test(nameWordsOf(element)))) return [];
    if (hasOtherRole(element, text, source)) return [];
    const topics = [element.closest(TOPIC_LINK) ?? [], selectAll(element, TOPIC_LINK)].flat();
    const isCredited = CREDIT.test(text) || CREDIT.test(`${label} x`);
    // Beside a name stand links to its section and its accounts.
    const isNamedSo = named.includes(element) || element.localName !== 'a' || isPersonName(text);
    // A class alone does not make a phrase a name.
    const names = namesIn(text).filter(
      (name) => isMarked || isCredited || (isNamedSo && (name.split(' ').length <= 4 || isPersonName(name))),
    );
    if (!isMarked && !isCredited && topics.some((link) => names.includes(source.textOf(link) ?? '')))
      return [];
    return names.length > 0 ? { element, names, isMarked: isMarked || isCredited } : [];
  });
  // The innermost element has the name alone.
  const outer = new Set(found.flatMap(({ element }) => ancestry(element, 8).slice(1)));
  // Beside a name, a title is that of the job.
  const isCalled = (element: PageElement, word: RegExp): boolean => word.test(nameWordsOf(element));
  const hasName = found.some(({ element }) => isCalled(element, /name\b/));
  return found
    .filter(({ element }) => !outer.has(element) && !(hasName && isCalled(element, /^(?!.*name).*title\b/)))
    .filter(({ element }) => Math.abs(source.offsetOf(element)) < 4 || !isInTeaser(element, source))
    .flatMap(({ element, names, isMarked }) => {
      const url = names.length === 1 ? source.urlIn(element.closest('a'), 'href') : undefined;
      return names.map((name) => ({ name, url, isMarked, offset: source.offsetOf(element) }));
    });
}

/** An author's own box also opens with a linked picture or heading, but that link is the author's. */
function isInTeaser(element: PageElement, source: Source): boolean {
  const link = element.closest('a')?.getAttribute('href');
  const boxes = ancestry(element, 5).filter(
    (box) => !source.regions.holdsTitle(box) && source.lines.countIn(box) < 12,
  );
  const box = boxes.at(-1);
  const heading = box && selectAll(box, 'h2 a, h3 a, h4 a, a h2, a h3, a h4')[0];
  return (
    !!heading &&
    heading.closest('a')?.getAttribute('href') !== link &&
    (source.textOf(heading, 300)?.length ?? 0) > 25
  );
}

function creditsInLines(source: Source): Credit[] {
  return source.linesAround(ABOVE, 2 * BELOW).flatMap(({ text, index, element, block }) => {
    const offset = index - source.titleLine;
    // A table of facts credits the work that the page is about.
    if (offset === 0 || text.length > 160 || element.closest('figure, blockquote, th')) return [];
    const whole =
      text.length < 16 && !CREDIT.test(text) ? `${text} ${source.lines.all[index + 1]?.text ?? ''}` : text;
    const reporter = REPORTER.exec(text)?.slice(1).find(Boolean);
    if (reporter) return { name: reporter, offset, isMarked: true };
    if (SENTENCE.test(text)) return [];
    // A linked name after a comma is a second writer, and no place.
    const listed = selectAll(block, 'a')
      .slice(0, 10)
      .map((link) => source.textOf(link) ?? '')
      .filter(isPersonName)
      .reduce((line, name) => line.replace(`, ${name}`, ` and ${name}`), whole);
    // "By" may follow the date.
    const parts = listed.split(/(?<=\d,?|[|·•–—/]| -) /);
    const credit = parts.findIndex((part) => CREDIT.test(part));
    const names = credit < 0 ? [] : namesIn(parts.slice(credit).join(' '));
    return names
      .filter(
        (name) =>
          isPersonName(name) ||
          (isSite(name, source) && offset <= BELOW) ||
          (/^\S+$/.test(name) && /^\P{Ll}/u.test(name) && offset < 6),
      )
      .map((name) => ({ name, offset, isMarked: true }));
  });
}

export function namesSite(name: string, { siteName, page }: Source): boolean {
  const site = foldText(siteName?.value ?? '');
  return isHostName(name, page) || (site.length > 2 && foldText(name).includes(site));
}

/** By its name, or the first word of it. */
export const isSite = (name: string, source: Source): boolean =>
  namesSite(name, source) ||
  (!isPersonName(name) && foldText(source.siteName?.value ?? '').startsWith(foldText(name)));

/** Each name that the page's own text shows as a writer's. */
export function readCredits(source: Source): Credit[] {
  const inElements = creditsInElements(source);
  const inLines = creditsInLines(source).filter(
    ({ name }) => !inElements.some((credit) => credit.isMarked && name.startsWith(credit.name)),
  );
  return [...inElements, ...inLines];
}
