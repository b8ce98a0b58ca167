import { expect, test } from 'vitest';
import { reportOf, script } from '../../support/engine.ts';
import { testRule } from '../../support/rule-tester.ts';

const INTRO =
  'A pond needs a sunny, level spot well away from trees, whose leaves foul the water and whose roots pierce the liner, so choose the site before you buy anything at all.';

testRule('no-structured-data', {
  valid: { 'a block': script({ '@type': 'Thing' }) },
  invalid: { none: { input: '<h1>A</h1>', says: 'no JSON-LD' } },
});

testRule('page-title', {
  valid: { 'a drawing’s title beside it': '<title>Digging a Pond</title><svg><title>Icon</title></svg>' },
  invalid: {
    none: { input: '<h1>A</h1>', says: 'no title' },
    two: { input: '<title>Digging a Pond</title><title>Again</title>', says: '2 title' },
    'a long one': { input: `<title>${'Pond '.repeat(30)}</title>`, says: 'about 60' },
  },
});

testRule('meta-description', {
  valid: { 'a sound one': `<meta name="Description" content="${INTRO}">` },
  invalid: { 'a short one': { input: '<meta name="description" content="Ponds">', says: 'very short' } },
});

test('the proposed description is the first real paragraph, cut at a word', () => {
  const noise = 'Long enough to count as a paragraph of its own, were it in the right place on the page.';
  const { findings } = reportOf(
    `<nav><p>${noise}</p></nav><div class="cookie-bar"><p>${noise}</p></div><h1>A</h1><p class="byline">${noise}</p><p>Short.</p><p>${INTRO}</p>`,
  );
  const { proposal } = findings.find(({ rule }) => rule === 'meta-description');
  expect(proposal).toBe(`${INTRO.slice(0, INTRO.indexOf(' anything'))}…`);
  expect(proposal.length).toBeLessThanOrEqual(155);
});

testRule('image-alt', {
  valid: {
    'decoration and a description': '<img src="a.png" alt=""><img src="b.png" alt="Image of a pond at dusk">',
  },
  invalid: {
    none: { input: '<img src="/x/pond.png">', says: 'pond.png has no alt' },
    'a file name': { input: '<img src="a.png" alt="IMG_0042.JPG">', says: 'says nothing' },
  },
});

testRule('noindex', {
  valid: { 'max-image-preview:none': '<meta name="robots" content="index, max-image-preview:none">' },
  invalid: {
    noindex: { input: '<meta name="ROBOTS" content="NOINDEX,follow">', says: 'out of search results' },
  },
});
