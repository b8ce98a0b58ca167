import { type PageOrigin, type ReadOptions, readPage } from '../read.ts';
import { blockText } from '../scripts.ts';
import type { Snapshot } from '../snapshot.ts';
import { staticView } from './view.ts';

export function snapshotOfHtml(html: string, origin: PageOrigin, options?: ReadOptions): Snapshot {
  return readPage(staticView(html), origin, options).snapshot;
}

export function snapshotOfJsonLd(text: string, { source, url, misdeclared }: PageOrigin): Snapshot {
  return {
    version: 1,
    source,
    url: url ?? null,
    baseUrl: url ?? null,
    blocks: [{ format: 'json-ld', ...blockText(text) }],
    headings: null,
    ...(misdeclared && { misdeclared }),
    omitted: { blocks: 0, headings: 0 },
    unread: [],
  };
}

export function isBareJson(text: string, name: string): boolean {
  return /\.json(?:ld)?$/i.test(name)
    ? !/^\s*<(?!!--|!\[)/.test(text)
    : /^\s*(?:(?:\/\/|```|# ).*\n\s*|\/\*[^*]*\*\/\s*){0,20}(?:\{(?![{%#])|\[\s*[{\]])/.test(text);
}

/** Reads a file's text as bare JSON-LD if it looks like that, and as HTML otherwise. */
export function snapshotOfText(text: string, origin: PageOrigin, options?: ReadOptions): Snapshot {
  return isBareJson(text, origin.source)
    ? snapshotOfJsonLd(text, origin)
    : snapshotOfHtml(text, origin, options);
}
