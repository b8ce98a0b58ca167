import browser, { type Runtime } from 'webextension-polyfill';
import { causeOf } from '../../util/words.ts';
import { type AnyRequest, anyRequestSchema } from '../shared/form-messages.ts';
import {
  fitsOneMessage,
  isTicket,
  PIECES_PORT,
  receivePieces,
  sendInPieces,
  type Ticket,
} from '../shared/pieces.ts';
import { inspectTab } from './inspect-tab.ts';

const HOLD_TIME = 30_000;

/** Answers too large for one message, until their view collects them. If we stop first, it asks again. */
const held = new Map<string, string>();

/** A content script shares the extension's id, but its URL is the page's. */
export function isOwnView(sender: Runtime.MessageSender | undefined): boolean {
  return sender?.id === browser.runtime.id && (sender.url ?? '').startsWith(browser.runtime.getURL('/'));
}

/** The worker is one file, but what it imports on demand is evaluated only then. */
const answer = async (request: AnyRequest): Promise<unknown> =>
  request.type === 'inspect-tab'
    ? inspectTab(request)
    : (await import('./answer.ts')).answerAboutPage(request);

function orTicket(reply: unknown): unknown {
  const json = JSON.stringify(reply);
  if (fitsOneMessage(json)) return reply;
  const ticket = crypto.randomUUID();
  held.set(ticket, json);
  setTimeout(() => held.delete(ticket), HOLD_TIME);
  return { ticket } satisfies Ticket;
}

async function replyTo(message: unknown): Promise<string> {
  if (!isTicket(message)) return JSON.stringify(await answer(anyRequestSchema.parse(message)));
  const json = held.get(message.ticket);
  held.delete(message.ticket);
  if (json === undefined) throw new Error('the background worker was stopped');
  return json;
}

async function answerInPieces(port: Runtime.Port): Promise<void> {
  const reply = await receivePieces(port)
    .then(replyTo)
    .then(
      (json) => `{"reply":${json}}`,
      (error: unknown) => JSON.stringify({ failure: causeOf(error) }),
    );
  sendInPieces(port, reply);
}

export function answerRequests(): void {
  browser.runtime.onMessage.addListener((message: unknown, sender: Runtime.MessageSender) => {
    const request = anyRequestSchema.safeParse(message);
    return request.success && isOwnView(sender) ? answer(request.data).then(orTicket) : undefined;
  });
  browser.runtime.onConnect.addListener((port) => {
    // A view that has closed needs no answer.
    if (port.name === PIECES_PORT && isOwnView(port.sender)) answerInPieces(port).catch(() => undefined);
  });
}
