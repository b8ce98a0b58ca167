import { anyOf, sequence } from '../util/patterns.ts';
import { isValidWebUrl, isWebUrl, resolveUrl } from '../util/url.ts';
import { hasRealSuffix } from './domains.ts';
import { hasTemplateSyntax } from './placeholders.ts';
import type { Account, Reading } from './reading.ts';
import { weigh } from './reading.ts';

export type UrlProblemKind = 'relative' | 'no-scheme' | 'spaces' | 'bad-scheme' | 'not-a-url' | 'placeholder';

export interface UrlProblem {
  kind: UrlProblemKind;
  reading?: Reading;
}

export interface UrlContext {
  /** What a relative URL may be relative to, the likeliest first. */
  bases: readonly string[];
  /** Whether the base is known to be where the page is published. */
  isPublic: boolean;
  /** Whether the base is only the page's own URL, which no author chose as one. */
  isPageUrl?: boolean;
  /** Whether the property names an image or another file, and not a page. */
  isMedia?: boolean;
  /** Whether the property names a page on another site, as `sameAs` does. */
  isOffSite: boolean;
}

const EXTENSION = String.raw`\.(?:a?png|jpe?g|gif|webp|avif|svg|ico|bmp|tiff?|pdf|s?html?|php|aspx?|jsp|xml|json|txt|csv|zip|mp[34]|m4[av]|mov|webm|ogg|m3u8|glb|gltf)`;
const FILE_NAME = new RegExp(`${EXTENSION}(?:[?#]\\S*)?$`, 'i');
const FILE_THEN_WORDS = new RegExp(`^(\\S+${EXTENSION}(?:\\?\\S*?)?),? (.+)$`, 'i');
const HOST_FIRST = /^((?:[\p{L}\d-]+\.)+\p{L}[\p{L}\d-]+)(?::\d+)?(?=[/?#]|$)/u;
const SCHEME = /^[a-z][a-z\d+.-]*:\S/i;
const DOUBLED_SCHEME = /(?:https?:\/\/[^/?#]*?\/?)?https?:\/\/(?=.)/;
const MISTYPED_SCHEME = /h?t{1,3}p{0,2}s{0,2}(?::\/*|;?\/\/+)/;
const GARBLED_SCHEME = sequence([/^/, anyOf([DOUBLED_SCHEME, MISTYPED_SCHEME]), /(?=[\w-]+\.)/], 'i');
const NO_VALUE =
  /^\/?(?:n\/?a|n\.a\.?|k\.a\.?|none|null|nil|false|true|tbd|tba|todo|unknown|empty|url|link|[-_?0]+|#!?)\/?$/i;
const SAMPLE_PATH = /(?:^|\/)(?:path[/_-]to|(?:url|link)[_-](?:to|of|here)|your[_-])/i;
const DISK_PATH =
  /^\/(?:var\/www|srv|tmp|mnt|opt|usr|Users|Volumes)\/|\/(?:public_html|htdocs|httpdocs|wwwroot)\//;
/** Aliases and variables that a framework was meant to replace. */
const UNRESOLVED = /^\/?[~$%:*[{]|^@|\\|\/:[a-z]|^[^?]*%7B/i;

const SECOND_URL = new RegExp(String.raw`${EXTENSION}[,;|]|[,;|](?:\/|www\.)`, 'i');
const FULL_URL_AFTER_FILE = new RegExp(`^[^?#]*${EXTENSION}[,;|]https?://`, 'i');
/** What completing a URL would only hide. */
const DOUBTFUL = anyOf(
  [
    // Quotes and punctuation from the text around it.
    /["“”`]|^'|[.,;:']$/,
    // A variable that was not filled in. A search action's has a part of the URL to itself.
    /^[^?]*(?:\[|[^/?]\{|\}[^/?])/,
    /[/=](?:NaN|null|undefined)(?:[/.?&]|$)|\?\w+=$/,
    // Another kind of address, taken for a path.
    /\/(?:mailto|tel|javascript|data|file|blob|[a-z]):|\/[\w.-]+@[a-z-]+\.[a-z]+$/,
    /[^:/]\/\//,
    new RegExp(`[/ _-]${EXTENSION}$`),
    // In a file's name, # and % would need encoding too.
    / .*#|#.* |%(?![\da-f]{2})/,
    // Folders of a project or a server, which are seldom published under these names.
    /^[./]*\/(?:src|public|node_modules)\/|^\/home\/[^/]+\/.+\./,
    /^(?:www\.)?(?:your|my)-?(?:web)?(?:site|domain|company|store)\./,
  ],
  'i',
);

/** Some patterns here take quadratic time. */
const LONGEST_MENDED = 2000;

const encodeSpaces = (url: string): string => url.replaceAll(' ', '%20');

/** Spaces belong to a file's name, as in "our logo.png"; after a whole URL they start something else. */
function withoutSpaces(url: string): (Pick<Account, 'dropped' | 'isGuess'> & { url: string }) | undefined {
  const [, file, words = ''] = FILE_THEN_WORDS.exec(url) ?? [];
  if (
    /[^\S ]|[/,;|] | [/(|–—-] ?(?!\d)| https?:/.test(file ? `${file} ${words}` : url) &&
    !(file && /^\(.*\)$/.test(words))
  )
    return undefined;
  if (file)
    return FILE_NAME.test(words) || /[,/]/.test(words)
      ? undefined
      : { url: file, dropped: [words], isGuess: true };
  return { url: encodeSpaces(url), dropped: [], isGuess: url.includes(' ') && !FILE_NAME.test(url) };
}

function readAs(
  text: string,
  complete: (url: string) => (string | undefined)[],
  isGuess: boolean,
): Reading | undefined {
  const plain = SECOND_URL.test(text) ? undefined : withoutSpaces(text);
  return (
    plain &&
    weigh({
      meanings: complete(plain.url).filter((url) => url !== undefined),
      dropped: plain.dropped,
      isGuess: isGuess || plain.isGuess || DOUBTFUL.test(text),
      isPlausible: (url) => isValidWebUrl(url.replace(/\{\w+\}/g, 'x')),
    })
  );
}

function diagnoseAbsolute(text: string, url: string): UrlProblem | undefined {
  if (!isWebUrl(url)) return undefined;
  // Chromium parses a host with a space in it, although no such host exists.
  if (/^https?:\/\/[^\s/?#]*\s/i.test(url) || !URL.canParse(encodeSpaces(url).replace(/\{[^{}]*\}/g, 'x')))
    return { kind: 'not-a-url' };
  if (FULL_URL_AFTER_FILE.test(url)) return { kind: 'not-a-url' };
  return encodeSpaces(url) === text
    ? undefined
    : { kind: 'spaces', reading: readAs(url, (plain) => [plain], false) };
}

/** "example.com/a" is a host and a path; "logo.png" is a file, and "ada.byron" may be a handle. */
function diagnoseHost(url: string, host: string, { bases }: UrlContext): UrlProblem {
  const hasPath = url.includes('/');
  const isKnown = hasRealSuffix(host);
  const isWww = /^www\./i.test(host);
  if (!isKnown && !hasPath && !isWww) return { kind: 'relative' };
  const hasPort = url.charAt(host.length) === ':';
  const isSure = isKnown && (isWww || hasPath) && !hasPort;
  const schemes = bases[0]?.startsWith(`http://${host.toLowerCase()}/`) ? ['http', 'https'] : ['https'];
  return {
    kind: 'no-scheme',
    reading: /\s/.test(url)
      ? undefined
      : readAs(url, (plain) => schemes.map((scheme) => `${scheme}://${plain}`), !isSure),
  };
}

/** Whether resolving would take over the page's query, or climb above the site's root. */
function fitsBadly(url: string, base = ''): boolean {
  const stepsUp = (/^(?:\.\.\/)*/.exec(url)?.[0].length ?? 0) / '../'.length;
  const depth = base.replace(/[?#].*/s, '').split('/').length - 'https://host/'.split('/').length;
  return (url.startsWith('#') && base.includes('?')) || stepsUp > Math.max(depth, 0);
}

function diagnoseRelative(url: string, context: UrlContext): UrlProblem {
  const { bases, isPublic, isPageUrl, isMedia, isOffSite } = context;
  if (url.startsWith('//')) {
    const host = HOST_FIRST.exec(url.slice(2))?.[1];
    const hasHost = !!host && !FILE_NAME.test(host);
    const scheme = isPublic && bases[0]?.startsWith('http:') ? 'http:' : 'https:';
    return {
      kind: 'relative',
      reading: hasHost
        ? readAs(url, (plain) => [scheme + plain], !isPublic || !hasRealSuffix(host))
        : undefined,
    };
  }
  const isMarked = /^(?:\.{0,2}\/|[#?])/.test(url);
  const isFile = FILE_NAME.test(url) && !/^[^/]*[\s@].*\//.test(url);
  // A lone word may be a handle or a placeholder as well as a page beside this one.
  if (!isMarked && !isFile && !/^[^\s@]*\//.test(url))
    return { kind: /^[\w%.-]+$/.test(url) ? 'relative' : 'not-a-url' };
  // A folder is what is left where a file's name was missing.
  if (isMedia && url.endsWith('/')) return { kind: 'relative' };
  const firstStep = HOST_FIRST.exec(url.replace(/^\//, ''))?.[1];
  const holdsHost =
    /^\/https?:/i.test(url) || (!!firstStep && !FILE_NAME.test(firstStep) && hasRealSuffix(firstStep));
  if (
    isOffSite ||
    holdsHost ||
    hasTemplateSyntax(url) ||
    [UNRESOLVED, SAMPLE_PATH, DISK_PATH].some((pattern) => pattern.test(url))
  )
    return { kind: 'relative' };
  const resolve = (plain: string): (string | undefined)[] =>
    // A template that writes "img/logo.png" on every page means the site's root.
    (isPageUrl && !isMarked ? [plain, `/${plain}`] : [plain]).flatMap((path) =>
      bases.map((base) => resolveUrl(path, base)?.replace(/%7B(\w+)%7D/g, '{$1}')),
    );
  const isClear = isFile || (isMarked && (!isMedia || url.includes('?')));
  return {
    kind: 'relative',
    reading: readAs(url, resolve, !isPublic || !isClear || fitsBadly(url, bases[0])),
  };
}

/** What is wrong with a URL, and what it should be; undefined if it is sound and absolute. */
export function diagnoseUrl(text: string, context: UrlContext): UrlProblem | undefined {
  const url = text.trim();
  if (url === '#') return { kind: 'placeholder' };
  if (NO_VALUE.test(url)) return { kind: 'relative' };
  if (/[<>\n]/.test(url) && !url.startsWith('data:')) return { kind: 'not-a-url' };
  if (url.length > LONGEST_MENDED) {
    if (!SCHEME.test(url)) return { kind: 'relative' };
    return isWebUrl(url) && /\s/.test(text) ? { kind: 'spaces' } : undefined;
  }
  const scheme = GARBLED_SCHEME.exec(url)?.[0];
  if (scheme && !/^https?:\/\/$/i.test(scheme) && !/^https?:\/\/[^/]+\/https?:/i.test(scheme))
    return {
      kind: 'bad-scheme',
      reading: readAs(url.slice(scheme.length), (plain) => [`https://${plain}`], true),
    };
  // The pattern takes long to compile, and most pages have only whole URLs.
  const host = isWebUrl(url) ? undefined : HOST_FIRST.exec(url)?.[1];
  if (host && !FILE_NAME.test(host)) return diagnoseHost(url, host, context);
  return SCHEME.test(url) ? diagnoseAbsolute(text, url) : diagnoseRelative(url, context);
}

/** Whether the text is what people and templates write where there is no URL, such as "none" or "N/A". */
export const standsForNoUrl = (text: string): boolean => text.trim() !== '#' && NO_VALUE.test(text.trim());
