import { isBareJson } from '../../lib/page/static/snapshot.ts';

async function isMostlyUrls(text: string): Promise<boolean> {
  const { length } = (await import('../../lib/audit/url-list.ts')).readUrlList(text).urls;
  return length > 0 && length * 2 >= text.split('\n').filter((line) => /^\s*[^\s#]/.test(line)).length;
}

/** Any text parses as HTML, so a list would be reported as a page that has no heading and no error. */
export async function refuseUrlList(text: string, source: string): Promise<void> {
  const firstElement = /<([a-z][\w:-]*)[\s/>]/i.exec(text)?.[1];
  const isSitemap = /^(?:\w+:)?(?:urlset|sitemapindex)$/.test(firstElement ?? '');
  const isList = !firstElement && !isBareJson(text, source) && (await isMostlyUrls(text));
  if (isSitemap || isList)
    throw new Error(
      `it is ${isSitemap ? 'a sitemap' : 'a list of URLs'}; “schemascope audit” checks its pages`,
    );
}
