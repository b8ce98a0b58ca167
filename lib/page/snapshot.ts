import * as z from 'zod/mini';
import { factsSchema } from './facts/schema.ts';
import { blockFormatSchema, landmarkSchema } from './kinds.ts';

/** A fault in the attributes of Microdata or RDFa. */
const slipSchema = z.object({
  kind: z.enum([
    'no-itemscope',
    'itemtype-not-url',
    'itemtype-quotes',
    'id-for-itemid',
    'misspelt',
    'other-syntax',
    'text-on-link',
    'url-on-text',
  ]),
  /** The element's start tag, shortened. */
  element: z.string(),
  /** The element's place in the snapshot's `tags`. */
  tag: z.optional(z.int()),
  /** The keys that lead to the item or value in the block's JSON. */
  path: z.array(z.union([z.string(), z.int()])),
  /** Whether the block says what was meant, and not what a consumer gets. */
  isReadPast: z.boolean(),
  /** The attribute, type or property at fault, and what should stand there. */
  written: z.optional(z.string()),
  meant: z.optional(z.string()),
});

/** The start tag of an element that Microdata or RDFa is read from. */
export const tagSchema = z.object({
  name: z.string(),
  /** Those that bear on the markup. Long values are shortened, except for names and types. */
  attributes: z.array(z.tuple([z.string(), z.string()])),
  /** Whether it has other attributes. */
  hasMore: z.optional(z.boolean()),
  /** Whether elements inside it may be marked up too. */
  holdsMarkup: z.optional(z.boolean()),
  /** In SVG, MathML or a select, where a parser would not keep a <meta>. */
  isSealed: z.optional(z.boolean()),
});

/** An `itemprop` that belongs to no item. */
const straySchema = z.object({ property: z.string(), element: z.string() });

const blockSourceSchema = z.object({
  format: blockFormatSchema,
  /** A script's text; for Microdata and RDFa, the item written as JSON-LD. */
  text: z.string(),
  isTooLarge: z.optional(z.boolean()),
  /** Whether it is too large for the text that its properties repeat. */
  repeatsText: z.optional(z.boolean()),
  /** The script's type attribute, where that is only a near miss. */
  wrongType: z.optional(z.string()),
  /** The script's class and id, and the names of its other attributes. */
  signature: z.optional(z.string()),
  /** Ids in an `itemref` that no element has. */
  missingRefs: z.optional(z.array(z.string())),
  slips: z.optional(z.array(slipSchema)),
  /** For each node of the JSON, in the order of the text: its element's place in `tags`, or -1. */
  origins: z.optional(z.array(z.int())),
  /** The strays that stand near the item. */
  strays: z.optional(z.array(straySchema)),
  /** The item's own `itemprop`, where no other item takes it up. */
  strayAs: z.optional(z.array(z.string())),
});

const headingSourceSchema = z.object({
  level: z.int().check(z.positive()),
  text: z.string(),
  hidden: z.boolean(),
  /** Empty, with a template binding that will fill it. */
  awaitsScript: z.optional(z.boolean()),
  landmark: z.optional(landmarkSchema),
});

export const snapshotSchema = z.object({
  version: z.literal(1),
  source: z.string(),
  url: z.nullable(z.string()),
  canonical: z.optional(z.string()),
  /** What relative URLs resolve against: on a test server, the canonical link if that is public. */
  baseUrl: z.nullable(z.string()),
  blocks: z.array(blockSourceSchema),
  tags: z.optional(z.array(tagSchema)),
  /** Null where there is no page, as for a bare JSON-LD file, or they could not be read. */
  headings: z.nullable(z.array(headingSourceSchema)),
  /** What the page shows and states outside its markup. Absent where there is no page. */
  facts: z.optional(factsSchema),
  /** The X-Robots-Tag header, as joinRobotsHeaders gives it: empty if there is none, absent if headers were not seen. */
  robotsHeader: z.optional(z.string()),
  /** The page was still loading, so what it lacks may yet come. */
  isPartial: z.optional(z.boolean()),
  /** Where we decoded the page ourselves: its bytes belie the declared encoding, or ours is a doubtful guess. */
  misdeclared: z.optional(z.object({ declared: z.optional(z.string()), readAs: z.string() })),
  /** How many were left out past the limits. */
  omitted: z.object({ blocks: z.int(), headings: z.int() }),
  /** Parts of the page that could not be read. */
  unread: z.array(z.object({ part: z.string(), reason: z.string() })),
});

export type BlockSource = z.infer<typeof blockSourceSchema>;
export type HeadingSource = z.infer<typeof headingSourceSchema>;
export type Landmark = z.infer<typeof landmarkSchema>;
export type Slip = z.infer<typeof slipSchema>;
export type Stray = z.infer<typeof straySchema>;
export type Tag = z.infer<typeof tagSchema>;
export type Snapshot = z.infer<typeof snapshotSchema>;
