import { readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';

const BUILD = 'dist/chrome-mv3';

/** A file and all that it loads before it runs. */
function withImports(file, found = new Set()) {
  if (found.has(file)) return found;
  found.add(file);
  const pattern = file.endsWith('.html') ? /(?:src|href)="(\/[^"]+)"/g : /(?:from|import) ?"(\.[^"]+)"/g;
  for (const [, path] of readFileSync(file, 'utf8').matchAll(pattern))
    withImports(join(path.startsWith('/') ? BUILD : dirname(file), path), found);
  return found;
}

const sizeOf = (entry) =>
  [...withImports(join(BUILD, entry))].reduce((sum, file) => sum + statSync(file).size, 0);

export const buildSizes = () => ({
  content: sizeOf('content-scripts/content.js'),
  popup: sizeOf('popup.html'),
  worker: sizeOf('background.js'),
});
