import { readBody } from '../../network/request.ts';
import { toBase64 } from '../../util/base64.ts';
import { LIMITS } from '../../util/limits.ts';
import type { OwnResponse } from '../shared/own-response.ts';
import type { OwnRequest } from '../shared/page-commands.ts';

/** In Base64 this still fits one message. */
const LARGEST_BODY = 45_000_000;

/** A request from within the page has this window's own login, and no redirect can take it off the origin. */
export async function fetchFromPage({ url, accept, bodyTypes }: OwnRequest): Promise<OwnResponse> {
  const controller = new AbortController();
  const timer = setTimeout(() => controller.abort(), LIMITS.requestMilliseconds);
  const send = (redirect: RequestRedirect): Promise<Response> =>
    fetch(url, {
      mode: 'same-origin',
      cache: 'no-cache',
      headers: { accept },
      redirect,
      signal: controller.signal,
    });
  try {
    const response = await send('follow');
    if (response.redirected) return { kind: 'redirect', location: response.url };
    const type = response.headers.get('content-type') ?? '';
    const isWanted = response.ok && (!type || bodyTypes.some((wanted) => type.includes(wanted)));
    const body = isWanted ? toBase64(await readBody(response.body, LARGEST_BODY)) : undefined;
    return { kind: 'answer', status: response.status, type, body };
  } catch {
    const first = await send('manual').catch(() => undefined);
    return { kind: first?.type === 'opaqueredirect' ? 'leaves' : 'failed' };
  } finally {
    clearTimeout(timer);
    controller.abort();
  }
}
