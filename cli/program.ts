import { fileURLToPath } from 'node:url';
import { Argument, Command } from 'commander';
import { EVENT_TYPES } from '../lib/watch/event-types.ts';
import { check } from './commands/check.ts';
import { printNote } from './exit.ts';
import {
  configFlag,
  formatFlag,
  headerFlag,
  headerOriginFlag,
  urlFlag,
  withOutputFlags,
  withPlanFlags,
} from './flags.ts';
import { SITE_FORMATS } from './output/formats.ts';
import { VERSION } from './version.ts';
import { eventTypes, interval, points } from './watch/flags.ts';

const BUILDS: Record<string, string> = { chrome: '../chrome-mv3', firefox: '../firefox-mv3' };

export const program = new Command('schemascope')
  .description('Check and fix the structured data and headings of web pages.')
  .version(VERSION)
  .addHelpText('after', '\nExit codes: 0 passed, 1 findings fail the run, 2 something could not be done.')
  .configureOutput({ outputError: (message) => printNote(message.replace(/^error: /, '').trim()) })
  .exitOverride();

function command(name: string, description: string, examples: string[]): Command {
  return program
    .command(name)
    .description(description)
    .addHelpText(
      'after',
      `\nExamples:\n${examples.map((example) => `  schemascope ${name} ${example}`).join('\n')}`,
    );
}

withOutputFlags(
  command('check', 'Report the faults of HTML or JSON-LD.', [
    'public/',
    '"posts/**/*.html" --format sarif > results.sarif',
    'https://example.com/ --render',
    'public/ --baseline known.jsonl --fail-on warning',
  ]),
)
  .argument('<input...>', 'files, folders, glob patterns, URLs, or - for standard input')
  .addOption(urlFlag())
  .addOption(configFlag())
  .addOption(headerFlag())
  .addOption(headerOriginFlag())
  .option('--render', 'read the live DOM in an installed Chromium, which runs the page’s scripts')
  .action(check);

command('fix', 'Print the safe fixes as a diff, or apply them.', [
  'public/',
  'public/ --write',
  'posts/ --generate --description --write',
])
  .argument('<input...>', 'files, folders or glob patterns')
  .option('--write', 'change the files')
  .option('--suggested', 'also make the fixes that are likely but not certain')
  .option('--generate', 'add markup from what the page states, where its type has none')
  .option('--model', 'with --generate: ask a model for what is missing (see SCHEMASCOPE_MODEL in the manual)')
  .option('--show-request', 'with --model: print what would be sent and to whom, and send nothing')
  .option('--headings', 'give headings their suggested levels')
  .option('--description', 'add a missing meta description from the first paragraph')
  .addOption(urlFlag())
  .addOption(configFlag())
  .action(async (inputs, flags) => (await import('./commands/fix.ts')).fix(inputs, flags));

withOutputFlags(
  withPlanFlags(
    command('audit', 'Check a whole site: the results it loses, why, and what to do.', [
      'https://example.com/',
      'urls.csv --format html > audit.html',
      'https://example.com/ --include "^/shop/" --exclude "[?&]sort=" --format findings-csv > findings.csv',
      'https://example.com/sitemap.xml --shard 1/4 --resume progress --format jsonl > 1.jsonl',
    ]),
  ),
  SITE_FORMATS,
)
  .argument('<input>', 'a site, start page or sitemap by its URL, or a file with a sitemap or a list of URLs')
  .option('--resume <file>', 'keep progress in this file, and carry on from it if it exists')
  .action(async (input, flags) => (await import('./commands/audit.ts')).audit(input, flags));

withPlanFlags(
  command('watch', 'Check a site again, and alert to what has broken since the last pass.', [
    'https://example.com/ --state watch.json',
    'urls.txt --state watch.json --every 6h --webhook https://example.com/hook',
    '--test-webhook --webhook https://example.com/hook',
  ]),
)
  .argument('[input]', 'what audit takes: a site, start page or sitemap by its URL, or a file')
  .option('--state <file>', 'where the last pass is kept; the first pass makes it')
  .option('--every <interval>', 'keep running, with a pass every 30m, 6h, 1d or the like', interval)
  .option(
    '--events <types>',
    `what to alert to, of ${EVENT_TYPES.join(', ')} (default: all but schema.changed)`,
    eventTypes,
  )
  .option('--score-drop <points>', 'the fall in the score that alerts (default: 10)', points)
  .option('--webhook <url>', 'send alerts here, signed with SCHEMASCOPE_WEBHOOK_SECRET')
  .option('--test-webhook', 'only send a test event')
  .option('--enable-webhook', 'switch the webhook on again, and send what has waited')
  .option('--deliveries', 'only print the log of recent deliveries')
  .addOption(formatFlag(['text', 'jsonl']))
  .action(async (input, flags) => (await import('./commands/watch.ts')).watch(input, flags));

withOutputFlags(
  command('summary', 'Join the JSON Lines of several runs into one site report.', [
    'shards/*.jsonl --format html > audit.html',
  ]),
  SITE_FORMATS,
)
  .argument('<results...>', 'JSON Lines files from audit or check')
  .action(async (inputs, flags) => (await import('./commands/summary.ts')).summary(inputs, flags));

command('compare', 'Show what competitors’ pages have that mine lacks.', [
  'mine.html https://example.com/theirs https://example.org/theirs',
])
  .argument('<mine>', 'a file or a URL')
  .argument('<theirs...>', 'files, folders, glob patterns or URLs')
  .addOption(formatFlag(['text', 'json', 'markdown', 'html']))
  .addOption(configFlag())
  .addOption(headerFlag())
  .addOption(headerOriginFlag())
  .action(async (mine, theirs, flags) =>
    (await import('./commands/compare.ts')).compare(mine, theirs, flags),
  );

command('mcp', 'Serve coding agents by the Model Context Protocol, on standard input and output.', [
  '--config schemascope.json',
])
  .addOption(configFlag())
  .addOption(headerFlag())
  .addOption(headerOriginFlag('required with it'))
  .action(async (flags) => (await import('./commands/mcp.ts')).mcp(flags));

command('extension', 'Print the folder of the built extension, to load it into a browser.', ['firefox'])
  .addArgument(new Argument('[browser]').choices(Object.keys(BUILDS)).default('chrome'))
  .action((browser: string) => console.log(fileURLToPath(new URL(BUILDS[browser] ?? '', import.meta.url))));
