import * as fc from 'fast-check';
import { parse } from 'parse5';
import { expect, test } from 'vitest';
import { parseHtml } from '../../../lib/page/static/parse.ts';
import { QuickParser } from '../../../lib/page/static/quick-parser.ts';
import { SEEDED } from '../../support/documents.ts';

const PIECES = [
  'a b',
  'é',
  '😀',
  '\ud800',
  ' ',
  '\n',
  '\r\n',
  '\r',
  '\0',
  '<',
  '>',
  '"',
  '&amp;',
  '&am',
  '<p>',
  '</p>',
  '<b title="',
  '<pre>',
  '<table>',
  '<tr>',
  '<select>',
  '<script>',
  '</script>',
  '<!--',
  '-->',
  '<style>',
  '</style>',
  '<svg>',
  '</head>',
  '</body>',
  'long '.repeat(14_000),
];

const shapeOf = ({ nodeName, value, data, attrs, childNodes = [], sourceCodeLocation: place }) => [
  nodeName,
  value ?? data ?? attrs,
  place?.startTag?.startOffset,
  place?.startTag?.endOffset,
  place?.endTag?.startOffset,
  childNodes.map(shapeOf),
];

test('taking whole runs gives the tree and the offsets that parse5 gives', () =>
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...PIECES), { maxLength: 25, size: 'max' }), (pieces) => {
      const [html, options] = [pieces.join(''), { sourceCodeLocationInfo: true }];
      expect(shapeOf(QuickParser.parse(html, options))).toEqual(shapeOf(parse(html, options)));
    }),
    SEEDED,
  ));

test.each(['P', '.a, i', 'div > [title], #b', 'div :not(p)', '*', 'p + *'])(
  'the index finds all that matches %s, in order',
  (selector) => {
    const document = parseHtml('<div><i class=a></i><p title=x></p><b id=b></b></div><p class=a>');
    const matching = document.querySelectorAll('*').filter((element) => element.matches(selector));
    expect(matching).not.toEqual([]);
    expect(document.querySelectorAll(selector).map(({ localName }) => localName)).toEqual(
      matching.map(({ localName }) => localName),
    );
  },
);
