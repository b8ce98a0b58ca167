import type { CheckJob } from '../check-input.ts';
import { deliverTo, type OutputFlags } from '../deliver.ts';
import { printNote } from '../exit.ts';
import { expandInputs } from '../input/files.ts';
import { type HeaderFlags, headersFrom } from '../input/headers.ts';
import { inspectOptionsFrom } from '../input/settings.ts';
import { pageWriter, showsPlaces } from '../output/formats.ts';
import { checkAll } from '../pool.ts';

export interface CheckFlags extends OutputFlags, HeaderFlags {
  url?: string;
  config?: string;
  render?: boolean;
}

export async function check(inputs: string[], flags: CheckFlags): Promise<void> {
  const headers = headersFrom(flags, inputs);
  const options = await inspectOptionsFrom(flags.config);
  const delivery = await deliverTo(await pageWriter(flags.format), flags);
  const jobs = (await expandInputs(inputs)).map(
    (source): CheckJob => ({
      source,
      url: flags.url,
      options,
      headers,
      withPlaces: showsPlaces(flags.format),
    }),
  );
  const results = flags.render ? (await import('../check-rendered.ts')).checkRendered(jobs) : checkAll(jobs);
  for await (const result of results) {
    const isStub = 'error' in result && result.kind === 'stub';
    if (isStub && jobs.length > 1) printNote(`passed over ${result.source}: ${result.error}`);
    // An audit may meet a PDF on its way, but here the user asked for it.
    await delivery.add('error' in result ? { ...result, skipped: isStub } : result);
  }
  await delivery.end();
}
