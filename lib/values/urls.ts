import { memoByName } from '../util/memo.ts';
import { isValidWebUrl } from '../util/url.ts';

/** Equal for URLs that differ only in scheme, www, letter case or a trailing slash. */
export function looseUrl(url: string): string {
  return url
    .trim()
    .toLowerCase()
    .replace(/^(?:https?:)?\/\/(?:www\.)?/, '')
    .replace(/(?<!\/)\/+(?=[?#]|$)/g, '');
}

/** As looseUrl, and without the query and fragment. */
export function loosePath(url: string): string {
  return looseUrl(url.replace(/[?#].*/s, ''));
}

const hostIn = memoByName((url) =>
  isValidWebUrl(url) ? new URL(url).hostname.replace(/^www\./, '') : undefined,
);

export const hostOf = (url: string | null | undefined): string | undefined => (url ? hostIn(url) : undefined);
