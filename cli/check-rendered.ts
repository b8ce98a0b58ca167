import type { Failure } from '../lib/audit/schema.ts';
import { inspect } from '../lib/report/inspect.ts';
import type { CheckJob } from './check-input.ts';
import { failureOf } from './exit.ts';
import { startRenderer } from './input/render.ts';
import { interruptible } from './interrupt.ts';
import type { Checked } from './output/writer.ts';

export async function* checkRendered(jobs: readonly CheckJob[]): AsyncGenerator<Checked | Failure> {
  const renderer = await startRenderer();
  try {
    for (const { source, url, options, headers } of jobs)
      yield await renderer
        .render({ source, url }, headers)
        .then(async (snapshot) => ({ report: await interruptible(() => inspect(snapshot, options)) }))
        .catch(failureOf(source));
  } finally {
    await renderer.close();
  }
}
