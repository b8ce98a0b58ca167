/** Why a URL gave no page. Stored results carry these, so none is ever renamed. */
export const FAILURE_KINDS = [
  /** No connection, no answer in time, or a 5xx. */
  'outage',
  /** A 429. */
  'rate-limited',
  /** A bot wall or a challenge. */
  'blocked',
  /** The site wants a login, or refuses the one that was given. */
  'login',
  /** A redirect loop that sets a cookie. */
  'cookie',
  'certificate',
  /** The command's proxy is badly set, wants a login or refuses. */
  'proxy',
  /** A 404 or a 410. */
  'gone',
  /** Any other status that brings no page. */
  'status',
  /** By robots.txt. */
  'disallowed',
  'not-html',
  /** A 204, or a body with nothing in it. */
  'empty',
  /** A file that only redirects. */
  'stub',
  /** A loop, or too many. */
  'redirects',
  'too-large',
  /** By us: it is private, outside the audit, or not http(s). */
  'refused',
  /** It needs a site that the browser has not granted. */
  'no-access',
] as const;

export type FailureKind = (typeof FAILURE_KINDS)[number];

export interface FailureDetails {
  /** The HTTP status, if there was an answer. */
  status?: number;
  /** The Retry-After header. */
  retryAfter?: string;
  /** The URL that was refused, where that is not the one that was asked for. */
  target?: string;
  isTimeout?: boolean;
}

export class RequestError extends Error implements FailureDetails {
  readonly kind: FailureKind;
  declare readonly status?: number;
  declare readonly retryAfter?: string;
  declare readonly target?: string;
  declare readonly isTimeout?: boolean;

  constructor(
    kind: FailureKind,
    message: string,
    { status, retryAfter, target, isTimeout }: FailureDetails = {},
  ) {
    super(message);
    this.kind = kind;
    Object.assign(this, { status, retryAfter, target, isTimeout });
  }
}

export const tooLarge = (limit: number): RequestError =>
  new RequestError(
    'too-large',
    `it is past the limit of ${limit % 1e6 === 0 ? `${limit / 1e6} MB` : `${limit.toLocaleString('en')} bytes`}`,
  );

/** The milliseconds that a Retry-After header asks for; 0 if it asks for none. */
export const waitAskedBy = (header?: string | null): number =>
  Math.max(0, /^\d+$/.test(header ?? '') ? Number(header) * 1000 : Date.parse(header ?? '') - Date.now()) ||
  0;
