import { compareProfiles } from '../../lib/compare/compare.ts';
import type { Profile } from '../../lib/compare/profile.ts';
import { profilePage } from '../../lib/compare/profile-page.ts';
import { comparisonParts } from '../../lib/compare/table.ts';
import { snapshotOfText } from '../../lib/page/static/snapshot.ts';
import { withoutLogin } from '../../lib/util/login.ts';
import { explain, printFailure } from '../exit.ts';
import { expandInputs } from '../input/files.ts';
import { type HeaderFlags, headersFrom } from '../input/headers.ts';
import { load } from '../input/load.ts';
import { inspectOptionsFrom } from '../input/settings.ts';
import { interruptible } from '../interrupt.ts';
import { writeParts } from '../output/documents.ts';
import { print } from '../output/terminal.ts';

export interface CompareFlags extends HeaderFlags {
  format: 'text' | 'json' | 'markdown' | 'html';
  config?: string;
}

export async function compare(
  mySource: string,
  inputs: string[],
  { format, config, ...flags }: CompareFlags,
): Promise<void> {
  const headers = headersFrom(flags, [mySource, ...inputs]);
  const options = await inspectOptionsFrom(config);
  const read = (source: string): Promise<Profile[]> =>
    load({ source }, headers)
      .then(async ({ text, origin }) => [
        await interruptible(() => profilePage(snapshotOfText(text, origin), options)),
      ])
      .catch((error: unknown) => {
        printFailure(`cannot compare ${withoutLogin(source)}: ${explain(error)}`);
        return [];
      });
  const [mine] = await read(mySource);
  if (!mine) return;
  const theirs: Profile[] = [];
  for (const source of await expandInputs(inputs)) theirs.push(...(await read(source)));
  if (theirs.length === 0) return;
  const comparison = compareProfiles(mine, theirs);
  const data = { version: 1, mine: mine.source, theirs: theirs.map(({ source }) => source), ...comparison };
  await print(
    format === 'json'
      ? `${JSON.stringify(data)}\n`
      : writeParts(format, 'Comparison', comparisonParts(comparison, [mine, ...theirs])),
  );
}
