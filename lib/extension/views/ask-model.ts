import * as z from 'zod/mini';
import type { Draft } from '../../model/draft.ts';
import type { Outcome } from '../../model/outcome.ts';
import { shownPageSchema } from '../../model/page/schema.ts';
import { type Question, questionFor } from '../../model/question.ts';
import { spotsOf } from '../../model/quotation.ts';
import { send } from '../../model/server/send.ts';
import type { Recipient } from '../../model/server/setup.ts';
import { suggestionsIn } from '../../model/suggest.ts';
import { snapshotSchema } from '../../page/snapshot.ts';
import { hasFacts } from '../../stated/stated.ts';
import { withoutFragment } from '../../util/url.ts';
import { inject } from '../shared/inject.ts';
import { keptOutcome } from '../storage/model-outcomes.ts';
import { setupFor } from '../storage/model-setup.ts';
import { hasModelAccess } from './model-access.ts';
import { PageSession } from './page-session.ts';

const READ_TIMEOUT = 20_000;

const replySchema = z.object({ url: z.string(), shown: shownPageSchema });

/** Reads what the tab shows now. Nothing is sent. */
export async function prepareQuestion(
  { page, tabId = -1 }: PageSession,
  draft: Draft,
): Promise<Question | undefined> {
  const snapshot = snapshotSchema.parse(JSON.parse(page));
  const frame = await inject(tabId, 'shown', READ_TIMEOUT).catch(() => undefined);
  if (typeof frame?.result !== 'string' || !hasFacts(snapshot))
    throw new Error('the page’s text could not be read');
  const { url, shown } = replySchema.parse(JSON.parse(frame.result));
  if (withoutFragment(url) !== withoutFragment(snapshot.source))
    throw new Error('the tab has moved to another page');
  return questionFor(draft, shown, snapshot);
}

/** The request is made from the view itself, so the key passes through no message. */
export async function askModel(
  question: Question,
  recipient: Recipient,
  signal: AbortSignal,
): Promise<Outcome> {
  const setup = await setupFor(recipient);
  if (!setup) throw new Error('the model’s setup has changed, so nothing was sent');
  if (!(await hasModelAccess(setup.url)))
    throw new Error('the browser no longer allows its server; save the setup again in Options');
  const answer = await send(setup, question.prompt, { fetch: (url, init) => fetch(url, init), signal });
  return suggestionsIn(answer, question, (snapshot) => PageSession.of(snapshot).inspect());
}

/** The last answer about the page, without the suggestions whose evidence it no longer shows. */
export async function earlierOutcome(
  session: PageSession,
  url: string,
  type: string,
): Promise<Outcome | undefined> {
  const outcome = await keptOutcome(url, type);
  const question = outcome && (await prepareQuestion(session, { '@type': type }));
  if (!outcome || !question) return undefined;
  const isShown = (line: string): boolean => spotsOf(line.replace(/^…|…$/g, ''), question.excerpt).length > 0;
  const suggestions = outcome.suggestions.filter(({ evidence }) => evidence.every(isShown));
  return suggestions.length > 0 ? { ...outcome, suggestions } : undefined;
}
