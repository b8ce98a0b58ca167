import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { folderWith, jsonLines, schemascope } from './cli.ts';
import { startSite } from './site.ts';

// These files record what users already have. Never edit one to make a test pass.
const FOLDER = resolve('tests/fixtures/released');

export const releasedPath = (name) => join(FOLDER, '52b4ca3', name);
export const releasedText = (name) => readFileSync(releasedPath(name), 'utf8');
export const releasedJson = (name) => JSON.parse(releasedText(name));

export const PAGE = readFileSync(join(FOLDER, 'page.html'), 'utf8');
export const RESULTS = jsonLines(releasedText('results.jsonl'));
export const REPORTS = RESULTS.filter(({ error }) => !error);
export const FAILURE = RESULTS.find(({ error }) => error);

export const builtLibrary = () =>
  import(pathToFileURL(resolve(JSON.parse(readFileSync('package.json', 'utf8')).exports['.'].default)).href);

/** A script that sends each connection of its process to this loopback port. */
const divertTo = (port) => `
  const { prototype } = require('node:net').Socket;
  const { connect } = prototype;
  prototype.connect = function (...args) {
    return connect.call(this, { host: '127.0.0.1', port: ${port} }, args.flat().find((arg) => typeof arg === 'function'));
  };`;

/**
 * Runs the command among these files while the released site serves `page`, and adds the paths it asked for.
 * The released files name a port that may be in use here, and a digest covers it, so connections are diverted.
 */
export async function runOnReleasedSite(args, { files = {}, page = PAGE } = {}) {
  using site = await startSite();
  for (const { url } of REPORTS) site.routes[new URL(url).pathname] = page;
  using folder = folderWith({ ...files, 'divert.cjs': divertTo(new URL(site.origin).port) });
  const env = { ...process.env, NODE_OPTIONS: '--require ./divert.cjs' };
  return { ...(await schemascope(args, { cwd: folder.path, env })), requests: site.requests };
}

/** Leaves the database as the release did. The page must be one of the extension's that runs no script. */
export function restoreDatabase(page, dump) {
  return page.evaluate(async (text) => {
    const { name, version, stores } = JSON.parse(text, (_, value) =>
      value?.base64 ? Uint8Array.from(atob(value.base64), (byte) => byte.charCodeAt(0)).buffer : value,
    );
    const request = indexedDB.open(name, version);
    let isNew = false;
    request.onupgradeneeded = () => {
      isNew = true;
      for (const [storeName, { keyPath, indexes, records }] of Object.entries(stores)) {
        const store = request.result.createObjectStore(storeName, { keyPath });
        for (const [index, path] of Object.entries(indexes)) store.createIndex(index, path);
        for (const record of records) store.add(record);
      }
    };
    await new Promise((done, fail) => {
      request.onsuccess = done;
      request.onerror = () => fail(request.error);
    });
    request.result.close();
    if (!isNew) throw new Error('The extension opened its database before it was restored.');
  }, JSON.stringify(dump));
}
