import { expect, test } from 'vitest';
import { readSitemap } from '../../../lib/audit/sitemap.ts';
import { readUrlList } from '../../../lib/audit/url-list.ts';
import { urlset } from '../../support/fake-web.ts';

const [A, B] = ['https://example.com/a', 'https://example.com/b'];

test.each(
  Object.entries({
    'lines with CRLF, blanks, comments and repeats': `# mine\r\n${A}\r\n\r\n ${B} \r\n${A}#top`,
    'URLs without a scheme': 'example.com/a\nexample.com/b',
    'one line': `${A}, ${B}`,
    'a header': `URL\n${A}\n${B}`,
    'a quoted table': `"Title","Address"\n"One, two","${A}"\n"Three","${B}"`,
    semicolons: `Address;Clicks\n${A};1,5\n${B};2`,
    'a sep line': `sep=;\nName;URL\nOne;${A}\nTwo;${B}`,
    tabs: `One\t${A}\nTwo\t${B}`,
  }),
)('a URL list may have %s', (_, text) => {
  expect(readUrlList(text)).toEqual({ urls: [A, B], ignored: [] });
});

test('a comma may be part of a URL, and a line without one is named', () => {
  expect(readUrlList(`${A},1\n${B}\nsoon`)).toEqual({
    urls: [`${A},1`, B],
    ignored: [{ line: 3, text: 'soon' }],
  });
});

test('a sitemap’s image URLs are not pages', () => {
  const text = `<urlset><url><loc><![CDATA[ ${A} ]]></loc><image:image><image:loc>${B}</image:loc></image:image></url></urlset>`;
  expect(readSitemap(text)).toEqual({ pages: [A], sitemaps: [] });
});

test('a malformed sitemap keeps what came before its problem', () => {
  expect(readSitemap(urlset(A, B).replace('/b</loc>', '/b&</loc>'))).toMatchObject({
    pages: [A],
    problem: expect.stringContaining('malformed at line 1'),
  });
  expect(readSitemap('<urlset><![\ud800').problem).toContain('malformed');
  expect(readSitemap('<html></html>').problem).toBe('it is not a sitemap');
});
