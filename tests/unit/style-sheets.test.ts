import { globSync, readFileSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { expect, test } from 'vitest';

const wordsIn = (file, pattern) =>
  [...readFileSync(file, 'utf8').matchAll(pattern)].flatMap(([, words]) => words.split(' '));

// A view's sheet loads with the view, and then stays for every other view of the page.
test.each(globSync('components/!(styles)/*.css'))(
  '%s shares with other views only classes that have its name',
  (sheet) => {
    const own = wordsIn(sheet, /^\.([\w-]+)(?: \{|,)$/gm);
    const elsewhere = globSync('components/**/*.tsx')
      .filter((file) => !file.startsWith(dirname(sheet)))
      .flatMap((file) => wordsIn(file, /\bclass="([^"]+)"/g));
    expect([own.length, elsewhere.length]).not.toContain(0);
    const prefix = `${basename(sheet, '.css')}-`;
    expect(own.filter((name) => elsewhere.includes(name) && !name.startsWith(prefix))).toEqual([]);
  },
);
