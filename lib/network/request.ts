import { joinBytes } from '../util/collections.ts';
import { LIMITS } from '../util/limits.ts';
import { withoutLogin } from '../util/login.ts';
import { isValidWebUrl, resolveUrl } from '../util/url.ts';
import { RequestError, tooLarge } from './failure.ts';
import { authorizationIn, type OriginHeaders, type RequestHeaders } from './login.ts';

/**
 * Like fetch with `redirect: 'manual'`: one request, and a redirect comes back with its Location header.
 * It passes the headers on as they are.
 */
export type Fetch = (url: string, signal: AbortSignal, headers?: Record<string, string>) => Promise<Response>;

/** Why a URL may not be requested. */
export interface Refusal {
  kind: 'refused' | 'disallowed' | 'no-access';
  reason: string;
}

export const refused = (reason: string): Refusal => ({ kind: 'refused', reason });

/** Node's own are wildcards, which some servers answer with JSON, a 406 or a 500. One language keeps runs alike. */
const USUAL_HEADERS: RequestHeaders = {
  accept: 'text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8',
  'accept-language': 'en-US,en;q=0.9',
};

export interface RequestOptions {
  fetch: Fetch;
  signal: AbortSignal;
  /** Asked again at each redirect. */
  refusal(url: string): Refusal | undefined | Promise<Refusal | undefined>;
  timeout?: number;
  /** The Accept header, where it is not a page that is wanted. */
  accept?: string;
  /** The first URL's origin gets its own, until a redirect leaves that origin. */
  headers?: OriginHeaders;
}

/** What a reader returns for an answer that only leads on, as a meta refresh does. */
export class Redirect {
  readonly location: string;
  constructor(location: string) {
    this.location = location;
  }
}

type Reader<T> = (response: Response, url: string) => Promise<T | Redirect>;

/** Follows redirects and hands the response to `read`, all within the time limit. */
export async function request<T>(firstUrl: string, options: RequestOptions, read: Reader<T>): Promise<T> {
  const { timeout = LIMITS.requestMilliseconds } = options;
  const controller = new AbortController();
  const abort = (): void => controller.abort();
  const timer = setTimeout(abort, timeout);
  options.signal.addEventListener('abort', abort);
  try {
    options.signal.throwIfAborted();
    return await follow(firstUrl, { ...options, signal: controller.signal }, read);
  } catch (error) {
    options.signal.throwIfAborted();
    if (error instanceof RequestError) throw error;
    if (controller.signal.aborted)
      throw new RequestError('outage', `no answer within ${timeout / 1000} seconds`, { isTimeout: true });
    if (!(error instanceof TypeError)) throw error;
    const code = error.cause instanceof Error && 'code' in error.cause ? ` (${error.cause.code})` : '';
    throw new RequestError('outage', `the connection failed${code}`);
  } finally {
    clearTimeout(timer);
    options.signal.removeEventListener('abort', abort);
    // Drops any body that was not read.
    abort();
  }
}

/** A header arrives with a character for each byte. Browsers escape those bytes, and so keep raw UTF-8 whole. */
export const escapeBytes = (header: string): string =>
  header.replace(/[\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase()}`);

function redirectIn({ status, headers }: Response): Redirect | undefined {
  const location = status >= 300 && status < 400 ? headers.get('location') : null;
  return location === null ? undefined : new Redirect(escapeBytes(location));
}

const endless = (how: string, setsCookie: boolean): RequestError =>
  setsCookie
    ? new RequestError('cookie', `it redirects ${how}, and seems to want back a cookie that it sets`)
    : new RequestError('redirects', `it redirects ${how}`);

async function follow<T>(firstUrl: string, options: RequestOptions, read: Reader<T>): Promise<T> {
  const { fetch, signal, refusal, accept } = options;
  const visited: string[] = [];
  let secret: { origin: string; headers?: RequestHeaders } | undefined;
  let setsCookie = false;
  for (let written = firstUrl; ; ) {
    const url = withoutLogin(written);
    if (visited.filter((earlier) => earlier === url).length > 1) throw endless('in a loop', setsCookie);
    if (visited.length > LIMITS.redirects)
      throw endless(`more than the limit of ${LIMITS.redirects} times`, setsCookie);
    const barred = isValidWebUrl(written) ? await refusal(url) : refused('it is not an http(s) URL');
    if (barred)
      throw visited.length > 0
        ? new RequestError(barred.kind, `it redirects to ${url}, and ${barred.reason}`, { target: url })
        : new RequestError(barred.kind, barred.reason);

    const { origin } = new URL(url);
    if (secret?.origin !== origin)
      secret = { origin, headers: secret ? undefined : options.headers?.get(origin) };
    const authorization = authorizationIn(written);
    if (authorization) secret.headers = { authorization, ...secret.headers };
    const response = await fetch(url, signal, {
      ...USUAL_HEADERS,
      ...(accept && { accept }),
      ...secret.headers,
    });

    const outcome =
      redirectIn(response) ??
      (await read(response, url).catch((error: unknown) => {
        // The login stayed behind with its origin, so the user must learn which URL to give.
        if (error instanceof RequestError && error.kind === 'login' && origin !== new URL(firstUrl).origin)
          throw new RequestError('login', `it redirects to ${url}, where ${error.message}`, error);
        throw error;
      }));
    if (!(outcome instanceof Redirect)) return outcome;
    setsCookie ||= response.headers.has('set-cookie');
    visited.push(url);
    written = resolveUrl(outcome.location, url) ?? outcome.location;
  }
}

/** Reads a body, and stops as soon as it is past the limit. */
export async function readBody(
  body: ReadableStream<Uint8Array> | null,
  limit: number = LIMITS.pageBytes,
): Promise<Uint8Array<ArrayBuffer>> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  const reader = body?.getReader();
  for (let chunk = await reader?.read(); chunk?.value; chunk = await reader?.read()) {
    size += chunk.value.length;
    if (size > limit) throw tooLarge(limit);
    chunks.push(chunk.value);
  }
  return joinBytes(chunks);
}
