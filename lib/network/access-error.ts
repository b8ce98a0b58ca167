import { RequestError } from './failure.ts';

/** The browser has not let us request `target`. With the user's leave, the same work may succeed. */
export class AccessError extends RequestError {
  declare readonly target: string;
  /** Whether the URL is known to redirect, though not where. */
  readonly redirects: boolean;

  constructor(target: string, message: string, redirects = false) {
    super('no-access', message, { target });
    this.redirects = redirects;
  }
}
