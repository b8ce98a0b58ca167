import { type FailureKind, RequestError } from '../network/failure.ts';
import { groupBy } from '../util/collections.ts';
import { withoutLogin, withoutLoginsIn } from '../util/login.ts';
import { causeOf, count } from '../util/words.ts';
import type { Failure } from './schema.ts';

const PASSED_OVER: readonly FailureKind[] = ['disallowed', 'not-html', 'stub'];
const PASSING: readonly FailureKind[] = [
  'outage',
  'rate-limited',
  'blocked',
  'login',
  'cookie',
  'certificate',
  'proxy',
  'no-access',
];

/** Whether time, or something that the user can change on their side, may end it. Resuming tries these again. */
export const mayPass = (kind: FailureKind | undefined): boolean =>
  kind !== undefined && PASSING.includes(kind);

export function failureFrom(source: string, error: unknown): Failure {
  const failure: Failure = {
    version: 1,
    source: withoutLogin(source),
    error: withoutLoginsIn(causeOf(error)),
  };
  if (!(error instanceof RequestError)) return failure;
  const { kind, status, target } = error;
  return {
    ...failure,
    ...(PASSED_OVER.includes(kind) && { skipped: true }),
    kind,
    ...(status && { status }),
    ...(kind === 'no-access' && target && { needsAccessTo: new URL(target).origin }),
  };
}

/** Why a run checked nothing: the commonest cause among its failures, with a URL that it befell. */
export function commonestCause(failures: readonly Pick<Failure, 'source' | 'error'>[]): string | undefined {
  const [same] = [...groupBy(failures, ({ error }) => error).values()].sort((a, b) => b.length - a.length);
  if (!same) return undefined;
  const first = same.reduce((a, b) => (b.source < a.source ? b : a));
  return `${first.source}${same.length > 1 ? ` and ${count(same.length - 1, 'other')}` : ''}: ${first.error}`;
}
