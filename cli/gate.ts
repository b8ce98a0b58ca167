import type { Report } from '../lib/report/schema.ts';
import { EXIT, printNote, raiseExitCode } from './exit.ts';

export interface GateOptions {
  failOn: 'error' | 'warning';
  minScore?: number;
  baseline?: string;
}

/** Returns a function that fails the run for a report that falls short. */
export async function openGate({
  failOn,
  minScore = 0,
  baseline,
}: GateOptions): Promise<(report: Report) => void> {
  const failingPartOf = (report: Report): Report => ({
    ...report,
    findings: report.findings.filter(({ severity }) => severity === 'error' || severity === failOn),
  });
  const regressionsIn =
    baseline === undefined
      ? undefined
      : await (await import('./regressions.ts')).openBaseline(baseline, failingPartOf);

  return (report) => {
    const { source, score } = report;
    const reasons = regressionsIn?.(report) ?? [];
    // A page without scored markup counts as 0, so that losing all of it fails too.
    if ((score ?? 0) < minScore)
      reasons.push(
        score === null ? 'it has no markup to score' : `the score, ${score}, is below ${minScore}`,
      );
    for (const reason of reasons) printNote(`${source}: ${reason}`);
    if (reasons.length > 0 || (!regressionsIn && failingPartOf(report).findings.length > 0))
      raiseExitCode(EXIT.failed);
  };
}
