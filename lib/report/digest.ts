import * as z from 'zod/mini';
import { tally } from '../rules/kinds.ts';
import { clip } from '../util/words.ts';
import { type Finding, findingSchema, type Report } from './schema.ts';

export const findingDigestSchema = z.pick(findingSchema, {
  rule: true,
  severity: true,
  message: true,
  property: true,
  itemType: true,
  kind: true,
});

/** The short form of a report. Baselines keep just this; history, audits and comparisons add fields of their own. */
export const digestSchema = z.object({
  score: z.nullable(z.number()),
  scoreMethod: z.optional(z.int()),
  errors: z.int(),
  warnings: z.int(),
  findings: z.array(findingDigestSchema),
});

export type FindingDigest = z.infer<typeof findingDigestSchema>;
export type Digest = z.infer<typeof digestSchema>;

const LONGEST_MESSAGE = 200;

export function findingDigestOf({
  rule,
  severity,
  message,
  property,
  itemType,
  kind,
}: Finding): FindingDigest {
  return { rule, severity, message: clip(message, LONGEST_MESSAGE), property, itemType, kind };
}

export function digestOf({ score, scoreMethod, findings }: Report): Digest {
  const { error, warning } = tally(findings);
  return {
    score,
    scoreMethod,
    errors: error,
    warnings: warning,
    findings: findings.map(findingDigestOf),
  };
}

/** Scores by different methods say nothing about a change in the page. */
export const haveComparableScores = (
  a: Pick<Digest, 'scoreMethod'>,
  b: Pick<Digest, 'scoreMethod'>,
): boolean => a.scoreMethod === b.scoreMethod;
