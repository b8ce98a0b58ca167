import { LABELS, type Label } from '../../form/page-labels.ts';
import { memoByObject } from '../../util/memo.ts';
import type { Excerpt } from '../excerpt.ts';
import type { Part, Passage } from '../page/schema.ts';
import { partsAt, type Spot, textAfter, textAt, textBefore } from '../quotation.ts';
import type { Found } from './check.ts';

/** Marks where one element's text ends and the next one's starts. */
const EDGE = '\u001f';
const GAP = String.raw`[\s:：.#–—\-${EDGE}]*`;
/** A label opens its line, or follows a separator or the value before it. "Compatible brand" is another label. */
const OPENS = String.raw`(?:(?:^|[|·•;(/–—]| - )\P{L}*|\p{Nd}(?: ?\p{L}+\.?)?[\s,${EDGE}]+|(?:[:：\p{Nd}]|^(?:posted|published|by)\b)[^|·•]*${EDGE}\s*)`;
const LONGEST_LINE = 300;

const patternsOf = memoByObject(({ words }: Label) => ({
  before: new RegExp(`${OPENS}(?:${words})(${GAP})$`, 'iu'),
  alone: new RegExp(String.raw`^\P{L}{0,3}(?:${words})${GAP}$`, 'iu'),
}));

export const endsInLabel = (text: string, label: Label): boolean => patternsOf(label).before.test(text);
const isAnyLabel = (text: string): boolean =>
  Object.values(LABELS).some((label) => patternsOf(label).alone.test(text));

/** The line up to the spot, with its edges. */
function leadOf({ passage: { text, parts }, start }: Spot): string {
  const starts = [0, ...parts.map((part) => part.start).filter((at) => at > 0 && at <= start)];
  return starts.map((from, index) => text.slice(from, starts[index + 1] ?? start)).join(EDGE);
}

/** Facts are set out; a sentence only mentions things. */
export const isSentence = (text: string): boolean =>
  text.length > 160 ||
  (/[.!?。]["”’)]?$/.test(text) && text.split(' ').length > 3 && !/[ap]\.m\.$/.test(text));

export const isEdge = ({ passage: { text, parts } }: Spot, offset: number): boolean =>
  offset === 0 ||
  offset === text.length ||
  parts.some(({ start }) => start === offset || (start === offset + 1 && text[offset] === ' '));

/** Whether the value goes no further, so that "Jane" is not taken from "Jane Doe" or "AB" from "AB-12". */
export function endsThere(spot: Spot): boolean {
  const after = textAfter(spot);
  const next = /^,? ([^:：\p{Nd}]{2,30})/u.exec(after)?.[1] ?? '';
  const isLabelNext =
    next !== '' && (/^[:：]/.test(after.slice(after.indexOf(next) + next.length)) || isAnyLabel(next));
  return (
    /^(?:[.!]?$| ?[|·•;]| [-–—] )/.test(after) ||
    (isLabelNext && (isEdge(spot, spot.end) || isAnyLabel(next)))
  );
}

/** Whether an element with the label's name holds the value, and no other words: an author's box has more than a name. */
function isNamed(spot: Spot, label: Label, passages: readonly Passage[]): boolean {
  const { passage, index, start } = spot;
  const own = partsAt(spot);
  const hasName = ({ names }: Part): boolean => !!label.names?.test(names);
  const holdsMore = ({ text, parts, url }: Passage): boolean =>
    !url &&
    parts.some((part, at) => {
      const words = text.slice(part.start, parts[at + 1]?.start);
      return (
        !own.includes(part) && hasName(part) && /\p{L}/u.test(words) && !patternsOf(label).alone.test(words)
      );
    });
  return (
    own.every(hasName) &&
    isEdge(spot, start) &&
    !isAnyLabel(textAt(spot)) &&
    !isSentence(passage.text) &&
    !passages.slice(Math.max(0, index - 1), index + 2).some(holdsMore)
  );
}

/**
 * The label that says what the value at the spot is: words before it, the line above, or its element's names.
 * Undefined if there is none.
 */
export function labelAt(spot: Spot, label: Label, { passages }: Excerpt): Pick<Found, 'label'> | undefined {
  const { passage, index, start } = spot;
  if (passage.url || passage.text.length > LONGEST_LINE) return undefined;
  const previous = passages[index - 1]?.text ?? '';
  const above = start === 0 ? previous : '';
  const isCaption =
    previous.length < 30 &&
    !/\d/.test(previous) &&
    previous.split(' ').length <= 2 &&
    passages[index - 1]?.level !== 1;
  const lead = `${isCaption ? previous : ''} ${textBefore(spot)}`;
  if (label.against?.test(lead) || partsAt(spot).some(({ isStruck }) => isStruck)) return undefined;
  const { before, alone } = patternsOf(label);
  const gap = before.exec(leadOf(spot))?.[1];
  // Without a colon or an element of its own, "Brand" may only be the first word of "Brand new kettle".
  const isSetOff =
    !!gap && (gap.includes(EDGE) || !/^\p{Ll}/u.test(textAt(spot))) && !isSentence(passage.text);
  if (isSetOff || /[:：]/.test(gap ?? '')) return {};
  // Under a row of labels, the last one is not the first value's.
  if (alone.test(above) && !isAnyLabel(passages[index - 2]?.text ?? '') && !isSentence(passage.text))
    return { label: above };
  return isNamed(spot, label, passages) ? {} : undefined;
}
