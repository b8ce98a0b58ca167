import { heading, type Part, paragraph, tableSection } from '../presentation/export/document.ts';
import { STATUS_NAMES } from '../presentation/features.ts';
import { unique } from '../util/collections.ts';
import { hostOf } from '../values/urls.ts';
import type { Comparison } from './compare.ts';
import { familyOf, type Profile, SHELL_NOTE } from './profile.ts';

export const ABSENT = '–';
export const PRESENT = 'Yes';

export interface TableGroup {
  title: string;
  /** A label, then a cell for each page. */
  rows: string[][];
}

export function sideBySide(pages: readonly Profile[]): TableGroup[] {
  const row = (label: string, cell: (page: Profile) => string | number | null | undefined): string[] => [
    label,
    ...pages.map((page) => String(cell(page) ?? ABSENT)),
  ];
  const statusIn = ({ features }: Profile, feature: string): string | undefined =>
    features.filter(({ name }) => name === feature).map(({ status }) => STATUS_NAMES[status])[0];
  const families = unique(
    pages.flatMap((page) =>
      page.families.toSorted((a, b) => Number(b.isTopLevel) - Number(a.isTopLevel)).map(({ name }) => name),
    ),
  );
  return [
    {
      title: 'Overall',
      rows: [
        row('Completeness', ({ score }) => score),
        row('Errors', ({ errors }) => errors),
        row('Warnings', ({ warnings }) => warnings),
      ],
    },
    {
      title: 'Rich results',
      rows: unique(pages.flatMap(({ features }) => features.map(({ name }) => name))).map((name) =>
        row(name, (page) => statusIn(page, name)),
      ),
    },
    {
      title: 'Types',
      rows: families.map((family) => row(family, (page) => familyOf(page, family)?.types.join(', '))),
    },
    ...families.map((family) => ({
      title: `Properties of ${family}`,
      rows: unique(pages.flatMap((page) => familyOf(page, family)?.properties ?? []))
        .sort()
        .map((property) =>
          row(property, (page) =>
            familyOf(page, family)?.properties.includes(property) ? PRESENT : undefined,
          ),
        ),
    })),
  ].filter(({ rows }) => rows.length > 0);
}

export function comparisonParts(
  { gaps, leads, topics }: Comparison,
  pages: readonly Profile[],
  title = 'Comparison',
): Part[] {
  const section = (title: string, lines: readonly string[]): Part[] =>
    lines.length > 0 ? [heading(2, title), ...lines.map(paragraph)] : [];
  const names = pages.map(({ source }, index) =>
    index === 0 ? 'Mine' : `#${index} ${hostOf(source) ?? ''}`.trim(),
  );
  return [
    heading(1, title),
    ...pages.map(({ source, isShell }, index) =>
      paragraph(`${names[index]}: ${source}${isShell ? ` ${SHELL_NOTE}.` : ''}`),
    ),
    ...section('Gaps', gaps.length > 0 ? gaps.map(({ message }) => message) : ['None.']),
    ...section('Where you lead', leads),
    ...section(
      'Topics that they cover',
      topics.map(({ title, competitors }) => `${competitors} of ${pages.length - 1}: ${title}`),
    ),
    ...sideBySide(pages).flatMap(({ title, rows }) => tableSection(2, title, ['Name', ...names], rows)),
  ];
}
