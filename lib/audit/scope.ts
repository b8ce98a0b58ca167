import { unique } from '../util/collections.ts';
import { isValidWebUrl } from '../util/url.ts';
import { registrableDomain } from '../values/domains.ts';

/** One site, with or without "www." and under either scheme. */
export function siteOf(url: string): string | undefined {
  return isValidWebUrl(url) ? new URL(url).host.replace(/^www\./, '') : undefined;
}

export const sitesOf = (pages: readonly { url: string }[]): string[] =>
  unique(pages.flatMap(({ url }) => siteOf(url) ?? []));

/** The URLs that access is asked for: a site commonly redirects to https and between its two names. */
export function originsOfSites(urls: readonly string[]): string[] {
  const origins = [...new Set(urls.map((url) => new URL(url).origin))].flatMap((origin) => {
    const { protocol, hostname } = new URL(origin);
    const bare = hostname.replace(/^www\./, '');
    const hasWwwForm = bare !== hostname || registrableDomain(bare) === bare;
    return (hasWwwForm ? [bare, `www.${bare}`] : [hostname]).flatMap((host) => [
      `${protocol}//${host}`,
      `https://${host}`,
    ]);
  });
  return [...new Set(origins)];
}
