import { defineConfig } from 'vite';

export default defineConfig({
  publicDir: false,
  logLevel: 'warn',
  ssr: { noExternal: true, resolve: { mainFields: ['module', 'main'] } },
  build: {
    ssr: 'cli/schemascope.ts',
    outDir: 'dist/cli',
    target: 'node20',
  },
});
