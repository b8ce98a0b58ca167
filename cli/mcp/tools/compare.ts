import * as z from 'zod';
import { compareProfiles } from '../../../lib/compare/compare.ts';
import { type Profile, SHELL_NOTE } from '../../../lib/compare/profile.ts';
import { profilePage } from '../../../lib/compare/profile-page.ts';
import { snapshotOfText } from '../../../lib/page/static/snapshot.ts';
import { explain } from '../../exit.ts';
import { interruptible } from '../../interrupt.ts';
import { openPage, pageSchema, parsedText } from '../page.ts';
import { defineTool } from '../tool.ts';
import { tame } from '../untrusted.ts';

const MOST_PAGES = 10;
const MOST_GAPS = 20;
const MOST_LEADS = 10;
const MOST_TOPICS = 10;

export const compare = defineTool({
  name: 'compare',
  title: 'Compare with competitors',
  description: 'Shows the results, types, properties and topics that competitors’ pages have and mine lacks.',
  isOpenWorld: true,
  input: z.strictObject({ mine: pageSchema, theirs: z.array(pageSchema).min(1).max(MOST_PAGES) }),
  output: z.object({
    compared: z.number().describe('How many of their pages were read.'),
    gaps: z
      .array(
        z.object({
          kind: z.enum(['feature', 'type', 'property']),
          name: z.string(),
          competitors: z.number(),
          message: z.string(),
          generate: z.string().optional().describe('The type to ask the generate tool for.'),
        }),
      )
      .describe('The most valuable first.'),
    leads: z.array(z.string()),
    topics: z.array(z.object({ title: z.string(), competitors: z.number() })),
  }),
  async run(input, { access, options, bounds }) {
    const profile = async (given: z.infer<typeof pageSchema>): Promise<Profile> => {
      const page = await openPage(given, access);
      const found = await interruptible(() =>
        profilePage(snapshotOfText(parsedText(page), page.origin), options),
      );
      if (found.isShell) bounds.leftOut.push(`${tame(found.source)} ${SHELL_NOTE}.`);
      return found;
    };
    const mine = await profile(input.mine).catch((error: unknown) => {
      throw new Error(`mine: ${explain(error)}`);
    });
    const theirs: Profile[] = [];
    const failures: string[] = [];
    // One site that keeps programs out must not spoil the comparison with the others.
    for (const [index, given] of input.theirs.entries())
      await profile(given).then(
        (found) => theirs.push(found),
        (error: unknown) => failures.push(tame(`theirs[${index}]: ${explain(error)}`)),
      );
    if (theirs.length === 0) throw new Error(failures.join('; '));
    bounds.leftOut.push(...failures);
    const { gaps, leads, topics } = compareProfiles(mine, theirs);
    return {
      compared: theirs.length,
      gaps: bounds.first(gaps, MOST_GAPS, 'gap').map(({ kind, name, competitors, message, generate }) => ({
        kind,
        name: tame(name),
        competitors,
        message: tame(message),
        generate,
      })),
      leads: bounds.first(leads, MOST_LEADS, 'lead').map(tame),
      topics: bounds
        .first(topics, MOST_TOPICS, 'topic')
        .map(({ title, competitors }) => ({ title: tame(title), competitors })),
    };
  },
});
