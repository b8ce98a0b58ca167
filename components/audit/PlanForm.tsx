import type { ComponentChildren, JSX } from 'preact';
import { useId, useMemo, useState } from 'preact/hooks';
import type { Plan, Task } from '../../lib/audit/schema.ts';
import { sitesOf } from '../../lib/audit/scope.ts';
import { readTypedUrl, readUrlList } from '../../lib/audit/url-list.ts';
import { planPatterns, urlFilter } from '../../lib/audit/url-patterns.ts';
import { withoutLogin } from '../../lib/util/login.ts';
import { count, list, quote } from '../../lib/util/words.ts';
import { Checkbox, Failure, FileButton, Section, Segmented } from '../ui/controls.tsx';
import { readTextFile } from '../ui/read-file.ts';
import { useAction } from '../ui/use-async.ts';
import { PatternFields, patternsIn } from './PatternFields.tsx';

const MODES = {
  page: { name: 'Page', prompt: 'The page’s URL' },
  list: { name: 'List', prompt: 'URLs, one a line or in a column' },
  sitemap: { name: 'Sitemap', prompt: 'A sitemap’s URL, or the site’s to find it through robots.txt' },
  crawl: { name: 'Crawl', prompt: 'The URL to start from' },
};
export type Mode = keyof typeof MODES;

interface Props {
  title: string;
  /** The first is chosen. */
  modes: [Mode, ...Mode[]];
  firstUrl?: string;
  mostPages: number;
  /** The button's label. */
  action: string;
  /** Called straight from the click, so it may ask for access. The seeds still have their logins. */
  onStart(plan: Plan, mode: Mode): Promise<void>;
  /** Stands beside the button. */
  option: ComponentChildren;
  /** How pages are fetched. */
  note?: string;
  children?: ComponentChildren;
}

function seedsOf(mode: Mode, typedUrl: string, urls: readonly string[]): Task[] {
  if (mode === 'list') return urls.map((url) => ({ kind: 'page', url }));
  const url = readTypedUrl(typedUrl);
  return url ? [{ url, kind: mode === 'sitemap' && url === new URL('/', url).href ? 'site' : mode }] : [];
}

/** Asks which pages an audit or a watch is to fetch. */
export function PlanForm({
  title,
  modes,
  firstUrl = '',
  mostPages,
  action,
  onStart,
  option,
  note = 'Pages are fetched without cookies, and their scripts do not run.',
  children,
}: Props): JSX.Element {
  const [mode, setMode] = useState(modes[0]);
  const [typedUrl, setTypedUrl] = useState(firstUrl);
  const [text, setText] = useState('');
  const [cap, setCap] = useState(1000);
  const [ignoresRobots, setIgnoresRobots] = useState(false);
  const [typedPatterns, setTypedPatterns] = useState({ include: '', exclude: '' });
  const [isStarting, setStarting] = useState(false);
  const { error, attempt } = useAction();
  const { urls, ignored } = useMemo(() => readUrlList(text), [text]);
  const seeds = useMemo(() => seedsOf(mode, typedUrl, urls), [mode, typedUrl, urls]);
  const sites = useMemo(() => sitesOf(seeds), [seeds]);
  const id = useId();
  const isList = mode === 'list';

  const plan = (): Plan => {
    if (seeds.length === 0)
      throw new Error(
        isList ? 'The list holds no URL.' : `${quote(withoutLogin(typedUrl.trim()))} is not a URL.`,
      );
    if (mode === 'page') return { seeds, ignoresRobots, cap: 1 };
    const patterns = planPatterns(patternsIn(typedPatterns.include), patternsIn(typedPatterns.exclude));
    if (!isList) return { seeds, ignoresRobots, cap, ...patterns };
    const standingOf = urlFilter(patterns);
    const wanted = seeds.filter(({ url }) => standingOf(withoutLogin(url)) === 'included');
    if (wanted.length === 0) throw new Error('The patterns leave no URL of the list to check.');
    return { seeds: wanted, ignoresRobots, cap: wanted.length, ...patterns };
  };
  const onSubmit = (event: SubmitEvent): void => {
    event.preventDefault();
    setStarting(true);
    void attempt(() => onStart(plan(), mode)).then(() => setStarting(false));
  };
  const options = modes.map((each) => [each, MODES[each].name] as const);
  const [firstIgnored] = ignored;
  return (
    <Section
      title={title}
      aside={<Segmented label="Pages from" value={mode} onChange={setMode} options={options} />}
    >
      <form onSubmit={onSubmit}>
        <div class="row padded">
          <label class="labelled grow" for={id}>
            {MODES[mode].prompt}
            {isList ? (
              <textarea
                id={id}
                class="field"
                value={text}
                onInput={({ currentTarget }) => setText(currentTarget.value)}
              />
            ) : (
              <input
                id={id}
                class="field"
                required
                placeholder="https://example.com"
                value={typedUrl}
                onInput={({ currentTarget }) => setTypedUrl(currentTarget.value)}
              />
            )}
          </label>
          {(mode === 'sitemap' || mode === 'crawl') && (
            <label class="labelled">
              Most pages
              <input
                class="field"
                type="number"
                required
                min={1}
                max={mostPages}
                defaultValue={cap}
                onInput={({ currentTarget }) => setCap(currentTarget.valueAsNumber)}
              />
            </label>
          )}
        </div>
        {mode !== 'page' && <PatternFields value={typedPatterns} onChange={setTypedPatterns} />}
        {children}
        <div class={children ? 'row padded spaced' : 'row padded snug'}>
          <button type="submit" class="button primary" disabled={isStarting}>
            {action}
          </button>
          {isList && (
            <FileButton onFile={(file) => attempt(async () => setText(await readTextFile(file)))}>
              Open text or CSV file
            </FileButton>
          )}
          <Checkbox checked={ignoresRobots} onChange={setIgnoresRobots}>
            It is my own site: ignore robots.txt
          </Checkbox>
          {option}
        </div>
        <p class="padded snug muted" role="status">
          {isList && `${count(urls.length, 'URL')}. `}
          {isList &&
            firstIgnored &&
            `${count(ignored.length, 'line has', 'lines have')} none, such as line ${firstIgnored.line}: ${quote(firstIgnored.text)}. `}
          {sites.length > 0 && `The browser will ask for access to ${list(sites, 'and', 8)}. `}
          {note}
        </p>
        <Failure message={error} />
      </form>
    </Section>
  );
}
