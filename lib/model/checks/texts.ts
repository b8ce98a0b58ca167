import { LABELS, type Label } from '../../form/page-labels.ts';
import { isValidGtin } from '../../values/check-digits.ts';
import { fold, partsAt, type Spot, spotsWithin, textAt } from '../quotation.ts';
import { type Check, firstOf } from './check.ts';
import { endsThere, labelAt } from './labelled.ts';
import { titleAt } from './scope.ts';

const LONGEST_VALUE = 150;
const TITLE_SEPARATOR = / [-–—|·•:»] | ?\| ?|: /;
const NOWHERE = /\b(?:online|virtual|zoom|remote|hybrid|anywhere)\b/i;
const NO_VALUE =
  /^(?:n\/?a|none|unknown|tb[acd]|(?:please |bitte )?(?:select|choose|pick|wählen|ask|call|contact)\b.*|to be \p{L}+|not \p{L}+|varies|various|assorted|see \p{L}+|\P{L}*)$/iu;

const isPhrase = (text: string): boolean =>
  !NO_VALUE.test(text) &&
  text.split(' ').length <= 7 &&
  !/[<>{}]|:\/\/| \S+\.\p{Ll}{2}|[.!?] \p{L}{3}.* /u.test(text);
/** Past its first word, only the small ones are in lower case. */
const isProperName = (text: string): boolean => isPhrase(text) && !/ \p{Ll}{4}/u.test(text);

const isSeveralCells = (spot: Spot): boolean => spot.passage.list !== undefined && partsAt(spot).length > 1;

/** The page's own words for the claimed value, where they stand whole under the label. */
export function labelledText(label: Label, isOfKind = isPhrase): Check {
  return (claimed, quoted, excerpt) =>
    firstOf(spotsWithin(quoted, claimed, excerpt), (spot) => {
      const value = textAt(spot);
      const isOne = value.length <= LONGEST_VALUE && !/[|·•]|: /.test(value) && !isSeveralCells(spot);
      const found = isOne && isOfKind(value) && endsThere(spot) && labelAt(spot, label, excerpt);
      return found ? { ...found, value, spot } : undefined;
    });
}

export const properName = (label: Label): Check => labelledText(label, isProperName);
export const venue = labelledText(LABELS.venue, (text) => isProperName(text) && !NOWHERE.test(text));
export const code = (label: Label): Check =>
  labelledText(
    label,
    (text) =>
      /^[\p{L}\d][\p{L}\d._/ -]{0,40}$/u.test(text) &&
      /\d|^[A-Z_-]{4,}$/.test(text) &&
      !/ \p{Ll}{3}/u.test(text),
  );
export const gtin = labelledText(LABELS.gtin, isValidGtin);
export const telephone = labelledText(LABELS.telephone, (text) =>
  /^\+?(?:[ ()./-]{0,3}\d){7,15}$/.test(text),
);
export const email = labelledText(LABELS.email, (text) => /^[\w.+-]+@[\w-]+(?:\.[\w-]+)+$/.test(text));
const addressLine = labelledText(
  LABELS.address,
  (text) => /\d/.test(text) && /\p{L}{3}/u.test(text) && !text.includes('@'),
);
/** Not the first line of a longer one. */
export const address: Check = (claimed, quoted, excerpt) =>
  excerpt.passages[quoted.index + 1]?.block === quoted.passage.block
    ? undefined
    : addressLine(claimed, quoted, excerpt);
export const version = labelledText(LABELS.version, (text) => /^v?\d[\w.+-]*$/.test(text));
export const city = labelledText(
  LABELS.city,
  (text) => isProperName(text) && !NOWHERE.test(text) && !/[\d,]/.test(text),
);

/** The item's title: its main heading, or a heading that the document's title repeats. */
export const title: Check = (claimed, { passage, index }, excerpt) => {
  const { text, level } = passage;
  const isMain = index === titleAt(excerpt);
  const isInTitle = excerpt.page.facts.titles.some(
    (whole) => fold(whole.split(TITLE_SEPARATOR)[0] ?? '') === fold(text),
  );
  return fold(claimed) === fold(text) && (isMain || (isInTitle && level !== undefined))
    ? { value: text, spot: { passage, index, start: 0, end: text.length } }
    : undefined;
};
