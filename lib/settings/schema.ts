import * as z from 'zod/mini';
import { PACKS } from './packs.ts';

const name = z
  .string({ error: 'must be a name in quotes' })
  .check(z.regex(/^\S+$/, { error: 'must be a name without spaces' }));
const switchSchema = z.boolean({ error: 'must be true or false' });

const switchesShape = {
  /** By rule id. What is not listed is on. */
  rules: z._default(z.record(z.string(), switchSchema), {}),
  packs: z._default(z.partialRecord(z.enum(PACKS), switchSchema), {}),
};

export const customRuleSchema = z
  .strictObject({
    type: name,
    property: name,
    level: z.optional(z.enum(['required', 'recommended'], { error: 'must be "required" or "recommended"' })),
    pattern: z.optional(z.string().check(z.maxLength(500))),
    allowed: z.optional(z.array(z.string()).check(z.minLength(1))),
  })
  .check(
    z.refine((rule) => !!(rule.level || rule.pattern || rule.allowed), {
      error: 'needs a level, a pattern or allowed values',
    }),
  );

export const settingsSchema = z.strictObject({
  version: z.literal(1),
  ...switchesShape,
  /** By host name without "www.". A site's switches override the general ones. */
  sites: z._default(z.record(z.string(), z.strictObject(switchesShape)), {}),
  customRules: z._default(z.array(customRuleSchema), []),
  knownTypes: z._default(z.array(name), []),
  knownProperties: z._default(z.array(name), []),
  history: z._default(switchSchema, true),
});

export type Settings = z.infer<typeof settingsSchema>;
export type CustomRule = z.infer<typeof customRuleSchema>;
