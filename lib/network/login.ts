import { isValidWebUrl } from '../util/url.ts';

/** By their names in lower case. */
export type RequestHeaders = Record<string, string>;

/** Headers that only their own origin may see, such as a login. They are never stored. */
export type OriginHeaders = ReadonlyMap<string, RequestHeaders>;

/** The Basic authorization (RFC 7617) that a URL's `user:password@` stands for. */
export function authorizationIn(url: string): string | undefined {
  if (!url.includes('@') || !isValidWebUrl(url)) return undefined;
  const { username, password } = new URL(url);
  if (username === '' && password === '') return undefined;
  // The parser has percent-encoded the UTF-8, and btoa takes bytes.
  const bytes = `${username}:${password}`.replace(/%([\da-f]{2})/gi, (_, hex: string) =>
    String.fromCharCode(Number.parseInt(hex, 16)),
  );
  return `Basic ${btoa(bytes)}`;
}

/** Adds the logins of these URLs, each for its own origin. What an origin already has stays. */
export function withLogins(urls: readonly string[], known: OriginHeaders = new Map()): OriginHeaders {
  const all = new Map(known);
  for (const url of urls) {
    const authorization = authorizationIn(url);
    if (!authorization) continue;
    const { origin } = new URL(url);
    all.set(origin, { authorization, ...all.get(origin) });
  }
  return all;
}
