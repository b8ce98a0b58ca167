import { withoutLogin } from '../util/login.ts';
import { liveView } from './live-view.ts';
import { type PageReading, readPage } from './read.ts';

function isLastNode(node: Node): boolean {
  for (let current: Node | null = node; current; current = current.parentNode)
    if (current.nextSibling) return false;
  return true;
}

/** Reads a document in the browser, as far as it has loaded. */
export function readLivePage(document: Document): PageReading {
  // Chromium keeps a typed user:password@ in it.
  const url = withoutLogin(document.URL);
  const reading = readPage(liveView(document), { source: url, url });
  if (document.readyState !== 'loading') return reading;

  const { snapshot, elements } = reading;
  snapshot.isPartial = true;
  snapshot.unread.push({ part: 'The rest of the page', reason: 'it was still loading' });
  // A script that is still arriving would read as cut off.
  const arriving = elements.blocks.findIndex(
    (element) => element.localName === 'script' && isLastNode(element as Element),
  );
  if (arriving >= 0) for (const list of [snapshot.blocks, elements.blocks]) list.splice(arriving, 1);
  return reading;
}
