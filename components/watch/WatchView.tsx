import type { JSX } from 'preact';
import { useCallback, useState } from 'preact/hooks';
import { originsOfSites } from '../../lib/audit/scope.ts';
import { type Alert, deleteWatch, pagesOf, updateWatch } from '../../lib/extension/storage/watches.ts';
import { requestForWatching, wakeWatcher } from '../../lib/extension/views/watching.ts';
import { unique } from '../../lib/util/collections.ts';
import { count, list } from '../../lib/util/words.ts';
import type { Watch } from '../../lib/watch/schedule.ts';
import type { WatchedPage } from '../../lib/watch/schema.ts';
import { isShown, mayRelyOnScripts, statusOf } from '../../lib/watch/status.ts';
import { Button, Failure, SearchField, Section } from '../ui/controls.tsx';
import { Paged } from '../ui/Paged.tsx';
import { useAction } from '../ui/use-async.ts';
import { AlertList } from './AlertList.tsx';
import { PageRow } from './PageRow.tsx';
import { type Schedule, ScheduleFields } from './ScheduleFields.tsx';
import { useStored } from './use-stored.ts';
import { progressOf, WatchTags } from './WatchList.tsx';

const ORDER = ['broken', 'unchecked', 'steady'];

/** What the watch cannot see. A page whose markup has changed since set-up is no guide to that. */
function blindSpotOf(
  { liveTypes, isCapped, plan, memory }: Watch,
  pages: readonly WatchedPage[],
): string | undefined {
  const asSetUp = pages.filter(
    ({ standing, changes }) => standing && changes.every(({ isRoutine }) => isRoutine),
  );
  const sent = asSetUp[0]?.standing?.types;
  const unsent = sent && liveTypes?.filter((type) => !sent.includes(type));
  if (unsent?.length)
    return `The page’s ${list(unsent, 'and', 5)} markup is not in the HTML that the server sends: it comes from scripts, or only with your cookies. A watch cannot see that markup, or tell you when it breaks.`;
  const blind = liveTypes ? 0 : asSetUp.filter(mayRelyOnScripts).length;
  const notes = [
    blind > 0 &&
      `The server sends no markup for ${count(blind, 'page')}. If scripts add some, a watch cannot see it, or tell you when it breaks.`,
    isCapped && `Only the first ${count(plan.cap, 'page')} are watched.`,
    memory.passes > 0 && pages.length === 0 && 'No page was found to watch.',
  ];
  return notes.filter(Boolean).join(' ') || undefined;
}

function Pages({ pages }: { pages: readonly WatchedPage[] }): JSX.Element {
  const [query, setQuery] = useState('');
  const found = pages
    .filter(({ url }) => url.includes(query))
    .sort((a, b) => ORDER.indexOf(statusOf(a)) - ORDER.indexOf(statusOf(b)));
  return (
    <div class="card">
      <Section
        title="Pages"
        aside={pages.length > 5 && <SearchField label="Search URLs" value={query} onChange={setQuery} />}
      >
        <Paged items={found}>
          {(shown) =>
            shown.map((page) => <PageRow key={page.url} page={page} startsOpen={pages.length === 1} />)
          }
        </Paged>
        {found.length === 0 && <p class="padded muted">{query ? 'No page has that URL.' : 'None so far.'}</p>}
      </Section>
    </div>
  );
}

interface Props {
  watch: Watch;
  alerts: readonly Alert[];
  openAlert?: string;
  notifies: boolean;
}

export function WatchView({ watch, ...alerts }: Props): JSX.Element {
  const { id, name, plan, isPaused, trouble, memory, interval, triggers } = watch;
  const { value: stored, error: unread } = useStored(useCallback(() => pagesOf(id), [id]));
  const [schedule, setSchedule] = useState<Schedule>({ interval, triggers });
  const { error, attempt } = useAction();
  const pages = stored?.filter((page) => page.pass >= memory.passes && isShown(page));
  const change = (patch: Partial<Watch>): Promise<void> =>
    attempt(() => updateWatch(id, () => patch).then(wakeWatcher));
  const wanted = unique(pages?.flatMap(({ needsAccessTo }) => needsAccessTo ?? []) ?? []);
  const allow = (origins: readonly string[]): Promise<void> =>
    attempt(async () => {
      if (!(await requestForWatching(origins, false))) throw new Error('Access was not granted.');
      await updateWatch(id, () => ({ isAsked: true })).then(wakeWatcher);
    });
  const remove = async (): Promise<void> => {
    if (!confirm(`Stop watching ${name}, and delete its changes and alerts?`)) return;
    await deleteWatch(id).then(wakeWatcher);
    location.assign('#watch');
  };
  const blindSpot = pages && blindSpotOf(watch, pages);
  return (
    <div class="sheet">
      <a href="#watch">All watches</a>
      <div class="row masthead">
        <h2>{name}</h2>
        <WatchTags watch={watch} />
        <span class="grow" />
        <Button disabled={isPaused} onClick={() => change({ isAsked: true })}>
          Check now
        </Button>
        <Button onClick={() => change({ isPaused: !isPaused })}>{isPaused ? 'Resume' : 'Pause'}</Button>
        <Button onClick={() => attempt(remove)}>Delete</Button>
      </div>
      <p class="muted" role="status">
        {progressOf(watch)}
      </p>
      <Failure message={error ?? unread} />
      {trouble && (
        <p class="caution" role="alert">
          {trouble.message}{' '}
          {trouble.kind === 'access' && (
            <Button onClick={() => allow(originsOfSites(plan.seeds.map(({ url }) => url)))}>
              Allow again
            </Button>
          )}
        </p>
      )}
      {!trouble && wanted.length > 0 && (
        <p class="caution" role="alert">
          The site leads to {list(wanted, 'and', 3)}, to which Schemascope has no access.{' '}
          <Button onClick={() => allow(wanted)}>Allow</Button>
        </p>
      )}
      {blindSpot && (
        <p class="caution" role="alert">
          {blindSpot}
        </p>
      )}
      <AlertList {...alerts} />
      {pages && <Pages pages={pages} />}
      <div class="card">
        <Section title="Settings">
          <ScheduleFields
            value={schedule}
            onChange={(chosen) => {
              setSchedule(chosen);
              void change(chosen);
            }}
          />
        </Section>
      </div>
    </div>
  );
}
