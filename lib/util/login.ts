import { isWebUrl } from './url.ts';

/** `user:password@` before a host, as typed without a scheme. */
export const BARE_LOGIN = /^(?!mailto:|sips?:|xmpp:)[\w.%+@-]+:(?![/\\])[^\s/]*@(?=[\w-])/i;

/** Without `user:password@`, and otherwise as written. */
export function withoutLogin(url: string): string {
  if (!url.includes('@')) return url;
  // A password with a bare / ? or # spoils the URL, and must still not be shown.
  return isWebUrl(url) && !URL.canParse(url)
    ? url.replace(/\/\/.*@/s, '//')
    : url.replace(/^([a-z][a-z\d+.-]*:\/\/+)[^/\\?#]*@/i, '$1').replace(BARE_LOGIN, '');
}

/** For a message or a line of input that may quote URLs. */
export const withoutLoginsIn = (text: string): string =>
  text.replace(/(?:https?|ftp):\/\/\S+/gi, withoutLogin);

/** A record about these pages, without their logins, which every URL that was resolved against them has too. */
export function withoutLoginsOf<T>(urls: readonly string[], record: T): T {
  const logins = urls.flatMap((url) => /^https?:(\/\/[^/\\?#"]*@)/.exec(url)?.[1] ?? []);
  if (logins.length === 0) return record;
  return JSON.parse(logins.reduce((text, login) => text.replaceAll(login, '//'), JSON.stringify(record)));
}
