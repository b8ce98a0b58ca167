import { fromRule } from '../report/causes.ts';
import type { Report } from '../report/schema.ts';
import { groupBy } from '../util/collections.ts';
import { isPublicUrl, publicUrlOf } from '../util/public-url.ts';
import { contrast, count, list, quote, widthOf } from '../util/words.ts';
import { looseUrl } from '../values/urls.ts';
import { placeCount } from './labels.ts';

/** One line of the page's checks. */
export interface PageCheck {
  label: string;
  state: 'pass' | 'warning' | 'error' | 'none';
  verdict: string;
  /** The page's own text. */
  text?: string;
}

type Page = NonNullable<Report['page']>;

const bare = (url: string): string => looseUrl(url.replace(/#.*/s, ''));

function indexing(
  { url, findings }: Report,
  { isNoindex, isNoindexByHeader, canonical }: Page,
): Omit<PageCheck, 'label'> {
  if (isNoindexByHeader) return { state: 'error', verdict: 'No: the X-Robots-Tag header says noindex.' };
  if (isNoindex || findings.some(fromRule('noindex')))
    return { state: 'error', verdict: 'No: a robots meta tag says noindex.' };
  if (canonical && isPublicUrl(url) && bare(canonical) !== bare(url))
    return {
      state: 'warning',
      verdict: 'Probably as another URL, which its canonical link names.',
      text: canonical,
    };
  if (isNoindexByHeader === false)
    return { state: 'pass', verdict: 'Yes, as far as its HTML and headers show.' };
  return { state: 'pass', verdict: 'Yes, as far as its HTML shows. Headers and robots.txt are not read.' };
}

/** Google cuts by width and sets no length, so `shown` is only a guide. */
function length(text: string | null, shown: number): Omit<PageCheck, 'label'> {
  if (!text) return { state: 'warning', verdict: 'None.' };
  const characters = count([...text].length, 'character');
  return widthOf(text) > shown
    ? { state: 'warning', verdict: `${characters}. Results show about ${shown}.`, text }
    : { state: 'pass', verdict: `${characters}.`, text };
}

const LANGUAGE_CODE = /^(?:x-default|[a-z]{2,3}(?:-[a-z]{4})?(?:-(?!uk$)[a-z]{2})?)$/i;

function hreflang({ url }: Report, { alternates = [], canonical }: Page): Omit<PageCheck, 'label'> {
  if (alternates.length === 0) return { state: 'none', verdict: 'None in the HTML.' };
  const codes = alternates.map(({ language }) => language);
  const own = [canonical, url].flatMap((each) => (each ? bare(each) : []));
  const invalid = codes.filter((code) => !LANGUAGE_CODE.test(code));
  const clashing = [...groupBy(alternates, ({ language }) => language.toLowerCase())].filter(
    ([, same]) => new Set(same.map((each) => each.url)).size > 1,
  );
  const faults = [
    invalid.length > 0 &&
      `Google does not read ${list(
        invalid.map((code) => quote(code, 20)),
        'or',
        4,
      )}.`,
    clashing.length > 0 &&
      `${list(
        clashing.map(([code]) => quote(code, 20)),
        'and',
        4,
      )} ${clashing.length > 1 ? 'name' : 'names'} several URLs.`,
    !!publicUrlOf(url, canonical ?? undefined) &&
      !alternates.some((each) => own.includes(bare(each.url))) &&
      'None names this page, as one must.',
  ].filter(Boolean);
  return {
    state: faults.length > 0 ? 'warning' : 'pass',
    verdict: [`${count(alternates.length, 'link')}.`, ...faults].join(' '),
    text: list(codes, 'and', 30),
  };
}

function openGraph({ openGraph: differences }: Page): PageCheck[] {
  const label = 'Open Graph';
  if (!differences)
    return [{ label, state: 'none', verdict: 'Not compared: it takes both its tags and one main item.' }];
  if (differences.length === 0) return [{ label, state: 'pass', verdict: 'It agrees with the markup.' }];
  return differences.map(({ tag, content, property, value }) => {
    const [inTag, inMarkup] = contrast(content, value, 90);
    return {
      label,
      state: 'warning',
      verdict: `${tag} differs from ${property}.`,
      text: `${inTag} against ${inMarkup}`,
    };
  });
}

export function pageChecks(report: Report, page: Page): PageCheck[] {
  const poorImages = placeCount(report.findings.filter(fromRule('image-alt')));
  const stated = (label: string, text: string | null): PageCheck => ({
    label,
    state: text ? 'pass' : 'none',
    verdict: text ?? 'None.',
  });
  return [
    { label: 'Can be indexed', ...indexing(report, page) },
    { label: 'Title', ...length(page.title, 60) },
    { label: 'Description', ...length(page.description, 160) },
    stated('Canonical link', page.canonical),
    stated('Language', page.language),
    { label: 'hreflang', ...hreflang(report, page) },
    ...openGraph(page),
    ...(poorImages > 0
      ? [
          {
            label: 'Images',
            state: 'warning',
            verdict: `${count(poorImages, 'image')} without useful alt text.`,
          } as const,
        ]
      : []),
  ];
}

/** Google's and schema.org's own tests of the page, which can only fetch a public URL. */
export function outsideTests({ url, page }: Report): { name: string; href: string }[] {
  const publicUrl = publicUrlOf(url, page?.canonical ?? undefined)
    ?.replace(/#.*/s, '')
    .replace(/\/\/[^/]*@/, '//');
  if (!publicUrl) return [];
  const encoded = encodeURIComponent(publicUrl);
  return [
    {
      name: 'Google’s Rich Results Test',
      href: `https://search.google.com/test/rich-results?url=${encoded}`,
    },
    { name: 'schema.org’s validator', href: `https://validator.schema.org/#url=${encoded}` },
  ];
}
