import { isText, type PageElement, selectAll } from '../../page/dom.ts';
import { nameWordsOf } from '../../page/facts/nearby.ts';
import { textOf } from '../../page/text.ts';
import { collapseSpace } from '../../util/words.ts';
import { joined, type Lines } from './lines.ts';

/** What a heading may hold besides the title. */
const BESIDE_TITLE =
  /\b(?:kicker|(?:over|roof|top)-?line|dachzeile|eyebrow|(?:pre|sub)-?(?:title|head(?:line|ing)?)|price|rating)(?: |$)/;
const PERMALINK = / [#§]$| ?(?:¶|🔗)$/;

const ownWordsOf = (element: PageElement): string =>
  collapseSpace(
    Array.from(element.childNodes)
      .filter(isText)
      .map(({ nodeValue }) => nodeValue)
      .join(' '),
  );

function without(text: string, aside: string): string {
  if (text.startsWith(aside)) return text.slice(aside.length).replace(/^[\s:|–—-]+/, '') || text;
  return text.endsWith(aside) ? text.slice(0, -aside.length).trimEnd() : text;
}

/** A heading's words, without the kicker, label or subtitle that has an element or a line of its own. */
export function titleIn(heading: PageElement, lines: Lines, isTagged: (text: string) => boolean): string {
  const own = /^h\d$/.test(heading.localName) ? lines.within(heading) : [];
  const whole = (joined(own) || textOf(heading)).replace(PERMALINK, '');
  const inner = selectAll(heading, '*').slice(0, 12);
  const bare = inner
    .filter((element) => BESIDE_TITLE.test(nameWordsOf(element)))
    .map((element) => lines.wordsOf(element))
    .filter(Boolean)
    .reduce(without, whole);
  // Emphasis and links fall within a title, so only most of the heading can be all of it.
  const parts = [...inner.map((element) => lines.wordsOf(element)), ownWordsOf(heading)].filter(
    (text) => bare === whole && text.length * 3 > whole.length * 2,
  );
  return [whole, ...own.map(({ text }) => text), ...parts].find(isTagged) ?? bare;
}
