import { createHash } from 'node:crypto';
import type { Plan, Task } from '../../lib/audit/schema.ts';
import { separateLogins } from '../../lib/audit/seed-logins.ts';
import { planPatterns } from '../../lib/audit/url-patterns.ts';
import type { OriginHeaders } from '../../lib/network/login.ts';
import { withoutLogin } from '../../lib/util/login.ts';
import { failingTo } from '../exit.ts';
import { type HeaderFlags, headersFrom } from './headers.ts';
import { seedsFrom } from './seeds.ts';

const DEFAULT_CAP = 10_000;

/** Which pages to fetch, and how. */
export interface PlanFlags extends HeaderFlags {
  crawl?: boolean;
  include?: string[];
  exclude?: string[];
  maxPages?: number;
  ignoreRobots?: boolean;
  shard?: [index: number, total: number];
}

/** Only the plan is safe to store: the others may hold logins. */
export async function planFrom(
  input: string,
  flags: PlanFlags,
  verb: string,
): Promise<{ plan: Plan; headers: OriginHeaders; typedSeeds: Task[] }> {
  const patterns = planPatterns(flags.include ?? [], flags.exclude ?? []);
  const typedSeeds = await seedsFrom(input, flags.crawl).catch(failingTo(`${verb} ${withoutLogin(input)}`));
  const urls = typedSeeds.map(({ url }) => url);
  const { seeds, headers } = separateLogins(typedSeeds, headersFrom(flags, urls));
  const cap = flags.maxPages ?? Math.max(DEFAULT_CAP, seeds.length);
  return {
    plan: { seeds, cap, ignoresRobots: flags.ignoreRobots === true, ...patterns },
    headers,
    typedSeeds,
  };
}

/** By the URL alone, so that shards agree without talking to each other. */
export const isInShard = (url: string, [index, total]: [number, number] = [1, 1]): boolean =>
  createHash('sha256').update(url).digest().readUInt32BE() % total === index - 1;
