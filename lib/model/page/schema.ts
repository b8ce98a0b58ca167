import * as z from 'zod/mini';
import { factsSchema } from '../../page/facts/schema.ts';

/** A line that a visitor sees, or a picture. */
const passageSchema = z.object({
  text: z.string(),
  /** Where each of its text nodes starts, and the names of the small elements around that. */
  parts: z.array(z.object({ start: z.int(), names: z.string(), isStruck: z.boolean() })),
  /** A heading's level. */
  level: z.optional(z.int()),
  /** The headings that it comes under, the outermost first. */
  headings: z.array(z.string()),
  /** The bold lines that open the boxes that it is in. */
  captions: z.array(z.string()),
  /** The names of the nearest elements that hold it, however large. */
  within: z.string(),
  /** Numbers for the element that it is a line of, and for the list that it is in. */
  block: z.int(),
  list: z.optional(z.int()),
  /** In the site's header, footer or sidebar. */
  isTemplate: z.boolean(),
  /** A picture's URL and alt text. */
  url: z.optional(z.string()),
  alt: z.optional(z.string()),
});

/** What a page shows of its own. It may come from a content script. */
export const shownPageSchema = z.object({
  passages: z.array(passageSchema),
  figures: factsSchema.shape.figures,
});

export type Passage = z.infer<typeof passageSchema>;
export type Part = Passage['parts'][number];
export type ShownPage = z.infer<typeof shownPageSchema>;
