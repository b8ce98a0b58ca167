import { type Command, InvalidArgumentError, Option } from 'commander';
import { withoutLogin } from '../lib/util/login.ts';
import { isValidWebUrl } from '../lib/util/url.ts';
import { FORMATS } from './output/formats.ts';

export function checked<T>(value: T, isValid: boolean, expected: string): T {
  if (!isValid) throw new InvalidArgumentError(`It takes ${expected}.`);
  return value;
}

const webUrl = (text: string): string =>
  checked(withoutLogin(text), isValidWebUrl(text), 'a full http(s) URL');
const score = (text: string): number =>
  checked(Number(text), /^\d+(?:\.\d+)?$/.test(text) && Number(text) <= 100, 'a number from 0 to 100');

export const positive = (text: string): number =>
  checked(Number(text), /^[1-9]\d*$/.test(text), 'a whole number from 1');

export function shard(text: string): [number, number] {
  const [, index = 0, total = 0] = /^(\d+)\/(\d+)$/.exec(text)?.map(Number) ?? [];
  return checked([index, total], index >= 1 && index <= total, 'i/n with i from 1 to n, such as 2/4');
}

export const repeatable = (text: string, earlier: string[] = []): string[] => [...earlier, text];

export const urlFlag = (): Option =>
  new Option('--url <url>', 'the page’s URL, in place of its canonical link').argParser(webUrl);
export const configFlag = (): Option =>
  new Option('--config <file>', 'the settings file that the extension exports');
export const headerFlag = (): Option =>
  new Option('--header <header>', '“Name: value” to send to one origin alone (repeatable)').argParser(
    repeatable,
  );
export const headerOriginFlag = (byDefault = 'default: the first URL’s'): Option =>
  new Option('--header-origin <url>', `the origin that gets --header (repeatable; ${byDefault})`).argParser(
    (text, earlier?: string[]) => repeatable(webUrl(text), earlier),
  );
export const formatFlag = (formats: readonly string[]): Option =>
  new Option('--format <format>', 'what to print').choices(formats).default('text');

export function withOutputFlags(command: Command, formats: readonly string[] = FORMATS): Command {
  return command
    .addOption(formatFlag(formats))
    .addOption(
      new Option('--fail-on <severity>', 'the least severity that exits 1')
        .choices(['error', 'warning'])
        .default('error'),
    )
    .option('--min-score <score>', 'exit 1 for a page whose completeness is lower', score)
    .option('--baseline <file>', 'earlier JSON Lines: only new findings or a lower score exit 1');
}

/** Which pages of a site to fetch, and how. */
export function withPlanFlags(command: Command): Command {
  return command
    .option('--crawl', 'follow links, even if the site has a sitemap')
    .option('--max-pages <number>', 'stop after this many pages (default: 10000, or a whole list)', positive)
    .option(
      '--include <pattern>',
      'check only URLs whose path matches this regular expression (repeatable)',
      repeatable,
    )
    .option('--exclude <pattern>', 'do not fetch URLs whose path matches this one (repeatable)', repeatable)
    .option('--ignore-robots', 'for your own site: ignore robots.txt')
    .option('--shard <i/n>', 'check only the i-th of n shares of the pages', shard)
    .addOption(configFlag())
    .addOption(headerFlag())
    .addOption(headerOriginFlag());
}
