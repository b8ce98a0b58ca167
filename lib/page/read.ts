import { LIMITS } from '../util/limits.ts';
import { isPublicUrl, publicUrlOf } from '../util/public-url.ts';
import { causeOf } from '../util/words.ts';
import { TagList } from './attributes/tags.ts';
import { baseUrlOf, canonicalUrl } from './document-urls.ts';
import type { PageElement, PageView } from './dom.ts';
import { readFacts } from './facts/read.ts';
import { readHeadings } from './headings.ts';
import { readMicrodata } from './microdata.ts';
import { readRdfa } from './rdfa.ts';
import { type FoundBlock, readScripts } from './scripts.ts';
import type { Snapshot } from './snapshot.ts';

export interface PageOrigin {
  /** The URL or file that was read. */
  source: string;
  /** The page's URL; its canonical link if not given. */
  url?: string;
  robotsHeader?: Snapshot['robotsHeader'];
  misdeclared?: Snapshot['misdeclared'];
}

export interface PageReading {
  snapshot: Snapshot;
  /** The element behind each of the snapshot's blocks, headings and tags. */
  elements: { blocks: PageElement[]; headings: PageElement[]; tags: PageElement[] };
}

function withinLimits(blocks: readonly FoundBlock[]): FoundBlock[] {
  let characters = 0;
  return blocks.slice(0, LIMITS.blocks).filter(({ source }) => {
    characters += source.text.length;
    return characters <= LIMITS.markupCharacters;
  });
}

export interface ReadOptions {
  /** Leaves each fact unread until it is asked for. The snapshot then holds on to the page, so check it and let it go. */
  isLazy?: boolean;
}

export function readPage(view: PageView, origin: PageOrigin, { isLazy }: ReadOptions = {}): PageReading {
  const { document } = view;
  const unread: Snapshot['unread'] = [];
  const attempt = <T>(part: string, read: () => T): T | undefined => {
    try {
      return read();
    } catch (error) {
      unread.push({ part, reason: causeOf(error) });
      return undefined;
    }
  };

  const url = origin.url ?? canonicalUrl(document, baseUrlOf(document, null)) ?? null;
  const canonical = canonicalUrl(document, baseUrlOf(document, url));
  // A test server's URL must not find its way into markup that is copied to the live site.
  const baseUrl = baseUrlOf(document, publicUrlOf(url, canonical) ?? url);
  const publicBase = isPublicUrl(baseUrl) ? baseUrl : null;
  const tagList = new TagList();
  const allBlocks = [
    attempt('The JSON-LD', () => readScripts(document)),
    attempt('The Microdata', () => readMicrodata(view, publicBase, tagList)),
    attempt('The RDFa', () => readRdfa(document, publicBase, tagList)),
  ].flatMap((found) => found ?? []);
  const blocks = withinLimits(allBlocks);
  const outline = attempt('The heading outline', () => readHeadings(view));

  const facts = attempt('The page’s content', () => {
    const lazyFacts = readFacts(view, baseUrl, outline ?? { headings: [], closedFrames: [] }, blocks);
    return isLazy ? lazyFacts : { ...lazyFacts };
  });

  return {
    snapshot: {
      version: 1,
      source: origin.source,
      url,
      canonical,
      baseUrl,
      blocks: blocks.map(({ source }) => source),
      ...(tagList.tags.length > 0 && { tags: tagList.tags }),
      headings: outline?.headings.map(({ source }) => source) ?? null,
      facts,
      ...(origin.robotsHeader !== undefined && { robotsHeader: origin.robotsHeader }),
      ...(origin.misdeclared && { misdeclared: origin.misdeclared }),
      omitted: { blocks: allBlocks.length - blocks.length, headings: outline?.omitted ?? 0 },
      unread,
    },
    elements: {
      blocks: blocks.map(({ element }) => element),
      headings: outline?.headings.map(({ element }) => element) ?? [],
      tags: tagList.elements,
    },
  };
}
