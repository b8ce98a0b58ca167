import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, test } from 'vitest';
import { CLI, folderWith, jsonLines, NODE, runAmong, schemascope } from '../../support/cli.ts';
import { json, script } from '../../support/engine.ts';
import { answer, startSite } from '../../support/site.ts';

const MARKUP = { '@type': 'Café', name: 'Crème “brûlée”' };
const PAGE = `<html lang="fr"><head>\n${script(MARKUP)}\n</head><body><h1>Crème</h1>\n<h3>Été</h3></body></html>`;
const windows1252 = (text) => Buffer.from(text.replaceAll('“', '\x93').replaceAll('”', '\x94'), 'latin1');
const SAVED_AS = {
  bom: (text) => `\ufeff${text}`,
  utf16: (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  utf16be: (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  legacy: windows1252,
  declared: (text) => windows1252(text.replace('<head>', '<head><meta charset="windows-1252">')),
  crlf: (text) => text.replaceAll('\n', '\r\n'),
  upper: (text) => text.replace(/<\/?\w+/g, (tag) => tag.toUpperCase()).replace(/="([^"]*)"/g, '=$1'),
};

test.each([
  ['html', PAGE],
  ['jsonld', json(MARKUP)],
])('%s as people save it gives the same report', async (extension, text) => {
  const files = Object.fromEntries(
    [['clean', String], ...Object.entries(SAVED_AS)].map(([name, save]) => [
      `${name}.${extension}`,
      save(text),
    ]),
  );
  const { stdout } = await runAmong(files, ['check', ...Object.keys(files), '--format', 'jsonl']);
  const reports = jsonLines(stdout).map(({ source, ...report }) => report);
  expect(reports[0].blocks[0].corrected).toContain('Crème “brûlée”');
  expect(reports).toEqual(Object.keys(files).map(() => reports[0]));
});

test('takes folders, patterns, URLs and standard input, in order', async () => {
  using site = await startSite();
  Object.assign(site.routes, { '/old': answer(301, { location: '/new' }), '/new': PAGE });
  const files = {
    'a/b/2.HTM': PAGE,
    'a/1.html': PAGE,
    'a/style.css': 'a{}',
    'a/node_modules/x.html': PAGE,
    'c/[id].html': PAGE,
  };
  const { stdout } = await runAmong(
    files,
    ['check', '-', 'a', 'c/*.html', 'c/[id].html', `${site.origin}/old`, '--format', 'json'],
    { input: PAGE },
  );
  const reports = JSON.parse(stdout);
  expect(reports.map(({ source }) => source)).toEqual([
    '-',
    'a/1.html',
    'a/b/2.HTM',
    'c/[id].html',
    'c/[id].html',
    `${site.origin}/old`,
  ]);
  expect(reports.at(-1).url).toBe(`${site.origin}/new`);
});

test('each input that cannot be checked is one line, and the others are still checked', async () => {
  using site = await startSite();
  const files = {
    'a.png': Buffer.from('\x89PNG\r\n\x1a\n\0\0\0', 'latin1'),
    'empty.html': '',
    'none/a.txt': '',
    'ok.html': PAGE,
  };
  const { stdout, stderr, code } = await runAmong(files, [
    'check',
    'none',
    'a.png',
    'empty.html',
    `${site.origin}/gone`,
    'ok.html',
  ]);
  expect(stderr.trimEnd().split('\n')).toEqual(
    [
      'none holds no html',
      'a.png: it is a binary file',
      'empty.html: it is empty',
      '/gone: the server answers 404',
    ].map((cause) => expect.stringContaining(cause)),
  );
  expect([stdout, code]).toEqual([expect.stringContaining('1 page checked'), 2]);
});

test('a closed pipe ends it quietly', async () => {
  using folder = folderWith({ 'a.html': PAGE });
  const child = spawn(NODE, [CLI, 'check', ...Array(500).fill('a.html')], { cwd: folder.path });
  await once(child.stdout, 'data');
  child.stdout.destroy();
  expect(await child.stderr.toArray()).toEqual([]);
});

test('Ctrl-C ends it quietly', async () => {
  using site = await startSite();
  site.routes['/'] = () => child.kill('SIGINT');
  const child = spawn(NODE, [CLI, 'check', site.origin]);
  expect(await Promise.all([child.stderr.toArray(), once(child, 'close')])).toEqual([[], [130, null]]);
});

test.each(['check', 'fix'])('Ctrl-C ends %s in the middle of a page', async (command) => {
  const child = spawn(NODE, [CLI, command, '-']);
  const closed = once(child, 'close');
  // This takes many seconds to parse, and the pause lets that begin.
  await new Promise((sent) => child.stdin.end(PAGE + '<p><b>a</b></p>'.repeat(3_000_000), sent));
  await new Promise((resume) => setTimeout(resume, 1000));
  child.kill('SIGINT');
  expect(await Promise.all([child.stdout.toArray(), child.stderr.toArray(), closed])).toEqual([
    [],
    [],
    [130, null],
  ]);
});

test.each(['check', 'fix', 'audit', 'summary', 'compare', 'watch', 'mcp', 'extension'])(
  '%s --help has examples',
  async (command) => {
    expect(await schemascope([command, '--help'])).toEqual({
      stdout: expect.stringContaining(`Examples:\n  schemascope ${command} `),
      stderr: '',
      code: 0,
    });
  },
);

test.each(['// Exported\n%', '```json\n%\n```'])(
  'JSON-LD on standard input may be wrapped as in %j',
  async (wrapper) => {
    const { stdout } = await schemascope(['check', '-', '--format', 'jsonl'], {
      input: wrapper.replace('%', json(MARKUP)),
    });
    expect(JSON.parse(stdout).blocks).toMatchObject([{ syntax: 'repaired' }]);
  },
);

test.each([
  ['urls.txt', '# Shop\nhttps://example.com/a\nexample.com/b\n', 'a list of URLs'],
  ['urls.csv', 'Title;URL\nA;https://example.com/a\n', 'a list of URLs'],
  ['sitemap.xml', '<?xml version="1.0"?>\n<urlset xmlns="x"></urlset>', 'a sitemap'],
])('check does not pass %s as a page', async (name, text, kind) => {
  expect(await runAmong({ [name]: text }, ['check', name])).toEqual({
    stdout: '',
    stderr: expect.stringContaining(`it is ${kind}; “schemascope audit”`),
    code: 2,
  });
});
