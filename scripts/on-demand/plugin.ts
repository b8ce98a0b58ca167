import { resolve } from 'node:path';
import { normalizePath, type Plugin } from 'vite';

export const ON_DEMAND = ['tldts', 're2js'];
const STAND_IN = normalizePath(resolve('scripts/on-demand/stand-in.ts'));

/**
 * The engine is synchronous, so it cannot import these packages when it needs them. A bundle can require them.
 * With `areApart`, the build must give each a file of its own name; otherwise they stay in the bundle, unevaluated.
 */
export const loadOnDemand = ({ areApart }: { areApart: boolean }): Plugin => ({
  name: 'load-on-demand',
  enforce: 'pre',
  resolveId(id, importer) {
    if (!importer || !ON_DEMAND.includes(id)) return undefined;
    if (normalizePath(importer) !== STAND_IN) return STAND_IN;
    return areApart ? { id: `./${id}.js`, external: true } : undefined;
  },
});
