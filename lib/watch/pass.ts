import { readFetched } from '../audit/analyse-page.ts';
import type { TaskResult } from '../audit/perform.ts';
import { type AuditOptions, runAudit } from '../audit/run-audit.ts';
import { type Failure, isFailure, type Plan, type Step } from '../audit/schema.ts';
import { siteOf } from '../audit/scope.ts';
import { decodeText } from '../page/static/decode.ts';
import { clip } from '../util/words.ts';
import { raiseAlerts } from './alerts.ts';
import type { WatchEvent } from './events.ts';
import { afterFailure, afterReading, afterSitemap, type CheckOptions, newPage } from './observe.ts';
import type { Memory, WatchedPage } from './schema.ts';
import { judge } from './verdict.ts';

/** A page that a sitemap drops by mistake keeps its baseline for this many passes. */
const PASSES_AWAY = 10;
/** Of all a watch's packed markup, in characters. */
const LARGEST_STATE = 200_000_000;

export interface PassOptions
  extends CheckOptions,
    Omit<AuditOptions, 'analyse' | 'save' | 'earlier' | 'isWanted' | 'mayPause'> {
  memory: Memory;
  /** With those that an interrupted run of this pass has saved, which are not checked twice. */
  pages: readonly WatchedPage[];
  savePage?(page: WatchedPage): Promise<void>;
  isInShard?(url: string): boolean;
  /** Wraps the synchronous work on a page. */
  guard?<T>(work: () => T): T | Promise<T>;
}

/** To be stored whole or not at all. */
export interface PassResult {
  memory: Memory;
  events: WatchEvent[];
  pages: WatchedPage[];
  /** Of `pages`, those that have changed since `savePage`. */
  unsaved: WatchedPage[];
  /** The URLs of pages that are no longer watched. */
  dropped: string[];
  waiting: number;
  isCapped: boolean;
}

const sizeOf = (page: WatchedPage | undefined): number => page?.baseline?.packed.length ?? 0;

class Pass {
  readonly pages: Map<string, WatchedPage>;
  readonly number: number;
  readonly sites: Set<string | undefined>;
  /** Whether a sitemap, or a page that a crawl needed for its links, has failed. */
  isListIncomplete = false;
  private readonly options: PassOptions;
  private readonly now: number;
  private readonly read = new Map<string, WatchedPage>();
  private size: number;

  constructor(options: PassOptions) {
    this.options = options;
    this.pages = new Map(options.pages.map((page) => [page.url, page]));
    this.number = options.memory.passes + 1;
    this.sites = new Set(options.plan.seeds.map(({ url }) => siteOf(url)));
    this.now = options.inspect.now.getTime();
    this.size = options.pages.reduce((sum, page) => sum + sizeOf(page), 0);
  }

  async audit(plan: Plan): Promise<{ isCapped: boolean }> {
    const { guard = (work) => work(), isInShard = () => true, inspect } = this.options;
    return runAudit({
      ...this.options,
      plan,
      isWanted: ({ kind, url }) => kind !== 'page' || (!this.isDone(url) && isInShard(url)),
      analyse: (fetched) =>
        guard(() => {
          const { snapshot, links } = readFetched(fetched);
          const verdict = judge(snapshot, inspect);
          const html = (): string => decodeText(fetched.bytes, fetched.charset);
          const page = this.pages.get(fetched.source) ?? newPage(fetched.source);
          this.read.set(fetched.source, afterReading(page, { snapshot, verdict, html }, this.options));
          return { report: verdict.report, page: '', links };
        }),
      save: (step, done) => this.save(step, done),
    });
  }

  isDone(url: string): boolean {
    return this.pages.get(url)?.pass === this.number;
  }

  private async save({ task: { url: asked, kind }, listed }: Step, { result }: TaskResult): Promise<void> {
    const isPage = (kind === 'page' || kind === 'crawl') && listed === undefined;
    const url = kind === 'site' || kind === 'start' ? new URL('/robots.txt', asked).href : asked;
    const [known, read] = [this.pages.get(url), this.read.get(url)];
    this.read.delete(url);
    const failure = result && isFailure(result) ? result : undefined;
    const hidesLinks = failure ? !failure.skipped && failure.kind !== 'gone' : read?.failure !== undefined;
    this.isListIncomplete ||= isPage ? kind === 'crawl' && hidesLinks : !!failure;
    // Every shard of a crawl fetches every page, for its links.
    if (this.isDone(url) || (isPage && this.options.isInShard?.(url) === false)) return;

    if (failure) {
      await this.keep(
        this.failed(known ?? { ...newPage(url), ...(!isPage && { isSitemap: true }) }, failure),
        failure.needsAccessTo,
      );
    } else if (result && read) {
      const isFull = this.size + sizeOf(read) - sizeOf(known) > LARGEST_STATE;
      const reason = 'the watch is past its limit of 200 MB of markup, packed';
      await this.keep(isFull ? afterFailure(known ?? newPage(url), 'too-large', reason, this.now) : read);
    } else if (!isPage && known && !known.baseline && known.incidents.length > 0) {
      await this.keep(afterSitemap(known, this.now));
    }
  }

  /** What was never ours to fetch has not become unreachable. */
  private failed(page: WatchedPage, { kind, error, skipped }: Failure): WatchedPage {
    const isOutside = skipped || !this.sites.has(siteOf(page.url));
    return isOutside && !page.baseline && !page.isSitemap
      ? { ...page, failure: clip(error, 300) }
      : afterFailure(page, kind ?? 'unreadable', error, this.now);
  }

  private async keep(checked: WatchedPage, needsAccessTo?: string): Promise<void> {
    const page = { ...checked, needsAccessTo, pass: this.number, checkedAt: this.now };
    this.size += sizeOf(page) - sizeOf(this.pages.get(page.url));
    this.pages.set(page.url, page);
    await this.options.savePage?.(page);
  }
}

/** Checks every page once. A page that is new to the list gets its baseline, and one that has left it no alert. */
export async function runPass(options: PassOptions): Promise<PassResult> {
  const { plan, memory, triggers, inspect, signal } = options;
  const pass = new Pass(options);
  const { isCapped } = await pass.audit(plan);
  const all = (): WatchedPage[] => [...pass.pages.values()];
  const current = (): WatchedPage[] => all().filter(({ url }) => pass.isDone(url));

  // While a sitemap is down, its pages are those that it last listed.
  const unlisted = all().filter(
    (page) => page.pass === memory.passes && page.baseline && pass.sites.has(siteOf(page.url)),
  );
  if (pass.isListIncomplete && unlisted.length > 0)
    await pass.audit({ ...plan, seeds: unlisted.map(({ url }) => ({ kind: 'page', url })) });
  signal.throwIfAborted();

  const {
    events,
    reported,
    pages: unsaved,
    waiting,
  } = raiseAlerts(current(), memory.reported, triggers, inspect.now.getTime());
  for (const page of unsaved) pass.pages.set(page.url, page);
  const dropped = all()
    .filter(({ url }) => !pass.isDone(url))
    .sort((a, b) => b.pass - a.pass)
    .filter((page, index) => index >= plan.cap || !page.baseline || pass.number - page.pass > PASSES_AWAY)
    .map(({ url }) => url);
  for (const url of dropped) pass.pages.delete(url);
  return {
    memory: { passes: pass.number, reported },
    events,
    pages: all(),
    unsaved,
    dropped,
    waiting,
    isCapped,
  };
}
