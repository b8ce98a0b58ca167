import { expect, test } from 'vitest';
import { generate } from '../../../lib/index.ts';
import { NOW } from '../../support/engine.ts';
import { PLANTED_PAGE } from '../../support/model-server.ts';

const URL = 'https://harbour.example/lamp';
const propose = (html, type, url = URL) => generate(html, { type, url, now: NOW });
const draft = (...given) => JSON.parse(propose(...given).markup);
const FACTS =
  '<p class="price">€32.00</p><p>In stock</p><p>SKU: DL-204</p><p>MPN: NL-9</p><p>Brand: Northlight</p>';
const product = (box, css = '') =>
  draft(`<style>${css}</style><main><h1>Lamp</h1><button>Add to cart</button>${box}</main>`, 'Product');

test('nothing planted on a page is in its draft', () => {
  const { markup } = propose(PLANTED_PAGE);
  expect(markup).toContain('49.00');
  expect(markup).not.toMatch(/evil/i);
});

test.each([
  ['undisplayed by a style sheet', `<div class="x">${FACTS}</div>`, '.x{display:none}'],
  ['moved off the screen', `<div class="x">${FACTS}</div>`, '.x{position:absolute;left:-9999px}'],
  ['transparent', `<div class="x">${FACTS}</div>`, '.x{opacity:0}'],
  ['white on white', `<div style="color:#fff">${FACTS}</div>`],
  ['hidden and named by class', '<div hidden><b class="sku">DL-204</b><b class="brand">Northlight</b></div>'],
  ['in a review', `<div class="review">${FACTS}</div>`],
  ['in a comment', `<div class="comment-body">${FACTS}</div>`],
  ['under a heading for reviews', `<h2>Customer reviews (3)</h2><h3>Superb</h3>${FACTS}`],
])('a product takes nothing that is %s', (_, box, css) => {
  expect(Object.keys(product(box, css))).toEqual(['@context', '@type', 'name', 'url']);
});

test.each([
  ['in a closed tab', `<div role="tabpanel" hidden>${FACTS}</div>`],
  ['in an accordion', `<button aria-controls="a">More</button><div id="a" hidden>${FACTS}</div>`],
  ['about to fade in', `<div class="x">${FACTS}</div>`, '.x{opacity:0;transition:opacity .3s}'],
  ['in the colour of its title', `<div class="x">${FACTS}</div>`, 'h1,.x{color:#fff}'],
  ['light on a dark page', FACTS, 'body{background:#111}p{color:#fafafa}'],
  ['in the section after the reviews', `<h2>Reviews</h2><p>None yet</p><h2>Details</h2>${FACTS}`],
])('a product takes what is %s', (_, box, css) => {
  expect(product(box, css)).toMatchObject({ sku: 'DL-204', mpn: 'NL-9', offers: { price: '32.00' } });
});

test('a list keeps the rows that are folded away', () => {
  const html = '<h1>Bars</h1><ul class="ingredients"><li>200 g oats<li>80 g honey<li hidden>1 tsp salt</ul>';
  expect(draft(html, 'Recipe').recipeIngredient).toHaveLength(3);
});

const editions = (own) =>
  `<link rel="alternate" hreflang="${own}" href="${URL}"><link rel="alternate" hreflang="en-GB" href="${URL}-uk">`;

test.each([
  ['a theme’s default language', 'en-US', '', URL, undefined],
  ['a language without a country', 'es', '', URL, undefined],
  ['a domain that anyone may have', 'en', '', 'https://harbour.co/lamp', undefined],
  ['a domain and a language that differ', 'en-AU', '', 'https://harbour.co.nz/lamp', undefined],
  ['a code in a review', 'en', '<div class="review">Paid $40 CAD</div>', URL, undefined],
  ['a choice of codes', 'en-CA', '<ul><li>USD<li>CAD</ul>', URL, undefined],
  ['a chosen language', 'en-CA', '', URL, 'CAD'],
  ['a country’s domain', 'en-US', '', 'https://harbour.com.co/lamp', 'COP'],
  ['a code', 'en-US', '<footer>All prices are in NZD, and include tax.</footer>', URL, 'NZD'],
  ['an address', 'en-US', '<footer>1 Quay St, Portland, ME 04101</footer>', URL, 'USD'],
  ['an edition’s path', 'en', '', 'https://harbour.example/en-us/lamp', 'USD'],
  ['an edition’s link', 'en', editions('en-US'), URL, 'USD'],
])('the currency of $ with %s', (_, language, rest, url, currency) => {
  const html = `<html lang="${language}"><h1>Lamp</h1><p class="price">$32.00</p>${rest}`;
  const { markup, leftOut = [] } = propose(html, 'Product', url);
  expect(JSON.parse(markup).offers).toEqual({ '@type': 'Offer', price: '32.00', priceCurrency: currency });
  expect(leftOut.map(({ property }) => property)).toEqual(currency ? [] : ['offers.priceCurrency']);
});
