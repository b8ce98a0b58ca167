import type { JSX } from 'preact';
import type { PageProps } from '../report/page-props.ts';
import { when } from '../ui/dates.ts';
import { ChangeList, ScoreTrend, summaryOf } from './Changes.tsx';
import { type Look, record } from './recorder.ts';

export async function rememberAndCompare(page: PageProps, look: Look): Promise<JSX.Element | undefined> {
  const recorded = await record(page, look);
  if (!recorded) return undefined;
  const { visit, visits, isNew } = recorded;
  const [before, after] = visits.slice(-2);
  if (!before) return undefined;
  if (!after)
    return before.rechecked && <p class="since tight muted">Same markup as on {when(before.time)}.</p>;
  const isEmptied = visit.mayBeLoading && after.mayBeLoading && after.items.length < before.items.length;
  return (
    <details class="since">
      <summary>
        {isEmptied && 'The page may still be loading. '}
        {isNew ? `Since ${when(before.time)}` : `Unchanged since ${when(after.time)}. Then`}:{' '}
        {summaryOf(before, after)}
      </summary>
      <ScoreTrend visits={visits} />
      <ChangeList before={before} after={after} />
    </details>
  );
}
