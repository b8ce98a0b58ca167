import { unique } from '../../util/collections.ts';
import { isElement, type PageElement } from '../dom.ts';
import { textOf } from '../text.ts';
import { namesOf, nextElement, type Regions, shortText } from './regions.ts';

const ASIDE_NAME = /byline|author|caption|meta|credit|disclos|disclaim|affiliate|notice|crumb|date/i;
const SMALL_PRINT =
  /\bcookies?\b.*\b(?:accept|consent|policy|experience|einwillig|zustimm)|\b(?:uses?|verwende[nt]|utilis\w+|utiliza\w*) (?:de[s]? )?cookies\b|affiliate link|enable javascript|javascript (?:is|seems|must)|all rights reserved|^by \p{Lu}/iu;

/** A CJK character says about as much as three Latin ones. */
const weightOf = (text: string): number =>
  text.length + 2 * (text.match(/[\u3040-\u9fff\uac00-\ud7af]/g)?.length ?? 0);

function isIntro(paragraph: PageElement): boolean {
  if (
    (paragraph.textContent?.length ?? 0) < 25 ||
    paragraph.closest('figure, [hidden], [aria-hidden="true"], a')
  )
    return false;
  const text = textOf(paragraph);
  const linked = Array.from(paragraph.querySelectorAll('a')).reduce(
    (sum, link) => sum + (link.textContent?.length ?? 0),
    0,
  );
  const parent = paragraph.parentNode;
  const names =
    namesOf(paragraph) + (parent && isElement(parent) && parent.childNodes.length < 8 ? namesOf(parent) : '');
  return (
    weightOf(text) >= 70 &&
    linked * 2 < text.length &&
    !ASIDE_NAME.test(names) &&
    !SMALL_PRINT.test(text.slice(0, 400))
  );
}

function boldLineOf(paragraph: PageElement): string | undefined {
  const parts = Array.from(paragraph.childNodes).filter((node) => isElement(node) || node.nodeValue?.trim());
  const [only] = parts;
  if (parts.length !== 1 || !only || !isElement(only) || !/^(?:b|strong)$/.test(only.localName))
    return undefined;
  const text = shortText(only, 70);
  const next = nextElement(paragraph);
  const leadsProse = next?.localName === 'p' && (next.textContent?.length ?? 0) > 100;
  return text &&
    leadsProse &&
    !/[.!:,;…”"]$/.test(text) &&
    only.querySelectorAll('a').length === 0 &&
    !paragraph.closest('table, blockquote, li')
    ? text
    : undefined;
}

export function readIntro(regions: Regions): string | undefined {
  const paragraphs = regions.content('p').slice(0, 200);
  const inMain = paragraphs.filter((paragraph) => paragraph.closest('main, article, [role="main"]'));
  const intro = inMain.find(isIntro) ?? paragraphs.find(isIntro);
  return intro && textOf(intro).slice(0, 1000).toWellFormed();
}

export function readBoldLines(regions: Regions): string[] {
  const holders = regions.all('p > b, p > strong').map(({ parentNode }) => parentNode as PageElement);
  return unique(holders)
    .filter((paragraph) => (paragraph.textContent?.trim().length ?? 0) <= 70 && regions.isContent(paragraph))
    .flatMap((paragraph) => boldLineOf(paragraph) ?? [])
    .slice(0, 50);
}
