import type { OriginHeaders } from '../../lib/network/login.ts';
import { assertNotStub } from '../../lib/network/stand-in.ts';
import type { PageOrigin } from '../../lib/page/read.ts';
import { isWebUrl } from '../../lib/util/url.ts';
import { decodeBytes } from './decode.ts';
import { readBytes } from './files.ts';

export interface Loaded {
  text: string;
  origin: PageOrigin;
}

async function readText({ source, url }: PageOrigin): Promise<Loaded> {
  const { text, misdeclared } = await decodeBytes(await readBytes(source));
  assertNotStub(text);
  return { text, origin: { source, url, misdeclared } };
}

/** The text of a file, of a URL or of standard input, with its line ends as a browser would have them. */
export async function load(given: PageOrigin, headers?: OriginHeaders): Promise<Loaded> {
  const { text, origin } = isWebUrl(given.source)
    ? await (await import('./fetch-text.ts')).fetchText(given, headers)
    : await readText(given);
  if (!/\S/.test(text)) throw new Error('it is empty');
  return { text: text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text, origin };
}
