import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import pLimit from 'p-limit';
import type { Failure } from '../lib/audit/schema.ts';
import type { CheckJob } from './check-input.ts';
import { failureOf } from './exit.ts';
import type { Checked } from './output/writer.ts';
import { tuneForThreads } from './tuning.ts';

const LOOK_AHEAD = 16;

type Result = Checked | Failure;

export async function* inThreads(jobs: readonly CheckJob[], amount: number): AsyncGenerator<Result> {
  tuneForThreads();
  const start = (): Worker =>
    new Worker(new URL(/* @vite-ignore */ './thread.js', import.meta.url), {
      resourceLimits: { maxYoungGenerationSizeMb: 12 },
    });
  const idle: Worker[] = [];
  const limit = pLimit(amount);
  const run = async (job: CheckJob): Promise<Result> => {
    const worker = idle.pop() ?? start();
    worker.ref();
    worker.postMessage(job);
    // A thread that fails, as by running out of memory, is not used again.
    const [result] = await once(worker, 'message');
    worker.unref();
    idle.push(worker);
    return result;
  };
  const pending: Promise<Result>[] = [];
  for (const job of jobs) {
    pending.push(limit(run, job).catch(failureOf(job.source)));
    if (pending.length > LOOK_AHEAD * amount) yield* pending.splice(0, 1);
  }
  yield* pending;
}
