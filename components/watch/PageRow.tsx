import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Difference } from '../../lib/changes/markup.ts';
import { clip, count } from '../../lib/util/words.ts';
import type { Change, WatchedPage } from '../../lib/watch/schema.ts';
import { openBreaks, statusOf } from '../../lib/watch/status.ts';
import { DifferenceList } from '../page/DifferenceList.tsx';
import { when } from '../ui/dates.ts';
import { ExternalLink } from '../ui/ExternalLink.tsx';

const TAGS = {
  broken: ['cost', 'Broken'],
  unchecked: ['unchecked', 'Not checked'],
  steady: ['safe', 'Steady'],
};

/** A step for each new score, along the time from the first check to the last. */
function ScoreChart({ page: { scores: all, checkedAt } }: { page: WatchedPage }): JSX.Element {
  const scores = all.filter(({ method }) => method === all.at(-1)?.method);
  const start = scores[0]?.time ?? checkedAt;
  const x = (time: number): number => 2 + (216 * (time - start)) / Math.max(1, checkedAt - start);
  const steps = scores.map(
    ({ time, score }, index) => `${index === 0 ? 'M2 ' : `H${x(time)}V`}${34 - (score ?? 0) * 0.32}`,
  );
  return (
    <div class="row">
      <svg class="sparkline chart" width="240" height="36" aria-hidden="true">
        <path d={`${steps.join('')}H238`} />
      </svg>
      <span>
        {scores
          .slice(-12)
          .map(({ score }) => score ?? 'none')
          .join(' → ')}{' '}
        <span class="muted">since {when(scores.slice(-12)[0]?.time ?? start)}</span>
      </span>
    </div>
  );
}

function ChangeView({
  change: { time, isRoutine, differences, added, resolved },
}: {
  change: Change;
}): JSX.Element {
  const as =
    (change: Difference['change']) =>
    (subject: string): Difference => ({ change, subject });
  return (
    <div class="change">
      <h4>
        {when(time)} {isRoutine && <span class="muted">· routine, so no alert</span>}
      </h4>
      <DifferenceList
        differences={[...added.map(as('added')), ...resolved.map(as('removed'))]}
        names={{ added: 'New error', removed: 'Resolved' }}
      />
      <DifferenceList differences={differences} />
    </div>
  );
}

function PageDetails({ page }: { page: WatchedPage }): JSX.Element {
  const { url, failure, standing, changes, scores, checkedAt } = page;
  const breaks = openBreaks(page);
  return (
    <dl class="pairs">
      <dt>Last check</dt>
      <dd>
        {when(checkedAt)}
        {failure !== undefined && `: ${failure}`}. <ExternalLink href={url}>Open the page</ExternalLink>
      </dd>
      {breaks.length > 0 && (
        <>
          <dt>Broken</dt>
          <dd>
            {breaks.map(({ subject, message, since }) => (
              <p key={subject}>
                {message} <span class="muted">Since {when(since)}.</span>
              </p>
            ))}
          </dd>
        </>
      )}
      {standing && (
        <>
          <dt>{failure === undefined ? 'Eligible for' : 'Was eligible for'}</dt>
          <dd>
            {standing.eligible.join(', ') ||
              (standing.hasMarkup ? 'No rich result' : 'Nothing: the server sends no markup')}
          </dd>
          {scores.some(({ score }) => score !== null) && (
            <>
              <dt>Score</dt>
              <dd>
                <ScoreChart page={page} />
              </dd>
            </>
          )}
          <dt>Changes</dt>
          <dd>
            {changes.toReversed().map((change) => (
              <ChangeView key={change.time} change={change} />
            ))}
            {changes.length === 0 && 'None since its first check.'}
          </dd>
        </>
      )}
    </dl>
  );
}

export function PageRow({ page, startsOpen }: { page: WatchedPage; startsOpen: boolean }): JSX.Element {
  const [isOpen, setOpen] = useState(startsOpen);
  const { url, standing } = page;
  const [kind, status] = TAGS[statusOf(page)];
  return (
    <details
      class="fold watch-row"
      open={isOpen}
      onToggle={({ currentTarget }) => setOpen(currentTarget.open)}
    >
      <summary>
        <span class={`tag ${kind}`}>{status}</span> {clip(url, 120)}
        <span class="muted">
          {typeof standing?.score === 'number' && ` · score ${standing.score}`}
          {!!standing?.errors && ` · ${count(standing.errors, 'error')}`}
          {standing?.hasMarkup === false && ' · no markup'}
          {page.changes.length > 0 && ` · ${count(page.changes.length, 'change')}`}
        </span>
      </summary>
      {isOpen && <PageDetails page={page} />}
    </details>
  );
}
