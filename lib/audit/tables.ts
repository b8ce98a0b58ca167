import { type Cell, type Part, paragraph, tableSection } from '../presentation/export/document.ts';
import { type Row, wonBy } from './row.ts';
import { SOURCE_COLUMNS, SOURCES_NOTE, SOURCES_TITLE, type SourceTotals } from './sources.ts';
import { coverageOf } from './summary.ts';

const SCORE_NOTE = 'The score is the markup’s completeness, from 0 to 100. It does not predict rankings.';
const SHELL_NOTE = 'Looks like an empty shell that scripts fill';

export const noteOn = ({ url, finalUrl, isShell }: Row): string =>
  [finalUrl !== url && `Redirects to ${finalUrl}`, isShell && SHELL_NOTE].filter(Boolean).join('. ');

export const linkTo = (url: string): Cell => ({ text: url, url });

export const mostErrorsFirst = (a: Row, b: Row): number => b.errors - a.errors || (a.url < b.url ? -1 : 1);

const withNote = (table: Part[], note: string): Part[] =>
  table.length > 0 ? [...table, paragraph(note)] : [];

export function sourceTable(sources: readonly SourceTotals[]): Part[] {
  const head = ['Source', ...SOURCE_COLUMNS.map(([, label]) => label)];
  const rows = sources.map((source) => [
    source.name,
    ...SOURCE_COLUMNS.map(([field]) => String(source[field])),
  ]);
  return withNote(tableSection(2, SOURCES_TITLE, head, rows), SOURCES_NOTE);
}

export function coverageTable(rows: readonly Row[]): Part[] {
  const head = ['Page type', 'Pages', 'With its markup', 'With errors', 'Average score'];
  const cells = coverageOf(rows).map(({ type, pages, withMarkup, withErrors, score }) =>
    [type, pages, withMarkup, withErrors, score ?? '–'].map(String),
  );
  return withNote(tableSection(2, 'Coverage', head, cells), SCORE_NOTE);
}

function resultsOn(row: Row): string {
  const named = (label: string, names: readonly string[] = []): string | false =>
    names.length > 0 && `${label}: ${names.join(', ')}`;
  return [
    named('Lost', row.lost),
    named('Won', wonBy(row)),
    row.markup === 'missing' && 'No markup',
    noteOn(row),
  ]
    .filter(Boolean)
    .join('. ');
}

export function pageTable(rows: readonly Row[]): Part[] {
  const pages = rows
    .filter(({ failure }) => failure === undefined)
    .sort((a, b) => (b.lost?.length ?? 0) - (a.lost?.length ?? 0) || mostErrorsFirst(a, b));
  return tableSection(
    2,
    'Pages',
    ['URL', 'Page type', 'Score', 'Errors', 'Warnings', 'Results'],
    pages.map((row) => [
      linkTo(row.url),
      ...[row.type, row.score ?? '–', row.errors, row.warnings].map(String),
      resultsOn(row),
    ]),
  );
}

export const failureTable = (rows: readonly Row[]): Part[] =>
  tableSection(
    2,
    'Not checked',
    ['URL', 'Why'],
    rows
      .toSorted(mostErrorsFirst)
      .flatMap(({ url, failure }) => (failure === undefined ? [] : [[linkTo(url), failure]])),
  );
