import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { applyPatch } from 'diff';
import { expect, test } from 'vitest';
import { folderWith, schemascope } from '../../support/cli.ts';
import { script } from '../../support/engine.ts';

const page = (type) => `<h1>A</h1>\r\n${script({ '@type': type })}\r\n`;

test('prints a diff and leaves the file; --write applies it through a link, once', async () => {
  using folder = folderWith({ 'a.html': page('thing') });
  const [file, link] = [`${folder.path}/a.html`, `${folder.path}/link`];
  chmodSync(file, 0o640);
  symlinkSync(file, link);
  expect(applyPatch(page('thing'), (await schemascope(['fix', folder.path])).stdout)).toBe(page('Thing'));
  expect(readFileSync(file, 'utf8')).toBe(page('thing'));

  expect(await schemascope(['fix', 'gone.html', link, '--write'])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('cannot fix gone.html'),
  });
  expect(readFileSync(file, 'utf8')).toBe(page('Thing'));
  expect([statSync(file).mode & 0o777, lstatSync(link).isSymbolicLink(), readdirSync(folder.path)]).toEqual([
    0o640,
    true,
    ['a.html', 'link'],
  ]);
  expect(await schemascope(['fix', file, '--write'])).toEqual({
    code: 0,
    stdout: '',
    stderr: 'schemascope: nothing to change\n',
  });
});

test('one URL is never written into several files', async () => {
  using folder = folderWith({ 'a.html': page('thing'), 'b.html': page('thing') });
  expect(await schemascope(['fix', folder.path, '--write', '--url', 'https://example.com/'])).toMatchObject({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining('fix takes one file with it'),
  });
  expect(readFileSync(`${folder.path}/a.html`, 'utf8')).toBe(page('thing'));
});
