import { Parser } from 'parse5';
import { decodeText } from '../../lib/page/static/decode.ts';
import { QuickParser } from '../../lib/page/static/quick-parser.ts';
import { treeAdapter } from '../../lib/page/static/tree-adapter.ts';
import { corpusPages, pageBytes } from '../support/corpus.ts';
import { interleave, printRatio } from './figures.ts';

/** Whether overriding parse5's tokenizer still pays. */
export default async function () {
  const pages = corpusPages.map((page) => decodeText(pageBytes(page)));
  const timeOf = (parser) => () => {
    const start = performance.now();
    for (const html of pages) parser.parse(html, { treeAdapter });
    return performance.now() - start;
  };
  const { plain, ours } = await interleave([1, 2, 3], { plain: timeOf(Parser), ours: timeOf(QuickParser) });
  printRatio('parse5 as it comes, to ours', plain, ours);
}
