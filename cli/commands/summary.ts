import {
  failureSchema,
  isFailure,
  type PageResult,
  storedAuditReportSchema,
} from '../../lib/audit/schema.ts';
import { withoutLogin } from '../../lib/util/login.ts';
import { list } from '../../lib/util/words.ts';
import { deliverTo } from '../deliver.ts';
import { explain, printFailure } from '../exit.ts';
import type { GateOptions } from '../gate.ts';
import { expandInputs } from '../input/files.ts';
import { sourceKey, thisHost } from '../input/paths.ts';
import { readLines } from '../input/results.ts';
import type { SiteFormat } from '../output/formats.ts';
import { siteWriter } from '../output/site-writer.ts';

export interface SummaryFlags extends GateOptions {
  format: SiteFormat;
}

/** With the dates and excerpts that an audit adds to its reports. */
const readAuditResults = (path: string): AsyncGenerator<PageResult> =>
  readLines<PageResult>(path, (record) => ('findings' in record ? storedAuditReportSchema : failureSchema));

export async function summary(inputs: string[], flags: SummaryFlags): Promise<void> {
  const delivery = await deliverTo(
    siteWriter(flags.format, () => ({ name: list(inputs, 'and', 3) })),
    flags,
  );
  // Each shard reports a broken sitemap for itself.
  const seen = new Set<string>();
  for (const file of await expandInputs(inputs, ['jsonl'])) {
    try {
      for await (const result of readAuditResults(file)) {
        // The first release wrote a URL's login into its failure.
        const source = withoutLogin(result.source);
        const key = sourceKey(result.source, thisHost());
        if (!seen.has(key))
          await delivery.add(isFailure(result) ? { ...result, source } : { report: result });
        seen.add(key);
      }
    } catch (error) {
      printFailure(explain(error));
    }
  }
  if (seen.size > 0) await delivery.end();
  else if (!process.exitCode) printFailure('there is no result to summarise');
}
