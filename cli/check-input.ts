import type { Failure } from '../lib/audit/schema.ts';
import type { OriginHeaders } from '../lib/network/login.ts';
import type { PageOrigin } from '../lib/page/read.ts';
import { locateText } from '../lib/page/static/located.ts';
import { snapshotOfText } from '../lib/page/static/snapshot.ts';
import { inspect } from '../lib/report/inspect.ts';
import type { InspectOptions } from '../lib/rules/examine.ts';
import { failureOf } from './exit.ts';
import { load } from './input/load.ts';
import { refuseUrlList } from './input/url-lists.ts';
import { interruptible } from './interrupt.ts';
import { placesOf } from './output/places.ts';
import type { Checked } from './output/writer.ts';

export interface CheckJob extends PageOrigin {
  options: InspectOptions;
  headers?: OriginHeaders;
  /** Parsing with locations is slower, so it is only done for formats that show them. */
  withPlaces: boolean;
}

async function check({ options, withPlaces, headers, ...given }: CheckJob): Promise<Checked> {
  const { text, origin } = await load(given, headers);
  await refuseUrlList(text, origin.source);
  return interruptible((): Checked => {
    if (!withPlaces) return { report: inspect(snapshotOfText(text, origin, { isLazy: true }), options) };
    const page = locateText(text, origin);
    const report = inspect(page.snapshot, options);
    return { report, places: placesOf(report, page, text) };
  });
}

export const checkInput = (job: CheckJob): Promise<Checked | Failure> =>
  check(job).catch(failureOf(job.source));
