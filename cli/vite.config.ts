import { defineConfig, type Plugin, type Rolldown, type UserConfig } from 'vite';
import { asciiOnly } from '../scripts/ascii.ts';
import { startChunks } from '../scripts/chunks.ts';
import { notices } from '../scripts/notices/plugins.ts';
import { loadOnDemand, ON_DEMAND } from '../scripts/on-demand/plugin.ts';

const markAsCommonJs: Plugin = {
  name: 'mark-as-commonjs',
  generateBundle() {
    this.emitFile({ type: 'asset', fileName: 'package.json', source: '{ "type": "commonjs" }\n' });
  },
};

const forNode = (outDir: string, rolldownOptions: Rolldown.RolldownOptions): UserConfig => ({
  ssr: { noExternal: true, resolve: { mainFields: ['module', 'main'] } },
  build: { ssr: true, ssrEmitAssets: true, outDir, target: 'node20', rolldownOptions },
});

const BUILDS: Record<string, UserConfig> = {
  // CommonJS starts sooner than modules. Chunks stay beside the entries, which find files from there.
  command: {
    ...forNode('dist/cli', {
      input: {
        schemascope: 'cli/start/schemascope.ts',
        thread: 'cli/start/thread.ts',
        main: 'cli/main.ts',
        worker: 'cli/worker.ts',
        ...Object.fromEntries(ON_DEMAND.map((name) => [name, name])),
      },
      // The MCP server uses all of zod. In the bundle, that would swell the chunk of zod/mini that other commands load.
      external: /^zod(?:$|\/v[34])/,
      output: {
        format: 'cjs',
        dynamicImportInCjs: false,
        entryFileNames: '[name].js',
        chunkFileNames: '[name]-[hash].js',
      },
    }),
    plugins: [
      loadOnDemand({ areApart: true }),
      markAsCommonJs,
      asciiOnly(),
      startChunks({ program: /[/\\]cli[/\\]program\.ts$/, engine: /[/\\]check-input\.ts$/ }),
    ],
  },
  library: forNode('dist/library', { input: 'lib/index.ts' }),
  reader: {
    build: {
      outDir: 'dist/cli',
      emptyOutDir: false,
      lib: { entry: 'cli/reader.ts', name: 'reader', formats: ['iife'], fileName: () => 'reader.js' },
    },
  },
};

export default defineConfig(({ mode }) => {
  const { plugins = [], ...build } = BUILDS[mode] ?? BUILDS.command ?? {};
  return {
    publicDir: false,
    logLevel: 'warn',
    plugins: [...plugins, ...notices(mode === 'reader' ? 'reader.NOTICE.txt' : 'NOTICE.txt')],
    ...build,
  };
});
