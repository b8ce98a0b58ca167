import type { JSX } from 'preact';
import type { Difference } from '../../lib/changes/markup.ts';
import {
  asLastChecked,
  haveSameRules,
  scoreChange,
  type Visit,
  visitChanges,
} from '../../lib/changes/visit.ts';
import { SEVERITY_NAMES } from '../../lib/presentation/labels.ts';
import { causeKey, tallyCauses } from '../../lib/report/causes.ts';
import { haveComparableScores } from '../../lib/report/digest.ts';
import { groupBy } from '../../lib/util/collections.ts';
import { count } from '../../lib/util/words.ts';
import { DifferenceList } from '../page/DifferenceList.tsx';

type Findings = Visit['findings'];

const causesOf = (findings: Findings) => [...groupBy(findings, causeKey).values()];

export function summaryOf(before: Visit, after: Visit): string {
  const { added, resolved, markup } = visitChanges(before, after);
  const { error, warning, advice } = tallyCauses(added);
  const scores = scoreChange(before, after);
  const parts = [
    error > 0 && count(error, 'new error'),
    warning > 0 && count(warning, 'new warning'),
    advice > 0 && count(advice, 'new piece of advice', 'new pieces of advice'),
    resolved.length > 0 && `${causesOf(resolved).length} resolved`,
    markup.length > 0 && count(markup.length, 'markup change'),
    scores && `score ${scores.map((score) => score ?? 'none').join(' → ')}`,
  ];
  return parts.filter(Boolean).join(', ') || 'no change';
}

export function ChangeList({ before, after }: { before: Visit; after: Visit }): JSX.Element {
  const { added, resolved, markup } = visitChanges(before, after);
  const as =
    (change: Difference['change']) =>
    ([{ severity, message }, ...repeats]: [Findings[number], ...Findings]): Difference => ({
      change,
      subject: `${SEVERITY_NAMES[severity]}: ${message}`,
      detail: repeats.length > 0 ? `And ${repeats.length} more like it.` : undefined,
    });
  return (
    <>
      <DifferenceList
        differences={[...causesOf(added).map(as('added')), ...causesOf(resolved).map(as('removed'))]}
        names={{ added: 'New', removed: 'Resolved' }}
      />
      <DifferenceList differences={markup} />
      {!haveSameRules(before, after) && (
        <p class="tight muted">
          Findings and scores are not compared: Schemascope’s rules changed in between.
        </p>
      )}
    </>
  );
}

export function ScoreTrend({ visits }: { visits: readonly Visit[] }): JSX.Element | null {
  const checked = visits.map(asLastChecked);
  const scores = checked
    .filter((visit) => haveComparableScores(visit, checked.at(-1) ?? visit))
    .flatMap(({ score }) => score ?? []);
  if (scores.length < 2) return null;
  const points = scores.map(
    (score, index) => `${2 + (116 * index) / (scores.length - 1)},${26 - score * 0.24}`,
  );
  return (
    <p class="row tight">
      <svg class="sparkline" width="120" height="28" aria-hidden="true">
        <polyline points={points.join(' ')} />
      </svg>
      <span class="muted grow">Score over time: {scores.slice(-12).join(' → ')}</span>
    </p>
  );
}
