import { RequestError } from '../../network/failure.ts';
import { readBody } from '../../network/request.ts';
import { failureOf, isErrorBody, ModelError } from './failure.ts';
import { PROTOCOLS, type Prompt } from './protocols.ts';
import { checkSetup, endpointOf, isSecret, type Setup } from './setup.ts';

/** A model on a laptop can take minutes. Node's fetch gives up by itself after five. */
const TIMEOUT = 240_000;
const MOST_BYTES = 2_000_000;

export interface SendOptions {
  fetch(url: string, init: RequestInit): Promise<Response>;
  signal?: AbortSignal;
  timeout?: number;
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Makes one request, never repeated or redirected, and returns the model's text. A failure is a ModelError. */
export async function send(
  given: Setup,
  prompt: Prompt,
  { fetch, signal, timeout = TIMEOUT }: SendOptions,
): Promise<string> {
  const setup = checkSetup(given);
  const protocol = PROTOCOLS[setup.api];
  const expiry = AbortSignal.timeout(timeout);
  // AbortSignal.any needs Node 20.3.
  const stop = new AbortController();
  for (const cause of [expiry, signal]) cause?.addEventListener('abort', () => stop.abort());
  if (signal?.aborted) stop.abort();
  let response: Response | undefined;
  let text: string;
  try {
    response = await fetch(endpointOf(setup), {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...protocol.headers(setup.key) },
      body: JSON.stringify(protocol.body(setup.model, prompt)),
      redirect: 'manual',
      credentials: 'omit',
      referrerPolicy: 'no-referrer',
      cache: 'no-store',
      signal: stop.signal,
    });
    text = new TextDecoder().decode(await readBody(response.body, MOST_BYTES));
  } catch (error) {
    if (signal?.aborted) throw new ModelError('cancelled');
    if (expiry.aborted) throw new ModelError('timeout');
    throw new ModelError(error instanceof RequestError ? 'malformed' : response ? 'cut-off' : 'network');
  }
  if (response.type === 'opaqueredirect' || (response.status >= 300 && response.status < 400))
    throw new ModelError('redirect');
  const reply = parseJson(text);
  if (!response.ok || isErrorBody(reply)) throw failureOf(response, text);
  const answer = protocol.read(reply);
  return isSecret(setup.key) ? answer.replaceAll(setup.key, '…') : answer;
}
