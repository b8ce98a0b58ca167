import { spawnSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { resolve } from 'node:path';
import { folderWith } from './cli.ts';

/** Type-checks and compiles copied components in a project of their own, with Preact standing in for React. */
export function compileComponents(files, { isRun = false } = {}) {
  const compilerOptions = {
    strict: true,
    jsx: 'react-jsx',
    jsxImportSource: 'preact',
    module: 'esnext',
    moduleResolution: 'bundler',
    skipLibCheck: true,
    types: [],
  };
  using folder = folderWith({
    ...files,
    'package.json': '{"type": "module"}',
    'tsconfig.json': JSON.stringify({ compilerOptions }),
  });
  symlinkSync(resolve('node_modules'), `${folder.path}/node_modules`, 'junction');
  const node = (...args) => spawnSync(process.execPath, args, { cwd: folder.path, encoding: 'utf8' }).stdout;
  const errors = node('node_modules/typescript/bin/tsc');
  const render =
    "const [{ render }, { default: Data }] = await Promise.all([import('preact-render-to-string'), import('./Data.js')]); console.log(render(Data()))";
  return { errors, html: isRun ? node('--input-type=module', '-e', render) : undefined };
}
