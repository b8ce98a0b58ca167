import { type PageElement, selectAll } from '../../page/dom.ts';
import { nameWordsOf } from '../../page/facts/nearby.ts';
import type { Author } from '../../stated/authors.ts';
import { metaValues, type Stated, stated } from '../../stated/stated.ts';
import { uniqueBy } from '../../util/collections.ts';
import { foldText } from '../../values/html-text.ts';
import { isFullName } from '../../values/names.ts';
import type { Found } from '../details.ts';
import { unsettled } from '../unsettled.ts';
import { CREDIT, isGroupName, namesIn, OTHER_CREDIT } from './names.ts';
import { ancestry, type Source } from './source.ts';
import { isHostName, likeness } from './title.ts';

const TAGS = [
  'parsely-author',
  'citation_author',
  'article:author',
  'author',
  'og:author',
  'og:article:author',
  'dc.creator',
  'dcterms.creator',
  'sailthru.author',
  'cxenseparse:author',
];
const WRITTEN_BY = /by$|von$|par$|por$|door$|przez$|\b(?:da|av|af)$|aut(?:h?or|eur)|автор|執筆者|作者/i;
const AUTHOR_PATH =
  /\/(?:authors?|autor(?:en|es|e|i|zy)?|auteurs?|writers?|journalists?|contributors?|by|staff|redakteure?|columnists?)\/[^/?#]/i;
/** Korean and Chinese papers name a reporter without a word for "by". */
const REPORTER = /^([가-힣]{2,4}) ?기자(?= |$)|[〔【(（][記记]者 ?(\p{sc=Han}{2,3})[／/ ]/u;
const MARKED = '[itemprop~="author"], [rel~="author"], .p-author';
const NAMED = ['author', 'byline', 'autor', 'auteur', 'writer', 'posted-by', 'postedby']
  .map((word) => `[class*="${word}" i]`)
  .join();
const NOT_THE_NAME =
  /\b(?:bio\w*|desc\w*|role|job|position|date|time|avatar|image|img|photo|caption|credit|label|social|count|prefix|follow|twitter|email|authori[tz]\w*|reviewer)\b/;
/** A byline stands within this many lines of the title. */
const [ABOVE, BELOW] = [6, 16];
const MOST_AUTHORS = 8;

interface Credit {
  name: string;
  url?: string;
  /** Lines from the title. */
  offset: number;
  /** By more than a class name. */
  isMarked: boolean;
}

function taggedNames({ page }: Source): Stated<string[]>[] {
  const inCard = [1, 2].filter((at) => WRITTEN_BY.test(metaValues(page, `twitter:label${at}`)[0] ?? ''));
  return [...TAGS, ...inCard.map((at) => `twitter:data${at}`)].flatMap(
    (tag) => stated(metaValues(page, tag).slice(0, 30).flatMap(namesIn), `the ${tag} meta tag`) ?? [],
  );
}

/** The words just before an element, where they say what the person did. */
function labelOf(element: PageElement, text: string, { lines }: Source): string {
  const at = lines.startOf(element) ?? 0;
  const [before = ''] = lines.all[at]?.text.split(text, 1) ?? [];
  const above = lines.all[at - 1]?.text ?? '';
  return before.trim().slice(-40) || (above.length < 30 ? above : '');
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
    const [first] = source.lines.countIn(element) > 1 ? source.lines.within(element) : [];
    const text =
      first?.text ?? source.textOf(element, 160) ?? (isMarked ? element.getAttribute('content') : '');
    if (!text || !source.isOwn(element) || element.closest('figcaption, blockquote')) return [];
    const label = labelOf(element, text, source);
    if (OTHER_CREDIT.test(label) || (!isMarked && NOT_THE_NAME.test(nameWordsOf(element)))) return [];
    const isCredited = CREDIT.test(text) || CREDIT.test(`${label} x`);
    // Beside a name stand links to its section and its accounts.
    const isNamedSo = named.includes(element) || element.localName !== 'a' || isFullName(text);
    const names = isMarked || isCredited || isNamedSo ? namesIn(text) : [];
    return names.length > 0 ? { element, names, isMarked: isMarked || isCredited } : [];
  });
  // The innermost element has the name alone.
  const outer = new Set(found.flatMap(({ element }) => ancestry(element, 8).slice(1)));
  return found
    .filter(({ element }) => !outer.has(element))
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
  return source.linesAround(ABOVE, 2 * BELOW).flatMap(({ text, index, element }) => {
    const offset = index - source.titleLine;
    if (offset === 0 || text.length > 160 || element.closest('figure, blockquote')) return [];
    const whole =
      text.length < 16 && !CREDIT.test(text) ? `${text} ${source.lines.all[index + 1]?.text ?? ''}` : text;
    const reporter = REPORTER.exec(text)?.slice(1).find(Boolean);
    if (reporter) return { name: reporter, offset, isMarked: true };
    // "By" may follow the date.
    const parts = whole.split(/(?<=\d,?|[|·•–—/]) /);
    const credit = parts.findIndex((part) => CREDIT.test(part));
    const names = credit < 0 ? [] : namesIn(parts.slice(credit).join(' '));
    return names
      .filter(
        (name) =>
          isFullName(name) ||
          (isSite(name, source) && offset <= BELOW) ||
          (/^\S+$/.test(name) && /^\P{Ll}/u.test(name) && offset < 6),
      )
      .map((name) => ({ name, offset, isMarked: true }));
  });
}

function namesSite(name: string, { siteName, page }: Source): boolean {
  const site = foldText(siteName?.value ?? '');
  return isHostName(name, page) || (site.length > 2 && foldText(name).includes(site));
}

/** By its name, or the first word of it. */
const isSite = (name: string, source: Source): boolean =>
  namesSite(name, source) ||
  (!isFullName(name) && foldText(source.siteName?.value ?? '').startsWith(foldText(name)));

/** The names that stand together nearest to the title. */
function bylineOf(credits: readonly Credit[]): Credit[] {
  const distance = ({ offset, isMarked }: Credit): number =>
    (offset < 0 ? -2 * offset : offset) + (isMarked ? 0 : 3);
  const near = credits.filter(({ offset }) => offset >= -ABOVE && offset <= BELOW);
  const [first] = near.toSorted((a, b) => distance(a) - distance(b));
  return near.filter(
    ({ offset, isMarked, url }) =>
      first && isMarked === first.isMarked && Math.abs(offset - first.offset) <= (url && first.url ? 2 : 0),
  );
}

/** Whether each names a person, and no word is common to their names. */
function areRivals(sources: (Stated<string[]> | undefined)[], { siteName }: Source): boolean {
  // A paper's full name looks like a person's.
  const isPerson = (name: string): boolean =>
    isFullName(name) && !isGroupName(name) && likeness(name, siteName?.value ?? '') === 0;
  const [some = '', others = ''] = sources.map((found) => found?.value.filter(isPerson).join(' '));
  return some !== '' && others !== '' && likeness(some, others) === 0;
}

/** A tag may name the site or an account, so the byline that visitors see comes first. */
export function readAuthors(source: Source): Found<Author[]> {
  const inElements = creditsInElements(source);
  const inLines = creditsInLines(source).filter(
    ({ name }) => !inElements.some((credit) => credit.isMarked && name.startsWith(credit.name)),
  );
  const credits = [...inElements, ...inLines];
  const creditsOf = (name: string): Credit[] =>
    credits.filter((credit) => foldText(credit.name) === foldText(name));
  const tagged = taggedNames(source);
  const byline = bylineOf(credits);
  const shown = (found: readonly Credit[], from: string): Stated<string[]> | undefined =>
    stated(
      found.map(({ name }) => name),
      from,
    );
  const isPerson = (name: string): boolean => !isSite(name, source);
  const below = uniqueBy(
    credits.filter(({ offset }) => offset > 0),
    ({ name }) => foldText(name),
  );
  const marked = below.filter(({ name }) => creditsOf(name).some(({ isMarked }) => isMarked));

  const confirmed = tagged.find(({ value }) =>
    value.some((name) => isPerson(name) && creditsOf(name).length > 0),
  );
  const credited = shown(
    byline.filter(({ isMarked }) => isMarked),
    'the byline',
  );
  const nearby = shown(byline, 'the name beside the title');
  const inTag = tagged.find(({ value }) => value.every(isPerson));
  // Further down, a name is the author's only if there is no other, not even the site's in a tag.
  const inBox = shown(marked.length === 1 ? marked : [], 'the author’s box');
  const rivals = [credited ?? nearby, inTag];
  if (!confirmed && areRivals(rivals, source))
    return unsettled(
      'the byline and a meta tag differ',
      rivals.flatMap((each) => each?.value.join(', ') ?? []),
    );
  // A tag that only names the site is on all its pages, whoever wrote them.
  const found =
    confirmed ??
    credited ??
    inTag ??
    nearby ??
    (tagged.length === 0 ? inBox : undefined) ??
    tagged.find(({ value }) =>
      value.some((name) => isGroupName(name) || creditsOf(name).length > 0 || !namesSite(name, source)),
    );
  if (!found) {
    const names = below.map(({ name }) => name).filter(isFullName);
    return names.length === 1 ? unsettled('nothing confirms a name far from the title', names) : undefined;
  }
  const authors = uniqueBy(found.value, foldText).map((name) => ({
    name,
    url: creditsOf(name).find(({ url }) => url)?.url,
    isOrganization: !isPerson(name) || isGroupName(name),
  }));
  return authors.length <= MOST_AUTHORS ? stated(authors, found.from) : undefined;
}
