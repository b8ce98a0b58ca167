import { type PageParent, selectAll } from './dom.ts';

export function resolveUrl(reference: string, base?: string | null): string | undefined {
  try {
    return new URL(reference, base ?? undefined).href;
  } catch {
    return undefined;
  }
}

export const isWebUrl = (text: string): boolean => /^https?:\/\//i.test(text);

export function canonicalUrl(document: PageParent, base: string | null): string | undefined {
  const href = selectAll(document, 'link[rel~="canonical" i][href]')[0]?.getAttribute('href')?.trim();
  const url = href ? resolveUrl(href, base) : undefined;
  return url && isWebUrl(url) ? url : undefined;
}

export function baseUrlOf(document: PageParent, url: string | null): string | null {
  const href = selectAll(document, 'base[href]')[0]?.getAttribute('href');
  return (href ? resolveUrl(href, url) : undefined) ?? url;
}

/** As isWebUrl, and it also parses. */
export const isValidWebUrl = (url: string): boolean => isWebUrl(url) && URL.canParse(url);

export const withoutFragment = (url: string): string => url.replace(/#.*/s, '');
