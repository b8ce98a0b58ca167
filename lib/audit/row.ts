import * as z from 'zod/mini';
import { resultsOf } from '../presentation/results.ts';
import { causeKey, causesByCost, fromRule, lossesOf, tallyCauses } from '../report/causes.ts';
import { digestSchema, findingDigestOf, findingDigestSchema } from '../report/digest.ts';
import { firstRowFindingSchema } from '../report/migration.ts';
import { type Finding, lastProperty, type Report } from '../report/schema.ts';
import type { RuleId } from '../rules/all.ts';
import { groupBy, unique, uniqueBy } from '../util/collections.ts';
import { isWebUrl } from '../util/url.ts';
import { clip } from '../util/words.ts';
import { type AuditReport, failureSchema, isFailure, type PageResult } from './schema.ts';
import { sourceOf } from './source-name.ts';

const rowFindingSchema = z.extend(findingDigestSchema, {
  /** The results that the page loses through it. */
  losses: z.optional(z.array(z.string())),
  /** The least sure fix among its places, if each has one. */
  fix: z.optional(z.enum(['safe', 'suggested'])),
  hasExcerpt: z.optional(z.boolean()),
  /** Who prints its places, where that is known. */
  sources: z.optional(z.array(z.string())),
});

/** One cause on one page. */
export type RowFinding = z.infer<typeof rowFindingSchema>;

const rowSchema = z.extend(digestSchema, {
  findings: z.array(rowFindingSchema),
  url: z.string(),
  finalUrl: z.string(),
  failure: z.optional(z.string()),
  failureKind: failureSchema.shape.kind,
  needsAccessTo: failureSchema.shape.needsAccessTo,
  type: z.string(),
  markup: z.enum(['present', 'other', 'missing']),
  isShell: z.boolean(),
  eligible: z.array(z.string()),
  /** Absent from rows that the first release stored. */
  lost: z.optional(z.array(z.string())),
  recoverable: z.optional(z.array(z.string())),
  /** Its report is from before findings had costs. */
  lacksCosts: z.optional(z.boolean()),
  /** How many findings the settings hid. */
  muted: z.optional(z.int()),
  description: z.string(),
  defines: z.array(z.tuple([z.string(), z.string()])),
  refersTo: z.array(z.string()),
  properties: z.array(z.string()),
});

/** What tables and summaries need of a page, with one finding for each cause, so that thousands fit in memory. */
export type Row = z.infer<typeof rowSchema>;

/** The first release called a row's findings `faults`, and kept them as text. */
export const storedRowSchema = z.union([
  rowSchema,
  z.pipe(
    z.extend(z.omit(rowSchema, { findings: true }), { faults: z.array(firstRowFindingSchema) }),
    z.transform(({ faults, ...row }): Row => ({ ...row, findings: faults })),
  ),
]);

export const MARKUP_NAMES = { present: 'Present', other: 'Other types only', missing: 'Missing' } as const;

const EMPTY: Omit<Row, 'url' | 'finalUrl'> = {
  type: '',
  markup: 'missing',
  isShell: false,
  score: null,
  errors: 0,
  warnings: 0,
  eligible: [],
  lost: [],
  findings: [],
  description: '',
  defines: [],
  refersTo: [],
  properties: [],
};

function sourcesOf(findings: readonly Finding[], report: Report): Pick<RowFinding, 'sources'> {
  const sources = unique(findings.flatMap((finding) => sourceOf(finding, report) ?? []));
  return sources.length > 0 ? { sources } : {};
}

/** A report folds an item's recommended properties into one finding; a row keeps each, to compare audits. */
function recommendedOneByOne(report: Report): RowFinding[] {
  const { findings, scores } = report;
  const advised = new Map(
    Array.from(
      groupBy(findings.filter(fromRule('missing-recommended-property')), ({ itemType }) => itemType),
      ([itemType, same]) => [itemType, sourcesOf(same, report)],
    ),
  );
  const required = new Set(
    findings.filter(fromRule('missing-required-property')).map(({ property }) => property),
  );
  return scores
    .filter(({ itemType }) => advised.has(itemType))
    .flatMap(({ itemType, properties }) =>
      properties
        .filter(({ tier, state }) => tier !== 'optional' && state === 'missing')
        .filter(({ paths: [path = ''] }) => !required.has(lastProperty(path)))
        .map(({ property, paths: [path] }) => ({
          rule: 'missing-recommended-property' satisfies RuleId,
          severity: 'advice' as const,
          message: `${itemType} lacks “${path}”.`,
          kind: `${itemType}.${property}`,
          property: path,
          itemType,
          ...advised.get(itemType),
        })),
    );
}

export function rowFindingOf(cause: [Finding, ...Finding[]], report: AuditReport): RowFinding {
  const { findings, excerpts } = report;
  const [first] = cause;
  const losses = lossesOf(cause);
  return {
    ...findingDigestOf(first),
    ...sourcesOf(cause, report),
    ...(losses.length > 0 && { losses }),
    ...(cause.every(({ fix }) => fix) && {
      fix: cause.every(({ fix }) => fix === 'safe') ? 'safe' : 'suggested',
    }),
    ...(excerpts?.some(({ finding }) => findings[finding] === first) && { hasExcerpt: true }),
  };
}

/** A result that is lost for some of a page's items is not won. */
export const wonBy = ({ eligible, lost }: Row): string[] => eligible.filter((name) => !lost?.includes(name));

/** A file's URL is only its canonical link, which many files may share. */
export const finalUrlOf = ({ source, url }: Report): string => (isWebUrl(source) ? (url ?? source) : source);

export function rowOf(result: PageResult): Row {
  if (isFailure(result)) {
    const { source: url, error: failure, kind: failureKind, needsAccessTo } = result;
    return { ...EMPTY, url, finalUrl: url, failure, failureKind, needsAccessTo };
  }
  const { source, site, blocks, page, features, findings, score, scoreMethod, muted } = result;
  const { error, warning } = tallyCauses(findings);
  const lost = resultsOf(result).filter(({ state }) => state === 'lost');
  const causes = causesByCost(findings)
    .filter(([first]) => !fromRule('missing-recommended-property')(first))
    .map((cause) => rowFindingOf(cause, result));
  return {
    url: source,
    finalUrl: finalUrlOf(result),
    type: site?.detectedType ?? blocks[0]?.types[0] ?? 'WebPage',
    markup: blocks.length === 0 ? 'missing' : site?.hasMarkupForType === false ? 'other' : 'present',
    isShell: page?.isShell ?? false,
    score,
    scoreMethod,
    errors: error,
    warnings: warning,
    findings: uniqueBy([...causes, ...recommendedOneByOne(result)], causeKey),
    eligible: unique(features.filter(({ status }) => status === 'eligible').map(({ name }) => name)),
    lost: lost.map(({ name }) => name),
    recoverable: lost
      .filter(({ invalid }) => invalid.every(({ isEligibleOnceFixed }) => isEligibleOnceFixed))
      .map(({ name }) => name),
    ...(lost.length > 0 && findings.some(({ costs }) => !costs) && { lacksCosts: true }),
    ...(muted > 0 && { muted }),
    description: clip(page?.description ?? '', 200),
    defines: site?.defines ?? [],
    refersTo: site?.refersTo ?? [],
    properties: site?.properties ?? [],
  };
}
