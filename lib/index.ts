// The public library. Whatever is exported here must keep working in every later release.

import { type Comparison, compareProfiles } from './compare/compare.ts';
import { profilePage } from './compare/profile-page.ts';
import { generateFromHtml } from './generate/from-html.ts';
import { GENERATED_TYPES, type GeneratedType } from './generate/kinds.ts';
import type { Proposal } from './generate/schema.ts';
import { type Decoded, decode, decodeText } from './page/static/decode.ts';
import { snapshotOfHtml, snapshotOfJsonLd, snapshotOfText } from './page/static/snapshot.ts';
import { inspect } from './report/inspect.ts';
import type { AnyReport as Report } from './report/migration.ts';
import { rewrite } from './rewrite/rewrite.ts';
import { checkSettings } from './settings/check.ts';
import type { Settings } from './settings/schema.ts';
import { isValidWebUrl } from './util/url.ts';
import { causeOf } from './util/words.ts';

export { anyReportSchema as reportSchema } from './report/migration.ts';
export type { Finding } from './report/schema.ts';
export type { Comparison, Proposal, Report };

export interface Options {
  /** The page's URL. Without it, the canonical link is taken. */
  url?: string;
  /** The report's name for the input. */
  source?: string;
  /** The parsed settings file that the extension exports. */
  settings?: unknown;
  /** The moment against which dates have expired or not. */
  now?: Date;
}

export interface FixOptions extends Options {
  suggested?: boolean;
  generate?: boolean;
  headings?: boolean;
  description?: boolean;
}

export interface Fixed {
  text: string;
  /** Why each change was made. */
  changes: string[];
  /** What was left undone, and why. */
  notes: string[];
}

function settingsFrom(data: unknown): Settings {
  try {
    return checkSettings(data);
  } catch (error) {
    throw new TypeError(`settings: ${causeOf(error)}`);
  }
}

function settle({ url, source = url ?? 'input', settings, now = new Date() }: Options): {
  url?: string;
  source: string;
  settings: Settings | undefined;
  now: Date;
} {
  if (url !== undefined && !isValidWebUrl(url))
    throw new TypeError(`url must be a full http(s) URL, not “${url}”`);
  return { url, source, now, settings: settings === undefined ? undefined : settingsFrom(settings) };
}

function textOf(input: string | Uint8Array): string {
  if (input instanceof Uint8Array) return decodeText(input);
  if (typeof input !== 'string')
    throw new TypeError(`Expected text or bytes, not ${input === null ? 'null' : typeof input}`);
  return input.replace(/^\ufeff/, '');
}

const decoded = (input: string | Uint8Array): Omit<Decoded, 'encoding'> =>
  input instanceof Uint8Array ? decode(input) : { text: textOf(input) };

export function inspectHtml(html: string | Uint8Array, options: Options = {}): Report {
  const settled = settle(options);
  const { text, misdeclared } = decoded(html);
  return inspect(snapshotOfHtml(text, { ...settled, misdeclared }, { isLazy: true }), settled);
}

/** Takes a block's text, broken or not, or the data itself. */
export function inspectJsonLd(jsonLd: string | object, options: Options = {}): Report {
  const settled = settle(options);
  const isData = typeof jsonLd === 'object' && !(jsonLd instanceof Uint8Array);
  const { text, misdeclared } = decoded(isData ? JSON.stringify(jsonLd, null, 2) : jsonLd);
  return inspect(snapshotOfJsonLd(text, { ...settled, misdeclared }), settled);
}

/** Fixes HTML or JSON-LD text, and keeps all that lies outside the edits. */
export function fix(text: string, options: FixOptions = {}): Fixed {
  const body = textOf(text);
  const { revision, notes } = rewrite(body, { ...options, ...settle(options) });
  const mark = text[0] === '\ufeff' ? '\ufeff' : '';
  return { text: mark + revision.text, changes: revision.changes.flatMap(({ reasons }) => reasons), notes };
}

/** Proposes markup from what a page states, for the detected type or a given one. */
export function generate(
  html: string | Uint8Array,
  options: Options & { type?: GeneratedType } = {},
): Proposal {
  const { type } = options;
  if (type !== undefined && !GENERATED_TYPES.includes(type))
    throw new TypeError(`type must be one of ${GENERATED_TYPES.join(', ')}`);
  const settled = settle(options);
  const proposal = generateFromHtml(textOf(html), settled, { ...settled, type });
  if (!proposal) throw new Error('The page’s content could not be read');
  return proposal;
}

/** Compares my page's HTML with theirs. */
export function compare(
  mine: string | Uint8Array,
  theirs: readonly (string | Uint8Array)[],
  options: Pick<Options, 'settings' | 'now'> = {},
): Comparison {
  if (!Array.isArray(theirs)) throw new TypeError('theirs must be an array of pages');
  const settled = settle(options);
  const profile = (page: string | Uint8Array): ReturnType<typeof profilePage> =>
    profilePage(snapshotOfText(textOf(page), settled), settled);
  return compareProfiles(profile(mine), theirs.map(profile));
}
