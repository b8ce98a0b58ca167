import { RequestError, waitAskedBy } from '../../network/failure.ts';
import { authorizationIn, type RequestHeaders } from '../../network/login.ts';
import { withoutLogin } from '../../util/login.ts';
import { LOOPBACK } from '../../util/loopback.ts';
import { isValidWebUrl } from '../../util/url.ts';
import type { WatchEvent } from '../events.ts';
import { chatText } from './chat-text.ts';
import { signedHeaders } from './signature.ts';

const TIMEOUT = 20_000;

export interface Endpoint {
  url: string;
  key: CryptoKey;
}

/** How one attempt went. It never quotes the URL, which for a chat is itself a secret, or the answer's body. */
export interface Attempt {
  status?: number;
  /** Absent if the event was delivered. */
  failure?: string;
  /** The pause that the receiver asks for, in milliseconds. */
  retryAfter?: number;
}

/** One POST that follows no redirect. A browser gives the status of one as 0. */
export type Post = (
  url: string,
  headers: RequestHeaders,
  body: string,
  signal: AbortSignal,
) => Promise<{ status: number; retryAfter?: string | null }>;

export const postByFetch: Post = async (url, headers, body, signal) => {
  const response = await fetch(url, {
    method: 'POST',
    headers,
    body,
    signal,
    redirect: 'manual',
    credentials: 'omit',
    referrerPolicy: 'no-referrer',
  });
  response.body?.cancel().catch(() => undefined);
  return { status: response.status, retryAfter: response.headers.get('retry-after') };
};

export function checkWebhookUrl(url: string): void {
  if (!isValidWebUrl(url)) throw new Error('the webhook needs a full https URL');
  const { protocol, hostname } = new URL(url);
  if (protocol !== 'https:' && !LOOPBACK.test(hostname))
    throw new Error('the webhook must use https, unless it is on this machine');
}

/** Three chats refuse the usual payload, and are known by the form of their URLs. */
export function payloadFor(url: string, event: WatchEvent): object {
  const { type, timestamp, data } = event;
  const { hostname, pathname } = new URL(url);
  const text = chatText(event);
  // Google Chat rejects any field that it does not know.
  if (hostname === 'chat.googleapis.com') return { text };
  // Mattermost takes `type` for the type of its own post.
  if (/\/hooks\/[a-z\d]{26}$/.test(pathname)) return { event: type, timestamp, data, text };
  const isDiscord = /(?:^|\.)discord(?:app)?\.com$/.test(hostname);
  return {
    type,
    timestamp,
    data,
    text,
    ...(isDiscord && { content: text, allowed_mentions: { parse: [] } }),
  };
}

function attemptOf({ status, retryAfter: asked }: Awaited<ReturnType<Post>>): Attempt {
  if (status >= 200 && status < 300) return { status };
  if (status < 400)
    return { failure: 'it redirects, and redirects are not followed', ...(status > 0 && { status }) };
  const retryAfter = waitAskedBy(asked);
  return { status, failure: `it answers ${status}`, ...(retryAfter > 0 && { retryAfter }) };
}

export async function send({ url, key }: Endpoint, event: WatchEvent, post = postByFetch): Promise<Attempt> {
  checkWebhookUrl(url);
  const body = JSON.stringify(payloadFor(url, event));
  const authorization = authorizationIn(url);
  const headers = {
    'content-type': 'application/json',
    ...(await signedHeaders(key, event.id, body, Date.now())),
    ...(authorization && { authorization }),
  };
  const signal = AbortSignal.timeout(TIMEOUT);
  try {
    return attemptOf(await post(withoutLogin(url), headers, body, signal));
  } catch (error) {
    if (signal.aborted) return { failure: `no answer within ${TIMEOUT / 1000} seconds` };
    return { failure: error instanceof RequestError ? error.message : 'the connection failed' };
  }
}
