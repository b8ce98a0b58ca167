import type { PageView } from './dom.ts';

const CSS_STRING = /"((?:[^"\\]|\\.)*)"/g;

function textOfContent(content: string): string {
  // In `content: "★" / "Featured"`, what follows the slash is for screen readers.
  const spoken =
    content
      .replace(/url\("(?:[^"\\]|\\.)*"\)/g, '')
      .split(/(?<=^|"|\s)\s*\/ (?=")/)
      .at(-1) ?? '';
  return Array.from(spoken.matchAll(CSS_STRING), ([, text = '']) =>
    text.replace(/\\a ?/g, ' ').replace(/\\(.)/g, '$1'),
  ).join('');
}

/** The view of a document that a browser is rendering. The casts hold since every node comes from it. */
export function liveView(document: Document): PageView {
  return {
    document,
    renderedChildren(node) {
      const element = node as Element;
      if (element.shadowRoot) return element.shadowRoot.childNodes;
      const assigned =
        element.localName === 'slot' ? (element as HTMLSlotElement).assignedNodes?.() : undefined;
      return assigned?.length ? assigned : undefined;
    },
    styleOf: (element) => getComputedStyle(element as Element),
    generatedText(element, pseudo) {
      const style = getComputedStyle(element as Element, pseudo);
      if (!style.content.includes('"') || style.display === 'none' || style.visibility !== 'visible')
        return '';
      const text = textOfContent(style.content);
      return style.display === 'inline' ? text : ` ${text} `;
    },
    matchesXPath: (expression) =>
      document.contentType === 'text/html'
        ? document.evaluate(`boolean(${expression})`, document, null, XPathResult.BOOLEAN_TYPE).booleanValue
        : undefined,
    frameDocument: (frame) => (frame as HTMLIFrameElement).contentDocument ?? undefined,
    elementById: (id, near) =>
      ((near as Element).getRootNode() as Document | ShadowRoot).getElementById(id) ?? undefined,
  };
}
