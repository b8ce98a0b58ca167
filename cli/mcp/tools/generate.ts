import * as z from 'zod';
import { generateFromHtml } from '../../../lib/generate/from-html.ts';
import { GENERATED_TYPES } from '../../../lib/generate/kinds.ts';
import { whyUnsettled } from '../../../lib/generate/unsettled.ts';
import { isBareJson } from '../../../lib/page/static/snapshot.ts';
import { count } from '../../../lib/util/words.ts';
import { interruptible } from '../../interrupt.ts';
import { MOST_CODE_CHARACTERS } from '../bounds.ts';
import { openPage, pageSchema, parsedText } from '../page.ts';
import { defineTool } from '../tool.ts';
import { tame } from '../untrusted.ts';

const MOST_EVIDENCE = 10;

export const generate = defineTool({
  name: 'generate',
  title: 'Propose markup',
  description:
    'Proposes JSON-LD from what an HTML page states, and names the properties that Google wants and that could not be read from it.',
  isOpenWorld: true,
  input: pageSchema.extend({
    type: z.enum(GENERATED_TYPES).optional().describe('In place of the detected type.'),
  }),
  output: z.object({
    type: z.string(),
    detected: z.object({ type: z.string(), evidence: z.array(z.string()), isWeak: z.boolean() }),
    existing: z.string().optional().describe('The page’s own item of this type. Then nothing is proposed.'),
    markup: z.string().optional().describe('The content of a script of type application/ld+json.'),
    sources: z.array(z.object({ property: z.string(), from: z.string() })),
    missing: z.object({ required: z.array(z.string()), recommended: z.array(z.string()) }),
    unsettled: z
      .array(z.object({ property: z.string(), why: z.string() }))
      .optional()
      .describe('Values that are left out since the page does not settle them, with what each might be.'),
    doubts: z.array(z.string()).optional().describe('Why the markup should not be published as it is.'),
  }),
  async run(input, { access, options, bounds }) {
    const page = await openPage(input, access);
    const text = parsedText(page);
    const proposal = isBareJson(text, page.origin.source)
      ? undefined
      : await interruptible(() => generateFromHtml(text, page.origin, { ...options, type: input.type }));
    if (!proposal) throw new Error('there is no page content to read: generate takes HTML, not bare JSON-LD');
    const { type, detected, existing, markup, sources, missing, doubts, leftOut } = proposal;
    const size = markup?.length ?? 0;
    const fits = size <= MOST_CODE_CHARACTERS;
    if (!fits)
      bounds.leftOut.push(
        `The markup: ${count(size, 'character')} are too many for an answer. See “schemascope fix --generate”.`,
      );
    return {
      type,
      detected: {
        type: detected.type,
        isWeak: detected.isWeak,
        evidence: bounds.first(detected.evidence, MOST_EVIDENCE, 'clue').map(tame),
      },
      existing: existing && tame(existing.entity),
      markup: markup !== null && fits ? markup : undefined,
      sources: sources.map(({ property, from }) => ({ property, from: tame(from) })),
      missing,
      unsettled: leftOut?.map((found) => ({ property: found.property, why: tame(whyUnsettled(found)) })),
      doubts: doubts?.map(tame),
    };
  },
});
