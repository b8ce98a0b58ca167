import { execFileSync } from 'node:child_process';
import { resolve } from 'node:path';
import puppeteer from 'puppeteer-core';
import { DEMO, expect, test } from '../support/browser.ts';
import { ensureTool } from '../support/tools.ts';

const BUILD = resolve('dist/firefox-mv3');
const ID = '{8f3c1c52-6a0e-4b57-9d0b-5c7e2f4a91d3}';
const HOST = '0f0f0f0f-0000-4000-8000-000000000001';

test('the Firefox build passes web-ext lint without errors', () => {
  const output = execFileSync(
    process.execPath,
    ['node_modules/web-ext/bin/web-ext.js', 'lint', '--source-dir', BUILD, '--output', 'json'],
    { encoding: 'utf8', env: { ...process.env, NO_UPDATE_NOTIFIER: '1' } },
  );
  expect(JSON.parse(output).errors).toEqual([]);
});

test('the main job runs in Firefox', async ({ site }) => {
  test.setTimeout(300_000);
  const executablePath = ensureTool(['firefox-esr', 'firefox'], 'firefox-esr');
  test.skip(!executablePath, 'Firefox is not installed');
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath,
    args: ['--remote-allow-system-access'],
    extraPrefsFirefox: {
      'extensions.webextensions.uuids': JSON.stringify({ [ID]: HOST }),
      // Site access is granted without a prompt, in place of the toolbar click.
      'extensions.webextOptionalPermissionPrompts': false,
      'dom.events.testing.asyncClipboard': true,
      'network.dns.forceResolve': '127.0.0.1',
    },
  });
  try {
    await browser.installExtension(BUILD);
    site.routes['/'] = DEMO;
    const tab = await browser.newPage();
    await tab.goto(site.origin);
    const view = await browser.newPage();
    // The driver never sees an extension page finish loading.
    await view.goto(`moz-extension://${HOST}/sidepanel.html`, { timeout: 2000 }).catch(() => null);
    const text = () => view.evaluate(() => document.body?.textContent).catch(() => '');
    await expect.poll(text).toContain('Schemascope');

    await view.evaluate(() => {
      const ask = () => globalThis.browser.permissions.request({ origins: ['http://127.0.0.1/*'] });
      globalThis.granted = new Promise((resolve) =>
        addEventListener('click', () => resolve(ask()), { once: true }),
      );
    });
    await view.mouse.click(5, 5);
    expect(await view.evaluate(() => globalThis.granted)).toBe(true);
    await tab.bringToFront();
    await expect.poll(text).toContain('A comma follows the last item');
    await view.evaluate(() => document.querySelector('.button.primary').click());
    await expect.poll(text).toContain('Copied 2 blocks');
    expect(await tab.evaluate(() => navigator.clipboard.readText())).toContain('"price": "2450.00"');
  } finally {
    await browser.close();
  }
});
