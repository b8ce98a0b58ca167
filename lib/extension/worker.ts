import browser, { type Runtime } from 'webextension-polyfill';
import { inspectTab } from './inspect-tab.ts';
import { type Request, requestSchema } from './messages.ts';

function answer(request: Request): Promise<unknown> {
  return inspectTab(request.tabId, request.acceptsPartial);
}

/** A content script shares the extension's id, but its address is the page's. */
function isOwnView(sender: Runtime.MessageSender): boolean {
  return sender.id === browser.runtime.id && (sender.url ?? '').startsWith(browser.runtime.getURL('/'));
}

/** The worker keeps nothing between requests, so the browser may stop it at any time. */
export function answerRequests(): void {
  browser.runtime.onMessage.addListener((message: unknown, sender: Runtime.MessageSender) => {
    const request = requestSchema.safeParse(message);
    return request.success && isOwnView(sender) ? answer(request.data) : undefined;
  });
}
