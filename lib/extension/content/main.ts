import browser from 'webextension-polyfill';
import type { PageReading } from '../../page/read.ts';
import { readLivePage } from '../../page/read-live.ts';
import { type Command, type Target, WATCH_PORT } from '../shared/page-commands.ts';
import { elementWithText, highlight } from './highlight.ts';
import { fetchFromPage } from './own-origin.ts';
import { signatureOf, watchPage } from './watch.ts';

/** Lives in the extension's own world, out of the page's reach, and outlasts each injection. */
const world = globalThis as { schemascope?: { elements?: PageReading['elements']; signature: string } };

function elementFor(target: Target): Element | undefined {
  const elements = world.schemascope?.elements;
  if ('text' in target) return elementWithText(document.body, target.text);
  return ('heading' in target ? elements?.headings[target.heading] : elements?.blocks[target.block]) as
    | Element
    | undefined;
}

function listen(): void {
  browser.runtime.onMessage.addListener((message: unknown) => {
    const command = message as Command;
    return command.type === 'highlight'
      ? Promise.resolve(highlight(elementFor(command.target)))
      : fetchFromPage(command.request);
  });
  browser.runtime.onConnect.addListener((port) => {
    if (port.name === WATCH_PORT)
      port.onDisconnect.addListener(
        watchPage(document, world.schemascope?.signature, () => port.postMessage('changed')),
      );
  });
}

/** The snapshot, or the media type of what is no page, as JSON text: one string crosses to the worker faster than a tree of objects. */
export function describePage(): string {
  const reading = /html/.test(document.contentType) ? readLivePage(document) : undefined;
  if (!world.schemascope) listen();
  world.schemascope = { elements: reading?.elements, signature: signatureOf(document) };
  return JSON.stringify(reading?.snapshot ?? document.contentType);
}
