import type { Author } from '../../stated/authors.ts';
import { metaValues, type Stated, stated } from '../../stated/stated.ts';
import { uniqueBy } from '../../util/collections.ts';
import { foldText } from '../../values/html-text.ts';
import type { Found } from '../details.ts';
import { unsettled } from '../unsettled.ts';
import { ABOVE, BELOW, type Credit, isSite, namesSite, readCredits } from './credits.ts';
import { inSpokenOrder, isGroupName, isImpersonal, isPersonName, namesIn } from './names.ts';
import type { Source } from './source.ts';
import { likeness } from './title.ts';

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
const CATALOGUE_TAG = /^(?:citation|dc)/;
/** The plain author tag often holds an account, an office, or whoever built the site. */
const NOT_A_WRITER =
  /^(?!\p{Lu}\p{Ll}+$)[\p{sc=Latin}\d_-]+$|\b(?:[Ww]eb ?)?(?:[Dd]esign|Studios?|Digital|Agency|\w*[Aa]gentur|Solutions|Themes?)\b/u;
const WRITTEN_BY = /by$|von$|par$|por$|door$|przez$|\b(?:da|av|af)$|aut(?:h?or|eur)|автор|執筆者|作者/i;
const MOST_AUTHORS = 8;

function taggedNames({ page }: Source, isBacked: (name: string) => boolean): Stated<string[]>[] {
  const inCard = [1, 2].filter((at) => WRITTEN_BY.test(metaValues(page, `twitter:label${at}`)[0] ?? ''));
  return [...TAGS, ...inCard.map((at) => `twitter:data${at}`)].flatMap((tag) => {
    const names = metaValues(page, tag)
      .slice(0, 30)
      .flatMap((text) => namesIn(CATALOGUE_TAG.test(tag) ? inSpokenOrder(text) : text))
      .filter((name) => tag !== 'author' || isBacked(name) || !NOT_A_WRITER.test(name));
    return stated(names, `the ${tag} meta tag`) ?? [];
  });
}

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
    isPersonName(name) && !isGroupName(name) && likeness(name, siteName?.value ?? '') === 0;
  const [some = '', others = ''] = sources.map((found) => found?.value.filter(isPerson).join(' '));
  return some !== '' && others !== '' && likeness(some, others) === 0;
}

/** A tag may name the site or an account, so the byline that visitors see comes first. */
export function readAuthors(source: Source): Found<Author[]> {
  const credits = readCredits(source);
  const creditsOf = (name: string): Credit[] =>
    credits.filter((credit) => foldText(credit.name) === foldText(name));
  const isCredited = (name: string): boolean => creditsOf(name).length > 0;
  const tagged = taggedNames(source, (name) => isCredited(name) || namesSite(name, source));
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

  const confirmed = tagged.find(({ value }) => value.some((name) => isPerson(name) && isCredited(name)));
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
      value.some((name) => isGroupName(name) || isCredited(name) || !namesSite(name, source)),
    );
  if (!found) {
    const names = below.map(({ name }) => name).filter(isPersonName);
    return names.length === 1 ? unsettled('nothing confirms a name far from the title', names) : undefined;
  }
  // A byline may name the paper after its writers.
  const writers = found.value.filter((name, at) => at === 0 || !namesSite(name, source));
  const authors = uniqueBy(writers, foldText).map((name) => ({
    name,
    url: creditsOf(name).find(({ url }) => url)?.url,
    // A blog's name may open with its writer's first name.
    isOrganization:
      isGroupName(name) ||
      isImpersonal(name) ||
      (isCredited(name) ? namesSite(name, source) : !isPerson(name)),
  }));
  return authors.length <= MOST_AUTHORS ? stated(authors, found.from) : undefined;
}
