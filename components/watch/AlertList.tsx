import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Alert } from '../../lib/extension/storage/watches.ts';
import { requestForWatching } from '../../lib/extension/views/watching.ts';
import { clip, count } from '../../lib/util/words.ts';
import type { WatchEvent } from '../../lib/watch/events.ts';
import { DifferenceList } from '../page/DifferenceList.tsx';
import { Button, Section } from '../ui/controls.tsx';
import { when } from '../ui/dates.ts';
import { ExternalLink } from '../ui/ExternalLink.tsx';
import { Icon } from '../ui/Icon.tsx';
import { Paged } from '../ui/Paged.tsx';

function iconOf({ type }: WatchEvent): 'pass' | 'advice' | 'warning' | 'error' {
  if (type === 'page.recovered') return 'pass';
  if (type === 'schema.changed') return 'advice';
  return type === 'page.unreachable' || type === 'score.dropped' ? 'warning' : 'error';
}

function AlertRow({ event, isOpen }: { event: WatchEvent; isOpen: boolean }): JSX.Element {
  const { title, causes, changes, results, pages, pageCount } = event.data;
  const isOver = event.type === 'page.recovered';
  return (
    <details class="fold watch-row" open={isOpen}>
      <summary>
        <Icon name={iconOf(event)} /> <span class="strong">{title}</span>{' '}
        <span class="muted">
          · {URL.parse(pages[0] ?? '')?.host} · {when(Date.parse(event.timestamp))}
        </span>
      </summary>
      <dl class="pairs">
        <dt>{isOver ? 'No longer so' : 'Cause'}</dt>
        <dd>
          {causes.map((cause, index) => (
            <p key={index}>
              {cause.message}{' '}
              {cause.pageCount < pageCount && <span class="muted">({count(cause.pageCount, 'page')})</span>}
            </p>
          ))}
        </dd>
        {results.length > 0 && !isOver && (
          <>
            <dt>Lost</dt>
            <dd>{results.join(', ')}</dd>
          </>
        )}
        {changes.length > 0 && (
          <>
            <dt>{pageCount > 1 ? 'On the first page' : 'Change'}</dt>
            <dd>
              <DifferenceList differences={changes} />
            </dd>
          </>
        )}
        <dt>{pageCount > 1 ? 'Pages' : 'Page'}</dt>
        <dd>
          <Paged items={pages} size={5}>
            {(shown) => (
              <ul>
                {shown.map((url) => (
                  <li key={url}>
                    <ExternalLink href={url}>{clip(url, 140)}</ExternalLink>
                  </li>
                ))}
                {shown.length === pages.length && pageCount > pages.length && (
                  <li class="muted">and {count(pageCount - pages.length, 'other')}</li>
                )}
              </ul>
            )}
          </Paged>
        </dd>
      </dl>
    </details>
  );
}

interface Props {
  alerts: readonly Alert[];
  openAlert?: string;
  notifies: boolean;
}

export function AlertList({ alerts, openAlert, notifies }: Props): JSX.Element {
  const [isGranted, setGranted] = useState(false);
  const events = alerts.map(({ event }) => event).reverse();
  const offer = !notifies && !isGranted && (
    <Button kind="link" onClick={async () => setGranted(await requestForWatching([], true))}>
      Show alerts as notifications
    </Button>
  );
  return (
    <div class="card">
      <Section title="Alerts" aside={offer}>
        <Paged items={events} size={Math.max(10, events.findIndex(({ id }) => id === openAlert) + 1)}>
          {(shown) =>
            shown.map((event) => <AlertRow key={event.id} event={event} isOpen={event.id === openAlert} />)
          }
        </Paged>
        {events.length === 0 && <p class="padded muted">None so far.</p>}
      </Section>
    </div>
  );
}
