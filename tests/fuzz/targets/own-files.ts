import { expect } from 'vitest';
import { parseSettings } from '../../../lib/settings/check.ts';
import { eventSchema } from '../../../lib/watch/events.ts';
import { parseState } from '../../../lib/watch/state.ts';
import { reportOf } from '../../support/engine.ts';
import { productPage } from '../../support/shop.ts';
import { watcherOf, watching } from '../../support/watch.ts';

/** Undefined if the text is refused. Anything but a plain Error is a crash, not an explanation. */
function parsedBy(parse, text) {
  try {
    return parse(text);
  } catch (error) {
    expect(error.constructor).toBe(Error);
  }
}

const broken = await watching({ '/a': productPage(), '/b': productPage() });
await broken.pass({ '/a': productPage({ price: 'free' }) });

export const OWN_FILE_TARGETS = {
  settings: {
    seeds: [
      JSON.stringify({
        version: 1,
        rules: { 'empty-heading': false },
        packs: { health: true },
        sites: { 'example.com': { rules: {}, packs: {} } },
        knownTypes: ['Pond'],
        customRules: [
          {
            type: 'Article',
            property: 'author.name',
            level: 'required',
            pattern: '^(A+)+[a-z]{2,9}$',
            allowed: ['Ann'],
          },
        ],
      }),
    ],
    pieces: [...'{}[]",:()*+?\\|.9', '"__proto__"', 'null', '(?=', '{999}', '\\\\1', 'constructor'],
    check(text) {
      const settings = parsedBy(parseSettings, text);
      if (!settings) return;
      const { findings } = reportOf(
        { '@type': 'Article', author: { name: `${'A'.repeat(50)}!` } },
        { settings },
      );
      expect(findings.map(({ rule }) => rule)).not.toContain('not-checked');
    },
  },
  'the state of a watch': {
    seeds: [broken.text()],
    pieces: [...'0159-.ae', '"', ',', 'null', 'e99', '"__proto__":{},'],
    async check(text) {
      if (!parsedBy(parseState, text)) return;
      // What is accepted must carry a pass, and leave a state that the next pass accepts.
      const watcher = watcherOf({ '/a': productPage(), '/b': productPage({ price: '' }) }, { text });
      for (const event of await watcher.pass()) eventSchema.parse(event);
      parseState(watcher.text());
    },
  },
};
