import browser from 'webextension-polyfill';

/** A match pattern has no port in Firefox, and without one it covers every port. */
function patternFor(url: string): string {
  const { protocol, hostname } = new URL(url);
  return `${protocol}//${hostname}/*`;
}

export const hasAccessTo = (url: string): Promise<boolean> =>
  browser.permissions.contains({ origins: [patternFor(url)] });

/** These must be called straight from a click, before anything is awaited. */
export function requestAccessTo(url: string): Promise<boolean> {
  return browser.permissions.request({ origins: [patternFor(url)] });
}

export function requestFetchAccess(urls: readonly string[]): Promise<boolean> {
  return browser.permissions.request({
    origins: [...new Set(urls.map(patternFor))],
    permissions: ['webRequest'],
  });
}

export const requestTabAddresses = (): Promise<boolean> =>
  browser.permissions.request({ permissions: ['tabs'] });
