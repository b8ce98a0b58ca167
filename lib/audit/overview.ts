import { fromRule } from '../report/causes.ts';
import { tally } from '../rules/kinds.ts';
import { count, list, quote } from '../util/words.ts';
import { type SiteCause, siteCauses } from './causes.ts';
import { commonestCause } from './failures.ts';
import { type Outcome, outcomesOf, type ResultOutcome, totalOf } from './outcomes.ts';
import type { Row } from './row.ts';
import { type SourceTotals, totalsBySource } from './sources.ts';
import { checkedPages } from './summary.ts';
import type { UrlPatterns } from './url-patterns.ts';

/** What the reader must know about an audit that its rows do not say. */
export interface About extends UrlPatterns {
  name: string;
  /** When the first and the last page were checked. The first release's result files do not say. */
  period: [from: number, to: number] | undefined;
  cappedAt?: number;
  isUnfinished?: boolean;
}

export interface CauseGroup {
  title: string;
  causes: SiteCause[];
}

/** What is lost, why, and what to do, in the words and the order that the screen and every export share. */
export interface Overview {
  date: string;
  verdict: string;
  total: Outcome;
  outcomes: ResultOutcome[];
  faults: string;
  /** What the figures leave out. */
  caveats: string[];
  /** Errors and warnings, the costliest first. */
  groups: CauseGroup[];
  sources: SourceTotals[];
  advice: SiteCause[];
}

export const FIGURES: [field: keyof Outcome, label: string, meaning: string][] = [
  ['won', 'Won', 'eligible today'],
  ['lost', 'Lost', 'ruled out by a fault'],
  ['recoverable', 'Recoverable', 'of the lost, with safe fixes alone'],
];

export const HOW_COUNTED =
  'A rich result is an enhanced listing in Google, such as one with stars or a price. Each counts once a page, and is lost if a fault rules out any of its items there. Several faults may share the blame for one. A safe fix involves no guess, so it can be made as shown. Google decides whether to show an eligible result.';

function dateOf({ period }: About, now: Date): string {
  const format = new Intl.DateTimeFormat('en', { dateStyle: 'long' });
  return period
    ? `Audited ${format.formatRange(...period)}`
    : `Summarised ${format.format(now)}, from undated results`;
}

function verdictOf({ won, lost, recoverable }: Outcome, pages: readonly Row[]): string {
  if (pages.length === 0) return 'No page has been checked.';
  if (won + lost === 0) return 'No checked page is eligible for a rich result.';
  if (lost === 0) return `${count(won, 'rich result is', 'rich results are')} won, and none is lost.`;
  const losing = count(pages.filter((row) => row.lost?.length).length, 'page');
  const outlook =
    recoverable === 0
      ? 'Safe fixes alone win none back.'
      : recoverable < lost
        ? `Safe fixes win back ${recoverable.toLocaleString('en')}. The others also have a fault that needs a person.`
        : `Safe fixes win back ${lost === 1 ? 'that one' : 'all of them'}.`;
  return `${lost.toLocaleString('en')} of ${count(won + lost, 'rich result')} ${lost === 1 ? 'is' : 'are'} lost, on ${losing}. ${outlook}`;
}

function caveatsOf(about: About, rows: readonly Row[], pages: readonly Row[]): string[] {
  const { include, exclude, cappedAt, isUnfinished } = about;
  const named = (patterns: readonly string[]): string =>
    list(
      patterns.map((pattern) => quote(pattern)),
      'or',
      4,
    );
  const pagesThat = (
    test: (row: Row) => unknown,
    one: string,
    many: string,
    rest: string,
  ): string | false => {
    const amount = pages.filter(test).length;
    return amount > 0 && `${count(amount, `page ${one}`, `pages ${many}`)} ${rest}`;
  };
  const failed = rows.filter(({ failure }) => failure !== undefined).length;
  return [
    isUnfinished && 'The audit is not finished.',
    cappedAt !== undefined && `It stopped at the cap of ${count(cappedAt, 'page')}; the site has more.`,
    include && `Only URLs that match ${named(include)} are included.`,
    exclude && `URLs that match ${named(exclude)} are left out.`,
    failed > 0 && `${count(failed, 'URL')} could not be checked.`,
    pagesThat(
      ({ markup, isShell }) => markup === 'missing' && !isShell,
      'has',
      'have',
      'no structured data, and so nothing to win or lose.',
    ),
    pagesThat(
      ({ findings }) => findings.some(fromRule('unreadable-block')),
      'has',
      'have',
      'markup that cannot be read. What it might win is not counted as lost.',
    ),
    pagesThat(({ isShell }) => isShell, 'seems', 'seem', 'to be filled by scripts, which did not run.'),
    pagesThat(({ muted }) => muted, 'has', 'have', 'findings that the settings mute.'),
    pagesThat(
      ({ lacksCosts }) => lacksCosts,
      'was',
      'were',
      'checked by an earlier version, which did not record what each fault costs. There, every ineligible result counts as lost.',
    ),
  ].filter((caveat) => typeof caveat === 'string');
}

function faultsOf(faults: readonly SiteCause[]): string {
  if (faults.length === 0) return 'No errors or warnings.';
  const { error, warning } = tally(faults);
  const costly = faults.filter(({ cost }) => cost > 0).length;
  if (faults.length === 1) return `${error > 0 ? 'One error' : 'One warning'} to mend.`;
  const losing = costly > 0 ? ` ${count(costly, 'of them loses', 'of them lose')} results.` : '';
  return `${count(faults.length, 'cause')} to mend: ${count(error, 'error')} and ${count(warning, 'warning')}.${losing}`;
}

function whyNone(about: About, rows: readonly Row[]): string {
  const cause = commonestCause(rows.map(({ url, failure = '' }) => ({ source: url, error: failure })));
  if (cause) return `${cause}.`;
  return !about.isUnfinished && (about.include || about.exclude)
    ? 'The patterns leave no page to check.'
    : '';
}

export function overviewOf(about: About, rows: readonly Row[], now: Date): Overview {
  const pages = checkedPages(rows);
  const outcomes = outcomesOf(rows);
  const total = totalOf(outcomes);
  const causes = siteCauses(rows);
  const faults = causes.filter(({ severity }) => severity !== 'advice');
  const costly = faults.filter(({ cost }) => cost > 0);
  return {
    date: dateOf(about, now),
    verdict: verdictOf(total, pages),
    total,
    outcomes,
    faults: pages.length > 0 ? faultsOf(faults) : whyNone(about, rows),
    caveats: caveatsOf(about, rows, pages),
    groups: [
      { title: 'Faults that lose results', causes: costly },
      {
        title: costly.length > 0 ? 'Other errors and warnings' : 'Errors and warnings',
        causes: faults.filter(({ cost }) => cost === 0),
      },
    ].filter((group) => group.causes.length > 0),
    sources: totalsBySource(rows),
    advice: causes.filter(({ severity }) => severity === 'advice'),
  };
}
