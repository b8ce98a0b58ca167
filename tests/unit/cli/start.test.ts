import { spawnSync } from 'node:child_process';
import { cpSync, globSync, readFileSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { CLI, folderWith } from '../../support/cli.ts';

const PAGE = readFileSync('components/workbench/demo.html');
const PATTERN = JSON.stringify({
  version: 1,
  customRules: [{ type: 'Product', property: 'name', pattern: '^\\d+$' }],
});

/** A copy of the command with a cache of its own. It runs on the tests' Node, since older ones have no cache. */
function installed() {
  const folder = folderWith({ 'page.html': PAGE, 'settings.json': PATTERN });
  cpSync(dirname(CLI), join(folder.path, 'cli'), { recursive: true });
  const env = {
    ...process.env,
    NODE_COMPILE_CACHE: join(folder.path, 'cache'),
    NODE_DISABLE_COMPILE_CACHE: undefined,
  };
  return {
    ...folder,
    files: (pattern) => globSync(pattern, { cwd: folder.path }).map((file) => join(folder.path, file)),
    check: (flags = [], more = {}) =>
      spawnSync(process.execPath, ['cli/schemascope.js', 'check', 'page.html', ...flags], {
        cwd: folder.path,
        env: { ...env, ...more },
        encoding: 'utf8',
      }).stdout,
  };
}

test('a second run takes its code from the cache, and prints the same', () => {
  using command = installed();
  const first = command.check();
  const [cache] = command.files('cache/*/*engine*');
  const { ino } = statSync(cache);
  expect(first).toContain('1 page checked');
  expect(command.check()).toBe(first);
  expect(statSync(cache).ino).toBe(ino);
});

test('a file that has changed is compiled afresh, though its length is the same', () => {
  using command = installed();
  command.check();
  const [program] = command.files('cli/program-*.js');
  writeFileSync(program, readFileSync(program, 'utf8').replace('} checked: ', '} CHECKED: '));
  expect(command.check()).toContain('1 page CHECKED');
});

test('a cache that is cut off, or cannot be written, does no harm', () => {
  using command = installed();
  const first = command.check();
  const [cache] = command.files('cache/*/*engine*');
  truncateSync(cache, statSync(cache).size >> 1);
  expect(command.check()).toBe(first);
  expect(command.check([], { NODE_COMPILE_CACHE: join(command.path, 'page.html', 'cache') })).toBe(first);
});

test('a plain check loads neither zod nor the pattern engine, and a custom pattern loads both', () => {
  using command = installed();
  const loaded = (name) => command.files(`cache/*/*-cli-${name}*`).length > 0;
  command.check();
  expect(['engine', 'schemas', 're2js', 'decode'].filter(loaded)).toEqual(['engine']);
  expect(command.check(['--config', 'settings.json'])).toContain('which your rules do not allow');
  expect(['schemas', 're2js'].filter(loaded)).toEqual(['schemas', 're2js']);
});
