import { createHash } from 'node:crypto';
import { analysePage } from '../../lib/audit/analyse-page.ts';
import { type Progress, runAudit } from '../../lib/audit/run-audit.ts';
import { isFailure, keyOf, type PageResult, type Plan, type Step } from '../../lib/audit/schema.ts';
import { hasPatterns } from '../../lib/audit/url-patterns.ts';
import { withoutLogin } from '../../lib/util/login.ts';
import { count } from '../../lib/util/words.ts';
import { deliverTo } from '../deliver.ts';
import { printFailure, printNote } from '../exit.ts';
import { isInShard, type PlanFlags, planFrom } from '../input/plan.ts';
import { inspectOptionsFrom } from '../input/settings.ts';
import { interruptible } from '../interrupt.ts';
import { Journal } from '../journal.ts';
import { nodeFetch } from '../network/node-fetch.ts';
import { progressBar } from '../output/progress.ts';
import { siteWriter } from '../output/site-writer.ts';
import type { SummaryFlags } from './summary.ts';

export interface AuditFlags extends SummaryFlags, PlanFlags {
  config?: string;
  resume?: string;
}

const sha256 = (text: string): Buffer => createHash('sha256').update(text).digest();

function explainEnd(
  { isCapped, crawlsInstead, pause, done, total }: Progress,
  plan: Plan,
  flags: AuditFlags,
): void {
  if (crawlsInstead) printNote('no sitemap led to a page, so the site was crawled');
  if (isCapped) printNote(`stopped at ${count(plan.cap, 'page')}; raise --max-pages for more`);
  if (!pause) return;
  const left = total > done ? ` with ${count(total - done, 'page')} left` : '';
  const remedy = flags.resume
    ? 'run the same command again to carry on'
    : 'with --resume <file>, a later run carries on';
  printFailure(`paused at ${new URL(pause.source).host}${left}: ${pause.error}; ${remedy}`);
}

export async function audit(typedInput: string, flags: AuditFlags): Promise<void> {
  const { shard: [index, total] = [1, 1] } = flags;
  const input = withoutLogin(typedInput);
  const options = await inspectOptionsFrom(flags.config);
  const { plan, headers, typedSeeds } = await planFrom(typedInput, flags, 'audit');
  let progress: Progress | undefined;
  const delivery = await deliverTo(
    siteWriter(flags.format, () => ({
      name: input,
      cappedAt: progress?.isCapped ? plan.cap : undefined,
      isUnfinished: !!progress?.pause,
      include: plan.include,
      exclude: plan.exclude,
    })),
    flags,
  );
  const nameOf = (named: Plan): string => sha256(JSON.stringify([named, index, total])).toString('hex');
  const journal =
    flags.resume === undefined
      ? undefined
      : new Journal(flags.resume, nameOf(plan), nameOf({ ...plan, seeds: typedSeeds }));

  const isMine = (url: string): boolean => isInShard(url, flags.shard);
  let skipped = 0;
  let hasResult = false;
  /** Failures of an earlier run, which stand only if this one does not get to their URLs. */
  const open = new Map<string, [Step, PageResult | undefined]>();
  const deliver = async ({ task }: Step, result: PageResult | undefined): Promise<void> => {
    open.delete(keyOf(task));
    if (!result) return;
    // Every shard of a crawl must fetch every page to find the links. All of them fail with its first page.
    const isFailedStart = isFailure(result) && !hasResult;
    hasResult = true;
    if (task.kind === 'crawl' && !isMine(task.url) && !isFailedStart) return;
    if (isFailure(result) && result.skipped) skipped++;
    await delivery.add(isFailure(result) ? result : { report: result });
  };
  const earlier: Step[] = [];
  for await (const { result, ...step } of journal?.read() ?? []) {
    earlier.push(step);
    if (step.isOpen) open.set(keyOf(step.task), [step, result]);
    else await deliver(step, result);
  }

  const bar = progressBar();
  progress = await runAudit({
    plan,
    earlier,
    headers,
    fetch: nodeFetch,
    signal: new AbortController().signal,
    hasAccess: () => true,
    mayPause: true,
    analyse: (page) => interruptible(() => analysePage(page, options)),
    isWanted: ({ kind, url }) => kind !== 'page' || isMine(url),
    onProgress: bar.update,
    save(step, { result }) {
      journal?.append(step, result);
      if (process.stdout.isTTY) bar.clear();
      return deliver(step, result);
    },
  }).finally(bar.clear);
  for (const [step, result] of open.values()) await deliver(step, result);

  explainEnd(progress, plan, flags);
  // A mistyped pattern must not pass for a clean site. One shard of several may well be empty.
  if (!hasResult && !progress.pause) {
    if (progress.hasOtherShards) printNote('this shard has no page to check');
    else
      printFailure(
        hasPatterns(plan) ? '--include and --exclude leave no page to check' : `${input} leads to no page`,
      );
  }
  if (skipped > 0)
    printNote(
      `passed over ${count(skipped, 'URL')}: not HTML, or barred by robots.txt (see --ignore-robots)`,
    );
  await delivery.end();
}
