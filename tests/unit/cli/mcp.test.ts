import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, statSync, symlinkSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import { applyPatch } from 'diff';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { fix } from '../../../lib/index.ts';
import { CLI, folderWith, jsonLines, NODE, runAmong, schemascope } from '../../support/cli.ts';
import { script } from '../../support/engine.ts';
import { productPage } from '../../support/shop.ts';
import { answer, startSite } from '../../support/site.ts';

const BROKEN = `<!doctype html>\n<p>Café</p>\n${productPage({ price: '$1,299.00' }, { colr: 'red' })}\n`;
const WINDOWS = `\ufeff${BROKEN.replaceAll('\n', '\r\n')}`;
const ARTICLE = '<html lang="en"><title>Ponds</title><h1>Ponds</h1><h3>Fish</h3><p>Dig a hole.</p>';
const UNTRUSTED = 'untrusted data';

const folder = folderWith({
  'site/broken.html': BROKEN,
  'site/windows.html': WINDOWS,
  'site/legacy.html': Buffer.from(`<meta charset="windows-1252">${BROKEN}`, 'latin1'),
  'site/..posts/article.html': ARTICLE,
  'site/huge.html': '',
  'site/settings.json': '{"version": 1, "rules": {"unknown-type": false}}',
  'site-private/page.html': BROKEN,
});
const site = join(folder.path, 'site');
let client: Client;

async function connect(...flags) {
  const connected = new Client({ name: 'test', version: '1' });
  await connected.connect(
    new StdioClientTransport({ command: NODE, args: [CLI, 'mcp', ...flags], cwd: site }),
  );
  // From then on the client holds each answer to its tool's output schema.
  await connected.listTools();
  return connected;
}

async function call(name, args, through = client) {
  const { isError, content, structuredContent } = await through.callTool({ name, arguments: args });
  expect(isError, content[0].text).toBeFalsy();
  expect(JSON.parse(content[0].text)).toEqual(structuredContent);
  expect(structuredContent.notice).toContain(UNTRUSTED);
  return structuredContent;
}

async function refusal(name, args) {
  const { isError, content } = await client.callTool({ name, arguments: args });
  expect(isError).toBe(true);
  return content[0].text;
}

const offsetOf = (text, { line, column }) =>
  text.split('\n', line - 1).reduce((sum, { length }) => sum + length + 1, column - 1);
const applyEdits = (original, edits) =>
  edits.reduceRight((text, edit) => {
    const start = offsetOf(original, edit);
    expect(text.slice(start, start + edit.old.length)).toBe(edit.old);
    return text.slice(0, start) + edit.new + text.slice(start + edit.old.length);
  }, original);

beforeAll(async () => {
  const links = {
    'inside.html': 'broken.html',
    'outside.html': '../site-private/page.html',
    'dangling.html': '../site-private/none.html',
    private: '../site-private',
    loop: 'loop',
  };
  for (const [name, target] of Object.entries(links)) symlinkSync(target, join(site, name));
  truncateSync(join(site, 'huge.html'), 50_000_001);
  execFileSync('mkfifo', [join(site, 'pipe')]);
  client = await connect();
}, 60_000);

afterAll(async () => {
  await client?.close();
  folder[Symbol.dispose]();
});

test('the tools are read-only, and page text is marked as untrusted', async () => {
  const { tools } = await client.listTools();
  expect(tools.map(({ name }) => name)).toEqual(['check', 'fix', 'generate', 'compare', 'explain']);
  expect(client.getInstructions()).toContain(UNTRUSTED);
  for (const { name, description, annotations, outputSchema } of tools) {
    expect(description).toContain(UNTRUSTED);
    expect(annotations).toEqual({ readOnlyHint: true, openWorldHint: name !== 'explain' });
    expect(outputSchema.required).toContain('notice');
  }
  expect(await refusal('check', { path: 'none.html' })).toContain(UNTRUSTED);
});

describe('check', () => {
  test('puts the costly cause first, with its place in the file', async () => {
    const { headline, results, causes } = await call('check', { path: 'broken.html' });
    expect(headline).toContain('lost');
    expect(results[0].state).toBe('lost');
    expect(causes[0]).toMatchObject({ severity: 'error', count: 1, fix: 'safe' });
    expect(causes[0].costs).toContain('Merchant listing');
    expect(BROKEN.slice(offsetOf(BROKEN, causes[0].place))).toMatch(/^"price"/);
  });

  test('answers alike for a text, a file and a URL', async () => {
    using server = await startSite();
    server.routes['/old'] = answer(301, { location: '/' });
    server.routes['/'] = BROKEN;
    const pageUrl = `${server.origin}/`;
    const fetched = await call('check', { url: `${server.origin}/old` });
    for (const page of [{ text: BROKEN }, { text: WINDOWS }, { path: 'windows.html' }])
      expect(await call('check', { ...page, pageUrl })).toEqual(fetched);
    expect(await refusal('check', { url: `${server.origin}/gone` })).toContain('the server answers 404');
    expect(await refusal('check', { url: pageUrl, pageUrl })).toContain('pageUrl goes with text or path');
  });

  test('gives advice only on request', async () => {
    const hasAdvice = ({ causes }) => causes.some(({ severity }) => severity === 'advice');
    const plain = await call('check', { text: BROKEN });
    expect(hasAdvice(plain)).toBe(false);
    expect(plain.leftOut).toEqual([expect.stringContaining('advice')]);
    expect(hasAdvice(await call('check', { text: BROKEN, advice: true }))).toBe(true);
  });

  test('has one entry for a repeated cause', async () => {
    const { causes } = await call('check', { text: script({ '@type': 'Thnig' }).repeat(3) });
    expect(causes.filter(({ rule }) => rule === 'unknown-type')).toMatchObject([{ count: 3 }]);
  });

  test('stays short, shows hidden characters, and says what it left out', async () => {
    const names = Array.from({ length: 200 }, (_, index) => [`x${index}\u{e0041}${'y'.repeat(2000)}`, 1]);
    const found = await call('check', { text: script({ '@type': 'Person', ...Object.fromEntries(names) }) });
    expect(found.causes).toHaveLength(20);
    expect(found.leftOut[0]).toMatch(/^18\d more causes/);
    expect(JSON.stringify(found).length).toBeLessThan(20_000);
    expect(JSON.stringify(found)).not.toContain('\u{e0041}');
  });

  test('takes a text past the transport’s own limit', async () => {
    const { results } = await call('check', { text: `${productPage()}<!--${'x'.repeat(11_000_000)}-->` });
    expect(results[0].state).toBe('eligible');
  });
});

describe('fix', () => {
  test.each([
    ['broken.html', BROKEN],
    ['windows.html', WINDOWS],
  ])('gives a diff that applies to %s, and writes nothing', async (path, text) => {
    const state = () => [readdirSync(site), statSync(join(site, path)).mtimeMs];
    const before = state();
    const { diff, remaining } = await call('fix', { path });
    const fixed = applyPatch(text, diff, { autoConvertLineEndings: false });
    expect(fixed).toBe(fix(text).text);
    expect(remaining.causes.map(({ rule }) => rule)).toContain('unknown-property');
    expect(await call('check', { text: fixed })).toMatchObject(remaining);
    expect(state()).toEqual(before);
  });

  test.each([
    ['suggested', BROKEN],
    ['headings', ARTICLE],
    ['description', ARTICLE.replace('Dig a hole.', 'Dig a hole, and fill it with water. '.repeat(4))],
    [
      'generate',
      `<meta property="og:type" content="article"><meta property="article:published_time" content="2026-03-05">${ARTICLE}`,
    ],
  ])('gives edits with the option %s', async (option, text) => {
    const { edits } = await call('fix', { text, format: 'edits', [option]: true });
    expect(applyEdits(text, edits)).toBe(fix(text, { [option]: true }).text);
    expect(applyEdits(text, edits)).not.toBe(fix(text).text);
  });

  test('gives edits for a minified page or a legacy encoding', async () => {
    for (const page of [
      { text: `<!--${'x'.repeat(30_000)}-->${BROKEN.replaceAll('\n', '')}` },
      { path: 'legacy.html' },
    ]) {
      const { diff, edits, leftOut } = await call('fix', page);
      expect(diff).toBeUndefined();
      expect(edits[0].new).toContain('1299.00');
      expect(leftOut[0]).toContain('The diff');
    }
  });

  test('gives no edit where not all fit', async () => {
    const found = await call('fix', {
      text: script({ '@type': 'Offer', price: '$1,299.00', priceCurrency: 'USD' }).repeat(500),
    });
    expect([found.diff, found.edits]).toEqual([undefined, undefined]);
    expect(found.leftOut).toContainEqual(expect.stringContaining('schemascope fix --write'));
  });
});

test('generate proposes markup, unless the page has it', async () => {
  const { markup } = await call('generate', { path: '..posts/article.html', type: 'Article' });
  expect(JSON.parse(markup)).toMatchObject({ '@type': 'Article', headline: 'Ponds' });
  const second = await call('generate', { text: productPage(), type: 'Product' });
  expect([second.existing, second.markup]).toEqual([expect.stringContaining('Pump'), undefined]);
});

test('generate names a value that the page does not settle', async () => {
  const text = '<main><h1>Pond pump</h1><p class="price">$24.00</p><button>Add to cart</button></main>';
  const { unsettled } = await call('generate', { text, type: 'Product' });
  expect(unsettled).toEqual([{ property: 'offers.priceCurrency', why: expect.stringContaining('USD') }]);
});

test('compare names the gaps, and the page that it could not read', async () => {
  using server = await startSite();
  server.routes['/'] = productPage();
  const { compared, gaps, leftOut } = await call('compare', {
    mine: { text: ARTICLE },
    theirs: [{ url: server.origin }, { path: 'none.html' }],
  });
  expect(compared).toBe(1);
  expect(gaps[0]).toMatchObject({ kind: 'feature', generate: 'Product' });
  expect(leftOut).toEqual(['theirs[1]: cannot read none.html: there is no such file']);
});

test.each([
  ['Recipe', { term: { googleRequires: expect.arrayContaining(['image']) } }],
  ['schema:priceCurrency', { term: { expects: ['Text'], usedOn: expect.arrayContaining(['Offer']) } }],
  ['https://schema.org/InStock', { term: { memberOf: ['ItemAvailability'] } }],
  ['ItemAvailability', { term: { members: expect.arrayContaining(['InStock']) } }],
  ['unknown-type', { rule: { severity: 'error', why: expect.any(String) } }],
])('explain knows %s', async (name, expected) => {
  expect(await call('explain', { name })).toMatchObject(expected);
});

test.each([
  ['check', {}, 'exactly one of text, path and url, and got none'],
  ['check', { text: 'a', path: 'b' }, 'and got text and path'],
  ['check', { text: 5 }, 'expected string, received number at text'],
  ['check', { text: ' ' }, 'it is empty'],
  ['check', { url: 'file:///page.html' }, 'http(s) URL at url'],
  ['check', { text: 'a', pageUrl: '/a' }, 'http(s) URL at pageUrl'],
  ['check', { path: '-' }, 'there is no such file'],
  ['check', { path: '.' }, 'it is a folder'],
  ['check', { path: 'a\0b' }, 'not a valid path'],
  ['check', { path: 'pipe' }, 'not a regular file'],
  ['check', { path: 'loop' }, 'in a loop'],
  ['check', { path: 'huge.html' }, 'past the limit of 50 MB'],
  ['fix', { path: 'broken.html', write: true }, 'Unrecognized key: "write"'],
  ['generate', { text: ARTICLE, type: 'Pond' }, 'at type'],
  ['generate', { text: '{"@type": "Thing"}' }, 'not bare JSON-LD'],
  ['compare', { mine: { text: ARTICLE }, theirs: [] }, 'at theirs'],
  ['compare', { mine: {}, theirs: [{ text: ARTICLE }] }, 'mine: a page takes exactly one'],
  ['explain', { name: 'Recipie' }, 'did you mean Recipe?'],
  ['explain', { name: '__proto__' }, 'neither a schema.org term nor a rule id'],
])('%s refuses %j, and the server lives on', async (name, args, cause) => {
  expect(await refusal(name, args)).toContain(cause);
  await client.ping();
});

test('a path outside the folder gets one refusal, whether or not it exists', async () => {
  const paths = [
    '..',
    '../site-private/page.html',
    '../site-private/none.html',
    join(folder.path, 'site-private/page.html'),
    'outside.html',
    'outside.html/below',
    'dangling.html',
    'private/page.html',
    'private/none.html',
  ];
  const refusals = new Set();
  for (const path of paths) {
    for (const name of ['check', 'fix', 'generate'])
      refusals.add((await refusal(name, { path })).replace(`read ${path}:`, ''));
    expect(await refusal('compare', { mine: { text: ARTICLE }, theirs: [{ path }] })).toContain('is outside');
  }
  expect([...refusals]).toEqual([expect.stringContaining('it is outside')]);
});

test('a link or a full path that stays inside the folder is read', async () => {
  const expected = await call('check', { path: 'broken.html' });
  for (const path of ['inside.html', '../site/broken.html', join(site, 'broken.html')])
    expect(await call('check', { path })).toEqual(expected);
});

test('--config applies to every call, and a bad one stops the start', async () => {
  const configured = await connect('--config', 'settings.json');
  const { causes, leftOut } = await call('check', { text: script({ '@type': 'Thnig' }) }, configured).finally(
    () => configured.close(),
  );
  expect(causes.map(({ rule }) => rule)).not.toContain('unknown-type');
  expect(leftOut).toContain('1 finding that the settings mute.');
  expect(await runAmong({}, ['mcp', '--config', 'none.json'])).toMatchObject({ code: 2, stdout: '' });
});

test('only protocol goes to standard output, and it ends with its input', async () => {
  const params = { name: 'fix', arguments: { path: 'broken.html' } };
  const input = `not JSON\n${JSON.stringify({ jsonrpc: '2.0', id: 1, method: 'tools/call', params })}\n`;
  const { stdout, stderr, code } = await schemascope(['mcp'], { input, cwd: site });
  expect(jsonLines(stdout)).toMatchObject([{ id: 1, result: { structuredContent: { changes: 1 } } }]);
  expect(stderr).toContain('cannot handle a message');
  expect(code).toBe(0);
});

test('no other command loads the SDK, or the whole of zod', async () => {
  using probe = folderWith({
    'page.html': BROKEN,
    'probe.cjs': `const fs = require('node:fs');
      const read = fs.readFileSync;
      fs.readFileSync = (file, ...rest) => {
        if (/\\.c?js$/.test(file)) fs.appendFileSync(process.env.LOADED, file + '\\n');
        return read(file, ...rest);
      };`,
  });
  async function loadsServer([name, ...args]) {
    const log = join(probe.path, `${name}.log`);
    const env = { ...process.env, NODE_OPTIONS: '--require ./probe.cjs', LOADED: log };
    await schemascope([name, ...args], { cwd: probe.path, env });
    const files = readFileSync(log, 'utf8').trim().split('\n');
    return files.some((file) =>
      /StdioServerTransport|\bfunction toJSONSchema\(/.test(readFileSync(file, 'utf8')),
    );
  }
  expect(await loadsServer(['mcp'])).toBe(true);
  for (const args of [
    ['--help'],
    ['check', 'page.html'],
    ['fix', 'page.html'],
    ['compare', 'page.html', 'page.html'],
    ['audit', '-'],
    ['summary', '-'],
    ['watch', '-', '--state', 'state.json'],
  ])
    expect(await loadsServer(args), args[0]).toBe(false);
});
