import * as z from 'zod/mini';
import type { PageEntity } from '../entities/schema.ts';
import { causeKey, tallyCauses } from '../report/causes.ts';
import { digestOf, digestSchema, haveComparableScores } from '../report/digest.ts';
import type { Report } from '../report/schema.ts';
import { withoutFragment } from '../util/url.ts';
import { clip } from '../util/words.ts';
import { findingChanges } from './findings.ts';
import {
  type Difference,
  type FlatItem,
  type FlatPath,
  flatItemSchema,
  flatten,
  hashOf,
  markupDifferences,
} from './markup.ts';

/** Each of a visit's lists is cut to this many characters, which bounds the history's size. */
const LARGEST_LIST = 25_000;
const MOST_PATHS = 150;
const MOST_VALUES = 20;
const LONGEST_VALUE = 200;

/** The first release stored no counts and no hash. */
const stateSchema = z.extend(z.partial(digestSchema, { errors: true, warnings: true }), {
  items: z.array(flatItemSchema),
  /** Of all the markup and findings, those that the lists have no room for included. */
  hash: z.optional(z.int()),
  /** How many headings show. */
  headings: z.optional(z.int()),
});

/** A page's state at one time, as history keeps it. */
export const visitSchema = z.extend(stateSchema, {
  version: z.literal(1),
  url: z.string(),
  time: z.number(),
  /** It looked like a frame that scripts had yet to fill, and was not seen to last. */
  mayBeLoading: z.optional(z.boolean()),
  /** The same markup as a later release saw it, which later visits are compared with. */
  rechecked: z.optional(stateSchema),
});

export const historyFileSchema = z.object({ version: z.literal(1), visits: z.array(visitSchema) });

export type Visit = z.infer<typeof visitSchema>;

function withinSize<T>(items: readonly T[]): T[] {
  let size = 0;
  return items.filter((item) => {
    size += JSON.stringify(item).length;
    return size <= LARGEST_LIST;
  });
}

function shortened(item: FlatItem): FlatItem {
  const paths = item.paths
    .slice(0, MOST_PATHS)
    .map(
      ([path, values, hash]): FlatPath => [
        path,
        values.slice(0, MOST_VALUES).map((value) => clip(value, LONGEST_VALUE)),
        hash,
      ],
    );
  return { ...item, paths, isCut: item.isCut || paths.length < item.paths.length };
}

/** Items past the size limit keep their name and hash, so that they do not seem to have been removed. */
function storedItems(items: readonly FlatItem[]): FlatItem[] {
  const whole = withinSize(items.map(shortened));
  return [
    ...whole,
    ...withinSize(items.slice(whole.length).map((item) => ({ ...item, paths: [], isCut: true }))),
  ];
}

export function visitOf(report: Report, entities: readonly PageEntity[], time: number): Visit {
  const digest = digestOf(report);
  const items = flatten(entities);
  const { error, warning } = tallyCauses(report.findings);
  return {
    version: 1,
    url: withoutFragment(report.source),
    time,
    ...digest,
    errors: error,
    warnings: warning,
    headings: report.headings.filter(({ text, hidden }) => text !== '' && !hidden).length,
    findings: withinSize(digest.findings),
    items: storedItems(items),
    hash: hashOf([items.map(({ hash }) => hash).sort(), digest.findings.map(causeKey).sort()]),
  };
}

export const withRecheck = (visit: Visit, today: Visit): Visit => ({
  ...visit,
  rechecked: stateSchema.parse(today),
});

/** The visit as the latest release to see that markup judged it. */
export const asLastChecked = (visit: Visit): Visit => ({ ...visit, ...visit.rechecked });

export interface VisitChanges {
  added: Visit['findings'];
  resolved: Visit['findings'];
  markup: Difference[];
}

/** Each visit is held against the one before it by the rules that it was itself checked with. */
const baselineFor = (before: Visit, after: Visit): Visit =>
  haveComparableScores(asLastChecked(before), after) ? asLastChecked(before) : before;

/** Releases that score differently also word, join and rank findings differently. */
export const haveSameRules = (before: Visit, after: Visit): boolean =>
  haveComparableScores(baselineFor(before, after), after);

export function visitChanges(earlier: Visit, after: Visit): VisitChanges {
  const before = baselineFor(earlier, after);
  const isComparable = haveSameRules(earlier, after);
  const { added, resolved } = isComparable
    ? findingChanges(before.findings, after.findings)
    : { added: [], resolved: [] };
  // The first release dropped the items that it had no room for, so against its visits those are not new.
  const known = new Set(before.items.map(({ key }) => key));
  const items = after.items.filter(({ key, isCut }) => before.hash !== undefined || !isCut || known.has(key));
  const markup = markupDifferences(before.items, items);
  const isChanged = before.hash !== undefined && after.hash !== undefined && before.hash !== after.hash;
  if (isComparable && isChanged && added.length + resolved.length + markup.length === 0)
    markup.push({ change: 'changed', subject: 'The page', detail: 'past the part that history keeps' });
  return { added, resolved, markup };
}

/** The two scores, if they differ and are by one method. */
export function scoreChange(earlier: Visit, after: Visit): [Visit['score'], Visit['score']] | undefined {
  const before = baselineFor(earlier, after);
  return haveComparableScores(before, after) && before.score !== after.score
    ? [before.score, after.score]
    : undefined;
}

export function areAlike(before: Visit, after: Visit): boolean {
  return (
    !scoreChange(before, after) &&
    Object.values(visitChanges(before, after)).every(({ length }) => length === 0)
  );
}
