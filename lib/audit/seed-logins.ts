import { type OriginHeaders, withLogins } from '../network/login.ts';
import { withoutLogin } from '../util/login.ts';
import type { Task } from './schema.ts';

/** Seeds that are safe to store, and the headers that their logins stand for, added to those that are known. */
export function separateLogins(
  typed: readonly Task[],
  known?: OriginHeaders,
): { seeds: Task[]; headers: OriginHeaders } {
  return {
    seeds: typed.map((seed) => ({ ...seed, url: withoutLogin(seed.url) })),
    headers: withLogins(
      typed.map(({ url }) => url),
      known,
    ),
  };
}
