import { SITEMAP_FILE, tasksIn } from '../../lib/audit/perform.ts';
import type { Task } from '../../lib/audit/schema.ts';
import { looksLikeSitemap, readSitemap, sitemapText } from '../../lib/audit/sitemap.ts';
import { readTypedUrl, readUrlList } from '../../lib/audit/url-list.ts';
import { LIMITS } from '../../lib/util/limits.ts';
import { BARE_LOGIN } from '../../lib/util/login.ts';
import { isWebUrl } from '../../lib/util/url.ts';
import { quote } from '../../lib/util/words.ts';
import { printFailure, printNote } from '../exit.ts';
import { readBytes } from './files.ts';

/** The URL's form is only a first guess: the audit tells a page from a sitemap by what comes back. */
function seedAt(typedUrl: string, crawl: boolean): Task {
  const url = readTypedUrl(typedUrl);
  if (!url) throw new Error('it is not a valid URL');
  const { pathname, search } = new URL(url);
  if (crawl) return { url, kind: 'crawl' };
  if (SITEMAP_FILE.test(pathname) || /sitemap[^/.]*\/?$/i.test(pathname))
    return { url, kind: pathname === '/robots.txt' ? 'site' : 'sitemap' };
  return { url, kind: pathname + search === '/' ? 'start' : 'crawl' };
}

/** Where an audit starts: at a URL, or with the URLs of a saved sitemap or list. */
export async function seedsFrom(input: string, crawl = false): Promise<Task[]> {
  if (isWebUrl(input) || BARE_LOGIN.test(input)) return [seedAt(input, crawl)];
  const text = await sitemapText(await readBytes(input, LIMITS.sitemapBytes));
  if (looksLikeSitemap(text)) {
    const sitemap = readSitemap(text);
    if (sitemap.problem) printFailure(`cannot read all of ${input}: ${sitemap.problem}`);
    return tasksIn(sitemap);
  }
  const { urls, ignored } = readUrlList(text);
  if (urls.length === 0) throw new Error('it holds no URL');
  for (const { line, text: cell } of ignored)
    printNote(`${input}, line ${line}: ${quote(cell)} is not a URL`);
  return urls.map((url) => ({ url, kind: crawl ? 'crawl' : 'page' }));
}
