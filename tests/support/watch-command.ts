import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CLI, folderWith, NODE, schemascope } from './cli.ts';
import { SECRET, startReceiver } from './receiver.ts';
import { productPage } from './shop.ts';
import { startSite } from './site.ts';

export const GOOD = productPage();
export const BROKEN = productPage({ price: 'ask us' });

/** A site of two pages, a webhook's endpoint and a folder with their list, for `using`. */
export async function startShop() {
  const [site, receiver] = [await startSite(), await startReceiver()];
  Object.assign(site.routes, { '/a': GOOD, '/b': GOOD });
  const folder = folderWith({ 'urls.txt': `${site.origin}/a\n${site.origin}/b\n` });
  const options = { cwd: folder.path, env: { ...process.env, SCHEMASCOPE_WEBHOOK_SECRET: SECRET } };
  const usual = ['watch', 'urls.txt', '--state', 'state.json', '--webhook', receiver.url];
  const statePath = join(folder.path, 'state.json');
  return {
    site,
    receiver,
    statePath,
    folder: folder.path,
    files: () => readdirSync(folder.path).sort(),
    state: () => readFileSync(statePath, 'utf8'),
    run: (args, env) => schemascope(args, { ...options, env: { ...options.env, ...env } }),
    pass: (...more) => schemascope([...usual, ...more], options),
    /** A pass that the test can signal. */
    start(more = [], { node = [], env } = {}) {
      const child = spawn(NODE, [...node, CLI, ...usual, ...more], {
        ...options,
        env: { ...options.env, ...env },
      });
      const output = { stdout: '', stderr: '' };
      for (const name of ['stdout', 'stderr'])
        child[name].on('data', (text) => {
          output[name] += text;
        });
      return {
        child,
        output,
        ended: once(child, 'close').then(([code, signal]) => ({ ...output, code, signal })),
      };
    },
    [Symbol.dispose]() {
      for (const each of [site, receiver, folder]) each[Symbol.dispose]();
    },
  };
}
