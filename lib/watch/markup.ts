// A watch stores what a page said, not what we made of it, so that any later release can judge it afresh.
import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate';
import * as z from 'zod/mini';
import { type BlockSource, type Snapshot, snapshotSchema } from '../page/snapshot.ts';
import { fromBase64, toBase64 } from '../util/base64.ts';
import { unique } from '../util/collections.ts';

const markupSchema = z.extend(z.pick(snapshotSchema, { blocks: true, tags: true, robotsHeader: true }), {
  /** What it says to crawlers, which can cost it every result. */
  robots: z.array(z.tuple([z.string(), z.string()])),
  /** The attributes of Microdata and RDFa as written. */
  attributes: z.array(z.string()),
});
export type Markup = z.infer<typeof markupSchema>;

const ATTRIBUTE =
  /\s(?:itemscope\b|(?:itemprop|itemtype|typeof|vocab|property)=(?:"[^"<>]{0,200}"|'[^'<>]{0,200}'|[^\s"'<>]{1,200}))/gi;

const isForRobots = ([name]: [string, string]): boolean => name === 'robots' || name === 'googlebot';
const isScript = ({ format }: BlockSource): boolean => format === 'json-ld';

/** Releases compare these with each other's, so the way in which they are found must never change. */
const attributesIn = (html: string): string[] =>
  unique(unique(html.match(ATTRIBUTE) ?? []).map((text) => text.trim()));

export function markupOf({ blocks, tags, robotsHeader, facts }: Snapshot, html: () => string): Markup {
  const robots = facts?.meta.filter(isForRobots) ?? [];
  return {
    blocks,
    tags,
    robotsHeader,
    robots,
    attributes: blocks.every(isScript) ? [] : attributesIn(html()),
  };
}

/** Today's page with earlier markup in it. Whatever then differs between the two is the markup's doing. */
export function withMarkup(today: Snapshot, { blocks, tags, robotsHeader, robots }: Markup): Snapshot {
  const { facts } = today;
  const meta = [...(facts?.meta.filter((tag) => !isForRobots(tag)) ?? []), ...robots];
  return { ...today, blocks, tags, robotsHeader, facts: facts && { ...facts, meta, traces: undefined } };
}

/**
 * A script is stored as it was written, but Microdata and RDFa as a release read them, and another may read the
 * same page differently. So today's reading stands in for theirs, unless the page has truly lost an attribute.
 * The same goes for a script with the wrong type, which it takes a reader's judgement to find.
 */
export function acrossReleases(earlier: Markup, today: Markup, html: () => string): Markup {
  const written = new Set(earlier.attributes.length > 0 ? attributesIn(html()) : []);
  const own = earlier.attributes.every((attribute) => written.has(attribute)) ? today : earlier;
  const scripts = earlier.blocks.filter(isScript);
  const isMistyped = ({ wrongType }: BlockSource): boolean => wrongType !== undefined;
  const hasMoreScripts = today.blocks.filter(isScript).length > scripts.length;
  const newlyFound = hasMoreScripts ? today.blocks.filter(isMistyped) : [];
  const blocks = [...scripts, ...newlyFound, ...own.blocks.filter((block) => !isScript(block))];
  return { ...earlier, blocks, tags: own.tags };
}

export const pack = (markup: Markup): string =>
  toBase64(deflateSync(strToU8(JSON.stringify(markup)), { level: 3 }));

/** Undefined for what this release cannot read. */
export function unpack(packed: string): Markup | undefined {
  try {
    return markupSchema.parse(JSON.parse(strFromU8(inflateSync(fromBase64(packed)))));
  } catch {
    return undefined;
  }
}
