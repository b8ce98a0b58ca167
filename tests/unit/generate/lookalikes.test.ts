// What looks like a type's sign or a value, and is not; and true values that look like such things.
import { describe, expect, test } from 'vitest';
import { generate } from '../../../lib/index.ts';
import { NOW } from '../../support/engine.ts';

const SENTENCE = 'The tide came in over the flats, and the boats lifted one by one. ';
const PROSE = `<p>${SENTENCE.repeat(12)}</p>`;
const TITLE = 'Spring tides flood the old quay again';
const H1 = `<h1>${TITLE}</h1>`;
const tag = (name, content) => `<meta property="${name}" content="${content}">`;
const list = (...items) => `<ul><li>${items.join('<li>')}</ul>`;

const propose = (html, type, path = '/a1') =>
  generate(html, { type, url: `https://harbour.example${path}`, now: NOW });
const draft = (html, type) => JSON.parse(propose(html, type).markup);
const article = (body, head = '') => draft(`${head}<main>${H1}${body}${PROSE}</main>`, 'Article');

describe('the type', () => {
  const DATED = tag('og:type', 'article') + tag('article:published_time', '2026-03-05');
  const SIGNED = `${H1}<p>By Ada Byron</p><p>Mar. 5th, 2026</p>${PROSE.repeat(3)}`;
  const BUY_BOX = '<p>£20</p><h2>Specifications</h2><button>Buy now</button>';
  const STEPS =
    '<h2>Step 1: Open</h2><h2>Step 2: Wait</h2><h2>Step 3: Close</h2><ol><li>Open the valve.<li>Close it.</ol>';
  const excerpts = [1, 2, 3, 4, 5]
    .map(
      (day) =>
        `<h2><a href="/p${day}">Tide ${day}</a></h2><p>${day} March 2026</p><p>${SENTENCE.repeat(3)}</p>`,
    )
    .join('');

  test.each([
    ['a signed story in a section on people', SIGNED, '/people/spring-tides', 'Article'],
    ['a review with a buy box', DATED + SIGNED + BUY_BOX, '/a1', 'Article'],
    [
      'a post on a cream',
      `${SIGNED}<h2>Ingredients</h2>${list('Retinol', 'Water', 'Wax')}`,
      '/a1',
      'Article',
    ],
    ['a post with steps', `${DATED}<h1>How to drain a cellar</h1>${PROSE}${STEPS}`, '/a1', 'Article'],
    ['undated steps', `<h1>How to drain a cellar</h1>${PROSE}${STEPS}`, '/a1', 'HowTo'],
    ['a blog’s index', `<h1>Blog</h1>${excerpts}`, '/blog/', 'CollectionPage'],
    ['a post with others below it', `<h1>Tides</h1>${PROSE.repeat(3)}${excerpts}`, '/blog/a', 'BlogPosting'],
    ['the terms', `${DATED}<h1>Terms</h1>${PROSE}`, '/terms', 'WebPage'],
    [
      'a fixed page in WordPress',
      `${tag('og:type', 'article')}<body class="page page-id-7"><h1>Moorings</h1>${PROSE}`,
      '/a1',
      'WebPage',
    ],
  ])('of %s', (_, html, path, type) => {
    expect(propose(html, undefined, path).type).toBe(type);
  });
});

test.each([
  ['a kicker', `<h1><span class="kicker">Weather</span> ${TITLE}</h1>`],
  ['a label', `<title>${TITLE}</title><h1><b>Title:</b> ${TITLE}</h1>`],
  ['a permalink', `<h1>${TITLE} <a href="#top">¶</a></h1>`],
  ['a section in its tag', `<title>${TITLE} | Local | Harbour</title><div>${TITLE}</div>`],
  ['a section’s h1 above it', `<title>${TITLE}</title><h1>Latest from our coast</h1><div>${TITLE}</div>`],
])('the headline is without %s', (_, html) => {
  expect(draft(html + PROSE, 'Article').headline).toBe(TITLE);
});

describe('the authors', () => {
  const namesOf = ({ author = [] }) => [author].flat().map(({ name }) => name);

  test.each([
    ['<p>By Patrick Le Beau</p>', 'Patrick Le Beau'],
    ['<p>Par Marie Dupont le 3 mars 2026</p>', 'Marie Dupont'],
    ['<p>By Richard (R.J.) Byron</p>', 'Richard Byron'],
    ['<p>By Ada Byron (Harbour Desk)</p>', 'Ada Byron'],
    ['<p>By Maria dos Santos</p>', 'Maria dos Santos'],
    ['<p>By Ada Byron Monday, March 2, 2026</p>', 'Ada Byron'],
    ['<p>By Ada Byron Staff Writer</p>', 'Ada Byron'],
    ['<p>By Ada Byron, New York</p>', 'Ada Byron'],
    ['<p class="byline">Ada Byron, Head Chef, the Savoy</p>', 'Ada Byron'],
    ['<p>By Ada Byron, Tom Reed, and Jo Lund</p>', 'Ada Byron', 'Tom Reed', 'Jo Lund'],
    ['<p>By Ada Byron and Tom Reed, CNN</p>', 'Ada Byron', 'Tom Reed'],
    ['<p>By <a href="/p/1">Ada Byron</a>, <a href="/p/2">Tom Reed</a></p>', 'Ada Byron', 'Tom Reed'],
    ['<p>05/10/2025 - Publicado por: Ana Borba - Saúde</p>', 'Ana Borba'],
    ['<div class="author"><div>AB</div><div>Ada Byron</div></div>', 'Ada Byron'],
    ['<b class="author-name">Ada Byron</b> <i class="author-title">Content Strategist</i>', 'Ada Byron'],
    ['<p class="byline"><a href="/tag/x">Local Politics</a> <a href="/p/1">Ada Byron</a></p>', 'Ada Byron'],
    ['<p><a href="/author/tom">Tom Reed</a></p><p>Reviewer</p>'],
    ['<p class="byline">March 3, 2026</p>'],
    ['<p>By New Year, the quay was dry again.</p>'],
    ['<table><tr><th>Written by<td>Tom Reed</table>'],
  ])('in %s', (html, ...names) => {
    expect(namesOf(article(html))).toEqual(names);
  });

  test.each([
    ['citation_author', 'Byron, Ada', 'Ada Byron'],
    ['author', 'Ada', 'Ada'],
    ['author', 'Ada Byron, Harbour Example', 'Ada Byron'],
    ['author', 'Webworks Design Studio'],
    ['author', 'abyron'],
  ])('in the tag %s: %s', (name, content, ...names) => {
    expect(namesOf(article('', tag(name, content)))).toEqual(names);
  });

  test.each([
    ['Jim', 'Person'],
    ['NOAA', 'Organization'],
    ['Wind und Wetter', 'Organization'],
  ])('%s is of the type %s', (name, type) => {
    const { author } = article(`<a rel="author">${name}</a>`, tag('og:site_name', 'Jim at the Harbour'));
    expect(author).toEqual({ '@type': type, name });
  });
});

test.each([
  ['Deadline: 5 April 2026', undefined],
  ['Valid until Sunday, 5 April 2026', undefined],
  ['Fact checked on April 5, 2026', undefined],
  ['5 April 2026 3 March 2026', '2026-03-03'],
])('the date of publication in “%s” is %s', (line, date) => {
  expect(article(`<p>${line}</p>`).datePublished).toBe(date);
});

test('a tag’s date is left out if the page shows an earlier one, but not a later one', () => {
  const head = tag('article:published_time', '2026-03-05');
  expect(article('<p>9 January 2026</p>', head).datePublished).toBeUndefined();
  expect(article('<p>9 April 2026</p>', head).datePublished).toBe('2026-03-05');
});

test.each([
  ['/12-large_default/lamp.jpg', true],
  ['/up/2280168_default.jpg', true],
  ['/up/silicone-mat.jpg', true],
  ['/up/fb_img_1583920.jpg', true],
  ['/up/mat.jpg?lazyload=true', true],
  ['/up/share_default.jpg', false],
  ['/up/cropped-harbour-1.png', false],
  ['/up/twitter-card.png', false],
  ['/', false],
])('whether %s is the item’s own picture: %s', (path, isOwn) => {
  const { image } = draft(`${tag('og:image', path)}<h1>Silicone mat</h1>`, 'Product');
  expect(image).toBe(isOwn ? `https://harbour.example${path}` : undefined);
});

test('a description is neither a cut excerpt nor a paywall’s notice', () => {
  const text = 'The spring tides came over the quay on Monday.';
  const { description } = article(
    `<p>${text} Then the boats ${SENTENCE.repeat(2)}</p>`,
    tag('og:description', `${text} Then the boats`),
  );
  expect(description).toBe(text);
  const notice = '<p>This is the kind of reporting that only our members can read in full, every day.</p>';
  expect(article(notice).description).toBeUndefined();
});

test('the site’s name is no description, although the page shows it', () => {
  const head = tag('og:site_name', 'Harbour Post') + tag('og:description', 'Harbour Post');
  expect(article('<p>Harbour Post</p>', head).description).not.toBe('Harbour Post');
});

describe('a recipe', () => {
  const FOODS = ['200 g flour', '2 eggs', '100 g sugar', '3 apples'];
  const [DOUGH, FILLING] = [FOODS.slice(0, 2), FOODS.slice(2)];
  const recipe = (ingredients, above = '') =>
    draft(`<main><h1>Apple pie</h1>${above}<h2>Ingredients</h2>${ingredients}</main>`, 'Recipe');

  test.each([
    ['headings in rows', list('<h4>Dough</h4>', ...DOUGH, '<h4>Filling</h4>', ...FILLING)],
    ['nested lists', list(`Dough${list(...DOUGH)}`, `Filling${list(...FILLING)}`)],
    ['titles in capitals', `<p>${['DOUGH', ...DOUGH, 'FILLING', ...FILLING].join('<br>')}</p>`],
    ['a part under a heading of the same rank', `${list(...DOUGH)}<h2>Filling</h2>${list(...FILLING)}`],
    ['a yield and a time', list('For 4 people', 'Prep time: 10 min', ...FOODS)],
    ['tools after them', `${list(...FOODS)}<h3>Special equipment</h3>${list('1 tin', '1 whisk')}`],
  ])('has just its ingredients, given %s', (_, html) => {
    expect(recipe(html).recipeIngredient).toEqual(FOODS);
  });

  test('keeps a raised fraction apart from its whole number', () => {
    const [first] = recipe(list('1<sup>1</sup>/<sub>2</sub> cups milk', ...FOODS)).recipeIngredient;
    expect(first).toBe('1 1/2 cups milk');
  });

  test.each([
    ['Makes 1½ cups', { recipeYield: '1½ cups' }],
    ['Makes about 12 large muffins', { recipeYield: '12 large muffins' }],
    ['Portionen 4 bis 6', { recipeYield: '4 bis 6' }],
    ['Servings 4 Prep 10 mins', { recipeYield: '4', prepTime: 'PT10M' }],
    ['25 people like this', {}],
    ['15 mins preparation time', { prepTime: 'PT15M' }],
    ['Prep & cook time: 30 min', { totalTime: 'PT30M' }],
  ])('reads “%s”', (line, values) => {
    const { recipeYield, prepTime, cookTime, totalTime } = recipe(list(...FOODS), `<p>${line}</p>`);
    expect({ recipeYield, prepTime, cookTime, totalTime }).toEqual(values);
  });
});

describe('a product', () => {
  const product = (line) =>
    draft(`<main><h1>Deck lamp</h1><p class="price">£10.00</p><p>${line}</p></main>`, 'Product');

  test.each([
    ['Availability: in stock', 'InStock'],
    ['Only 10 left in stock!', 'InStock'],
    ['In stock, ready to ship', 'InStock'],
    ['This item is currently unavailable', 'OutOfStock'],
    ['No longer in stock'],
    ['0 in stock'],
    ['In stock soon'],
    ['Není skladem'],
    ['Almost sold out'],
    ['Pickup currently unavailable'],
  ])('has the right availability from “%s”', (line, state) => {
    expect(product(line).offers.availability).toBe(state && `https://schema.org/${state}`);
  });

  test.each(['Brand: N/A', 'Brand: Unbranded', 'Brand:</p><p>Add to cart'])(
    'has no brand from “%s”',
    (line) => {
      expect(product(line).brand).toBeUndefined();
    },
  );
});
