import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { CLI, folderWith } from '../support/cli.ts';
import { corpusBytes, corpusPages, pageBytes } from '../support/corpus.ts';
import { bundle } from './bundle.ts';
import { interleave, median, print, printRatio } from './figures.ts';

// On Linux, a child's maxRSS starts at the size of its parent, which here holds the corpus.
const PRINT_PEAK = `
  const peak = () =>
    process.platform === 'linux'
      ? /VmHWM:(.+)kB/.exec(require('node:fs').readFileSync('/proc/self/status', 'utf8'))[1]
      : process.resourceUsage().maxRSS;
  process.on('exit', () => console.error(Number(peak())));`;

export default async function () {
  const pages = Object.fromEntries(corpusPages.map((page, index) => [`${index}.html`, pageBytes(page)]));
  const files = Object.keys(pages);
  using folder = folderWith({
    ...pages,
    'peak.cjs': PRINT_PEAK,
    'small.html': readFileSync('components/workbench/demo.html'),
    'adobe.mjs': await bundle('tests/bench/adobe-command.ts', 'es'),
    vocabulary: corpusBytes('schemaorg/schemaorg-current-https.jsonld.gz'),
  });
  const run = (args, lines) => {
    const start = performance.now();
    const { stdout, stderr } = spawnSync(process.execPath, ['--require', './peak.cjs', ...args], {
      cwd: folder.path,
      maxBuffer: 2 ** 29,
    });
    const seconds = (performance.now() - start) / 1000;
    if (stdout.toString().split('\n').length <= lines)
      throw new Error(`${args[0]} did not finish: ${stderr}`);
    return { seconds, megabytes: Math.round(Number(stderr.toString().trim().split('\n').at(-1)) / 1000) };
  };
  const check = (inputs) => run([CLI, 'check', '--format', 'jsonl', ...inputs], inputs.length);
  const { adobe, ours } = await interleave([1, 2, 3], {
    adobe: () => run(['adobe.mjs', 'vocabulary', ...files], files.length),
    ours: () => check(files),
  });
  const secondsOf = (runs) => runs.map(({ seconds }) => seconds);
  printRatio('Adobe to ours, whole process', secondsOf(adobe), secondsOf(ours), 's');
  const timeOf = (...args) => {
    const start = performance.now();
    const { stderr } = spawnSync(process.execPath, args, { cwd: folder.path });
    if (stderr.length > 0) throw new Error(`${args[0]} did not finish: ${stderr}`);
    return performance.now() - start;
  };
  const { bare, small } = await interleave(Array.from({ length: 21 }), {
    bare: () => timeOf('-e', '0'),
    small: () => timeOf(CLI, 'check', 'small.html'),
  });
  printRatio('One small page, to node -e 0', small, bare);
  const tenfold = check(Array(10).fill(files).flat());
  print(
    'Peak memory',
    `${median(ours.map(({ megabytes }) => megabytes))} MB, and ${tenfold.megabytes} MB on ten times the corpus`,
  );
}
