import { toCsv } from '../../lib/presentation/export/csv.ts';
import { type Part, toHtml, toMarkdown } from '../../lib/presentation/export/document.ts';
import { reportParts } from '../../lib/presentation/export/report.ts';
import { placeOf } from '../../lib/presentation/labels.ts';
import { partsAsText } from './terminal.ts';
import type { Checked, Writer } from './writer.ts';

/** For formats that can only be written whole. */
function collecting<T>(itemsOf: (checked: Checked) => T[], write: (items: T[]) => string): Writer {
  const items: T[][] = [];
  return {
    add(checked) {
      items.push(itemsOf(checked));
      return '';
    },
    end: () => write(items.flat()),
  };
}

const FINDING_COLUMNS = [
  'Source',
  'Line',
  'Column',
  'Where',
  'Severity',
  'Rule',
  'Finding',
  'What to do',
  'Fix',
  'Link',
  'Costs',
  'Search Console',
  'Places',
];

function findingRows({ report, places }: Checked): (string | number | undefined)[][] {
  return report.findings.map((finding, index) => {
    const { severity, rule, message, remedy, fix, link } = finding;
    return [
      report.source,
      places?.[index]?.line,
      places?.[index]?.column,
      placeOf(finding, report),
      severity,
      rule,
      message,
      remedy,
      fix,
      link,
      finding.costs?.join('; '),
      finding.searchConsole?.map((each) => each.message).join('; '),
      finding.places?.map((each) => each.message).join(' '),
    ];
  });
}

export function documentWriter(format: 'markdown' | 'html' | 'csv'): Writer {
  switch (format) {
    case 'markdown':
      return { add: ({ report }) => `${toMarkdown(reportParts(report))}\n`, end: () => '' };
    case 'html':
      return collecting(
        ({ report }) => reportParts(report),
        (parts) => toHtml('Structured data report', parts),
      );
    case 'csv':
      return collecting(findingRows, (rows) => toCsv(FINDING_COLUMNS, rows));
  }
}

export function writeParts(format: 'text' | 'markdown' | 'html', title: string, parts: Part[]): string {
  return format === 'html'
    ? toHtml(title, parts)
    : format === 'markdown'
      ? toMarkdown(parts)
      : partsAsText(parts);
}
