import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { correctPage } from '../../lib/fix/correct-page.ts';
import { hunksOf } from '../../lib/fix/hunks.ts';
import { snapshotOfHtml } from '../../lib/page/static/snapshot.ts';
import { reportOn } from '../../lib/report/inspect.ts';
import { examine } from '../../lib/rules/examine.ts';
import { NOW } from '../support/engine.ts';
import { LARGE_PAGES } from '../support/large-pages.ts';
import { interleave, median, print } from './figures.ts';

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

/** One collection can leave what only the next one frees. */
function heapUsed() {
  collectGarbage();
  collectGarbage();
  return process.memoryUsage().heapUsed;
}

/** From the HTML to the report and the diff. */
function work(html) {
  const snapshot = snapshotOfHtml(html, { source: 'bench', url: 'https://example.com/' });
  const examination = examine(snapshot, { now: NOW });
  return [
    examination,
    reportOn(examination),
    correctPage(snapshot, { accepted: 'all', supplied: {} }, { now: NOW }).blocks.map(
      ({ original, corrected, changes }) => hunksOf(original, corrected ?? '', changes),
    ),
  ];
}

/**
 * Memory is what goes when the results are let go. The heap's growth would also count the compiled code
 * and caches that come and go meanwhile, which can outweigh a small page.
 */
function measure(html) {
  const held = new Set();
  const hold = () => void held.add(work(html));
  collectGarbage();
  const start = performance.now();
  hold();
  const time = performance.now() - start;
  const withResults = heapUsed();
  held.clear();
  return { time, memory: withResults - heapUsed() };
}

export default async function () {
  for (const [name, [amount, make]] of Object.entries(LARGE_PAGES)) {
    const [small, large] = [make(amount), make(amount * 10)];
    const runs = await interleave([1, 2, 3], { small: () => measure(small), large: () => measure(large) });
    const of = (size, field) => median(runs[size].map((run) => run[field]));
    const growth = (field) => `${(of('large', field) / of('small', field)).toFixed(1)}×`;
    print(
      `${amount} → ${amount * 10} ${name}`,
      `time ${growth('time')} (to ${Math.round(of('large', 'time'))} ms), memory ${growth('memory')} (to ${(of('large', 'memory') / 1e6).toFixed(1)} MB)`,
    );
  }
}
