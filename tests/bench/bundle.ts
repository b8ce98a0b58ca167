import { build } from 'vite';

/** A module as one script: an IIFE that sets `bundled`, or for Node an ES module. */
export async function bundle(entry, format = 'iife') {
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'silent',
    build: {
      write: false,
      minify: true,
      lib: { entry, name: 'bundled', formats: [format] },
      rolldownOptions: { external: /^node:/, output: { codeSplitting: false } },
    },
  });
  return output[0].code;
}
