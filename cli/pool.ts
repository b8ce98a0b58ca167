import { availableParallelism } from 'node:os';
import type { Failure } from '../lib/audit/schema.ts';
import { isWebUrl } from '../lib/util/url.ts';
import type { CheckJob } from './check-input.ts';
import { STANDARD_INPUT } from './input/files.ts';
import type { Checked } from './output/writer.ts';

/** Each thread has an engine of its own to hold and to warm up. */
const MOST_THREADS = 8;
const FILES_PER_THREAD = 25;

/** The results in the order of the jobs. Many files are spread over threads; URLs are fetched one at a time. */
export async function* checkAll(jobs: readonly CheckJob[]): AsyncGenerator<Checked | Failure> {
  const threads = Math.min(MOST_THREADS, availableParallelism(), Math.floor(jobs.length / FILES_PER_THREAD));
  if (threads > 1 && !jobs.some(({ source }) => source === STANDARD_INPUT || isWebUrl(source)))
    return yield* (await import('./threads.ts')).inThreads(jobs, threads);
  const { checkInput } = await import('./check-input.ts');
  for (const job of jobs) yield checkInput(job);
}
