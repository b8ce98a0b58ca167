import { tooLarge } from '../network/failure.ts';
import type { FetchedDocument } from '../network/fetch-document.ts';
import { notHtml } from '../network/status.ts';
import { LIMITS } from '../util/limits.ts';
import { withoutLogin } from '../util/login.ts';
import { isValidWebUrl, resolveUrl, withoutFragment } from '../util/url.ts';
import type { AnalysedPage, FetchedPage } from './analyse-page.ts';
import { failureFrom } from './failures.ts';
import { PausedError } from './host.ts';
import type { PoliteClient } from './polite-client.ts';
import type { Failure, PageResult, Step, Task } from './schema.ts';
import { siteOf } from './scope.ts';
import { isSitemap, readSitemap, type Sitemap, sitemapText } from './sitemap.ts';

export interface TaskResult {
  /** Absent for a sitemap that was read without trouble. */
  result?: PageResult;
  /** The page's snapshot as JSON text. */
  page?: string;
  next: Task[];
}

interface Outcome extends TaskResult, Pick<Step, 'listed' | 'hasLogins'> {
  /** The task was not tried, since its host is paused. */
  pause?: Failure;
}

export interface Tools {
  client: PoliteClient;
  analyse(page: FetchedPage): AnalysedPage | Promise<AnalysedPage>;
  /** Whether the user gave this URL alone, so that only its content says what it is. */
  isStart(task: Task): boolean;
}

const PAGE_OR_SITEMAP = /html|[/+]xml|gzip|text\/plain|octet-stream/;
export const SITEMAP_FILE = /\.(?:xml|gz|txt)$/i;

export function tasksIn({ pages, sitemaps }: Sitemap, base?: string): Task[] {
  const as =
    (kind: Task['kind']) =>
    (written: string): Task => ({
      kind,
      url: withoutFragment(resolveUrl(written, base) ?? withoutLogin(written)),
    });
  return [...sitemaps.map(as('sitemap')), ...pages.map(as('page'))];
}

/** The tasks of a sitemap or of robots.txt. Their logins go to the client, and no further. */
function leadOn(tasks: readonly Task[], client: PoliteClient): Outcome {
  const next = tasks.map((task) => ({ ...task, url: withoutLogin(task.url) }));
  client.learnLogins(tasks.map(({ url }) => url));
  return { next, ...(next.some(({ url }, index) => url !== tasks[index]?.url) && { hasLogins: true }) };
}

async function findSitemaps({ url, kind }: Task, { client }: Tools): Promise<Outcome> {
  const sitemaps = await client.sitemapsOf(url);
  const namedBy = new URL(url).origin;
  if (sitemaps.length > 0)
    return leadOn(
      tasksIn({ pages: [], sitemaps }, url).map((task) => ({ ...task, namedBy })),
      client,
    );
  return {
    next: [kind === 'start' ? { kind: 'crawl', url } : { kind: 'sitemap', url: `${namedBy}/sitemap.xml` }],
  };
}

function expand({ url: source, namedBy }: Task, url: string, text: string, client: PoliteClient): Outcome {
  const sitemap = readSitemap(text);
  // An index on another host may list its neighbours there.
  const tasks = tasksIn(sitemap, url).map((task) =>
    namedBy && task.kind === 'sitemap' && siteOf(task.url) === siteOf(url) ? { ...task, namedBy } : task,
  );
  const outcome = leadOn(tasks, client);
  const pages = outcome.next.filter(({ kind }) => kind === 'page');
  const listed = pages.filter((page) => client.covers(page.url)).length;
  // A staging site's sitemap often lists the live site. That is one fault, however many pages it has.
  const foreign =
    listed === 0 && pages.length === tasks.length && pages.find((page) => isValidWebUrl(page.url));
  if (foreign)
    return {
      next: [],
      listed,
      result: failureFrom(source, `the sitemap lists only other sites’ pages, such as ${foreign.url}`),
    };
  const problem = sitemap.problem ?? (tasks.length === 0 ? 'the sitemap lists no URL' : undefined);
  return { ...outcome, listed, result: problem === undefined ? undefined : failureFrom(source, problem) };
}

async function expandSitemap(task: Task, { client, isStart }: Tools): Promise<Outcome> {
  const { bytes, url, type } = await client.get(task, /./, LIMITS.sitemapBytes);
  const text = await sitemapText(bytes);
  // Such as /sitemap, where that is a page of links for people.
  if (
    isStart(task) &&
    type.includes('html') &&
    !SITEMAP_FILE.test(new URL(task.url).pathname) &&
    !isSitemap(text)
  )
    return { next: [{ kind: 'crawl', url: task.url }] };
  return expand(task, url, text, client);
}

async function check(task: Task, fetched: FetchedDocument, { analyse }: Tools): Promise<Outcome> {
  const { url, bytes, charset, robotsHeader } = fetched;
  const { report, page, links } = await analyse({ source: task.url, url, bytes, charset, robotsHeader });
  const next =
    task.kind === 'crawl'
      ? links
          .filter((link) => siteOf(link) === siteOf(url))
          .map((link): Task => ({ kind: 'crawl', url: withoutLogin(link) }))
      : [];
  return { result: report, page, next };
}

async function checkPage(task: Task, tools: Tools): Promise<Outcome> {
  const { client, isStart } = tools;
  if (task.kind === 'page' || !isStart(task)) return check(task, await client.get(task, /html/), tools);
  const fetched = await client.get(task, PAGE_OR_SITEMAP, LIMITS.sitemapBytes);
  const text = await sitemapText(fetched.bytes).catch(() => '');
  if (isSitemap(text)) return expand(task, fetched.url, text, client);
  if (!fetched.type.includes('html')) throw notHtml(fetched.type, 200);
  if (fetched.bytes.length > LIMITS.pageBytes) throw tooLarge(LIMITS.pageBytes);
  return check(task, fetched, tools);
}

const WORK = {
  page: checkPage,
  crawl: checkPage,
  sitemap: expandSitemap,
  site: findSitemaps,
  start: findSitemaps,
};

/** Does one task. Whatever goes wrong with it becomes its result. */
export async function perform(task: Task, tools: Tools): Promise<Outcome> {
  try {
    return await WORK[task.kind](task, tools);
  } catch (error) {
    const result = failureFrom(task.url, error);
    if (!(error instanceof PausedError)) return { next: [], result };
    return {
      next: [],
      result: { ...result, error: `it was not requested, since ${result.error}` },
      pause: result,
    };
  }
}
