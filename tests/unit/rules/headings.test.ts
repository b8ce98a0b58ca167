import { testRule } from '../../support/rule-tester.ts';

testRule('missing-h1', {
  valid: { 'aria-level': '<h2 aria-level="1">A</h2>', 'bare JSON-LD': { '@type': 'Thing' } },
  invalid: {
    'no level 1': { input: '<h2>A</h2>', says: 'no level 1' },
    'a hidden one': { input: '<h1 hidden>A</h1>', says: 'hidden', heading: 0 },
  },
});

testRule('skipped-heading-level', {
  valid: {
    'going back up': '<h1>A</h1><h2>B</h2><h3>C</h3><h1>D</h1>',
    'a hidden skip': '<h1>A</h1><h4 hidden>B</h4>',
  },
  invalid: { 'a jump, once': { input: '<h1>A</h1><h3>B</h3><h3>C</h3>', says: 'Make it an h2', heading: 1 } },
});

testRule('empty-heading', {
  valid: { 'an image with alt': '<h1><img alt="Logo"></h1>', 'a hidden one': '<h1 aria-hidden="true"></h1>' },
  invalid: { 'a decorative image': { input: '<h1><img alt=""> </h1>', says: 'no text', heading: 0 } },
});
