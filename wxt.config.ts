import { defineConfig } from 'wxt';

export default defineConfig({
  imports: false,
  modules: ['@wxt-dev/webextension-polyfill'],
  outDir: 'dist',
  manifestVersion: 3,
  manifest: {
    name: 'Schemascope',
    permissions: ['activeTab', 'scripting', 'storage'],
  },
});
