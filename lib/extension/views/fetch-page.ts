import { siteOf } from '../../audit/scope.ts';
import { fetchDocument } from '../../network/fetch-document.ts';
import type { Refusal } from '../../network/request.ts';
import { refused } from '../../network/request.ts';
import type { Snapshot } from '../../page/snapshot.ts';
import { decode } from '../../page/static/decode.ts';
import { snapshotOfHtml } from '../../page/static/snapshot.ts';
import { withoutLogin } from '../../util/login.ts';
import { browserFetch } from '../shared/browser-fetch.ts';

/** Fetches one page of a granted site, without cookies, and reads it without running its scripts. */
export async function fetchPage(source: string): Promise<Snapshot> {
  const refusal = (url: string): Refusal | undefined =>
    siteOf(url) === siteOf(source) ? undefined : refused('that is another site');
  const { bytes, charset, url, robotsHeader } = await fetchDocument(
    source,
    { fetch: browserFetch(), signal: new AbortController().signal, refusal },
    /html/,
  );
  const { text, misdeclared } = decode(bytes, charset);
  return snapshotOfHtml(text, { source: withoutLogin(source), url, robotsHeader, misdeclared });
}
