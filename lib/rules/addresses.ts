import { unique } from '../collections.ts';
import { isWebUrl } from '../page/address.ts';
import type { Snapshot } from '../page/snapshot.ts';

/** The addresses that the page goes by. On a test server they differ. */
export function addressesOf({ url, canonical }: Snapshot): string[] {
  return unique([canonical, url].filter((address) => typeof address === 'string').filter(isWebUrl));
}
