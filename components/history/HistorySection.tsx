import type { JSX } from 'preact';
import { useCallback, useState } from 'preact/hooks';
import { asLastChecked, historyFileSchema, type Visit } from '../../lib/changes/visit.ts';
import { addVisits, forgetVisits, MOST_VISITS, visitsTo } from '../../lib/extension/storage/history.ts';
import { loadSettings } from '../../lib/extension/storage/settings.ts';
import { groupBy } from '../../lib/util/collections.ts';
import { withoutLoginsOf } from '../../lib/util/login.ts';
import { parseVersioned } from '../../lib/util/validation.ts';
import { causeOf, clip, count } from '../../lib/util/words.ts';
import { useSettings } from '../options/use-settings.ts';
import { Awaited } from '../ui/Awaited.tsx';
import { Button, Checkbox, Failure, FileButton, SearchField } from '../ui/controls.tsx';
import { when } from '../ui/dates.ts';
import { download } from '../ui/download.ts';
import { Paged } from '../ui/Paged.tsx';
import { readTextFile } from '../ui/read-file.ts';
import { useAction, useAsync } from '../ui/use-async.ts';
import { ChangeList, ScoreTrend, summaryOf } from './Changes.tsx';

const LARGEST_FILE = 400_000_000;

async function importFile(file: File): Promise<void> {
  const text = await readTextFile(file, LARGEST_FILE);
  try {
    const { visits } = parseVersioned(historyFileSchema, text);
    await addVisits(visits.map((visit) => withoutLoginsOf([visit.url], visit)));
  } catch (error) {
    throw new Error(`${file.name} was not imported: ${causeOf(error)}`);
  }
}

function PageHistory({ visits, onForget }: { visits: [Visit, ...Visit[]]; onForget(): void }): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  const { url, time, score } = asLastChecked(visits.at(-1) ?? visits[0]);
  const steps = visits
    .slice(1)
    .map((after, index) => [visits[index] as Visit, after] as const)
    .reverse();
  return (
    <details class="fold" onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>
        {clip(url, 120)}{' '}
        <span class="muted">
          · {when(time)} · {count(visits.length, 'version')}
          {score !== null && ` · score ${score}`}
        </span>
      </summary>
      {isOpen && (
        <>
          <ScoreTrend visits={visits} />
          {steps.map(([before, after]) => (
            <div key={after.time}>
              <h3 class="tight">
                {when(after.time)}: {summaryOf(before, after)}
                {after.mayBeLoading && after.items.length === 0 && ' (the page may still have been loading)'}
              </h3>
              <ChangeList before={before} after={after} />
            </div>
          ))}
          <p class="row padded">
            <span class="muted grow">First remembered {when(visits[0].time)}.</span>
            <Button onClick={onForget}>Forget this page</Button>
          </p>
        </>
      )}
    </details>
  );
}

export function HistorySection(): JSX.Element {
  const [edits, setEdits] = useState(0);
  const [query, setQuery] = useState('');
  const { error, attempt } = useAction();
  const result = useAsync(useCallback(() => visitsTo(), [edits]));
  const { settings, update } = useSettings(loadSettings);
  const edit = (action: () => unknown): Promise<void> =>
    attempt(action).then(() => setEdits((earlier) => earlier + 1));
  return (
    <Awaited result={result}>
      {(visits) => {
        const pages = [
          ...groupBy(
            visits.filter(({ url }) => url.includes(query)),
            ({ url }) => url,
          ).values(),
        ].sort((a, b) => (b.at(-1)?.time ?? 0) - (a.at(-1)?.time ?? 0));
        return (
          <div class="sheet">
            <div class="row masthead">
              <h2>History</h2>
              <Checkbox
                checked={settings?.history ?? false}
                disabled={!settings}
                onChange={(history) => attempt(() => update(() => ({ history })))}
              >
                Remember checked pages
              </Checkbox>
              <span class="grow" />
              <FileButton onFile={(file) => edit(() => importFile(file))}>Import</FileButton>
              <Button
                onClick={() => download('schemascope-history.json', JSON.stringify({ version: 1, visits }))}
              >
                Export
              </Button>
              <Button
                onClick={() =>
                  confirm('Delete all history? Drafts, comparisons and audits stay.') &&
                  edit(() => forgetVisits())
                }
              >
                Delete all
              </Button>
            </div>
            <p class="muted">
              A page gets a new version when you check it and it has changed. The latest{' '}
              {MOST_VISITS.toLocaleString('en')} versions stay on this device.
            </p>
            <Failure message={error} />
            <div class="card">
              <div class="bar">
                <SearchField label="Search URLs" value={query} onChange={setQuery} />
              </div>
              <Paged items={pages}>
                {(shown) =>
                  shown.map((ofPage) => (
                    <PageHistory
                      key={ofPage[0].url}
                      visits={ofPage}
                      onForget={() => edit(() => forgetVisits(ofPage[0].url))}
                    />
                  ))
                }
              </Paged>
              {pages.length === 0 && (
                <p class="padded muted">No page is remembered{query && ' under that URL'}.</p>
              )}
            </div>
          </div>
        );
      }}
    </Awaited>
  );
}
