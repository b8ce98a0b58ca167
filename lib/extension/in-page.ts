import { readLivePage } from '../page/read-live.ts';
import type { PageReply } from './messages.ts';

/** The content script's reply, as JSON text: one string crosses to the worker faster than a tree of objects. */
export function describeDocument(document: Document): string {
  const isHtml = /html/.test(document.contentType);
  const reply: PageReply = {
    contentType: document.contentType,
    snapshot: isHtml ? readLivePage(document).snapshot : null,
  };
  return JSON.stringify(reply);
}
