// Whether a line speaks of the item itself. A label says what a value is, but not whose.
import { LABELS } from '../../form/page-labels.ts';
import { memoByObject } from '../../util/memo.ts';
import type { Excerpt } from '../excerpt.ts';
import type { Passage } from '../page/schema.ts';
import { fold, type Spot } from '../quotation.ts';
import { whole, wordsFrom } from './figures.ts';

/** The words of a heading over the item's own facts. Any other may name something else: "Packaging", "Organiser". */
const OF_OWN_SECTION = wordsFrom(
  whole(
    String.raw`(?:produc?[tk]o?s?|produit|prodotto|artikel|rezept|event|job|stellen)?(?:details?|détails|detalles|dettagli|info\p{L}*|descri\p{L}+|beschreibung|[oe]m?schrijving|daten|spe[cz]\p{L}+|especifica\p{L}+)`,
  ),
  whole(
    String.raw`products?|produ[ck]to?|produit|prodotto|item|recipe|rezept|recette|receta|ricetta|event|job|vacancy|app|business|overview|summary|features|highlights|facts|glance|key|quick|general|basic|more|additional|other|technical|tech|techni\p{L}+|t[eé]cnic\p{L}+|fiche|ficha|scheda|cara[ct]+[eé]r[ií]sti\p{L}+|merkmale|eigenschaften|характеристики|описание`,
  ),
  whole(
    String.raw`nutri\p{L}+|nährwert\p{L}*|per|pro|directions|instructions|method|how to make|see|full|ingr[eé]di[eë]n\p{L}+|zutaten|prices?|pricing|preis|prix|precio|tickets?|buy|order|download|availability|stock|ratings?|time|contact\p{L}*|kontakt|get in touch|find|visit|us|about|this|the|our|at|an?|and|und|et|y|d[eui]l?`,
  ),
  whole(
    Object.values(LABELS)
      .map(({ words }) => words)
      .join('|'),
  ),
);
/** A heading this long, right under the title, is its subtitle. */
const SHORTEST_SUBTITLE = 30;

const wordsIn = (text: string): string[] =>
  (text.replace(OF_OWN_SECTION, ' ').match(/[\p{L}\p{M}\p{Nd}]+/gu) ?? []).map(fold);
/** A number alone, as in "Serves 4", names nothing. */
const namesAnything = (text: string): boolean => wordsIn(text).some((word) => /\p{L}/u.test(word));

/** The index of the main heading, or -1. */
export const titleAt = memoByObject(({ passages }: Excerpt): number =>
  passages.findIndex(({ level }) => level === 1),
);

/** In lines. What stands above the title is more often the site's, so it counts as farther. */
export function distanceFromTitle(index: number, excerpt: Excerpt): number {
  const offset = index - titleAt(excerpt);
  return offset < 0 ? -3 * offset : offset;
}

/** Whether it has only the title's words and those of any item's own section. One more can make another model. */
export function namesItem(heading: string, excerpt: Excerpt): boolean {
  const { passages, page } = excerpt;
  const at = titleAt(excerpt);
  const title = new Set(wordsIn(passages[at]?.text ?? page.facts.titles[0] ?? ''));
  const isSubtitle =
    at >= 0 &&
    heading.length >= SHORTEST_SUBTITLE &&
    !!passages[at + 1]?.text.startsWith(heading.slice(0, -1));
  return isSubtitle || !namesAnything(heading) || wordsIn(heading).every((word) => title.has(word));
}

/** The nearest heading that names anything must name the item. The site's header and footer are under none. */
export function isInOwnSection(passage: Passage, excerpt: Excerpt): boolean {
  const naming = [...passage.headings, ...passage.captions].findLast(namesAnything);
  return passage.isTemplate || !naming || namesItem(naming, excerpt);
}

/** A few words that are no sentence, figure or labelled fact. */
const CAPTION = /^[^\p{Nd}:]{0,29}[^\p{Nd}.!]$/u;
const BYLINE = new RegExp(`^(?:${LABELS.author.words}) `, 'i');
const isByline = ({ text, parts }: Passage): boolean =>
  BYLINE.test(text) || parts.some(({ names }) => LABELS.author.names.test(names));

/**
 * Whether a value with no label of its own comes right after words that may name something else. Pages head things
 * with plain lines too, and "Installation" above "$40" cannot be told from a slogan above the item's price.
 */
export function isCaptioned({ index }: Pick<Spot, 'index'>, excerpt: Excerpt, known?: RegExp): boolean {
  const above = excerpt.passages[index - 1];
  const isPlain = !!above && !above.level && !above.url && index > titleAt(excerpt);
  return (
    isPlain &&
    CAPTION.test(above.text) &&
    !isByline(above) &&
    !namesItem(known ? above.text.replace(known, '') : above.text, excerpt)
  );
}

const LEADS_IN = /\p{L} (?:for|is|are|was|when|if|of|to|from|until|than|not|by|with|after|before)$/u;
const GOES_ON = /^\p{Ll}+,? \p{L}/u;
const OF_A_FIGURE = /^(?:in[ck]l|ex[ck]?l?\b|excl|zzgl|plus|out of|based on|from \d|by |in stock|free )/;

/** Whether the line is the middle of a sentence that the layout has broken: "Last sold for", then "$310". */
export function isInSentence({ index, passage }: Spot, { passages }: Excerpt): boolean {
  const [above, below] = [passages[index - 1], passages[index + 1]];
  const isLedIn = !!above && above.level !== 1 && LEADS_IN.test(above.text);
  return (
    !passage.text.includes(': ') &&
    (isLedIn || (!!below && GOES_ON.test(below.text) && !OF_A_FIGURE.test(below.text)))
  );
}
