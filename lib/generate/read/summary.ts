import { meta, refine, type Stated, stated } from '../../stated/stated.ts';
import { foldText, linesOfHtml } from '../../values/html-text.ts';
import { isInstruction } from '../../values/instructions.ts';
import type { Source } from './source.ts';

const ELLIPSIS = /\s?(?:\[(?:…|\.{3})\]|…|\.{3})$/;
const SENTENCES = /^.{40,}(?:[.!?](?= \P{Ll}|$)|[。！？])/u;
/** Systems cut an excerpt at about this length or more, even within a word. */
const SHORTEST_CUT = 150;
const LONGEST = 320;

const wholeSentences = (text: string): string | undefined =>
  SENTENCES.exec(text.length > LONGEST ? `${text.slice(0, LONGEST)}_` : text)?.[0];

/** An excerpt that was cut off keeps only its whole sentences. */
function finished(text: string): string | undefined {
  const isCut =
    ELLIPSIS.test(text) ||
    (text.length >= SHORTEST_CUT && /[\p{L}\d,|]$/u.test(text)) ||
    /。.*[^。！？」]$/.test(text);
  return isCut ? wholeSentences(`${text.replace(ELLIPSIS, '')}_`) : text;
}

/** A site's default shares no word with the page's title, and is not among the page's own words. */
function isAboutItem(text: string, source: Source): boolean {
  const [summary, title] = [foldText(text), source.title?.value ?? ''];
  if (summary === '' || foldText(title).includes(summary)) return false;
  const site = foldText(source.siteName?.value ?? '');
  const keywords = (title.match(/[\u3040-\u9fff\uac00-\ud7af]{2}|[\p{L}\p{M}\d]{4,}/gu) ?? [])
    .map((word) => foldText(word).slice(0, 5))
    .filter((word) => !site.includes(word));
  return (
    keywords.length === 0 ||
    keywords.some((word) => summary.includes(word)) ||
    source
      .linesAround(0, 60)
      .some((line) => foldText(line.text.slice(0, 2000)).includes(summary.slice(0, 40)))
  );
}

/** The page's first paragraph counts only if it follows the title closely, and speaks to visitors. */
function opening(source: Source): Stated | undefined {
  const { intro } = source.page.facts;
  const start = foldText(intro?.slice(0, 60) ?? '');
  const isClose = source
    .linesAround(0, 20)
    .some(({ text }) => foldText(text.slice(0, 100)).startsWith(start));
  return stated(
    intro && isClose && !isInstruction(intro) ? wholeSentences(intro) : undefined,
    'the first paragraph',
  );
}

export function readDescription(source: Source): Stated | undefined {
  return (
    ['description', 'og:description', 'twitter:description']
      .map((tag) => refine(meta(source.page, tag), (text) => finished(linesOfHtml(text).join(' '))))
      .find((found) => found && !isInstruction(found.value) && isAboutItem(found.value, source)) ??
    opening(source)
  );
}
