// What one check of a page adds to all that is known of it.
import { siteOf } from '../audit/scope.ts';
import { hashOf } from '../changes/markup.ts';
import type { Snapshot } from '../page/snapshot.ts';
import { causeKey } from '../report/causes.ts';
import type { InspectOptions } from '../rules/examine.ts';
import { surplus } from '../util/collections.ts';
import { clip } from '../util/words.ts';
import type { Triggers } from './events.ts';
import { brief, withHistory } from './history.ts';
import { afterCheck, ended, isOutage, withOpened } from './incidents.ts';
import { acrossReleases, type Markup, markupOf, pack, unpack, withMarkup } from './markup.ts';
import { changesBetween, persists, regressionsBetween, removals, withScoreDrop } from './regressions.ts';
import type { Baseline, Incident, Regression, Standing, WatchedPage } from './schema.ts';
import { looksOf, standInReason } from './stand-in.ts';
import { differencesBetween, hashOfVerdict, judge, type Verdict } from './verdict.ts';

/** In characters, packed. */
const LARGEST_MARKUP = 1_000_000;

export interface CheckOptions {
  inspect: InspectOptions;
  triggers: Triggers;
  /** Schemascope's version. */
  release: string;
  /** Whether pages keep their changes and scores, for a view. */
  keepsHistory: boolean;
}

export interface Reading {
  snapshot: Snapshot;
  verdict: Verdict;
  html(): string;
}

export const newPage = (url: string): WatchedPage => ({
  url,
  pass: 0,
  checkedAt: 0,
  incidents: [],
  changes: [],
  scores: [],
});

/** The baseline stays, and so do the page's other incidents: nothing is known of them for now. */
export function afterFailure(page: WatchedPage, kind: string, reason: string, now: number): WatchedPage {
  const failure = clip(reason, 300);
  const outage: Regression = {
    kind: 'unreachable',
    // Whatever the errors, a site that is down is one cause. A page that is gone is another.
    subject: `${siteOf(page.url)}${kind === 'gone' ? ' gone' : ''}`,
    types: ['page.unreachable'],
    message: `${failure.charAt(0).toUpperCase()}${failure.slice(1)}.`,
    results: [],
    failure: kind,
  };
  const earlier = page.incidents.filter(isOutage).map((each) => ({ ...each, subject: outage.subject }));
  const outages = afterCheck(withOpened(earlier, [outage], [], now), now);
  return { ...page, failure, incidents: [...page.incidents.filter((each) => !isOutage(each)), ...outages] };
}

const withoutOutage = (incidents: readonly Incident[], now: number): Incident[] =>
  incidents.map((each) => (isOutage(each) && each.isOpen ? ended(each, now) : each));

export const afterSitemap = (sitemap: WatchedPage, now: number): WatchedPage => ({
  ...sitemap,
  isSitemap: true,
  failure: undefined,
  incidents: afterCheck(withoutOutage(sitemap.incidents, now), now),
});

const standingOf = ({ snapshot, verdict: { report, errors, results } }: Reading): Standing => ({
  score: report.score,
  errors: errors.length,
  eligible: [...results.keys()],
  types: [...new Set(report.blocks.flatMap(({ types }) => types))].slice(0, 30).map((type) => clip(type)),
  hasMarkup: report.blocks.length > 0,
  usesScripts: !!snapshot.facts?.usesScripts,
});

/** The stored markup, judged as today's is: in today's page, by today's rules and settings, at today's time. */
function rejudge(
  baseline: Baseline,
  today: Markup,
  reading: Reading,
  options: CheckOptions,
): Verdict | undefined {
  const stored = unpack(baseline.packed);
  if (!stored) return undefined;
  const earlier = baseline.release === options.release ? stored : acrossReleases(stored, today, reading.html);
  return judge(withMarkup(reading.snapshot, earlier), options.inspect);
}

/** Small falls add up. Only differences between verdicts of one day count, so no change of method can. */
function slideAfter(slide: number, before: Verdict, after: Verdict): number {
  const [from, to] = [before.report.score, after.report.score];
  return from === null || to === null ? 0 : Math.max(0, slide + from - to);
}

function comparison(
  page: WatchedPage,
  versions: [Verdict, Verdict],
  { events, scoreDrop }: Triggers,
): { opened: Regression[]; slide: number } {
  const [before, after] = versions;
  const causes = regressionsBetween(before, after);
  const slide = slideAfter(page.baseline?.slide ?? 0, before, after);
  const to = after.report.score ?? 0;
  const hasDropped = slide >= scoreDrop;
  const worse = hasDropped
    ? withScoreDrop(causes, versions, { from: Math.min(100, to + slide), to })
    : causes;
  const isMended = page.incidents.some(
    (each) => each.isOpen && each.isReported && !isOutage(each) && !persists(each, after),
  );
  const isChosen = ({ types }: Regression): boolean => types.some((type) => events.includes(type));
  const isCovered = worse.some(isChosen) || (isMended && events.includes('page.recovered'));
  const edits = events.includes('schema.changed') && !isCovered ? changesBetween(before, after) : [];
  // A page keeps only so many, and those that would alert must be among them.
  const opened = [...worse.filter(isChosen), ...edits, ...worse.filter((each) => !isChosen(each))];
  return { opened, slide: worse.length > 0 ? 0 : slide };
}

export function afterReading(page: WatchedPage, reading: Reading, options: CheckOptions): WatchedPage {
  const { baseline } = page;
  const { snapshot, verdict: after } = reading;
  const now = options.inspect.now.getTime();
  const markup = markupOf(snapshot, reading.html);
  const [markupHash, verdictHash, looks] = [hashOf(markup), hashOfVerdict(after), looksOf(snapshot)];
  const isSame = baseline?.markupHash === markupHash;
  const isRoutine = baseline?.verdictHash === verdictHash && baseline.release === options.release;
  const mustCompare = baseline && !isSame && (!isRoutine || options.keepsHistory);
  const before = mustCompare ? rejudge(baseline, markup, reading, options) : undefined;

  const hasLostMarkup = before && removals(before, after).length > 0;
  const standIn = baseline && hasLostMarkup && standInReason(baseline, looks, snapshot.blocks.length > 0);
  if (standIn) return afterFailure(page, 'stand-in', standIn, now);
  const packed = isSame ? baseline.packed : pack(markup);
  if (packed.length > LARGEST_MARKUP)
    return afterFailure(page, 'too-large', 'its markup is past the limit of 1 MB, packed, for a watch', now);

  const { opened, slide } = before
    ? comparison(page, [before, after], options.triggers)
    : { opened: [], slide: baseline?.slide ?? 0 };
  const hasBroken = opened.some(({ kind }) => kind !== 'changed');
  const remaining = withoutOutage(page.incidents, now).map((incident) => {
    if (!incident.isOpen || persists(incident, after)) return incident;
    // It is no recovery if our rules have changed, or if one fault has given way to another.
    const isMended = !!before && persists(incident, before) && !hasBroken;
    return { ...ended(incident, now), isReported: incident.isReported && isMended };
  });
  const differences =
    before && (opened.length > 0 || options.keepsHistory) ? differencesBetween(before, after) : [];

  const checked: WatchedPage = {
    ...page,
    failure: undefined,
    isSitemap: undefined,
    baseline: { packed, markupHash, verdictHash, release: options.release, ...looks, slide },
    standing: standingOf(reading),
    incidents: afterCheck(withOpened(remaining, opened, brief(differences, 5), now), now),
  };
  if (!options.keepsHistory) return checked;
  const onlyIn = (some?: Verdict, others?: Verdict): string[] =>
    some && others ? surplus(some.errors, others.errors, causeKey).map(({ message }) => message) : [];
  const change = {
    time: now,
    isRoutine,
    differences,
    added: onlyIn(after, before),
    resolved: onlyIn(before, after),
  };
  return withHistory(checked, change, after.report);
}
