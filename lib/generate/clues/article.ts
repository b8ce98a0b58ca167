import { authors } from '../../stated/authors.ts';
import { quote } from '../../util/words.ts';
import { CREDIT } from '../read/names.ts';
import { isDated, isHeadline } from './line-kinds.ts';
import type { Scene } from './scene.ts';

const READING_TIME =
  /\d[ -]?min\p{L}*\.? (?:read|de le[ci]tur|di lettura|lezen|czytania)|read(?:ing)? time|lese(?:zeit|dauer)|te?i?e?mp[so] d[ei] le[cit]t?ur|leestijd|czas czytania|время чтения/iu;
const SECTION =
  /^(?:blogs?|news(?:room)?|articles|stories|insights|magazine?|press(?:e| releases)?|aktuelles|nachrichten|ratgeber|actualités|not[ií]cias|notizie|nieuws|nyheter|aktualności|новости|статьи|блог|ニュース|新闻|뉴스)$/i;
/** What stands around the text of an article or a manual's page. */
const FRAME =
  /^(?:table of contents|on this page|in this article|edit (?:this page|on github)|about the author|share this (?:article|post|story)|related (?:articles|posts|stories)|leave a (?:comment|reply)|inhaltsverzeichnis|artikel teilen|mehr zum thema|schreibe einen kommentar|sommaire|[àa] lire aussi|laisser un commentaire|(?:artículos|noticias) relacionad[oa]s|deja un comentario|leia também|leggi anche|lees ook|czytaj (?:także|też)|читайте также|目次|関連記事|相关(?:文章|新闻)|관련 ?기사)\P{L}*$/iu;
/** Every site has these, with much text and often a date. */
const SITE_PAGE =
  /^(?:\/[a-z]{2}(?:-[a-z]{2})?)?(?:\/pages)?\/(?:(?:about|contact)(?:-us)?|privacy(?:-policy)?|terms(?:-of-\w+|-and-conditions)?|impressum|datenschutz|kontakt)\/?$/i;
/** A URL that spells out a sentence, in whatever script the title is. */
const SLUG = /(?:[^/_-]{1,30}[_-]){6}/;

export function addArticle({
  page,
  path,
  title,
  byTitle,
  belowTitle,
  afterMenus,
  proseLength,
  isHome,
  isIndex,
  publication,
  add,
}: Scene): void {
  if (isHome || isIndex || SITE_PAGE.test(path)) return;
  const isDateLine = (line: string): boolean => line !== title && isDated(line);
  const date = publication?.from ?? (byTitle.some(isDateLine) ? 'a line by its title' : undefined);
  const byline =
    authors(page)?.from ?? (byTitle.some((line) => CREDIT.test(line)) ? 'the byline' : undefined);
  const section = page.facts.crumbs.slice(0, 3).find(({ text }) => SECTION.test(text) && text !== title);
  const hasProse = proseLength > 600;
  add(date, 'Article', 2, `It is dated in ${date}`);
  add(byline, 'Article', 1, `It names an author in ${byline}`);
  add(hasProse, 'Article', proseLength > 8000 ? 3 : 2, 'It is mostly running text');
  // A list of articles has a date for each.
  add(
    !date && hasProse && belowTitle.filter(isDateLine).length === 1,
    'Article',
    1,
    'It is dated below its title',
  );
  add(
    (isHeadline(title) || SLUG.test(path)) && (hasProse || date),
    'Article',
    1,
    'Its title reads as a headline',
  );
  add(
    byTitle.some((line) => READING_TIME.test(line)),
    'Article',
    2,
    'It gives a reading time',
  );
  const frame = hasProse ? afterMenus.find((line) => FRAME.test(line)) : undefined;
  add(frame, 'Article', 1, `Its text comes with ${quote(frame ?? '')}`);
  add(section, 'Article', 2, `Its breadcrumbs lead through ${quote(section?.text ?? '')}`);
}
