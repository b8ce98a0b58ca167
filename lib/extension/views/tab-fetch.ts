import { AccessError } from '../../network/access-error.ts';
import type { Fetch } from '../../network/request.ts';
import { fromBase64 } from '../../util/base64.ts';
import { isWebUrl } from '../../util/url.ts';
import { hasAccessTo } from '../shared/access.ts';
import { browserFetch } from '../shared/browser-fetch.ts';
import { type OwnResponse, ownResponseSchema } from '../shared/own-response.ts';
import { findTab } from '../shared/read-tab.ts';
import type { PageSession } from './page-session.ts';

/** The origin that the page itself can make requests to, if it is open in a tab. */
export const ownOriginOf = ({ tabId }: PageSession, pageUrl: string | null): string | undefined =>
  tabId !== undefined && pageUrl && isWebUrl(pageUrl) ? new URL(pageUrl).origin : undefined;

/** The extension's own requests have the cookies of ordinary tabs: not a private window's, nor a container's. */
async function sharesCookies({ tabId = -1 }: PageSession): Promise<boolean> {
  const tab = await findTab(tabId);
  return !!tab && !tab.incognito && (tab.cookieStoreId ?? 'firefox-default') === 'firefox-default';
}

function responseFrom(reply: OwnResponse): Response | undefined {
  if (reply.kind === 'redirect') return Response.redirect(reply.location);
  if (reply.kind !== 'answer') return undefined;
  const body = reply.body ? fromBase64(reply.body) : null;
  return new Response(body, {
    status: reply.status,
    headers: reply.type ? { 'content-type': reply.type } : {},
  });
}

const untilAborted = (signal: AbortSignal): Promise<never> =>
  new Promise((_, reject) => signal.addEventListener('abort', () => reject(signal.reason)));

/**
 * Makes requests for a page. A toolbar click opens only the page to us, not its host, so the page makes those
 * to its own origin. All others, and those that it cannot finish, need the user's grant.
 */
export function tabFetch(session: PageSession, pageUrl: string | null, bodyTypes: string[]): Fetch {
  const ownOrigin = ownOriginOf(session, pageUrl);
  return async (url, signal, headers) => {
    const { origin, host } = new URL(url);
    if (origin !== ownOrigin) {
      if (!(await hasAccessTo(url))) throw new AccessError(url, `it needs access to ${host}`);
      return browserFetch()(url, signal, headers);
    }
    const request = { url, accept: headers?.accept ?? '*/*', bodyTypes };
    const told = session.tell({ type: 'fetch', request }).catch(() => ({ kind: 'failed' }));
    const reply = ownResponseSchema.parse(await Promise.race([told, untilAborted(signal)]));
    const response = responseFrom(reply);
    if (response) return response;
    if (await hasAccessTo(url)) {
      const isLoggedIn = await sharesCookies(session);
      return browserFetch(() => isLoggedIn)(url, signal, headers);
    }
    throw reply.kind === 'leaves'
      ? new AccessError(url, `following its redirect needs access to ${host}`, true)
      : new AccessError(
          url,
          `the page could not request it, and trying from outside needs access to ${host}`,
        );
  };
}
