import type { InspectOptions } from '../../lib/rules/examine.ts';
import type { Settings } from '../../lib/settings/schema.ts';
import { failingTo } from '../exit.ts';
import { decodeBytes } from './decode.ts';
import { readBytes } from './files.ts';

async function readSettings(path: string): Promise<Settings> {
  const { text } = await decodeBytes(await readBytes(path));
  return (await import('../../lib/settings/check.ts')).parseSettings(text);
}

export async function inspectOptionsFrom(config: string | undefined): Promise<InspectOptions> {
  const settings =
    config === undefined
      ? undefined
      : await readSettings(config).catch(failingTo(`read the settings in ${config}`));
  return { now: new Date(), settings };
}
