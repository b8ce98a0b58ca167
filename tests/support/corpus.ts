import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { decodeText } from '../../lib/page/static/decode.ts';
import { snapshotOfHtml } from '../../lib/page/static/snapshot.ts';

const corpusFolder = resolve(process.env.SCHEMASCOPE_CORPUS ?? '../shared/corpus');
if (!existsSync(resolve(corpusFolder, 'pages.json'))) {
  throw new Error(`No corpus in ${corpusFolder}. Set SCHEMASCOPE_CORPUS to its folder.`);
}

export function corpusBytes(path) {
  const bytes = readFileSync(resolve(corpusFolder, path));
  return path.endsWith('.gz') ? gunzipSync(bytes) : bytes;
}

export const corpusJson = (path) => JSON.parse(corpusBytes(path).toString());
export const corpusPages = corpusJson('pages.json');
export const pageBytes = (page) => corpusBytes(`pages/${page.file}`);

/** An even spread over the corpus, which is sorted by source. */
export const spread = (items, amount) =>
  Array.from({ length: amount }, (_, index) => items[Math.floor((index * items.length) / amount)]);

export const pageSnapshot = (page) =>
  snapshotOfHtml(decodeText(pageBytes(page)), { source: page.file, url: page.url || undefined });
