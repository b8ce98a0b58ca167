import type { PageElement } from '../../page/dom.ts';
import { nameWordsOf } from '../../page/facts/nearby.ts';
import { pageUrl } from '../../stated/identity.ts';
import { meta, refine, type Stated, stated } from '../../stated/stated.ts';
import { unique } from '../../util/collections.ts';
import { memoByObject } from '../../util/memo.ts';
import { ANY_DATE, readDate } from '../../values/dates.ts';
import { isSurelyBefore, parseIsoDate } from '../../values/iso-date.ts';
import { plainCharacters } from '../../values/locale.ts';
import type { Found } from '../details.ts';
import { unsettled } from '../unsettled.ts';
import { ancestry, type Source } from './source.ts';

const PUBLISHED_TAG =
  /(?:^|[:._-])(?:published(?:[_-]?(?:time|at|date|on))?|pub(?:lish|lication)?[_-]?(?:date|time)|date[._-]?(?:published|issued|created))$/;
const DATE_TAGS = ['date', 'dc.date', 'dcterms.date', 'sailthru.date', 'citation_date'];
const MODIFIED_TAGS = ['article:modified_time', 'og:updated_time', 'datemodified', 'article.updated'];
const MODIFIED =
  /updat|modif|edited|last edit|revis|reviewed|checked|republi|aktualis|geändert|änderung|bearbeitet|\bstand\b|mise? à jour|a[ck]?tuali[zs]|aggiorna|bijgewerkt|gewijzigd|[ou]ppdater|opdater|güncel|обновл|更新|수정/i;
const PUBLISHED =
  /publi|posted|postado|created|entry-date|veröffentlicht|erstellt|pubblicat|geplaatst|опубл|公開|发布|입력/i;
/** The words before a date on which something else happens. */
const OTHER_EVENT =
  /(?<!\p{L})(?:until|till|through|since|due|deadline|expires?|born|died|effective|as of|today is|released|(?:release|start|end|event|closing) date|bis|ab|seit|hasta|jusqu.au)(?: on)?[ :]*(?:\p{L}+, )?$/iu;
const WORD = String.raw`\p{L}[\p{L}\p{M}]{2,11}\.?`;
const WRITTEN_DATE = new RegExp(
  String.raw`(?<![\d./-])(?:\d{4} ?[-./年년] ?\d\d? ?[-./月월] ?\d\d?[日일]?|\d\d?[./-] ?\d\d?[./-] ?\d{4}|\d\d?(?:st|nd|rd|th|er|\.)? (?:de |of )?${WORD},? (?:de )?\d{4}|${WORD} \d\d?(?:st|nd|rd|th)?,? \d{4})(?!\d)`,
  'gu',
);
const [ABOVE, BELOW] = [6, 16];
const DAY = 86_400_000;
const IN_ELEMENT = 'a <time> element';

const daysIn = (text: string, { locale }: Source): readonly string[] =>
  readDate(text, { ...ANY_DATE, locale })?.values ?? [];

const NUMERIC = /(?<![\d/])(\d\d?)\/(\d\d?)\/20\d\d/g;

/** Which of the two numbers is the day, if the page's dates show that. */
const placeOfDay = memoByObject(({ page }: Source): number | undefined => {
  const dates = [...page.facts.text.matchAll(NUMERIC)];
  const [place, other] = [1, 2].filter((at) => dates.some((date) => Number(date[at]) > 12));
  return other ? undefined : place;
});

/** The page's other dates may show whether it means 3 April or 4 March by 03/04. */
function inPageOrder(text: string, days: readonly string[], source: Source): readonly string[] {
  const [own] = days.length > 1 ? text.matchAll(NUMERIC) : [];
  const place = own && placeOfDay(source);
  return place ? days.filter((day) => Number(day.slice(8)) === Number(own[place])) : days;
}

/** A date with one reading. Where only its time is in doubt, the day is kept. */
export function sureDate(text: string, source: Source): string | undefined {
  const reading = readDate(text, { ...ANY_DATE, locale: source.locale });
  const days = unique(
    reading?.values.map((value) => value.slice(0, 10)) ??
      daysIn(/^\d{4}-\d\d-\d\d/.exec(text)?.[0] ?? '', source),
  );
  const inUrl = days.filter((day) =>
    pageUrl(source.page)?.value.includes(day.slice(0, 8).replaceAll('-', '/')),
  );
  const [day, other] = inUrl.length > 0 ? inUrl : inPageOrder(text, days, source);
  const date = reading?.isSure ? reading.value : other ? undefined : day;
  return date && /^(?:199|20)\d+-\d\d-\d\d/.test(date) ? date : undefined;
}

/** The dates written in a text, each with the words before it. */
export function datesIn(written: string, source: Source): { date: string | undefined; label: string }[] {
  const text = plainCharacters(written);
  let end = 0;
  return Array.from(text.matchAll(WRITTEN_DATE)).flatMap(({ 0: found, index }) => {
    if (daysIn(found, source).length === 0) return [];
    const label = text.slice(end, index);
    end = index + found.length;
    return { date: sureDate(found, source), label };
  });
}

/** The date that an element gives to programs, or else shows. */
export function dateOf(element: PageElement, source: Source): string | undefined {
  const written = element.getAttribute('datetime') ?? element.getAttribute('title');
  return (written && sureDate(written, source)) || datesIn(source.textOf(element) ?? '', source)[0]?.date;
}

interface Dated {
  date: string | undefined;
  from: string;
  offset: number;
  role: 'published' | 'modified' | undefined;
}

function roleOf(label: string, element: PageElement): Dated['role'] {
  const [own = '', outer = ''] = ancestry(element, 2).map(nameWordsOf);
  if (MODIFIED.test(label.slice(-30))) return 'modified';
  if (PUBLISHED.test(`${label} ${own}`) || element.getAttribute('pubdate') !== null) return 'published';
  return MODIFIED.test(own) || (MODIFIED.test(outer) && !PUBLISHED.test(outer)) ? 'modified' : undefined;
}

function shownDates(source: Source): Dated[] {
  const { lines, titleLine } = source;
  const labelAbove = (index: number): string => {
    const above = lines.all[index - 1]?.text ?? '';
    return above.length < 25 && !/\d/.test(above) ? above : '';
  };
  const isOwn = (element: PageElement): boolean => !source.isInTile(element);
  const elements = source
    .own('time, abbr.published, .dt-published, .dt-updated')
    .filter(isOwn)
    .flatMap((element): Dated | [] => {
      const at = lines.startOf(element) ?? 0;
      const text = source.textOf(element) ?? '';
      const [before = ''] = lines.all[at]?.text.split(text, 1) ?? [];
      const label = `${before.replace(/^.*\d/, '') || labelAbove(at)} ${/^\D*/.exec(text)?.[0]}`;
      const date = dateOf(element, source);
      return date && !OTHER_EVENT.test(label)
        ? { date, from: IN_ELEMENT, offset: source.offsetOf(element), role: roleOf(label, element) }
        : [];
    });
  const written = source
    .linesAround(ABOVE, 2000)
    .filter(({ text, index }) => text.length < 140 && index !== titleLine && /\d{4}/.test(text))
    .slice(0, 100)
    .filter(
      ({ element }) =>
        !source.isIn(element, 'figcaption, blockquote, h1, h2, [role="alert"], [class*="alert"]') &&
        isOwn(element),
    )
    .flatMap(({ text, index, element }) =>
      datesIn(text, source)
        // In a sentence, a date is that of something else.
        .filter(
          ({ label }) =>
            !/(?:(?:^| )\p{Ll}+){4}/u.test(label) && !/。|\p{L}[.!?]$/u.test(text.replace(/[ap]\.m\.$/i, '')),
        )
        .filter(({ label }) => !OTHER_EVENT.test(label || labelAbove(index)))
        .map(({ date, label }) => ({
          date,
          from: index - titleLine > BELOW ? 'a date further down' : 'the date by the title',
          offset: index - titleLine,
          role: roleOf(label || labelAbove(index), element),
        })),
    );
  const distance = ({ offset }: Dated): number => (offset < 0 ? -2 * offset : offset);
  return [...elements, ...written]
    .filter(({ offset }) => offset >= -ABOVE)
    .sort((a, b) => distance(a) - distance(b));
}

/** Give or take a day, since each may be in another zone. */
const isSameDay = (a = '', b = ''): boolean =>
  Math.abs(Date.parse(a.slice(0, 10)) - Date.parse(b.slice(0, 10))) <= DAY;

const isEarlier = (a = '', b = ''): boolean => a !== '' && a < b && !isSameDay(a, b);

export function readDates(
  source: Source,
  author: string | undefined,
): { published: Found; modified: Stated | undefined } {
  const { page } = source;
  const sure = (found: Stated | undefined): Stated | undefined =>
    refine(found, (text) => sureDate(text, source));
  const tagged = (tags: readonly string[]): Stated | undefined =>
    tags.map((tag) => sure(meta(page, tag))).find(Boolean);
  const dates = shownDates(source);
  // With a date right below the title, one well above it is the masthead's or a ticker's.
  const top = dates.some(({ offset }) => offset >= 0 && offset <= 4) ? -2 : -ABOVE;
  const near = dates.filter(({ offset }) => offset >= top && offset <= BELOW);
  const asStated = (found: Dated | undefined): Stated | undefined => found && stated(found.date, found.from);
  /** Further down, a date is the item's only if there is no other. */
  const only = (found: readonly Dated[]): Dated | undefined =>
    unique(found.map(({ date }) => date?.slice(0, 10))).length === 1 ? found[0] : undefined;
  // A byline may stand at the end of the text.
  const isByAuthor = ({ offset, role }: Dated): boolean =>
    role !== 'modified' &&
    !!author &&
    source.lines.all
      .slice(Math.max(0, source.titleLine + offset - 1), source.titleLine + offset + 2)
      .some(({ text }) => text.length < 80 && text.includes(author));
  const inUrl = /\/(20\d\d)[/-](\d\d?)[/-](\d\d|\d(?=\/))[/-]/
    .exec(pageUrl(page)?.value ?? '')
    ?.slice(1)
    .map((part) => part.padStart(2, '0'))
    .join('-');

  const modified =
    tagged(MODIFIED_TAGS) ??
    sure(source.property('dateModified')) ??
    asStated(near.find(({ role }) => role === 'modified'));
  const declared =
    tagged([
      'article:published_time',
      ...page.facts.meta.map(([tag]) => tag).filter((tag) => PUBLISHED_TAG.test(tag)),
    ]) ?? sure(source.property('datePublished'));
  const labelled = asStated(near.find(({ role }) => role === 'published'));
  const unlabelled = near.filter(({ role }) => !role);
  // Of two dates side by side, the later is that of a change.
  const bare = asStated(
    unlabelled
      .filter(({ offset }) => offset === unlabelled[0]?.offset)
      .reduce<Dated | undefined>(
        (first, each) => (!first || isEarlier(each.date, first.date) ? each : first),
        undefined,
      ),
  );
  const isBacked = [inUrl, ...near.map(({ date }) => date)].some((date) => isSameDay(date, declared?.value));
  const further = asStated(dates.find(isByAuthor) ?? only(dates.filter(({ role }) => role === 'published')));
  const stray = asStated(only(dates.filter(({ role, from }) => !role && from === IN_ELEMENT)));
  const fromUrl = sure(stated(inUrl, 'the page’s URL'));

  const inDoubt = (reason: string, ...found: Stated[]): Found =>
    unsettled(
      reason,
      found.map(({ value }) => value),
    );

  function readPublished(): Found {
    // An unlabelled date may be that of a later change, but not of an earlier one.
    const rival = labelled ?? (isEarlier(bare?.value, declared?.value) ? bare : undefined);
    if (declared)
      return rival && !isBacked ? inDoubt('the page and its tags differ', rival, declared) : declared;
    if (labelled) return labelled;
    if (!bare)
      return (
        tagged(DATE_TAGS) ??
        fromUrl ??
        further ??
        (stray && inDoubt('nothing confirms a date far from the title', stray))
      );
    // Many themes show only the date of the last change, without saying so.
    if (modified?.value.startsWith(bare.value.slice(0, 16)))
      return tagged(DATE_TAGS) ?? fromUrl ?? inDoubt('the date shown is that of the last change', bare);
    if (!fromUrl || isSameDay(bare.value, inUrl)) return bare;
    return tagged(DATE_TAGS) ?? inDoubt('the page and its URL differ', bare, fromUrl);
  }

  const published = readPublished();
  const [changed, first] = [modified, published].map((date) => parseIsoDate(date?.value ?? ''));
  return { published, modified: changed && first && isSurelyBefore(changed, first) ? undefined : modified };
}
