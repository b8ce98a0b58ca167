import pLimit from 'p-limit';
import { RequestError, waitAskedBy } from '../network/failure.ts';
import { count } from '../util/words.ts';

const AT_ONCE = 2;
const RETRIES = 2;
const FAILURES_TO_PAUSE = 5;
export const LONGEST_WAIT = 120_000;

/** Nothing was requested, since the host is left alone for the rest of the run. */
export class PausedError extends RequestError {}

function sleep(milliseconds: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const stop = (): void => {
      clearTimeout(timer);
      reject(signal.reason);
    };
    const timer = setTimeout(() => resolve(signal.removeEventListener('abort', stop)), milliseconds);
    signal.addEventListener('abort', stop, { once: true });
  });
}

/** Whether it says that the server is down or busy, and not that one page is broken. */
const isOfTheHost = ({ kind, status }: RequestError): boolean =>
  status === undefined ? kind === 'outage' : [408, 429, 502, 503, 504].includes(status);

/** The pace of requests to one origin: how many at once, when to try again, and when to stop. */
export class Host {
  private readonly limit = pLimit(AT_ONCE);
  private readonly signal: AbortSignal;
  private readonly backOff: number;
  /** No request starts before this time. */
  private notBefore = 0;
  private failuresInARow = 0;
  private pause: PausedError | undefined;

  /** `backOff` is the first wait before a retry; each later one is twice as long. */
  constructor(signal: AbortSignal, backOff = 1000) {
    this.signal = signal;
    this.backOff = backOff;
  }

  /** A URL that failed in an earlier run does not count towards a pause, or a few broken pages would bar the rest. */
  inTurn<T>(work: () => Promise<T>, hasFailedBefore: boolean): Promise<T> {
    return this.limit(async () => {
      if (this.pause) throw this.pause;
      try {
        const done = await work();
        this.failuresInARow = 0;
        return done;
      } catch (error) {
        if (!(error instanceof RequestError) || !isOfTheHost(error)) this.failuresInARow = 0;
        else if (!hasFailedBefore && ++this.failuresInARow >= FAILURES_TO_PAUSE)
          this.pauseFor(error, `${FAILURES_TO_PAUSE} URLs in a row failed (${error.message})`);
        throw error;
      }
    });
  }

  /** `delay` is the least time to the next request. What the whole audit rests on `isVital`, and gets every try. */
  async withRetries<T>(attempt: () => Promise<T>, { delay = 0, isVital = false } = {}): Promise<T> {
    for (let tries = 0; ; tries++) {
      while (this.notBefore > Date.now()) await sleep(this.notBefore - Date.now(), this.signal);
      if (this.pause) throw this.pause;
      this.notBefore = Date.now() + delay;
      try {
        return await attempt();
      } catch (error) {
        if (!(error instanceof RequestError)) throw error;
        // With a target it is another host's robots.txt, which has had its tries.
        const isWorthIt = isOfTheHost(error)
          ? isVital || !error.isTimeout
          : isVital && error.kind === 'outage';
        if (!isWorthIt || error.target) throw error;
        const asked = waitAskedBy(error.retryAfter);
        if (asked > LONGEST_WAIT) {
          const minutes = count(Math.ceil(asked / 60_000), 'minute');
          this.pauseFor(error, `the server answers ${error.status}, and asks to wait ${minutes}`);
          throw error;
        }
        // A busy server is given its time also when this URL has had its last try.
        if (tries < RETRIES || error.status !== undefined)
          this.notBefore = Math.max(
            this.notBefore,
            Date.now() + (asked > 0 ? asked : this.backOff * 2 ** tries),
          );
        if (tries === RETRIES) throw error;
      }
    }
  }

  private pauseFor({ kind, status }: RequestError, cause: string): void {
    this.pause ??= new PausedError(kind, cause, { status });
  }
}
