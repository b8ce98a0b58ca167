import * as z from 'zod/mini';
import { differenceSchema, eventTypeSchema } from './events.ts';

/** One way in which a page has become worse. */
const regressionSchema = z.object({
  kind: z.enum(['finding', 'removed', 'result', 'score', 'changed', 'unreachable']),
  /** A finding's cause key, a type, a result, a property or a site. With `kind`, it is equal wherever the cause is. */
  subject: z.string(),
  types: z.array(eventTypeSchema),
  message: z.string(),
  /** The results that are lost through it. */
  results: z.array(z.string()),
  rule: z.optional(z.string()),
  failure: z.optional(z.string()),
  score: z.optional(z.object({ from: z.number(), to: z.number() })),
});

/** A regression over time. It is kept for a while after it has ended, to tell a page that flaps. */
const incidentSchema = z.extend(regressionSchema, {
  isOpen: z.boolean(),
  /** The user was alerted to it, and has not heard since that it has ended. */
  isReported: z.boolean(),
  /** When it last opened or ended, and how many checks have found it so. */
  since: z.number(),
  checks: z.int(),
  openings: z.int(),
  /** How the markup changed as it opened. */
  changes: z.array(differenceSchema),
});

/** A page's markup as it was last read. No later pass compares with a verdict that is stored here. */
const baselineSchema = z.object({
  packed: z.string(),
  /** Of the markup before packing, and of its verdict. They only spare work. */
  markupHash: z.int(),
  verdictHash: z.int(),
  /** The release that read it. */
  release: z.string(),
  finalUrl: z.string(),
  /** Enough of the page around the markup to tell it from one that is served in its place. */
  title: z.string(),
  heading: z.string(),
  textLength: z.int(),
  /** The points that the score has lost, short of an alert, since it was last higher. */
  slide: z.number(),
});

/** For views. */
const standingSchema = z.object({
  score: z.nullable(z.number()),
  errors: z.int(),
  eligible: z.array(z.string()),
  /** The types of its blocks. */
  types: z.array(z.string()),
  hasMarkup: z.boolean(),
  usesScripts: z.boolean(),
});

const changeSchema = z.object({
  time: z.number(),
  /** Only dates, counts and prices moved. */
  isRoutine: z.boolean(),
  differences: z.array(differenceSchema),
  /** The messages of errors. */
  added: z.array(z.string()),
  resolved: z.array(z.string()),
});

export const watchedPageSchema = z.object({
  url: z.string(),
  /** The last pass that asked for it. */
  pass: z.int(),
  checkedAt: z.number(),
  /** Why that pass got no markup. */
  failure: z.optional(z.string()),
  /** The origin that the extension would need access to. */
  needsAccessTo: z.optional(z.string()),
  /** A sitemap is kept only while it fails. */
  isSitemap: z.optional(z.boolean()),
  baseline: z.optional(baselineSchema),
  standing: z.optional(standingSchema),
  incidents: z.array(incidentSchema),
  /** Its history, the oldest first. */
  changes: z.array(changeSchema),
  scores: z.array(z.object({ time: z.number(), score: z.nullable(z.number()), method: z.optional(z.int()) })),
});

/** The last alert about a cause that some page still has. */
const reportedCauseSchema = z.object({
  key: z.string(),
  time: z.number(),
  pageCount: z.int(),
  /** When some of its pages were last said to have recovered. */
  recoveredAt: z.optional(z.number()),
});

/** What a watch keeps besides its pages. */
export const memorySchema = z.object({
  /** How many passes were completed. */
  passes: z.int(),
  reported: z.array(reportedCauseSchema),
});

export type Regression = z.infer<typeof regressionSchema>;
export type Incident = z.infer<typeof incidentSchema>;
export type Baseline = z.infer<typeof baselineSchema>;
export type Standing = z.infer<typeof standingSchema>;
export type Change = z.infer<typeof changeSchema>;
export type WatchedPage = z.infer<typeof watchedPageSchema>;
export type ReportedCause = z.infer<typeof reportedCauseSchema>;
export type Memory = z.infer<typeof memorySchema>;

export const NO_MEMORY: Memory = { passes: 0, reported: [] };

export const keyOf = ({ kind, subject }: Pick<Regression, 'kind' | 'subject'>): string =>
  `${kind} ${subject}`;

/** The subject of a removal that leaves no markup at all. */
export const ALL_TYPES = '*';
