import * as z from 'zod';
import type { OriginHeaders } from '../../lib/network/login.ts';
import { assertNotStub } from '../../lib/network/stand-in.ts';
import type { PageOrigin } from '../../lib/page/read.ts';
import { decode } from '../../lib/page/static/decode.ts';
import { LIMITS } from '../../lib/util/limits.ts';
import { withoutLogin } from '../../lib/util/login.ts';
import { isValidWebUrl } from '../../lib/util/url.ts';
import { clip, list } from '../../lib/util/words.ts';
import { failingTo } from '../exit.ts';
import { load } from '../input/load.ts';
import { readInside } from './folder.ts';

const WAYS = ['text', 'path', 'url'] as const;
const BYTE_ORDER_MARK = '\ufeff';

const webUrl = z.string().refine(isValidWebUrl, 'Expected a full http(s) URL');

export const pageSchema = z.strictObject({
  text: z.string().optional().describe('HTML or JSON-LD. Give exactly one of text, path and url.'),
  path: z.string().min(1).optional().describe('A file under the folder that the server was started in.'),
  url: webUrl.optional().describe('An http(s) URL to fetch.'),
  pageUrl: webUrl.optional().describe('With text or path: the page’s URL, in place of its canonical link.'),
});

type PageInput = z.infer<typeof pageSchema>;

/** What the server may read, and with what. */
export interface Access {
  /** A real path, with no link in it. */
  folder: string;
  headers?: OriginHeaders;
}

export interface Page {
  /** With the line ends of the given text or file, so that edits fit it. */
  text: string;
  origin: PageOrigin;
  /** A file's own encoding. */
  encoding?: string;
  /** The byte order mark that stood before the text. */
  mark?: string;
}

const markOf = (start: string): string => (start.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : '');

async function read(
  { text = '', path, url, pageUrl }: PageInput,
  { folder, headers }: Access,
): Promise<Page> {
  if (url !== undefined) return load({ source: url }, headers);
  const origin = { source: path ?? 'text', url: pageUrl && withoutLogin(pageUrl) };
  if (path !== undefined) {
    const bytes = await readInside(folder, path);
    const { misdeclared, ...decoded } = decode(bytes);
    return {
      ...decoded,
      origin: { ...origin, misdeclared },
      mark: markOf(Buffer.from(bytes.subarray(0, 3)).toString()),
    };
  }
  if (Buffer.byteLength(text) > LIMITS.pageBytes)
    throw new Error(`it is past the limit of ${LIMITS.pageBytes / 1e6} MB`);
  const mark = markOf(text);
  return { text: text.slice(mark.length), origin, mark };
}

export async function openPage(input: PageInput, access: Access): Promise<Page> {
  const given = WAYS.filter((way) => input[way] !== undefined);
  if (given.length !== 1)
    throw new Error(`a page takes exactly one of ${list(WAYS)}, and got ${list(given) || 'none'}`);
  if (input.url !== undefined && input.pageUrl !== undefined)
    throw new Error('pageUrl goes with text or path, not with url');
  return read(input, access)
    .then((page) => {
      if (!/\S/.test(page.text)) throw new Error('it is empty');
      if (input.url === undefined) assertNotStub(page.text);
      return page;
    })
    .catch(failingTo(`read ${clip(input.path ?? withoutLogin(input.url ?? 'the text'), 150)}`));
}

/** With line ends as a browser would have them. Lines and columns stay the same. */
export const parsedText = ({ text }: Page): string => text.replace(/\r\n?/g, '\n');
