import { isA } from '../../graph/query.ts';
import { readDate } from '../../values/dates.ts';
import { isIsoDuration } from '../../values/durations.ts';
import { hasIsoShape, isIsoDate, isIsoTime, parseIsoDate } from '../../values/iso-date.ts';
import type { Locale } from '../../values/locale.ts';
import { plainNumber } from '../../values/numbers.ts';
import type { Reading } from '../../values/reading.ts';
import { guessed } from '../../values/reading.ts';
import { readTime } from '../../values/times.ts';
import { isRealOffset } from '../../values/zones.ts';
import { rangesOf } from '../../vocabulary/terms.ts';
import type { Problem, Subject } from '../rule.ts';
import { defineRule, suggested } from '../rule.ts';
import { requiredValues } from '../shared/assessments.ts';
import { settledByOtherDates } from '../shared/date-order.ts';
import { about, fixFromReading, type Literal, literalsOf, localeIn, removalOf } from '../shared/literals.ts';

const takesDate = (ranges: readonly string[]): boolean =>
  ranges.includes('Date') || ranges.includes('DateTime');

/** What databases, PHP and .NET print for a date that was never set. */
const ZERO_DATE = /^(?:0000-00-00|-0?001-11-30|0001-01-01|(?:30 )?nov\w* (?:30, )?-0001|1\/1\/0001)/i;
const UNIX_EPOCH = /^(?:1970-01-01|1969-12-31)/;
const BUDDHIST_ERA = 543;

/** A birth or an old book may be from any year; what happens on a web page may not. */
function isHistorical({ use }: Literal): boolean {
  if (/^(?:birth|death|founding|dissolution)Date$/.test(use.name)) return true;
  const isModern = isA(
    use.node.entity,
    'Article',
    'WebPage',
    'WebSite',
    'VideoObject',
    'Recipe',
    'Offer',
    'JobPosting',
    'Comment',
    'Review',
    'PriceSpecification',
  );
  return !isModern && use.name !== 'dateModified' && use.name !== 'uploadDate';
}

function isUnset(literal: Literal, iso: string): boolean {
  const isExactEpoch =
    parseIsoDate(iso)?.start === 0 && iso.includes('T') && literal.use.name !== 'birthDate';
  return ZERO_DATE.test(literal.text) || isExactEpoch || (UNIX_EPOCH.test(iso) && !isHistorical(literal));
}

function unsetDate(literal: Literal, subject: Subject): Problem {
  const removal = requiredValues(subject).has(literal.json) ? undefined : removalOf(literal);
  return {
    ...about(literal, 'is what software prints for a date that was never set'),
    remedy: 'Write the real date, or leave the property out.',
    severity: isIsoDate(literal.text.replace(' ', 'T')) ? 'warning' : 'error',
    fix: removal && suggested(removal),
  };
}

/** ISO 8601 in form, but not in meaning. */
function checkIsoDate(literal: Literal, locale: Locale): Problem | undefined {
  const { text } = literal;
  const year = Number(/^\d{4}/.exec(text)?.[0]);
  const usesHijriYears =
    !isHistorical(literal) ||
    (isA(literal.use.node.entity, 'Event') && /^(?:fa|ps|ar)$/.test(locale.language ?? '') && year > 1390);
  const isBuddhist = year >= 2400 && year < 2700 && year !== 2500;
  if (isBuddhist || (year >= 5700 && year < 5900) || (year >= 1300 && year < 1500 && usesHijriYears)) {
    const converted = `${year - BUDDHIST_ERA}${text.slice(4)}`;
    return {
      ...about(literal, `is read as the year ${year}, although it seems to count by another calendar`),
      ...fixFromReading(
        literal,
        guessed(isBuddhist && isIsoDate(converted) ? [converted] : []),
        'Convert it to the Gregorian calendar.',
      ),
      severity: 'warning',
      kind: 'calendar',
    };
  }
  const offset = /T[\d:.]+([+-]\d\d:\d\d)$/.exec(text)?.[1];
  return offset && !isRealOffset(offset)
    ? {
        ...about(literal, `ends in ${offset}, an offset from UTC that no place has`),
        remedy: 'Correct the offset. The end of a span of time goes in its own property.',
        severity: 'warning',
        kind: 'offset',
      }
    : undefined;
}

function checkDate(literal: Literal, reading: Reading | undefined, { snapshot }: Subject): Problem {
  const settled = reading && settledByOtherDates(literal.text, reading, snapshot);
  const remedy = fixFromReading(
    literal,
    settled ? guessed([settled.value]) : reading,
    'Write it as 2026-03-05 or 2026-03-05T09:00:00+01:00.',
  );
  if (reading && reading.values.length > 1)
    return {
      ...about(
        literal,
        `is not an ISO 8601 date and can be read in ${reading.values.length > 2 ? 'several' : 'two'} ways`,
      ),
      ...remedy,
      fix: remedy.fix && { ...remedy.fix, evidence: settled?.from },
    };
  // Consumers commonly cope with a space for the T and the like.
  const isNearlyIso = reading && /^\s*\d{4}-\d\d-\d\d/.test(literal.text);
  const complaint = hasIsoShape(literal.text) ? 'is not a day of the calendar' : 'is not an ISO 8601 date';
  return { ...about(literal, complaint), ...remedy, severity: isNearlyIso ? 'warning' : 'error' };
}

function checkTime(literal: Literal, locale: Locale): Problem | undefined {
  const { text, use } = literal;
  if (isIsoTime(text))
    return /^\d\d:\d\d-\d\d:\d\d$/.test(text) && /^(?:opens|closes)$/.test(use.name)
      ? {
          ...about(literal, 'is read as one time with an offset from UTC, not as a range'),
          remedy: 'Write one time in "opens" and the other in "closes".',
          severity: 'warning',
          kind: 'offset',
        }
      : undefined;
  const isOnlyTime = !takesDate(rangesOf(use.name));
  const written = isOnlyTime ? text.replace(/^(\d\d?)(\d\d)$/, '$1:$2') : text;
  // Few places open in the evening at seven or later, but many close then.
  const time = readTime(written, {
    locale,
    latestUnclearHour: use.name === 'opens' ? 6 : 9,
    isClosing: use.name === 'closes',
  });
  return {
    ...about(literal, 'is not a time in the form hh:mm'),
    ...fixFromReading(literal, time, 'Write it as 09:00 or 17:30:00.'),
    severity: time ? 'warning' : 'error',
  };
}

function check(literal: Literal, subject: Subject): Problem | undefined {
  const { text, use } = literal;
  const ranges = rangesOf(use.name);
  const isOtherForm =
    (use.name === 'datasetTimeInterval' && text.includes('/')) ||
    (ranges.includes('Integer') && plainNumber(text) !== undefined) ||
    (ranges.includes('Duration') && isIsoDuration(text));
  if (isOtherForm) return undefined;
  const locale = localeIn(subject);
  if (!takesDate(ranges) || (ranges.includes('Time') && (isIsoTime(text) || !/\d{4}/.test(text))))
    return checkTime(literal, locale);
  const isIso = isIsoDate(text);
  const reading = isIso
    ? undefined
    : readDate(text, { locale, latestUnclearHour: 9, isHistorical: isHistorical(literal) });
  if (isUnset(literal, reading?.value ?? text)) return unsetDate(literal, subject);
  return isIso ? checkIsoDate(literal, locale) : checkDate(literal, reading, subject);
}

export const invalidDate = defineRule({
  id: 'invalid-date',
  category: 'values',
  severity: 'error',
  authority: 'schema.org',
  source: 'https://schema.org/DateTime',
  why: 'Dates and times are read as ISO 8601; other forms are dropped or misread.',
  check: (subject) =>
    literalsOf(
      subject.graph,
      (ranges) => (takesDate(ranges) || ranges.includes('Time')) && !ranges.includes('Text'),
    ).flatMap((literal) => check(literal, subject) ?? []),
});
