import { expect } from 'vitest';
import { fetchRobots } from '../../../lib/audit/robots.ts';
import { readSitemap } from '../../../lib/audit/sitemap.ts';
import { readUrlList } from '../../../lib/audit/url-list.ts';
import { urlset } from '../../support/fake-web.ts';

export const AUDIT_TARGETS = {
  sitemaps: {
    seeds: [
      urlset('https://example.com/a?b=1&amp;c', '<![CDATA[https://example.com/b]]>'),
      '<sitemapindex><sitemap><loc>https://example.com/s.xml</loc></sitemap></sitemapindex>',
      'https://example.com/a\nhttps://example.com/b',
    ],
    pieces: [
      ...'<>&;/"\n ',
      '<loc>',
      '</loc>',
      '<url>',
      '<!--',
      '-->',
      '<?',
      '?>',
      '<!DOCTYPE a [<!ENTITY b "c">]>',
      '&b;',
      ']]>',
    ],
    check(text) {
      const { pages, sitemaps, problem = '' } = readSitemap(text);
      expect([...pages, ...sitemaps].join('').length).toBeLessThanOrEqual(text.length);
      expect(problem).toMatch(/^$|sitemap/);
    },
  },
  'url lists': {
    seeds: [
      'https://example.com/a\r\nexample.com/b\r\n# note',
      'Title,URL\n"One, two",https://example.com/a\nThree,https://example.com/b',
      'sep=;\nA;www.example.com/a\nB;localhost:80/b',
    ],
    pieces: [...',;\t|"\r\n #:/[@', 'https://', 'sep=', 'javascript:', '.com'],
    check(text) {
      for (const url of readUrlList(text).urls) expect(new URL(url).protocol).toMatch(/^https?:$/);
    },
  },
  'robots.txt': {
    seeds: [
      'User-agent: *\nDisallow: /a*b$\nAllow: /a/%C3%A9\nCrawl-delay: 1.5\n\nSitemap: https://example.com/s.xml',
      '\ufeff# note\r\nuser-agent: Other\r\nUSER-AGENT: schemascope/1\r\ndisallow: /\r\ncrawl-delay: 2',
    ],
    pieces: [...'*$%#:/-.e9 \r\n', '*a', 'User-agent: ', '__proto__', 'constructor', 'Disallow:', 'Infinity'],
    async check(text) {
      const robots = await fetchRobots('https://example.com/robots.txt', {
        fetch: async () =>
          new Response(`${text}\nUser-agent: Schemascope\nDisallow: /closed/${'x'.repeat(200)}`),
        signal: new AbortController().signal,
        refusal: () => undefined,
      });
      expect(robots.delay).toBeGreaterThanOrEqual(0);
      for (const url of robots.sitemaps) expect(text).toContain(url.toWellFormed().split('\ufffd')[0]);
      // No damage before it hides a sound group. Only a longer rule, which is not there, could allow this.
      if (!/allow\s*:.{200}/i.test(text))
        expect(robots.allows(`https://example.com/closed/${'x'.repeat(200)}`)).toBe(false);
    },
  },
};
