import { defineConfig } from '@playwright/test';

export default defineConfig({
  globalSetup: './tests/support/ensure-browser.ts',
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  workers: 1,
  timeout: 60_000,
  expect: { timeout: 15_000 },
  projects: [
    { name: 'e2e', testDir: 'tests/e2e' },
    { name: 'corpus', testDir: 'tests/corpus', testMatch: '*.spec.ts', timeout: 400_000 },
  ],
});
