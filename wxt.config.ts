import type { UserConfig } from 'vite';
import { defineConfig } from 'wxt';
import { startChunks } from './scripts/chunks.ts';
import { extensionNotices } from './scripts/notices/plugins.ts';
import { loadOnDemand } from './scripts/on-demand/plugin.ts';

const isWorker = ({ build }: UserConfig): boolean =>
  !!build?.lib && /background/.test(String(build.lib.entry));

export default defineConfig({
  imports: false,
  modules: ['@wxt-dev/webextension-polyfill'],
  hooks: extensionNotices(),
  outDir: 'dist',
  manifestVersion: 3,
  vite: () => ({
    plugins: [
      startChunks({ 'first-screen': /[/\\]popup[/\\]main\.tsx$/ }),
      { ...loadOnDemand({ areApart: false }), apply: isWorker },
    ],
    build: {
      // Extension pages load from disk, where preloading gains nothing.
      modulePreload: false,
      chunkSizeWarningLimit: 900,
      // Inlining would copy the public suffix list's 70 kB string to each place that uses it.
      rolldownOptions: { optimization: { inlineConst: false } },
    },
  }),
  zip: { excludeSources: ['dist/**', 'test-results/**', 'tests/**', '*.tgz'] },
  manifest: ({ browser }) => ({
    name: 'Schemascope',
    // webRequest tells where our own requests are redirected. Granted later, Chrome sends no events until a restart.
    permissions: [
      'activeTab',
      'scripting',
      'storage',
      'unlimitedStorage',
      'webRequest',
      'alarms',
      ...(browser === 'firefox' ? [] : ['offscreen']),
    ],
    optional_permissions: ['tabs', 'notifications'],
    optional_host_permissions: ['http://*/*', 'https://*/*'],
    // Firefox's default policy would upgrade every request to https.
    content_security_policy: { extension_pages: "script-src 'self'; object-src 'self'" },
    commands: { _execute_action: { suggested_key: { default: 'Alt+Shift+S' } } },
    ...(browser === 'firefox'
      ? {
          browser_specific_settings: {
            gecko: {
              id: '{8f3c1c52-6a0e-4b57-9d0b-5c7e2f4a91d3}',
              strict_min_version: '140.0',
              // Only a model and a webhook are sent any: a page's text, and the model's key.
              data_collection_permissions: {
                required: ['none'],
                optional: ['websiteContent', 'authenticationInfo'],
              },
            },
          },
        }
      : { minimum_chrome_version: '126' }),
  }),
});
