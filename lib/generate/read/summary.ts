import { meta, refine, type Stated, stated } from '../../stated/stated.ts';
import { foldText, linesOfHtml } from '../../values/html-text.ts';
import { isInstruction } from '../../values/instructions.ts';
import type { Line } from './lines.ts';
import type { Source } from './source.ts';

const ELLIPSIS = /\s?(?:\[(?:…|\.{3})\]|…|\.{3})$/;
const SENTENCES = /^.{40,}(?:[.!?](?= \P{Ll}|$)|[。！？])/u;
/** Systems cut an excerpt at about this length or more, even within a word. */
const SHORTEST_CUT = 150;
const LONGEST = 320;
const LONGEST_NOTICE = 160;

const wholeSentences = (text: string): string | undefined =>
  SENTENCES.exec(text.length > LONGEST ? `${text.slice(0, LONGEST)}_` : text)?.[0];

/** An excerpt that was cut off keeps only its whole sentences. */
function finished(text: string, lines: readonly Line[]): string | undefined {
  const end = text.slice(-20);
  const stopsShort = /[\p{L}\d,]$/u.test(text);
  // The page's own text shows whether it ends there.
  const isCut =
    ELLIPSIS.test(text) ||
    (stopsShort &&
      !lines.some((line) => line.text.endsWith(end)) &&
      (text.length >= SHORTEST_CUT ||
        lines.some(
          (line) => line.text.length > SHORTEST_CUT && line.text.slice(0, LONGEST).includes(`${end} `),
        ))) ||
    /。.*[^。！？」]$/.test(text);
  return isCut ? wholeSentences(`${text.replace(ELLIPSIS, '')}_`) : text;
}

function sharesWordWithTitle(text: string, { title, siteName }: Source): boolean {
  const [summary, site] = [foldText(text), foldText(siteName?.value ?? '')];
  const keywords = (title?.value.match(/[\u3040-\u9fff\uac00-\ud7af]{2}|[\p{L}\p{M}\d]{4,}/gu) ?? [])
    .map((word) => foldText(word).slice(0, 5))
    .filter((word) => !site.includes(word));
  return keywords.length === 0 || keywords.some((word) => summary.includes(word));
}

const addsToTitle = (text: string, { title, siteName }: Source): boolean =>
  ![title, siteName].some((name) => foldText(name?.value ?? '').includes(foldText(text)));

/** The page's first paragraph counts only if it follows the title closely, and speaks to visitors. */
function opening(source: Source): Stated | undefined {
  const { intro = '' } = source.page.facts;
  const start = foldText(intro.slice(0, 60));
  const isClose = source
    .linesAround(0, 20)
    .some(
      ({ text, element }) => foldText(text.slice(0, 100)).startsWith(start) && !source.isIn(element, 'form'),
    );
  // A short one about something else is a notice, such as a paywall's.
  const isOwn = intro.length > LONGEST_NOTICE || sharesWordWithTitle(intro, source);
  const text = isClose && isOwn && !isInstruction(intro) && wholeSentences(intro);
  return stated(text && addsToTitle(text, source) ? text : undefined, 'the first paragraph');
}

export function readDescription(source: Source): Stated | undefined {
  const lines = source.linesAround(0, 60);
  // A site's default shares no word with the page's title, and is not among the page's own words.
  const isAboutItem = (text: string): boolean => {
    const start = foldText(text).slice(0, 40);
    return (
      addsToTitle(text, source) &&
      (sharesWordWithTitle(text, source) ||
        lines.some((line) => foldText(line.text.slice(0, 2000)).includes(start)))
    );
  };
  return (
    ['description', 'og:description', 'twitter:description']
      .map((tag) =>
        refine(meta(source.page, tag), (text) =>
          finished(linesOfHtml(text).join(' ').replace(/ \|$/, ''), lines),
        ),
      )
      .find((found) => found && !isInstruction(found.value) && isAboutItem(found.value)) ?? opening(source)
  );
}
