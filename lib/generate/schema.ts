import * as z from 'zod/mini';
import { GENERATED_TYPES } from './kinds.ts';

export const generatedTypeSchema = z.enum(GENERATED_TYPES);

export const proposalSchema = z.object({
  detected: z.object({
    type: generatedTypeSchema,
    evidence: z.array(z.string()),
    isWeak: z.boolean(),
    rival: z.optional(generatedTypeSchema),
  }),
  type: generatedTypeSchema,
  /** The page's own entity of this type; then nothing is proposed. */
  existing: z.optional(z.object({ entity: z.string(), block: z.int() })),
  markup: z.nullable(z.string()),
  sources: z.array(z.object({ property: z.string(), from: z.string() })),
  /** The values that the page does not settle, with why and what each might be. */
  leftOut: z.optional(
    z.array(z.object({ property: z.string(), reason: z.string(), candidates: z.array(z.string()) })),
  ),
  /** Set where the page itself was not at hand, so that the draft has only what its snapshot tells. */
  isFromSnapshot: z.optional(z.boolean()),
  /** Why the draft should not be published as it is; empty if nothing speaks against that. */
  doubts: z.optional(z.array(z.string())),
  /** Those of them that are about the type, which a form cannot work out again. */
  typeDoubts: z.optional(z.array(z.string())),
  missing: z.object({ required: z.array(z.string()), recommended: z.array(z.string()) }),
});

export type Proposal = z.infer<typeof proposalSchema>;
