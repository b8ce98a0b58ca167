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
