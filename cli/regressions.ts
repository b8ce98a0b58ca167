import { isFailure } from '../lib/audit/schema.ts';
import { findingChanges } from '../lib/changes/findings.ts';
import { type Digest, digestOf, haveComparableScores } from '../lib/report/digest.ts';
import type { Report } from '../lib/report/schema.ts';
import { baselineLookup } from './input/baseline.ts';
import { thisHost } from './input/paths.ts';
import { readResults } from './input/results.ts';

/** Returns a function that says how a report is worse than the baseline's. `failingPartOf` keeps the findings that count. */
export async function openBaseline(
  path: string,
  failingPartOf: (report: Report) => Report,
): Promise<(report: Report) => string[]> {
  const earlier: [string, Digest][] = [];
  for await (const result of readResults(path))
    if (!isFailure(result)) earlier.push([result.source, digestOf(failingPartOf(result))]);
  const earlierFor = baselineLookup(earlier, thisHost());

  return (report) => {
    const { findings, score } = digestOf(failingPartOf(report));
    const before = earlierFor(report.source);
    // Losing all scored markup is a fall by any method.
    const isComparable = !!before && (haveComparableScores(before, report) || score === null);
    const { added } = findingChanges(before?.findings ?? [], findings);
    return [
      ...added.map(({ severity, message, rule }) => `new ${severity}: ${message} [${rule}]`),
      ...(isComparable && (score ?? 0) < (before.score ?? 0)
        ? [`the score fell from ${before.score} to ${score ?? 'none'}`]
        : []),
    ];
  };
}
