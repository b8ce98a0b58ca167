import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

const COMMANDS = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'microsoft-edge',
  'brave-browser',
];
const MAC_APPS = ['Chromium', 'Google Chrome', 'Microsoft Edge', 'Brave Browser'];
const WINDOWS_PROGRAMS = [
  'Chromium/Application/chrome.exe',
  'Google/Chrome/Application/chrome.exe',
  'Microsoft/Edge/Application/msedge.exe',
  'BraveSoftware/Brave-Browser/Application/brave.exe',
];

export function findCommand(names: readonly string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

function findBrowser(): string | undefined {
  const programFolders = ['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA'].flatMap(
    (name) => process.env[name] ?? [],
  );
  const elsewhere = [
    ...MAC_APPS.map((app) => `/Applications/${app}.app/Contents/MacOS/${app}`),
    ...WINDOWS_PROGRAMS.flatMap((program) => programFolders.map((folder) => join(folder, program))),
    chromium.executablePath(),
  ];
  return findCommand(COMMANDS) ?? elsewhere.find(existsSync);
}

function run(command: string): boolean {
  console.error(`> ${command}`);
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  return spawnSync(command, { shell: true, stdio: ['ignore', 2, 2], env }).status === 0;
}

/** Installs Debian packages, where that needs no password. */
export function installPackages(packages: string): boolean {
  const canInstall = process.getuid?.() === 0 && findCommand(['apt-get']) !== undefined;
  return (
    canInstall && run(`apt-get update -qq && apt-get install -y -qq --no-install-recommends ${packages}`)
  );
}

/** The path of a Chromium-family browser, installed first if there is none and that is possible. */
export function ensureBrowser(): string {
  const chosen = process.env.SCHEMASCOPE_BROWSER;
  if (chosen && !existsSync(chosen))
    throw new Error(`SCHEMASCOPE_BROWSER is set to ${chosen}, which does not exist.`);
  const path =
    (chosen || findBrowser()) ??
    (installPackages('chromium fonts-liberation') ? findBrowser() : undefined) ??
    (run('npx playwright install chromium --no-shell') ? findBrowser() : undefined);
  if (path) return path;
  throw new Error(
    'No Chromium-family browser was found, and none could be installed. Install Chromium, Chrome or Edge ' +
      '(Debian: sudo apt-get install chromium; macOS: brew install --cask google-chrome), ' +
      'or set SCHEMASCOPE_BROWSER to the path of one.',
  );
}
