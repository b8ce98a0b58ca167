// What views derive from a report. Nothing here may import the engine, which the popup does not load.

import { groupBy } from '../collections.ts';
import type { Severity } from '../rules/kinds.ts';
import { clip, count, list } from '../words.ts';
import type { Finding, Report, ReportBlock } from './schema.ts';
import { type ReportFeature, WEIGHTS } from './schema.ts';

const FORMAT_NAMES = { 'json-ld': 'JSON-LD', microdata: 'Microdata', rdfa: 'RDFa' } as const;

export type Tally = Record<Severity, number>;

export function tally(findings: readonly { severity: Severity }[]): Tally {
  const counts = { error: 0, warning: 0, advice: 0 };
  for (const { severity } of findings) counts[severity]++;
  return counts;
}

export function verdictOf({ findings, blocks }: Report): string {
  const { error, warning } = tally(findings);
  const warnings = warning > 0 ? `, ${count(warning, 'warning')}` : '';
  if (error > 0) return count(error, 'error') + warnings;
  return blocks.length === 0 ? `No structured data${warnings}` : `No errors${warnings}`;
}

/** One fault repeated in many places is one group. */
export function groupRepeats(findings: readonly Finding[]): [Finding, ...Finding[]][] {
  return [...groupBy(findings, causeKey).values()];
}

export function causeKey({
  rule,
  severity,
  property,
  kind,
}: Pick<Finding, 'rule' | 'severity' | 'property' | 'kind'>): string {
  return JSON.stringify([rule, severity, kind ?? property]);
}

export function blockLabel({ format }: Pick<ReportBlock, 'format'>, index: number): string {
  return format === 'json-ld' ? `Block ${index + 1}` : `Block ${index + 1} (${FORMAT_NAMES[format]})`;
}

/** Where a finding is, in words: "Block 2, line 14 · offers › price". */
export function placeOf(finding: Finding, { blocks, headings }: Pick<Report, 'blocks' | 'headings'>): string {
  const heading = headings[finding.heading ?? -1];
  if (heading)
    return `Heading ${(finding.heading ?? 0) + 1}${heading.landmark ? ` · ${heading.landmark}` : ''}`;
  const block = blocks[finding.block ?? -1];
  if (!block) return 'Page';
  const column = finding.category === 'syntax' || finding.line === 1 ? `, column ${finding.column}` : '';
  const line = finding.line === undefined ? '' : `, line ${finding.line}${column}`;
  const steps = (finding.pointer ?? '')
    .split('/')
    .slice(1)
    .map((step) =>
      /^\d+$/.test(step)
        ? `#${Number(step) + 1}`
        : clip(step.replaceAll('~1', '/').replaceAll('~0', '~'), 30),
    );
  return (
    blockLabel(block, finding.block ?? 0) +
    line +
    (steps.length > 0 ? ` · ${steps.slice(-4).join(' › ').replaceAll(' › #', ' #')}` : '')
  );
}

export const SEVERITY_NAMES = { error: 'Error', warning: 'Warning', advice: 'Advice' } as const;
export const STATUS_NAMES = { eligible: 'Eligible', ineligible: 'Ineligible', retired: 'Retired' } as const;
export const NO_GUARANTEE =
  'Eligible means that the markup meets Google’s documented rules. Google decides whether to show a result.';

export function featureDetail({ missing = [], isEligibleOnceFixed, since, note }: ReportFeature): string {
  // A reason is either a whole sentence or a thing that is needed.
  const needs = missing.filter((reason) => !reason.endsWith('.'));
  const sentences = [
    since && `Retired on ${since}.`,
    needs.length > 0 && `Needs ${list(needs, 'and', 6)}.`,
    ...missing.filter((reason) => reason.endsWith('.')).slice(0, 3),
    isEligibleOnceFixed && 'Eligible with the corrected markup.',
    note,
  ];
  return sentences.filter(Boolean).join(' ');
}

/** Each feature once, with its best status on the page. */
export function bestFeatures(features: readonly ReportFeature[]): ReportFeature[] {
  const rank = ({ status, isEligibleOnceFixed }: ReportFeature): number =>
    isEligibleOnceFixed ? 0.5 : Object.keys(STATUS_NAMES).indexOf(status);
  return [
    ...groupBy(
      features.toSorted((a, b) => rank(a) - rank(b)),
      ({ name }) => name,
    ).values(),
  ].map(([best]) => best);
}

/** The additions that would raise the page's score most, with the points that each would bring. */
export function bestGains({ scores }: Pick<Report, 'scores'>): {
  property: string;
  type: string;
  state: string;
  places: number;
  points: number;
}[] {
  const all = scores.flatMap(({ entity, properties }) =>
    properties.map((property) => ({ ...property, type: entity.split(' “')[0] ?? entity })),
  );
  const weigh = (some: typeof all): number => some.reduce((sum, { tier }) => sum + WEIGHTS[tier], 0);
  const total = weigh(all);
  return [
    ...groupBy(
      all.filter(({ state }) => state !== 'met'),
      ({ type, property }) => `${type} ${property}`,
    ).values(),
  ]
    .map((same) => ({ ...same[0], places: same.length, points: (100 * weigh(same)) / total }))
    .sort((a, b) => b.points - a.points);
}
