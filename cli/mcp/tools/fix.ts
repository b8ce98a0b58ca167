import * as z from 'zod';
import { rewrite } from '../../../lib/rewrite/rewrite.ts';
import { unique } from '../../../lib/util/collections.ts';
import { interruptible } from '../../interrupt.ts';
import { changesOf, changesSchema, formatSchema } from '../changes.ts';
import { openPage, pageSchema } from '../page.ts';
import { defineTool } from '../tool.ts';
import { tame } from '../untrusted.ts';
import { adviceSchema, verdictOn, verdictSchema } from '../verdict.ts';

const MOST_REASONS = 20;
const MOST_NOTES = 10;

const option = (description: string): z.ZodOptional<z.ZodBoolean> =>
  z.boolean().optional().describe(description);

export const fix = defineTool({
  name: 'fix',
  title: 'Propose fixes',
  description:
    'Returns the safe fixes to a page’s JSON-LD, Microdata and RDFa as a diff or as edits for you to apply, and what remains after them. It writes no file.',
  isOpenWorld: true,
  input: pageSchema.extend({
    suggested: option('Also make the fixes that are likely but not certain.'),
    generate: option('Add markup from what the page states, where its type has none.'),
    headings: option('Give headings their suggested levels.'),
    description: option('Add a missing meta description from the first paragraph.'),
    format: formatSchema.default('diff').describe('Edits also stand in where a diff cannot be given.'),
    advice: adviceSchema,
  }),
  output: z.object({
    changes: z.number().describe('How many places change.'),
    reasons: z.array(z.string()),
    ...changesSchema.shape,
    notes: z.array(z.string()).describe('What was left undone, and why.'),
    remaining: verdictSchema.describe('The page once the changes are applied, with its new lines.'),
  }),
  async run({ suggested, generate, headings, description, format, advice, ...input }, call) {
    const { access, options, bounds } = call;
    const page = await openPage(input, access);
    return interruptible(() => {
      const { revision, notes } = rewrite(page.text, {
        ...options,
        ...page.origin,
        suggested,
        generate,
        headings,
        description,
        isLegacyEncoding: page.encoding?.startsWith('utf') === false,
      });
      const reasons = unique(revision.changes.flatMap((change) => change.reasons));
      return {
        changes: revision.changes.length,
        reasons: bounds.first(reasons, MOST_REASONS, 'reason').map(tame),
        ...changesOf(revision, page, format, bounds),
        notes: bounds.first(notes, MOST_NOTES, 'note').map(tame),
        remaining: verdictOn({ ...page, text: revision.text }, call, advice),
      };
    });
  },
});
