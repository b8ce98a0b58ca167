import { LABELS, type Label } from '../../form/page-labels.ts';
import { readDate } from '../../values/dates.ts';
import { parseIsoDate } from '../../values/iso-date.ts';
import type { Excerpt } from '../excerpt.ts';
import { type Spot, textAfter, textAt, textBefore } from '../quotation.ts';
import { type Check, type Found, firstOf } from './check.ts';
import { lineAbove } from './figures.ts';
import { endsInLabel, isSentence, labelAt } from './labelled.ts';
import { isCaptioned, titleAt } from './scope.ts';
import { lineReader } from './stretches.ts';

const DATE_LABELS: readonly Label[] = [LABELS.published, LABELS.modified, LABELS.end, LABELS.deadline];
/** How many lines from the title a date needs no label. */
const NEAR_TITLE = 6;
const MOVED = /\b(?:moved|postponed|rescheduled|cancell?ed|verschoben)\b/i;
const RANGE_SIGN = /\p{N}[^|·•]{0,12}(?: ?[-–—] ?| (?:to|until|bis|au|al) )$/u;

/** The same moment, or the day of it. A time or a zone that the page lacks is not. */
function isSameDate(claimed: string, read: string): boolean {
  const [a, b] = [parseIsoDate(claimed), parseIsoDate(read)];
  return (
    claimed === read.slice(0, 10) ||
    (!!a?.hasTime && !!b?.hasTime && a.start === b.start && a.hasOffset === b.hasOffset)
  );
}

/** What may share a line with a date that has no label: a byline, a reading time, or a place after a separator. */
const BEFORE_BARE_DATE =
  /^$|^(?:posted |written )?(?:by|von|par|por) \P{Nd}+$|^\p{Lu}\S*(?: \p{Lu}\S*){0,3} ?[|·•,–—/] ?$/iu;
const AFTER_BARE_DATE = /^(?:$| ?[|·•,–—/-]| (?:by|von|par|por|in|at|to) )/i;
const OTHER_OCCASION =
  /\b(?:check|verif|ends?\b|expir|until|valid|since|deadline|today|born|died|founded|released)|:$/i;

/** A date on its own or in a byline, just by the title. */
function standsByTitle(spot: Spot, label: Label, excerpt: Excerpt): boolean {
  const { passages } = excerpt;
  const { passage, index } = spot;
  const title = titleAt(excerpt);
  const lead = textBefore(spot) || (passages[index - 1]?.level ? '' : (passages[index - 1]?.text ?? ''));
  const isPlain = !passage.level && !passage.url && !passage.parts.some(({ isStruck }) => isStruck);
  return (
    title >= 0 &&
    Math.abs(index - title) <= NEAR_TITLE &&
    isPlain &&
    (spot.start > 0 || !isCaptioned(spot, excerpt)) &&
    !isSentence(passage.text) &&
    BEFORE_BARE_DATE.test(textBefore(spot)) &&
    AFTER_BARE_DATE.test(textAfter(spot)) &&
    !label.against?.test(lead) &&
    !OTHER_OCCASION.test(lead.slice(-30)) &&
    !DATE_LABELS.some((other) => endsInLabel(lead, other))
  );
}

function roleAt(spot: Spot, label: Label, excerpt: Excerpt): Pick<Found, 'label'> | undefined {
  const isEvent = label === LABELS.start || label === LABELS.end;
  if (isEvent && RANGE_SIGN.test(textBefore(spot))) {
    // The far end of a range is the event's end, if the range is the event's.
    const opening = { ...spot, start: /^[^:\p{N}]*: ?/u.exec(spot.passage.text)?.[0].length ?? 0 };
    return label === LABELS.end && opening.start < spot.start
      ? roleAt(opening, LABELS.start, excerpt)
      : undefined;
  }
  const mayBeBare = label === LABELS.published || label === LABELS.start;
  return (
    labelAt(spot, label, excerpt) ??
    (mayBeBare && standsByTitle(spot, label, excerpt) ? { label: lineAbove(spot, excerpt) } : undefined)
  );
}

const datesAt = lineReader((text, locale) =>
  readDate(text, { locale, latestUnclearHour: 9, isHistorical: false }),
);

/** A whole date with one reading: 03/04/2026 has two, and a model's choice between them is no evidence. */
export const date =
  (label: Label): Check =>
  (claimed, quoted, excerpt) =>
    firstOf(datesAt(quoted, excerpt), ({ spot, reading: { value, isSure } }) => {
      // A date's own small words, as in "on 3 March", may be the end of its label.
      const bare = {
        ...spot,
        start: spot.start + (/^(?:on|at|le|el) /i.exec(textAt(spot))?.[0].length ?? 0),
      };
      const found =
        isSure &&
        !MOVED.test(textAfter(spot)) &&
        /^\d{4}-\d\d-\d\d/.test(value) &&
        (claimed === textAt(spot) || isSameDate(claimed, value)) &&
        roleAt(bare, label, excerpt);
      return found ? { ...found, value, spot } : undefined;
    });
