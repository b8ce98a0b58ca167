import { fetchDocument } from '../../lib/network/fetch-document.ts';
import { isForbidden } from '../../lib/network/links.ts';
import type { OriginHeaders } from '../../lib/network/login.ts';
import { type Refusal, refused } from '../../lib/network/request.ts';
import type { PageOrigin } from '../../lib/page/read.ts';
import { decode } from '../../lib/page/static/decode.ts';
import { withoutLogin } from '../../lib/util/login.ts';
import { nodeFetch } from '../network/node-fetch.ts';
import type { Loaded } from './load.ts';

export async function fetchText({ source, url }: PageOrigin, headers?: OriginHeaders): Promise<Loaded> {
  if (!URL.canParse(source)) throw new Error('it is not a valid URL');
  const refusal = (target: string): Refusal | undefined =>
    isForbidden(target, source) ? refused('a public page may not lead to a private URL') : undefined;
  const found = await fetchDocument(
    source,
    { fetch: nodeFetch, signal: new AbortController().signal, refusal, headers },
    /html|json/,
  );
  const { text, misdeclared } = decode(found.bytes, found.charset);
  return {
    text,
    origin: {
      source: withoutLogin(source),
      url: url ?? found.url,
      robotsHeader: found.robotsHeader,
      misdeclared,
    },
  };
}
