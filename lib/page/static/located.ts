import type { Token } from 'parse5';
import { groupBy } from '../../util/collections.ts';
import { type PageView, selectAll } from '../dom.ts';
import { type PageOrigin, readPage } from '../read.ts';
import type { Snapshot } from '../snapshot.ts';
import type { StaticElement } from './nodes.ts';
import { isBareJson, snapshotOfJsonLd } from './snapshot.ts';
import { staticView } from './view.ts';

export interface Span {
  start: number;
  end: number;
}

export interface Tags {
  open: Span;
  close: Span | undefined;
}

/** A snapshot, with where its parts stand in the text that it was read from. It holds on to the parsed page. */
export interface LocatedPage {
  snapshot: Snapshot;
  /** The parsed page; absent for bare JSON-LD. */
  view?: PageView;
  /** A script's content; for Microdata and RDFa, the item's start tag. */
  blocks: (Span | undefined)[];
  /** The tags of each block's script. */
  scriptTags: (Tags | undefined)[];
  headings: (Tags | undefined)[];
  /** Each block's whole element. */
  items: (Span | undefined)[];
  /** Each of the snapshot's tags and its whole element, if the tag is written once for that element alone. */
  tags: ({ open: Span; whole: Span } | undefined)[];
  /** Where something can be added to the head; undefined for bare JSON-LD. */
  headEnd: number | undefined;
}

const spanOf = ({ startOffset, endOffset }: Token.Location): Span => ({ start: startOffset, end: endOffset });

function tagsOf(element: unknown): Tags | undefined {
  const { startTag, endTag } = (element as StaticElement | undefined)?.location ?? {};
  return startTag && { open: spanOf(startTag), close: endTag && spanOf(endTag) };
}

function wholeOf(element: unknown): Span | undefined {
  const { location } = element as StaticElement;
  return location ? spanOf(location) : undefined;
}

/** The parser repeats a formatting element that is left open, so one start tag may stand for several. */
function locateTags(elements: readonly unknown[]): LocatedPage['tags'] {
  const byTag = groupBy(elements as readonly StaticElement[], ({ attributes }) => attributes);
  return (elements as readonly StaticElement[]).map((element) => {
    const [open, whole] = [tagsOf(element)?.open, wholeOf(element)];
    return open && whole && byTag.get(element.attributes)?.length === 1 ? { open, whole } : undefined;
  });
}

export function locateHtml(html: string, origin: PageOrigin): LocatedPage {
  const view = staticView(html, true);
  const { snapshot, elements } = readPage(view, origin, { isLazy: true });
  const scripts = elements.blocks.map((element) =>
    element.localName === 'script' ? tagsOf(element) : undefined,
  );
  const [head, body] = ['head', 'body'].map((name) => tagsOf(selectAll(view.document, name)[0]));
  const lastInHead = tagsOf(selectAll(view.document, 'head > *').at(-1));
  return {
    snapshot,
    view,
    blocks: elements.blocks.map((element, index) => {
      const tags = scripts[index];
      return tags ? { start: tags.open.end, end: tags.close?.start ?? html.length } : tagsOf(element)?.open;
    }),
    scriptTags: scripts,
    headings: elements.headings.map(tagsOf),
    items: elements.blocks.map(wholeOf),
    tags: locateTags(elements.tags),
    headEnd:
      head?.close?.start ?? (lastInHead?.close ?? lastInHead?.open ?? head?.open)?.end ?? body?.open.start,
  };
}

export function locateSpans(text: string, spans: readonly Span[], origin: PageOrigin): LocatedPage {
  const blocks = spans.flatMap(({ start, end }) => snapshotOfJsonLd(text.slice(start, end), origin).blocks);
  return {
    snapshot: { ...snapshotOfJsonLd('', origin), blocks },
    blocks: [...spans],
    scriptTags: [],
    headings: [],
    items: [],
    tags: [],
    headEnd: undefined,
  };
}

export function locateText(text: string, origin: PageOrigin): LocatedPage {
  return isBareJson(text, origin.source)
    ? locateSpans(text, [{ start: 0, end: text.length }], origin)
    : locateHtml(text, origin);
}
