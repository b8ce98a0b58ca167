import { readFileSync } from 'node:fs';
import { corpusBytes, corpusPages, spread } from '../support/corpus.ts';
import { openBrowser } from './browser.ts';
import { bundle } from './bundle.ts';
import { interleave, printRatio } from './figures.ts';

const PEERS = `await bundled.validate(document.documentElement.outerHTML, vocabulary);
  await axe.run({ runOnly: ['empty-heading', 'heading-order', 'page-has-heading-one'], iframes: false, preload: false });`;

export default async function () {
  const ours = await bundle('tests/bench/in-page.ts');
  const vocabulary = JSON.stringify(corpusBytes('schemaorg/schemaorg-current-https.jsonld.gz').toString());
  const peers = `${await bundle('tests/bench/adobe.ts')};${readFileSync('node_modules/axe-core/axe.min.js', 'utf8')};var vocabulary = JSON.parse(${vocabulary})`;
  await using browser = await openBrowser();
  // Loading the code is not timed. The second run shows code that has warmed up.
  const side = (code, work) => async (page) => {
    await browser.show(page);
    await browser.tab.evaluate(
      `${code};globalThis.bundled = bundled;globalThis.vocabulary ??= typeof vocabulary === 'undefined' ? 0 : vocabulary;0`,
    );
    const timed = () =>
      browser.tab.evaluate(
        `(async () => { const start = performance.now(); ${work}; return performance.now() - start; })()`,
      );
    return [await timed(), await timed()];
  };
  const times = await interleave(spread(corpusPages, Number(process.env.PAGES ?? 34)), {
    peers: side(peers, PEERS),
    ours: side(ours, 'bundled.check()'),
  });
  for (const [index, label] of ['Adobe and axe to ours, first run', 'The same, second run'].entries())
    printRatio(
      label,
      times.peers.map((runs) => runs[index]),
      times.ours.map((runs) => runs[index]),
    );
}
