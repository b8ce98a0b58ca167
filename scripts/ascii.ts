import type { Plugin } from 'vite';

const escaped = (text: string): string =>
  text.replace(/./gs, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);

/**
 * One character beyond ASCII has Node decode a whole file and hold it at twice its size.
 * The minifier escapes all but those in tagged templates, which are written as expressions here.
 */
export const asciiOnly = (): Plugin => ({
  name: 'ascii-only',
  outputOptions: (options) => ({
    ...options,
    minify: { compress: false, mangle: false, codegen: { asciiOnly: true, removeWhitespace: false } },
  }),
  generateBundle(_, bundle) {
    for (const chunk of Object.values(bundle)) {
      if (chunk.type !== 'chunk') continue;
      if (/\\[^\0-\x7f]/.test(chunk.code))
        this.error(`${chunk.fileName} has a backslash before such a character.`);
      chunk.code = chunk.code.replace(/[^\0-\x7f]+/g, (text) => `\${'${escaped(text)}'}`);
    }
  },
});
