import { isUtf8 } from 'node:buffer';
import { expect } from 'vitest';
import { generateFromHtml } from '../../../lib/generate/from-html.ts';
import { GENERATED_TYPES } from '../../../lib/generate/kinds.ts';
import { proposalSchema } from '../../../lib/generate/schema.ts';
import { decodeText } from '../../../lib/page/static/decode.ts';
import { rewrite } from '../../../lib/rewrite/rewrite.ts';
import { expectSoundEdits } from '../../support/attribute-edits.ts';
import { NOW, PAGE_URL, reportOf } from '../../support/engine.ts';
import { expectScriptSafeJson } from '../../support/invariants.ts';
import { ATTRIBUTES, PAGES, PLAIN_PAGES } from '../seeds.ts';

export const PAGE_TARGETS = {
  'file rewriting': {
    seeds: PAGES,
    pieces: [...'{}[]",\r\n<>', '</script>', '<!--', '<h4>', '</h2>', '<head>', '<svg>', '<table>', '&amp;'],
    check(text) {
      const options = {
        source: 'a.html',
        now: NOW,
        headings: true,
        description: true,
        generate: true,
        suggested: true,
      };
      expect(rewrite(rewrite(text, options).revision.text, options).revision.changes).toEqual([]);
    },
  },
  'attribute edits': {
    seeds: [
      ...ATTRIBUTES.seeds,
      '<div itemscope itemtype="schema.org/product"><h2 itemprop=Name>Can</h2><p itemprop="offers" itemtype="https://schema.org/Offer"><span itemprop=\'price\'>$1,299.50</span><b itemprop="availability">In stock</b></p><a itemprop="sku" href="/p">A1</a><span itemprop="image"><img src="a.png"></span></div>',
      '<div vocab="http://schema.org" typeof="recipe"><b property="Name">Soup</b><time property="cookTime">1 hr 30 mins</time><meta property="datePublished" content="March 5, 2026"/><span property="url"><a href="/soup">Soup</a></span></div>',
    ],
    pieces: [...ATTRIBUTES.pieces, ..."'=/ \r\n", ' content=', ' itemprop=name', '&quot;', '<p>', '<b>'],
    check: (text) => expectSoundEdits(`<body>${text}`, { url: PAGE_URL }),
  },
  'the generator': {
    seeds: Object.values(PLAIN_PAGES),
    pieces: [
      ...'<>"$£.,:-/ 09',
      '<li>',
      '<h1>',
      '<h2>',
      '</p>',
      '<div>',
      '<table>',
      '<sup>',
      ' hidden',
      '&lt;/script>',
      '{{',
    ],
    check(text) {
      const origin = { source: 'a.html', url: PAGE_URL };
      for (const type of [undefined, GENERATED_TYPES[text.length % GENERATED_TYPES.length]]) {
        const { markup } = proposalSchema.parse(generateFromHtml(text, origin, { now: NOW, type }));
        if (markup === null) continue;
        expectScriptSafeJson(markup);
        // A draft may lack what Google requires, but what it does say is valid.
        const errors = reportOf(markup).findings.filter(
          ({ severity, category }) => severity === 'error' && category !== 'google',
        );
        expect(errors).toEqual([]);
      }
    },
  },
  decoding: {
    // Each character stands for a byte.
    seeds: [
      '\xef\xbb\xbf<p>caf\xc3\xa9 \xe2\x82\xac',
      '<meta charset="windows-1252"><p>caf\xe9 \x80',
      '<html lang="ru"><p>\xef\xf0\xf3\xe4 \xe8 \xf1\xe0\xe4',
      '<meta charset=utf-8><p>\x82\xa2\x82\xaf\x82\xcc\x82\xb3\x82\xa9\x82\xc8',
      '<p>\x1b$B$$$1\x1b(B',
      '\xff\xfe<\0p\0>\0\xe9\0',
    ],
    pieces: [
      ...'\0\x1b\x80\xa4\xc3\xe2\xf0\xff"<>',
      '\xef\xbf\xbd',
      ...['utf-16', 'gbk', 'euc-kr', 'iso-2022-kr', 'x-user-defined', 'none'].map(
        (name) => `<meta charset=${name}>`,
      ),
    ],
    check(text) {
      const bytes = Buffer.from(text, 'latin1');
      let decoded = '';
      try {
        decoded = decodeText(bytes, [undefined, 'utf-8', 'latin1', 'shift_jis'][text.length % 4]);
      } catch (error) {
        return expect(error.message).toContain('binary file');
      }
      expect(decoded.isWellFormed()).toBe(true);
      // NUL and a byte-order mark are the signs of UTF-16, and ESC that of ISO-2022-JP.
      if (bytes.includes(0) || bytes.includes(0x1b) || bytes[0] >= 0xfe) return;
      // In every other encoding the tags stay, and valid UTF-8 is read as that whatever it declares.
      expect(decoded.split('<').length).toBe(bytes.toString('latin1').split('<').length);
      if (isUtf8(bytes)) expect(decoded).toBe(new TextDecoder().decode(bytes));
    },
  },
};
