import { groupBy, unique } from '../util/collections.ts';
import { memoByObject } from '../util/memo.ts';
import { matchesIn } from '../util/patterns.ts';
import { type FigureLine, figureLines } from './figure-lines.ts';
import { ABOUT_THE_SHOP, EDITORS_OWN, LETTER, OUT_OF, RATED, RATINGS, STARS } from './figure-words.ts';
import type { Page } from './stated.ts';

/** A rating's score or count, as the page gives it. */
export interface RatingFigure {
  line: FigureLine;
  text: string;
  value: number;
  /** How far the true figure may be from it, for rounding. */
  slack: number;
}

export interface ShownScore extends RatingFigure {
  /** The top of its scale, where the page says. */
  best?: number;
  /**
   * A `summary` is an average. A `whole` score may be one reviewer's, a `drawn` one is read from stars,
   * and an `other` one is labelled as something else, such as the difficulty or the editor's verdict.
   */
  kind: 'summary' | 'whole' | 'drawn' | 'other';
}

export interface ShownRatings {
  scores: readonly ShownScore[];
  counts: readonly RatingFigure[];
  /** The numbers that stand in or beside a rating, in words that we may not know. */
  others: readonly RatingFigure[];
}

const SCORE = String.raw`(?<![\d.,/:$€£-])(\d{1,2}(?:[.,]\d{1,3})?)(?![\d%]|[.,]\d)`;
const COUNT = String.raw`(?<![\d.,/])(\d{1,3}(?:[,.' ]\d{3})+(?!\d)|\d+(?:[.,]\d(?= ?[km]))?)( ?[km](?!${LETTER}))?(\+)?`;
const all = (source: string): RegExp => new RegExp(source, 'giu');

const ON_A_SCALE = all(String.raw`${SCORE} ?${OUT_OF} ?(5|10)(?:[.,]0{1,2})?(?![\d/]|[.,]\d)`);
const SCALE_FIRST = /5(?:つ星のうち|段階中|점 만점에| üzerinden) ?(\d(?:[.,]\d)?)/g;
const SCORES = [
  all(`${SCORE} ?-?${STARS}`),
  all(String.raw`(?:${RATED}|[★⭐☆])[\s:]{0,3}${SCORE}(?! ?${RATINGS})`),
  all(String.raw`${SCORE}(?<=[.,]\d+) ?(?:${RATED}|\(${COUNT}\)|\D{0,12}${COUNT} ?${RATINGS})`),
];
/** As in "5 from 12 votes". */
const WHOLE_FROM = all(
  String.raw`(?<![\d.,/] ?)([1-5]) (?:from|based on|aus|bei|fra|från|uit) ${COUNT} ?${RATINGS}`,
);
const COUNTS = [
  all(`${COUNT} ?(?:(?:customer|verified|user|global|total|product) )?${RATINGS}`),
  all(
    String.raw`${RATINGS}(?<!rating|bewertung|beoordeling|ocena|betyg|hodnocení)(?: ?\(|: ?)${COUNT}(?![\d.,]| ?/)`,
  ),
];
const BRACKETED = all(String.raw`\( ?${COUNT} ?件?\)`);
const ANY_COUNT = all(COUNT);
const BARE_SCORE = /^(\d{1,2}[.,]\d{1,2})(?![\d%]|[.,]\d| ?%)/;
const ABOUT_RATINGS = new RegExp(`${RATED}|${RATINGS}|${STARS}`, 'iu');
const NOT_A_SUMMARY =
  /\b(?:see|show|load|read|view) (?:\w+ )?\d+ more|\d+ ?[-–] ?\d+ (?:of|von|sur|de) \d|showing/i;

const INVITATION = /^(?:rate|give|select|choose|filter|beoordeel|bewerten|noter)\b/i;

/** Most lines have none, which spares them the larger patterns. */
const hasRatingWords = memoByObject(({ text }: FigureLine) => ABOUT_RATINGS.test(text));

const decimal = (text: string): number => Number(text.replace(',', '.'));

function countOf(line: FigureLine, [text, digits = '', unit, plus]: RegExpMatchArray): RatingFigure {
  const size = unit ? (/k/i.test(unit) ? 1e3 : 1e6) : 1;
  const value = unit ? decimal(digits) * size : Number(digits.replace(/\D/g, ''));
  return {
    line,
    text: text.trim(),
    value,
    slack: plus ? value : unit ? size / (/\D/.test(digits) ? 10 : 1) : 0,
  };
}

function scoreOf(line: FigureLine, text: string, digits: string, best?: number): ShownScore {
  const value = decimal(digits);
  // A label often gives the stars as drawn, to the nearest half.
  const isHalves = line.source === 'label' && Number.isInteger(value * 2);
  const slack = !/[.,]/.test(digits) ? 0.51 : isHalves ? 0.3 : 0.099;
  return { line, text: text.trim(), value, best, slack, kind: Number.isInteger(value) ? 'whole' : 'summary' };
}

function drawnScore(line: FigureLine): ShownScore[] {
  const written = decimal(line.text.replace('%', ''));
  const value = line.text.endsWith('%') || written > 10 ? written / 20 : written;
  const text = `${Number(value.toFixed(2))} stars`;
  return value > 0 && written <= 100 ? [{ line, text, value, slack: 0.51, kind: 'drawn' }] : [];
}

function scoresIn(line: FigureLine, isByCount: boolean): ShownScore[] {
  const { text } = line;
  if (line.source === 'drawing') return drawnScore(line);
  const role = line.roleAt(Math.max(0, text.search(/\d/)));
  const isNamed = role === 'rating' || role === 'score';
  const isAboutRatings = isNamed || isByCount || hasRatingWords(line) || ABOUT_RATINGS.test(line.before);
  const scaled = [
    ...matchesIn(text, SCALE_FIRST).map(([whole, digits = '']) => scoreOf(line, whole, digits, 5)),
    // "Step 2 of 5" and "1/5" under a gallery are no ratings.
    ...matchesIn(text, ON_A_SCALE)
      .filter(([, digits = '']) => isAboutRatings || /[.,]/.test(digits))
      .map(([whole, digits = '', best]) => scoreOf(line, whole, digits, Number(best))),
  ];
  if (scaled.length > 0) return scaled.filter(({ value, best = 5 }) => value <= best);
  const worded = (hasRatingWords(line) || /[☆(]/.test(text) ? [...SCORES, WHOLE_FROM] : []).flatMap(
    (pattern) => matchesIn(text, pattern).map(([whole, digits = '']) => scoreOf(line, whole, digits)),
  );
  const isAlone = text.length <= 5 && (isByCount || ABOUT_RATINGS.test(line.before));
  const bare =
    role === 'score' ? /\d+(?:[.,]\d+)?/.exec(text) : isNamed || isAlone ? BARE_SCORE.exec(text) : null;
  const found = worded.length > 0 ? worded : bare ? [scoreOf(line, bare[0], bare[0])] : [];
  const glyphs = /^[★⭐]{1,5}[☆]{1,4}(?![★☆])/u.test(text) ? (text.match(/[★⭐]/gu)?.length ?? 0) : 0;
  return found.length > 0 || glyphs === 0
    ? found.filter(({ value }) => value <= 10)
    : [{ line, text: text.slice(0, 5), value: glyphs, slack: 0.99, kind: 'drawn' }];
}

/** The item's lines and the page's are mostly the same, and each is asked several times. */
const scoresAlone = memoByObject((line: FigureLine) => scoresIn(line, false));

function countsIn(line: FigureLine, followsScore: boolean): RatingFigure[] {
  if (line.source === 'drawing' || NOT_A_SUMMARY.test(line.text)) return [];
  const worded = (hasRatingWords(line) ? COUNTS : [])
    .flatMap((pattern) => matchesIn(line.text, pattern))
    .filter(
      // In "4.5 out of 5 rating" and "5 star reviews", the number is a score.
      ({ index }) => !/(?:\/|of|von|sur) ?$/.test(line.text.slice(Math.max(0, index - 4), index)),
    );
  const inRating = matchesIn(line.text, BRACKETED).filter(
    ({ index }) =>
      line.roleAt(index) === 'rating' || /(?:[★☆⭐]|\d[.,]\d\d?|\/ ?5) ?$/u.test(line.text.slice(0, index)),
  );
  const isAlone =
    (followsScore || (line.before === '(' && line.roleAt(0) === 'rating')) &&
    /^\(? ?\d[\d,.]{0,9} ?件? ?\)?$/.test(line.text);
  const marked = matchesIn(line.text, ANY_COUNT).filter(
    ({ index }) => isAlone || line.roleAt(index) === 'count',
  );
  return (worded.length > 0 ? worded : [...inRating, ...marked]).map((match) => countOf(line, match));
}

/** The lines of a run such as 1, 2, 3, 4, 5: the buttons to rate with, or a table of votes for each star. */
function linesInSeries(scores: readonly ShownScore[]): Set<FigureLine> {
  const found = new Set<FigureLine>();
  for (const group of groupBy(scores, ({ line }) => line.source).values()) {
    for (let start = 0; start + 4 <= group.length; start++) {
      const run = group.slice(start, start + 4);
      const [step = 0, ...others] = unique(
        run.slice(1).map(({ value }, at) => value - (run[at]?.value ?? 0)),
      );
      if (others.length === 0 && [0.5, 1].includes(Math.abs(step)))
        for (const { line } of run) found.add(line);
    }
  }
  return found;
}

/** Whether the line directly follows a score: stars with their label, or a figure and then a count in brackets. */
function followsScore(line: FigureLine, previous: FigureLine | undefined): boolean {
  if (!previous || previous.distance !== line.distance || line.source) return false;
  if (previous.source)
    return (
      previous.before === line.before &&
      scoresAlone(previous).length > 0 &&
      !/[.,]\d\d?$|^\d$/.test(line.text)
    );
  return /[(件]/.test(line.text) && previous.text === line.before && scoresIn(previous, true).length > 0;
}

function kindOf({ kind, line }: ShownScore, isByCount: boolean): ShownScore['kind'] {
  if (kind === 'drawn') return kind;
  // A score that comes with a count is an average, even if it is whole.
  if (isByCount) return 'summary';
  const label = /^([^\d:]{2,40}):/.exec(line.text)?.[1];
  return label && (!ABOUT_RATINGS.test(label) || EDITORS_OWN.test(label)) ? 'other' : kind;
}

function read(written: readonly FigureLine[]): ShownRatings {
  const series = linesInSeries(written.flatMap(scoresAlone));
  const rows = new Set([...series].map(({ text }) => text));
  const lines = written.filter((line) => !series.has(line) && !INVITATION.test(line.source ? line.text : ''));
  const counts = lines.map((line, index) =>
    rows.has(line.before) && line.roleAt(0) !== 'rating'
      ? []
      : countsIn(line, followsScore(line, lines[index - 1])),
  );
  const scores = lines.map((line, index) => {
    const next = lines[index + 1];
    const isCountNext = !!counts[index + 1]?.length && next?.before === line.text && next.text.length < 30;
    const isByCount = !!counts[index]?.length || isCountNext;
    return (isByCount ? scoresIn(line, true) : scoresAlone(line))
      .filter(({ value }) => value > 0)
      .map((score): ShownScore => ({ ...score, kind: kindOf(score, isByCount) }));
  });
  const others = lines.flatMap((line, index) => {
    if (line.source === 'drawing') return [];
    const isBare = /^[^\p{L}]+$/u.test(line.text);
    const isBeside = isBare && [index - 1, index + 1].some((at) => scores[at]?.length || counts[at]?.length);
    const isRating =
      isBeside || !!scores[index]?.length || ABOUT_RATINGS.test(isBare ? line.before : line.text);
    return matchesIn(line.text, ANY_COUNT)
      .filter(({ index: at }) => isRating || /rating|score|count/.test(line.roleAt(at) ?? ''))
      .map((match) => countOf(line, match));
  });
  return { scores: scores.flat(), counts: counts.flat(), others };
}

export const isAboutShop = ({ zone, text, before, heading }: FigureLine): boolean =>
  zone === 'shop' || [text, before, heading].some((each) => ABOUT_THE_SHOP.test(each));

/** The ratings that the page gives its own item, without those of other items, single reviews and the shop. */
export const itemRatings = memoByObject((page: Page) =>
  read(
    figureLines(page).filter(
      (line) => (!line.zone || line.zone === 'template' || line.zone === 'linked') && !isAboutShop(line),
    ),
  ),
);

/** The ratings anywhere on the page. */
export const allRatings = memoByObject((page: Page) => read(figureLines(page)));
