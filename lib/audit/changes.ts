import { causeKey } from '../report/causes.ts';
import { haveComparableScores } from '../report/digest.ts';
import { groupBy, surplus } from '../util/collections.ts';
import { count } from '../util/words.ts';
import { groupByCause } from './causes.ts';
import type { Row } from './row.ts';
import { averageScore, checkedPages, type SiteFinding } from './summary.ts';

export interface AuditChanges {
  scores: [before: number | null, after: number | null];
  areScoresComparable: boolean;
  added: SiteFinding[];
  resolved: SiteFinding[];
  /** Pages and properties that came or went. */
  other: SiteFinding[];
}

type Pair = readonly [from: Row, to: Row];

const reversed = (pairs: readonly Pair[]): Pair[] => pairs.map(([from, to]) => [to, from]);

const onPages = (
  severity: SiteFinding['severity'],
  rows: readonly Row[],
  [one, many]: [string, string],
  rest: string,
): SiteFinding[] =>
  rows.length > 0
    ? [{ severity, text: `${count(rows.length, one, many)} ${rest}.`, urls: rows.map(({ url }) => url) }]
    : [];

const findingsGained = (pairs: readonly Pair[]): SiteFinding[] =>
  groupByCause(
    pairs.flatMap(([from, row]) =>
      surplus(row.findings, from.findings, causeKey).map((finding) => ({ finding, row })),
    ),
  );

const isEmptied = ([from, to]: Pair): boolean =>
  (to.markup === 'missing' && from.markup !== 'missing') || (to.isShell && !from.isShell);

function propertyChanges(pairs: readonly Pair[], verb: string): SiteFinding[] {
  const found = pairs.flatMap(([from, to]) =>
    surplus(to.properties, from.properties, String).map((property) => ({ property, url: to.url })),
  );
  return Array.from(
    groupBy(found, ({ property }) => property),
    ([property, same]) => ({
      severity: 'advice',
      text: `${count(same.length, 'page')} ${verb} ${property}.`,
      urls: same.map(({ url }) => url),
    }),
  );
}

/** A page that failed in either audit resolves nothing, and nor does one whose faults went with its markup. */
export function auditChanges(before: readonly Row[], after: readonly Row[]): AuditChanges {
  const checked = (rows: readonly Row[]): Row[] => rows.filter(({ failure }) => failure === undefined);
  const old = new Map(checked(before).map((row) => [row.url, row]));
  const pairs = checked(after).flatMap((row): Pair[] => {
    const earlier = old.get(row.url);
    return earlier ? [[earlier, row]] : [];
  });
  const onlyIn = (rows: readonly Row[], others: readonly Row[], which: string): SiteFinding[] =>
    onPages(
      'advice',
      surplus(checked(rows), checked(others), ({ url }) => url),
      ['page was', 'pages were'],
      `checked only in the ${which} audit`,
    );
  const emptied = pairs.filter(isEmptied).map(([, row]) => row);
  return {
    scores: [averageScore(checkedPages(before)), averageScore(checkedPages(after))],
    areScoresComparable: pairs.every(([earlier, later]) => haveComparableScores(earlier, later)),
    added: findingsGained(pairs),
    resolved: findingsGained(reversed(pairs.filter((pair) => !isEmptied(pair)))),
    other: [
      ...onPages('warning', emptied, ['page has', 'pages have'], 'lost all markup, or become an empty shell'),
      ...onlyIn(after, before, 'later'),
      ...onlyIn(before, after, 'earlier'),
      ...propertyChanges(pairs, 'gained'),
      ...propertyChanges(reversed(pairs), 'lost'),
    ],
  };
}
