import { failureFrom } from '../lib/audit/failures.ts';
import type { Failure } from '../lib/audit/schema.ts';
import { RequestError } from '../lib/network/failure.ts';
import type { OriginHeaders } from '../lib/network/login.ts';
import type { PageOrigin } from '../lib/page/read.ts';
import { locateText } from '../lib/page/static/located.ts';
import { snapshotOfText } from '../lib/page/static/snapshot.ts';
import { inspect } from '../lib/report/inspect.ts';
import type { InspectOptions } from '../lib/rules/examine.ts';
import { explain } from './exit.ts';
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

export const failureOf =
  (source: string) =>
  (error: unknown): Failure =>
    failureFrom(source, error instanceof RequestError ? error : explain(error));

export function checkInput({ options, withPlaces, headers, ...given }: CheckJob): Promise<Checked | Failure> {
  return load(given, headers)
    .then(({ text, origin }) =>
      interruptible((): Checked => {
        refuseUrlList(text, origin.source);
        if (!withPlaces) return { report: inspect(snapshotOfText(text, origin, { isLazy: true }), options) };
        const page = locateText(text, origin);
        const report = inspect(page.snapshot, options);
        return { report, places: placesOf(report, page, text) };
      }),
    )
    .catch(failureOf(given.source));
}
