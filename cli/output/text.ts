import { featureDetail } from '../../lib/presentation/features.ts';
import { faultsInWords, plainHeadlineOf } from '../../lib/presentation/headline.ts';
import { googleSays, placeCount, placeOf } from '../../lib/presentation/labels.ts';
import { type RichResult, resultsOf, STATE_NAMES } from '../../lib/presentation/results.ts';
import { causesByCost, tallyCauses } from '../../lib/report/causes.ts';
import type { Finding } from '../../lib/report/schema.ts';
import { count } from '../../lib/util/words.ts';
import { colours, oneLine } from './terminal.ts';
import type { Checked, Writer } from './writer.ts';

const PAINT = { error: colours.red, warning: colours.yellow, advice: colours.cyan };

const MOST_PLACES = 5;

function describe(
  finding: Finding,
  index: number,
  group: readonly Finding[],
  { report, places }: Checked,
): string[] {
  const { severity, message, remedy, rule, fix } = finding;
  const repeats = placeCount(group) - 1;
  const { costs, messages } = googleSays(group);
  const listed = (finding.places ?? [])
    .filter((each) => !message.includes(each.message))
    .slice(0, MOST_PLACES)
    .map((each) => `- ${each.message}`);
  const place = places?.[index];
  const where = place ? `${report.source}:${place.line}:${place.column}` : placeOf(finding, report);
  const by = finding.emitter ? ` (${finding.emitter})` : '';
  const gutter = String(place?.line);
  const frame =
    place && severity !== 'advice'
      ? [
          `    ${colours.dim(`${gutter} |`)} ${oneLine(place.excerpt)}`,
          `    ${colours.dim(`${' '.repeat(gutter.length)} |`)} ${' '.repeat(place.caret)}${PAINT[severity]('^')}`,
        ]
      : [];
  return [
    '',
    `  ${PAINT[severity](severity)} ${oneLine(message)} ${colours.dim(`[${rule}]`)}`,
    `    ${colours.dim(oneLine(where + by) + (repeats > 0 ? `, and ${count(repeats, 'more place')}` : ''))}`,
    ...frame,
    `    ${oneLine(remedy)}${fix ? colours.green(` (${fix} fix)`) : ''}`,
    ...[costs, messages, ...listed].flatMap((line) => (line ? `    ${colours.dim(oneLine(line))}` : [])),
  ];
}

function resultLine({ name, state, valid, invalid, items }: RichResult): string {
  const share =
    valid.length > 0 && invalid.length > 0 ? ` (${invalid.length} of ${items.length} items invalid)` : '';
  return `${STATE_NAMES[state]}: ${name}${share}. ${featureDetail(invalid[0] ?? items[0])}`.trimEnd();
}

function reportAsText(checked: Checked): string {
  const { source, findings, score, muted } = checked.report;
  const summary = [
    plainHeadlineOf(checked.report),
    faultsInWords(findings),
    score !== null && `completeness ${score}`,
    muted > 0 && `${muted} muted`,
  ];
  const indexes = new Map(findings.map((finding, index) => [finding, index]));
  const lines = [
    `${colours.bold(oneLine(source))}: ${summary.filter(Boolean).join(' · ')}`,
    ...resultsOf(checked.report).map((result) => oneLine(`  ${resultLine(result)}`)),
    ...causesByCost(findings).flatMap((group) =>
      describe(group[0], indexes.get(group[0]) ?? -1, group, checked),
    ),
  ];
  return `${lines.join('\n')}\n\n`;
}

export function textWriter(): Writer {
  const totals = { pages: 0, errors: 0, warnings: 0, fixes: 0 };
  return {
    add(checked) {
      const { findings } = checked.report;
      const { error, warning } = tallyCauses(findings);
      totals.pages++;
      totals.errors += error;
      totals.warnings += warning;
      totals.fixes += findings.filter(({ fix }) => fix === 'safe').length;
      return reportAsText(checked);
    },
    end() {
      const { pages, errors, warnings, fixes } = totals;
      const hint =
        fixes > 0
          ? ` ${count(fixes, 'finding has', 'findings have')} a safe fix: see “schemascope fix”.`
          : '';
      return pages === 0
        ? ''
        : `${count(pages, 'page')} checked: ${count(errors, 'error')}, ${count(warnings, 'warning')}.${hint}\n`;
    },
  };
}
