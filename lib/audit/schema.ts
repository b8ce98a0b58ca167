import * as z from 'zod/mini';
import { FAILURE_KINDS } from '../network/failure.ts';
import { anyReportSchema, upgradeReport } from '../report/migration.ts';
import { reportSchema } from '../report/schema.ts';

/** A `site` is looked up in robots.txt for its sitemaps; `start` does the same, and is crawled if it has none. */
const taskSchema = z.object({
  url: z.string(),
  kind: z.enum(['page', 'crawl', 'sitemap', 'site', 'start']),
  /** For a sitemap: the origin whose robots.txt names it, which lets it be on another host. */
  namedBy: z.optional(z.string()),
});

/** A finished task and the new ones that it led to. These alone are enough to resume an audit. */
export const stepSchema = z.object({
  task: taskSchema,
  found: z.array(taskSchema),
  /** It failed in a way that may pass, so resuming does it again. */
  isOpen: z.optional(z.boolean()),
  /** For a sitemap: how many of the audited sites' pages it lists, before the patterns and the cap. */
  listed: z.optional(z.int()),
  /** The URLs that it found held logins. */
  hasLogins: z.optional(z.boolean()),
});

export const planSchema = z.object({
  seeds: z.array(taskSchema),
  /** The most pages to check. */
  cap: z.int().check(z.positive()),
  ignoresRobots: z.boolean(),
  include: z.optional(z.array(z.string())),
  exclude: z.optional(z.array(z.string())),
  /** The origins whose URLs were typed with a login, which is not stored. */
  loginsFor: z.optional(z.array(z.string())),
});

/** A page that gave no report. One that was passed over on purpose is `skipped`. */
export const failureSchema = z.object({
  version: z.literal(1),
  source: z.string(),
  error: z.string(),
  skipped: z.optional(z.boolean()),
  /** Absent where no request is to blame, and from the first release's results. */
  kind: z.optional(z.enum(FAILURE_KINDS)),
  /** The HTTP status, if there was an answer. */
  status: z.optional(z.int()),
  /** With the kind `no-access`: the origin to ask for. */
  needsAccessTo: z.optional(z.string()),
});

const piecesSchema = z.array(z.object({ text: z.string(), isChanged: z.boolean() }));
/** The page's own text around one finding, given by its index, before and after the fix. */
const excerptSchema = z.object({ finding: z.int(), before: piecesSchema, after: piecesSchema });

/** What an audit adds to a report, so that a later summary needs neither the page nor the audit. */
const additions = { checkedAt: z.optional(z.iso.datetime()), excerpts: z.optional(z.array(excerptSchema)) };

export const auditReportSchema = z.extend(reportSchema, additions);

export const storedAuditReportSchema = z.pipe(
  z.extend(anyReportSchema, additions),
  z.transform((report): AuditReport => ({ ...report, ...upgradeReport(report) })),
);

export const resultSchema = z.union([storedAuditReportSchema, failureSchema]);

export type Task = z.infer<typeof taskSchema>;
export type Step = z.infer<typeof stepSchema>;
export type Plan = z.infer<typeof planSchema>;
export type Excerpt = z.infer<typeof excerptSchema>;
export type AuditReport = z.infer<typeof auditReportSchema>;
export type Failure = z.infer<typeof failureSchema>;
export type PageResult = z.infer<typeof resultSchema>;

export const isFailure = (result: PageResult): result is Failure => 'error' in result;

export const keyOf = ({ url, kind }: Task): string =>
  kind === 'page' || kind === 'crawl' ? url : `${kind} ${url}`;
