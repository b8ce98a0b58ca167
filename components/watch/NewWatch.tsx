import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Plan } from '../../lib/audit/schema.ts';
import { originsOfSites, sitesOf } from '../../lib/audit/scope.ts';
import { readTypedUrl } from '../../lib/audit/url-list.ts';
import { watchRoute } from '../../lib/extension/shared/watch-route.ts';
import { addWatch } from '../../lib/extension/storage/watches.ts';
import { requestForWatching, wakeWatcher } from '../../lib/extension/views/watching.ts';
import { withoutLogin } from '../../lib/util/login.ts';
import { clip, count, list } from '../../lib/util/words.ts';
import { DEFAULT_TRIGGERS } from '../../lib/watch/events.ts';
import { NO_MEMORY } from '../../lib/watch/schema.ts';
import { type Mode, PlanForm } from '../audit/PlanForm.tsx';
import { Checkbox } from '../ui/controls.tsx';
import { type Schedule, ScheduleFields } from './ScheduleFields.tsx';

const MOST_PAGES = 10_000;

/** `url` and `liveTypes` are of the tab that the user came from. */
export function NewWatch({ url = '', liveTypes }: { url?: string; liveTypes?: string[] }): JSX.Element {
  const [schedule, setSchedule] = useState<Schedule>({ interval: 'daily', triggers: DEFAULT_TRIGGERS });
  const [notifies, setNotifies] = useState(true);
  const start = async (plan: Plan, mode: Mode): Promise<void> => {
    const urls = plan.seeds.map((seed) => seed.url);
    const [first = ''] = urls;
    if (urls.length > MOST_PAGES) throw new Error(`A watch takes at most ${count(MOST_PAGES, 'page')}.`);
    if (urls.some((each) => withoutLogin(each) !== each))
      throw new Error('A watch stores no password. For a site behind a login, use the command line.');
    if (!(await requestForWatching(originsOfSites(urls), notifies)))
      throw new Error(
        `Access was not granted, so these pages cannot be watched.${notifies ? ' To grant it without notifications, untick them.' : ''}`,
      );
    const id = crypto.randomUUID();
    const name =
      mode === 'list' ? `${count(urls.length, 'page')} of ${list(sitesOf(plan.seeds), 'and', 2)}` : first;
    await addWatch({
      version: 1,
      id,
      name: clip(name.replace(/^https?:\/\/|\/$/g, ''), 100),
      plan,
      ...schedule,
      memory: NO_MEMORY,
      liveTypes: mode === 'page' && first === readTypedUrl(url) ? liveTypes : undefined,
    });
    await wakeWatcher();
    location.assign(`#${watchRoute({ id })}`);
  };
  return (
    <div class="card">
      <PlanForm
        title="New watch"
        modes={['page', 'list', 'sitemap']}
        firstUrl={url}
        mostPages={MOST_PAGES}
        action="Start watching"
        onStart={start}
        option={
          <Checkbox checked={notifies} onChange={setNotifies}>
            Ask to show notifications
          </Checkbox>
        }
      >
        <ScheduleFields value={schedule} onChange={setSchedule} />
      </PlanForm>
    </div>
  );
}
