// RFC 9309.
import robotsParser from 'robots-parser';
import { RequestError } from '../network/failure.ts';
import { type RequestOptions, request } from '../network/request.ts';
import { assertDocument } from '../network/status.ts';
import { joinBytes } from '../util/collections.ts';

const AGENT = 'Schemascope';
/** 500 KiB (section 2.5). */
const LARGEST = 512_000;

export interface Robots {
  allows(url: string): boolean;
  /** In milliseconds. */
  delay: number;
  sitemaps: string[];
}

export const NO_ROBOTS: Robots = { allows: () => true, delay: 0, sitemaps: [] };

async function readStart(body: Response['body']): Promise<string> {
  const chunks: Uint8Array[] = [];
  const reader = body?.getReader();
  for (let size = 0; size <= LARGEST; ) {
    const chunk = (await reader?.read())?.value;
    if (!chunk) return new TextDecoder().decode(joinBytes(chunks));
    chunks.push(chunk);
    size += chunk.length;
  }
  // Half a rule is another rule, so the text ends with a whole line.
  const start = joinBytes(chunks).subarray(0, LARGEST + 1);
  return new TextDecoder().decode(
    start.subarray(0, Math.max(0, start.lastIndexOf(10), start.lastIndexOf(13))),
  );
}

/** Section 2.3.1.4: a server or network error. Google counts a 429 as one. Anything else means that there is none. */
function isUnreachable({ kind, status }: RequestError): boolean {
  if (status !== undefined) return kind === 'outage' || status === 429 || (status >= 500 && status < 600);
  return kind !== 'redirects' && kind !== 'cookie' && kind !== 'refused';
}

/** Throws if it is unreachable, and then nothing is allowed. */
export async function fetchRobots(url: string, options: RequestOptions): Promise<Robots> {
  try {
    const text = await request(url, { ...options, accept: 'text/plain,*/*;q=0.8' }, async (response) => {
      assertDocument(response);
      return readStart(response.body);
    });
    // Wherever a redirect led, the rules are for the host that was asked.
    const robots = robotsParser(url, text);
    return {
      allows: (target) => !robots.isDisallowed(target, AGENT),
      delay: Math.max(0, robots.getCrawlDelay(AGENT) ?? 0) * 1000,
      sitemaps: robots.getSitemaps(),
    };
  } catch (error) {
    if (error instanceof RequestError && !isUnreachable(error)) return NO_ROBOTS;
    throw error;
  }
}
