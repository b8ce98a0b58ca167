import { getDomain, parse } from 'tldts';

/** example.co.uk for shop.example.co.uk. On a shared host such as github.io, each customer has their own. */
export const registrableDomain = (host: string): string | undefined =>
  getDomain(host, { allowPrivateDomains: true }) ?? undefined;

export function isSameSite(a: string | undefined, b: string | undefined): boolean {
  return !!a && !!b && (a === b || (registrableDomain(a) ?? a) === (registrableDomain(b) ?? b));
}

/** Whether the host ends in a top-level domain that exists. */
export const hasRealSuffix = (host: string): boolean => parse(host).isIcann === true;
