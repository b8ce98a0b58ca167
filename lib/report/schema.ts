import * as z from 'zod/mini';
import { originSchema } from '../emitters/origin-schema.ts';
import { complaintSchema } from '../features/complaint-schema.ts';
import { reasonSchema } from '../features/reasons.ts';
import { blockFormatSchema, landmarkSchema } from '../page/kinds.ts';
import { AUTHORITIES, CATEGORIES, SEVERITIES } from '../rules/kinds.ts';
import { TIERS } from './weights.ts';

const blockSchema = z.object({
  format: blockFormatSchema,
  syntax: z.enum(['valid', 'repaired', 'unreadable']),
  types: z.array(z.string()),
  corrected: z.nullable(z.string()),
  origin: z.optional(z.nullable(originSchema)),
});

const placeSchema = z.object({
  rule: z.optional(z.string()),
  message: z.string(),
  block: z.optional(z.int()),
  pointer: z.optional(z.string()),
  path: z.optional(z.array(z.string())),
  line: z.optional(z.int()),
  column: z.optional(z.int()),
  heading: z.optional(z.int()),
  shown: z.optional(z.string()),
});

export const findingSchema = z.object({
  ...placeSchema.shape,
  rule: z.string(),
  severity: z.enum(SEVERITIES),
  category: z.enum(CATEGORIES),
  authority: z.enum(AUTHORITIES),
  remedy: z.string(),
  link: z.string(),
  kind: z.optional(z.string()),
  property: z.optional(z.string()),
  itemType: z.optional(z.string()),
  emitter: z.optional(z.string()),
  fix: z.optional(z.enum(['safe', 'suggested'])),
  needsChoice: z.optional(z.boolean()),
  evidence: z.optional(z.string()),
  proposal: z.optional(z.string()),
  costs: z.optional(z.array(z.string())),
  searchConsole: z.optional(z.array(complaintSchema)),
  count: z.optional(z.int()),
  places: z.optional(z.array(placeSchema)),
});

const headingSchema = z.object({
  level: z.int(),
  text: z.string(),
  hidden: z.boolean(),
  suggestedLevel: z.int(),
  landmark: z.optional(landmarkSchema),
});

const featureSchema = z.object({
  name: z.string(),
  status: z.enum(['eligible', 'ineligible', 'retired']),
  entity: z.string(),
  block: z.int(),
  pointer: z.string(),
  link: z.string(),
  rulesDate: z.string(),
  note: z.optional(z.string()),
  missing: z.optional(z.array(z.string())),
  reasons: z.optional(z.array(reasonSchema)),
  isEligibleOnceFixed: z.optional(z.boolean()),
  isLost: z.optional(z.boolean()),
  since: z.optional(z.string()),
});

export const scoredPropertySchema = z.object({
  property: z.string(),
  paths: z.array(z.string()),
  tier: z.enum(TIERS),
  state: z.enum(['met', 'missing', 'invalid']),
});

export const entityScoreSchema = z.object({
  entity: z.string(),
  itemType: z.string(),
  block: z.int(),
  pointer: z.string(),
  score: z.number(),
  properties: z.array(scoredPropertySchema),
});

const pageSchema = z.object({
  title: z.nullable(z.string()),
  description: z.nullable(z.string()),
  canonical: z.nullable(z.string()),
  language: z.nullable(z.string()),
  isShell: z.boolean(),
  isNoindex: z.optional(z.boolean()),
  /** Absent where the page's headers were not seen. */
  isNoindexByHeader: z.optional(z.boolean()),
  alternates: z.optional(z.array(z.object({ language: z.string(), url: z.string() }))),
  openGraph: z.optional(
    z.array(z.object({ tag: z.string(), content: z.string(), property: z.string(), value: z.string() })),
  ),
});

const siteSchema = z.object({
  detectedType: z.string(),
  hasMarkupForType: z.boolean(),
  defines: z.array(z.tuple([z.string(), z.string()])),
  refersTo: z.array(z.string()),
  properties: z.array(z.string()),
});

/** A report as this release writes it. docs/report.md describes each field. */
export const reportSchema = z.object({
  version: z.literal(1),
  source: z.string(),
  url: z.nullable(z.string()),
  blocks: z.array(blockSchema),
  findings: z.array(findingSchema),
  headings: z.array(headingSchema),
  features: z.array(featureSchema),
  score: z.nullable(z.number()),
  scores: z.array(entityScoreSchema),
  scoreMethod: z.optional(z.int()),
  muted: z.int(),
  site: z.optional(siteSchema),
  page: z.optional(pageSchema),
});

export type Report = z.infer<typeof reportSchema>;
export type ReportBlock = z.infer<typeof blockSchema>;
export type Finding = z.infer<typeof findingSchema>;
export type Place = z.infer<typeof placeSchema>;
export type ReportHeading = z.infer<typeof headingSchema>;
export type ReportFeature = z.infer<typeof featureSchema>;
export type EntityScore = z.infer<typeof entityScoreSchema>;

/** `price` for the path `offers.price`. */
export const lastProperty = (path: string): string => path.slice(path.lastIndexOf('.') + 1);
