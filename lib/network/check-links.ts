import pLimit from 'p-limit';
import { causeOf } from '../util/words.ts';
import { AccessError } from './access-error.ts';
import { RequestError } from './failure.ts';
import { isForbidden, type Link } from './links.ts';
import { type Fetch, type Refusal, readBody, refused, request } from './request.ts';

const AT_ONCE = 4;
const LARGEST_IMAGE = 20_000_000;
const TIMEOUT = 15_000;

export interface LinkResult {
  link: Link;
  status: 'broken' | 'small' | 'redirects' | 'unknown' | 'unchecked' | 'ok';
  detail: string;
  /** The URL whose site the user must grant before the check can go on. */
  needsAccessTo?: string;
}

export interface LinkCheck {
  pageUrl: string | null;
  fetch: Fetch;
  signal: AbortSignal;
  /** Undefined where the format has no pixels or cannot be decoded. */
  measure(image: Blob): Promise<{ width: number; height: number } | undefined>;
  onResult(result: LinkResult): void;
}

type Verdict = Omit<LinkResult, 'link'>;

async function judge(link: Link, response: Response, url: string, { measure }: LinkCheck): Promise<Verdict> {
  // Only these two say that nothing is there. Any other refusal may be aimed at programs alone.
  if (response.status === 404 || response.status === 410)
    return { status: 'broken', detail: `The server answers ${response.status}.` };
  // A 202 is how some servers challenge a program.
  if (!response.ok || response.status === 202)
    return { status: 'unknown', detail: `The server answers ${response.status}, perhaps only to programs.` };
  const type = response.headers.get('content-type') ?? '';
  if (link.isImage && type.includes('html'))
    return { status: 'unknown', detail: 'The server sends a web page, not an image.' };
  const size =
    link.minimums.length > 0
      ? await measure(new Blob([await readBody(response.body, LARGEST_IMAGE)], { type }))
      : undefined;
  const unmet =
    size &&
    link.minimums.find(
      ({ width, height, pixels }) =>
        size.width < width || size.height < height || size.width * size.height < pixels,
    );
  if (size && unmet)
    return { status: 'small', detail: `It is ${size.width} × ${size.height}; Google wants ${unmet.wanted}.` };
  if (url !== link.url) return { status: 'redirects', detail: `It redirects to ${url}.` };
  return {
    status: 'ok',
    detail: size
      ? `${size.width} × ${size.height} pixels.`
      : link.minimums.length > 0
        ? 'Its size could not be measured.'
        : '',
  };
}

const sentence = (clause: string): string => `${clause.replace(/^./, (first) => first.toUpperCase())}.`;

function withoutAccess(link: Link, { target: url, message, redirects }: AccessError): Verdict {
  const hasMoved = url !== link.url;
  return {
    status: hasMoved || redirects ? 'redirects' : 'unchecked',
    detail: `${hasMoved ? `It redirects to ${url}. ` : ''}${sentence(message)}`,
    needsAccessTo: url,
  };
}

async function checkLink(link: Link, check: LinkCheck): Promise<Verdict> {
  const refusal = (url: string): Refusal | undefined =>
    isForbidden(url, check.pageUrl)
      ? refused('a public page may not send requests to a private URL')
      : undefined;
  try {
    return await request(
      link.url,
      { ...check, refusal, timeout: TIMEOUT, accept: link.isImage ? 'image/*,*/*;q=0.8' : undefined },
      (response, url) => judge(link, response, url, check),
    );
  } catch (error) {
    check.signal.throwIfAborted();
    if (error instanceof AccessError) return withoutAccess(link, error);
    return {
      status: error instanceof RequestError && error.target ? 'redirects' : 'unknown',
      detail: sentence(causeOf(error)),
    };
  }
}

/** Checks a few links at a time. Cancelling ends it quietly, with the results so far already reported. */
export async function checkLinks(links: readonly Link[], check: LinkCheck): Promise<void> {
  await pLimit(AT_ONCE)
    .map(links, async (link) => check.onResult({ link, ...(await checkLink(link, check)) }))
    .catch((error: unknown) => {
      if (!check.signal.aborted) throw error;
    });
}
