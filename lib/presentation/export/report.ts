import { scriptElement } from '../../fix/copy/script-element.ts';
import { causesByCost } from '../../report/causes.ts';
import type { Finding, Report } from '../../report/schema.ts';
import { AUTHORITY_NAMES } from '../../rules/kinds.ts';
import { count } from '../../util/words.ts';
import { featureDetail, NO_GUARANTEE, STATUS_NAMES } from '../features.ts';
import { faultsInWords, plainHeadlineOf } from '../headline.ts';
import { blockLabel, googleSays, placeCount, placeOf, SEVERITY_NAMES } from '../labels.ts';
import { writeOutline } from '../outline.ts';
import { resultsOf } from '../results.ts';
import { type Cell, heading, type Part, paragraph, tableSection, toHtml, toMarkdown } from './document.ts';

function findingRow(group: [Finding, ...Finding[]], report: Report): Cell[] {
  const [first] = group;
  const { costs, messages } = googleSays(group);
  const repeats = placeCount(group) - 1;
  return [
    { text: SEVERITY_NAMES[first.severity], tone: first.severity },
    [first.message, costs, messages].filter(Boolean).join(' '),
    first.remedy,
    placeOf(first, report) + (repeats > 0 ? `, and ${count(repeats, 'more place')}` : ''),
    { text: AUTHORITY_NAMES[first.authority], url: first.link },
  ];
}

export function reportParts(report: Report): Part[] {
  const { findings, features, blocks, headings, score, muted } = report;
  const changed = new Set(findings.filter(({ fix }) => fix === 'safe').map(({ block }) => block));
  const causes = causesByCost(findings);
  const table = (title: string, isAdvice: boolean): Part[] =>
    tableSection(
      2,
      title,
      ['Severity', 'Finding', 'What to do', 'Where', 'Source'],
      causes
        .filter(([{ severity }]) => (severity === 'advice') === isAdvice)
        .map((group) => findingRow(group, report)),
    );
  const summary = [
    `${plainHeadlineOf(report)}.`,
    `${faultsInWords(findings) || 'No errors or warnings'}.`,
    score !== null && `Completeness: ${score} of 100.`,
    muted > 0 && `${count(muted, 'finding')} muted.`,
  ];
  return [
    heading(1, `Structured data report: ${report.source}`),
    paragraph(summary.filter(Boolean).join(' ')),
    ...table('Findings', false),
    ...tableSection(
      2,
      'Rich results',
      ['Result', 'Status', 'Item', 'Detail'],
      resultsOf(report)
        .flatMap(({ valid, invalid, items, state }) => (state === 'retired' ? items : [...invalid, ...valid]))
        .map((feature) => [
          { text: feature.name, url: feature.link },
          { text: STATUS_NAMES[feature.status], tone: feature.status },
          feature.entity,
          featureDetail(feature),
        ]),
    ),
    ...(features.length > 0 ? [paragraph(NO_GUARANTEE)] : []),
    ...(changed.size > 0 ? [heading(2, 'Corrected markup')] : []),
    ...blocks.flatMap((block, index): Part[] =>
      changed.has(index) && block.corrected !== null
        ? [
            heading(3, blockLabel(block, index)),
            { kind: 'code', language: 'html', text: scriptElement(block.corrected) },
          ]
        : [],
    ),
    ...table('Optional advice', true),
    ...(headings.length > 0
      ? [
          heading(2, 'Heading outline'),
          { kind: 'code', language: 'text', text: writeOutline(headings, 'text', false) } as const,
        ]
      : []),
  ];
}

export const reportsAsMarkdown = (reports: readonly Report[]): string =>
  toMarkdown(reports.flatMap(reportParts));
export const reportsAsHtml = (reports: readonly Report[]): string =>
  toHtml('Structured data report', reports.flatMap(reportParts));
