import * as fc from 'fast-check';
import { parse } from 'parse5';
import { expect, test } from 'vitest';
import { parseHtml } from '../../../lib/page/static/parse.ts';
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
  "<A Href=x.y id='&lt;&copy=1' hidden>",
  '<i a="1" a="2"/>',
  '<br/>',
  '<p a',
  ' b=',
  "'",
  '/',
  '<p hidden "x">',
  '<p __proto__="" 1=2>',
  '<p a=b/>',
  '<p a ="b"c>',
  '<body class="b">',
  '<img\r\nalt="&notit; 😀"\n>',
  '</a>',
  '</I >',
  '<template>',
  '<textarea>',
  '<!doctype html>',
  '</SCRIPT',
  '-',
  '<pre>',
  '<table>',
  '<tr>',
  '<select>',
  '<frameset>',
  '<template><col>',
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

const placeOf = (place) => [
  place?.startTag?.startOffset,
  place?.startTag?.endOffset,
  place?.endTag?.startOffset,
  place?.endOffset,
];

const theirs = ({ tagName, value, data, attrs, content, childNodes = [], sourceCodeLocation }) => [
  tagName,
  value ?? data ?? attrs,
  placeOf(tagName && sourceCodeLocation),
  (content?.childNodes ?? childNodes).filter(({ nodeName }) => nodeName !== '#documentType').map(theirs),
];

const ours = ({ localName, nodeValue, attributes, content, childNodes, location }) => [
  localName,
  nodeValue ?? attributes,
  placeOf(location),
  (content?.childNodes ?? childNodes).map(ours),
];

test('taking whole tags and runs gives the tree and the offsets that parse5 gives', () =>
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...PIECES), { maxLength: 25, size: 'max' }), (pieces) => {
      const html = pieces.join('');
      expect(ours(parseHtml(html, true))).toEqual(theirs(parse(html, { sourceCodeLocationInfo: true })));
    }),
    SEEDED,
  ));

test.each([
  'P',
  '.a, i',
  'div > [title], #b',
  'div :not(p)',
  '*',
  'p + *',
  '[title*=X i], p',
  'p[class!=b]',
  '[class^=a], [class]',
])('the index finds all that matches %s, in order', (selector) => {
  const document = parseHtml('<div><i class=a></i><p title=x></p><b id=b></b></div><p class=a>');
  const matching = document.querySelectorAll('*').filter((element) => element.matches(selector));
  expect(matching).not.toEqual([]);
  expect(document.querySelectorAll(selector).map(({ localName }) => localName)).toEqual(
    matching.map(({ localName }) => localName),
  );
});

test('an element is found once, though two of its attributes have one name', () => {
  expect(parseHtml('<svg><a href=x xlink:href=x>').querySelectorAll('[href]')).toHaveLength(1);
});
