import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { auditReport } from '../../../lib/audit/audit-report.ts';
import { generate as fromSnapshot } from '../../../lib/generate/generate.ts';
import { fix, generate, inspectHtml } from '../../../lib/index.ts';
import { NOW, snapshotOf } from '../../support/engine.ts';

const URL = 'https://harbour.example/page';
const PROSE = `<p>${'The tide came in over the flats, and the boats lifted one by one. '.repeat(12)}</p>`;
const OG_IMAGE = '<meta property="og:image" content="https://harbour.example/quay.jpg">';

const draft = (html, type, url = URL) => JSON.parse(generate(html, { type, url, now: NOW }).markup);
const fixture = (name) => readFileSync(`tests/fixtures/faults/files/${name}.html`, 'utf8');
const written = (html, url) =>
  inspectHtml(fix(html, { generate: true, url }).text).blocks.map(({ corrected }) => JSON.parse(corrected));

describe('an article', () => {
  const article = (body, head = '') => draft(`${head}<h1>Spring tides</h1>${body}${PROSE}`, 'Article');

  test.each([
    ['a line with a date', '<p>Posted by Ada Byron on March 5, 2026</p>', ['Ada Byron']],
    [
      'two names and a role',
      '<p class="byline">By Ada Byron and Tom Reed, Staff Writer</p>',
      ['Ada Byron', 'Tom Reed'],
    ],
    ['a label on its own line', '<dl><dt>Autor:</dt><dd>Jana Vogel</dd></dl>', ['Jana Vogel']],
    ['a microformat', '<span class="p-author h-card">ada</span>', ['ada']],
    ['a Korean byline', '<p>김하늘 기자</p>', ['김하늘']],
    ['a reviewer', '<p>Reviewed by <a href="/author/tom">Tom Reed</a></p>', []],
    ['a photographer', '<figure><figcaption class="author">Tom Reed</figcaption></figure>', []],
    ['a commenter', `${PROSE.repeat(5)}<div id="comments"><b class="author">Tom Reed</b></div>`, []],
  ])('has the right authors from %s', (_, body, names) => {
    expect([article(body).author ?? []].flat().map(({ name }) => name)).toEqual(names);
  });

  test('takes the byline before a tag that names the site', () => {
    const { author } = article('<p>By Ada Byron</p>', '<meta name="author" content="Harbour">');
    expect(author).toEqual({ '@type': 'Person', name: 'Ada Byron' });
  });

  test.each([
    ['words', '<p>5. März 2026</p>', '2026-03-05'],
    ['both dates', '<p>Updated 9 March 2026 | Published 5 March 2026</p>', '2026-03-05'],
    ['Microdata without an item', '<meta itemprop="datePublished" content="2026-03-05">', '2026-03-05'],
    [
      'numbers that the page’s other dates explain',
      `<p>05/03/2026</p>${PROSE}<p>It ends on 25/03/2026.</p>`,
      '2026-03-05',
    ],
    ['numbers with two readings', '<p>05/03/2026</p>', undefined],
    ['an update alone', '<p>Last updated: March 9, 2026</p>', undefined],
    ['a sentence', '<p>The pier will close on 5 March 2026.</p>', undefined],
  ])('has the right date from %s', (_, body, date) => {
    expect(article(body).datePublished).toBe(date);
  });

  test('has its own heading for a headline where the h1 is the logo', () => {
    const html =
      '<title>Spring tides | Quay Notes Weekly</title><h1><a href="/">Quay Notes Weekly</a></h1><h2>Spring tides</h2>';
    expect(draft(html, 'Article').headline).toBe('Spring tides');
  });

  test.each([
    ['a default by name', '/img/og-default.png', ''],
    ['named for the site', '/img/harbour.png', ''],
    ['the logo', '/a1.png', '<a class="logo" href="/"><img src="/a1.png"></a>'],
  ])('takes no image that is %s, but the picture by its title', (_, path, header) => {
    const head = `<meta property="og:image" content="${path}">${header}`;
    expect(article('', head).image).toBeUndefined();
    expect(article('<img class="wp-post-image" src="data:," data-src="/tide.jpg">', head).image).toBe(
      'https://harbour.example/tide.jpg',
    );
  });

  test.each([
    [
      'Spring tides come twice a month, at the new and the full moon. They are hig…',
      'Spring tides come twice a month, at the new and the full moon.',
    ],
    ['Your home for news, views and more.', undefined],
  ])('is not described by “%s” as it stands', (content, description) => {
    expect(
      draft(`<meta name="description" content="${content}"><h1>Spring tides</h1>`, 'Article').description,
    ).toBe(description);
  });
});

describe('a recipe', () => {
  const LIST = '<h2>Ingredients</h2><ul><li>200 g oats<li>80 g honey</ul>';
  const recipe = (body, language = 'en') =>
    draft(`<html lang="${language}"><h1>Oat bars</h1>${body}`, 'Recipe');

  test('is read from its card, not from the notes before it', () => {
    expect(written(fixture('gen-ingredient-notes'))).toMatchObject([
      {
        recipeIngredient: ['200 g oats', '80 g honey', '50 g butter'],
        recipeInstructions: [
          { text: 'Melt the butter with the honey.' },
          { text: 'Stir in the oats and bake.' },
        ],
        prepTime: 'PT10M',
        recipeYield: '8',
      },
    ]);
  });

  test.each([
    ['a table', '<table><tr><td>200 g<td>oats<tr><td>80 g<td>honey</table>'],
    ['amounts in the second column', '<table><tr><td>oats<td>200 g<tr><td>honey<td>80 g</table>'],
    ['broken lines', '<p><b>The base</b><br>200 g oats<br>80 g honey</p>'],
    [
      'boxes',
      '<div><div class="r"><div>200 g</div><div>oats</div></div><div class="r"><div>80 g</div><div>honey</div></div></div>',
    ],
    [
      'spans and controls',
      '<ul><li>▢ <span>200</span><span>g</span><span>oats</span><li>80 g honey<li><a href="/c">Add To Cart</a></ul>',
    ],
  ])('has its ingredients from %s', (_, list) => {
    expect(
      recipe(`<h2>Ingredients</h2>${list}<h2>Method</h2><p>Bake for 20 minutes.</p>`).recipeIngredient,
    ).toEqual(['200 g oats', '80 g honey']);
  });

  test('has no ingredients from prose alone', () => {
    const notes =
      '<li>Oats give the bars their chew, and rolled ones work best.<li>Honey holds all of the rest together.';
    expect(recipe(`<h2>Ingredients</h2><ul>${notes}</ul>`).recipeIngredient).toBeUndefined();
  });

  test.each([
    ['one line', '<p>Prep: 10 mins | Cook: 1 hour 5 minutes</p>', 'en'],
    [
      'a table’s columns',
      '<table><tr><th>Prep<th>Cook<th>Level<tr><td>10 min<td>1 h 5 min<td>Easy</table>',
      'en',
    ],
    ['values above their labels', '<ul><li><p>10 min<p>Prep</li><li><p>1 h 5 min<p>Cook</li></ul>', 'en'],
    ['German labels', '<dl><dt>Arbeitszeit<dd>ca. 10 Minuten<dt>Backzeit<dd>1 Std. 5 Min.</dl>', 'de'],
  ])('has its times from %s', (_, times, language) => {
    expect(recipe(times + LIST, language)).toMatchObject({ prepTime: 'PT10M', cookTime: 'PT1H5M' });
  });

  test('has no time from a range or from a step', () => {
    const data = recipe(
      `<p>Prep time: 10 min - 15 min</p>${LIST}<h2>Method</h2><ol><li>Cook 5 minutes, stirring well.<li>Leave it to cool down.</ol>`,
    );
    expect([data.prepTime, data.cookTime]).toEqual([undefined, undefined]);
  });

  test('has the nutrition of a serving, but not that of 100 g', () => {
    const figures = 'Calories: 210 kcal | Saturated Fat: 3g | Fat: 7.5g | Sodium: 40mg';
    expect(recipe(`<p>Serves 8</p>${LIST}<h2>Nutrition</h2><p>${figures}`).nutrition).toEqual({
      '@type': 'NutritionInformation',
      calories: '210 calories',
      fatContent: '7.5 g',
      saturatedFatContent: '3 g',
      sodiumContent: '40 mg',
    });
    expect(
      recipe(`<p>Serves 8</p>${LIST}<h2>Nutrition per 100 g</h2><p>${figures}`).nutrition,
    ).toBeUndefined();
  });
});

describe('a product', () => {
  const product = (box, url) =>
    draft(`<main><h1>Deck lamp</h1>${box}<button>Add to cart</button></main>`, 'Product', url);

  test('has raised digits as cents, also from a stored snapshot', () => {
    const html = fixture('gen-superscript-cents');
    const offers = { price: '229.99', priceCurrency: 'EUR' };
    expect(written(html)).toMatchObject([{ offers }]);
    const stored = fromSnapshot(snapshotOf(html), { now: NOW });
    expect(stored).toMatchObject({ isFromSnapshot: true, leftOut: [{ candidates: ['229.99'] }] });
  });

  test('takes from a stored snapshot only the price in a tag, since a style sheet may hide any other', () => {
    const offersOf = (html) =>
      JSON.parse(fromSnapshot(snapshotOf(html), { type: 'Product', now: NOW }).markup).offers;
    const page =
      '<style>.x { display: none }</style><main><h1>Deck lamp</h1><p class="price x">€9.00</p></main>';
    expect(offersOf(page)).toBeUndefined();
    expect(offersOf(`<meta property="product:price:amount" content="32.00">${page}`).price).toBe('32.00');
  });

  test.each([
    [
      'a sale',
      '<p class="price"><del>£40.00</del> £32.00</p><p>Delivery £4.95</p>',
      { price: '32.00', priceCurrency: 'GBP' },
    ],
    [
      'prices without and with tax',
      '<p class="price">£20.00 excl. VAT</p><p class="price">£24.00 incl. VAT</p>',
      { price: '24.00' },
    ],
    [
      'a range',
      '<p class="price">€20.00 – €35.00</p>',
      { '@type': 'AggregateOffer', lowPrice: '20.00', highPrice: '35.00' },
    ],
    [
      'a stock line',
      '<p class="price">32,00 €</p><p>Sofort lieferbar</p>',
      { availability: 'https://schema.org/InStock' },
    ],
  ])('has its offer from %s', (_, box, offers) => {
    expect(product(box).offers).toMatchObject(offers);
  });

  test('has a dollar’s currency only where the page or its country tells it', () => {
    const currencyAt = (url) => product('<p class="price">$32.00</p>', url).offers.priceCurrency;
    expect([currencyAt('https://harbour.com.au/a'), currencyAt(URL)]).toEqual(['AUD', undefined]);
  });

  test('has no price of two, and no stock level from a spare badge', () => {
    expect(product('<p class="price">€20.00</p><p class="price">€35.00</p>').offers).toBeUndefined();
    expect(product('<p class="price">€20.00</p><p>Sold out</p>').offers.availability).toBeUndefined();
  });

  test('has its brand and codes, but no GTIN with a wrong check digit', () => {
    const table = (ean) =>
      `<p>SKU: DL-204</p><table><tr><th>Brand<td>Northlight<tr><th>EAN<td>${ean}</table>`;
    expect(product(table('4006381333931'))).toMatchObject({
      brand: { name: 'Northlight' },
      sku: 'DL-204',
      gtin: '4006381333931',
    });
    expect(product(table('4006381333932')).gtin).toBeUndefined();
  });
});

const JOB = `<h1>Harbour pilot</h1><ul><li>Company: Northlight Ltd<li>Location: Leeds, United Kingdom<li>Full-time
  <li>Salary: £40,000 - £48,000 per year<li>Posted on 5 December 2026<li>Closing date: 20 January 2027</ul>
  <div class="job-description">${PROSE}<h2>Requirements</h2><ul><li>A licence &amp; &lt;5 points</ul></div><a href="/apply">Apply now</a>`;
const post = (id, name, text) =>
  `<article id="post-${id}"><a class="username" href="/members/${id}?sid=${'0a'.repeat(16)}">${name}</a><p>Joined <time datetime="2019-01-01">2019</time></p><p>Posts: 12</p>
  <p><time datetime="2026-03-0${id}T09:00:00Z">March ${id}</time></p><div class="message-body"><div class="bbWrapper">${text}</div></div></article>`;
const THREAD = `<h1>Which anchor?</h1>${post(1, 'ada', 'Mine drags in mud.')}${post(2, 'tom', '<blockquote>Mine drags</blockquote>Try a fluke.')}`;
const answer = (names, votes, text) =>
  `<div class="${names}"><div class="vote-count">${votes}</div><div class="post-text">${text}</div><a href="/users/1">ada</a></div>`;
const QUESTION = `<h1>Why two tides?</h1>${answer('question', 3, 'There is one moon.')}<h2>2 Answers</h2>${answer('answer accepted-answer', 9, 'Two bulges.')}${answer('answer', -1, 'The sun.')}`;
const APP =
  '<h1>Tide Clock</h1><p>Free</p><a href="/get">Download</a><dl><dt>Version<dd>2.1.0<dt>Operating system<dd>Windows 11, macOS</dl>';

describe('the other types', () => {
  test('a job is written whole', () => {
    expect(written(`<html lang="en"><head></head>${JOB}`, 'https://board.example/jobs/7')).toMatchObject([
      {
        '@type': 'JobPosting',
        title: 'Harbour pilot',
        description: expect.stringMatching(/^<p>The tide.*<ul><li>A licence &amp; &lt;5 points<\/li><\/ul>$/),
        datePosted: '2026-12-05',
        validThrough: '2027-01-20',
        employmentType: 'FULL_TIME',
        hiringOrganization: { name: 'Northlight Ltd' },
        jobLocation: { address: { addressLocality: 'Leeds', addressCountry: 'GB' } },
        baseSalary: { currency: 'GBP', value: { minValue: 40000, maxValue: 48000, unitText: 'YEAR' } },
      },
    ]);
  });

  test('a job board is not the employer', () => {
    const html = `<meta property="og:site_name" content="Harbour">${JOB.replace('Company: Northlight Ltd', '')}`;
    expect(generate(html, { url: URL, type: 'JobPosting' }).missing.required).toEqual(['hiringOrganization']);
  });

  test('a thread has its posts, without quotations, joining dates or the visitor’s session', () => {
    expect(draft(THREAD, undefined, 'https://harbour.example/threads/1')).toMatchObject({
      '@type': 'DiscussionForumPosting',
      text: 'Mine drags in mud.',
      author: { name: 'ada', url: 'https://harbour.example/members/1' },
      datePublished: '2026-03-01T09:00:00Z',
      comment: [
        { text: 'Try a fluke.', author: { name: 'tom' }, url: 'https://harbour.example/threads/1#post-2' },
      ],
    });
  });

  test('a later page’s first reply is not the thread’s post', () => {
    const data = draft(THREAD, undefined, 'https://harbour.example/threads/1/page-2');
    expect([data.text, data.author, data.datePublished]).toEqual([undefined, undefined, undefined]);
  });

  test('a question has its answers and their votes', () => {
    expect(draft(QUESTION, undefined, 'https://harbour.example/questions/1').mainEntity).toMatchObject({
      name: 'Why two tides?',
      text: 'There is one moon.',
      answerCount: 2,
      acceptedAnswer: [{ text: 'Two bulges.', upvoteCount: 9 }],
      suggestedAnswer: [{ text: 'The sun.', upvoteCount: -1 }],
    });
  });

  test('a person has a name only if the title is one', () => {
    const html =
      '<h1>About Ada Byron</h1><p class="job-title">Pilot</p><a rel="me" href="https://social.example/@ada">Me</a>';
    expect(draft(html, 'Person')).toMatchObject({
      name: 'Ada Byron',
      jobTitle: 'Pilot',
      sameAs: ['https://social.example/@ada'],
    });
    expect(draft('<h1>Who we are</h1>', 'Person').name).toBeUndefined();
  });

  test('an app has its systems, version and price', () => {
    expect(draft(APP)).toMatchObject({
      '@type': 'SoftwareApplication',
      operatingSystem: 'Windows, macOS',
      softwareVersion: '2.1.0',
      offers: { price: '0' },
    });
  });

  test('an event has its day, but not the last of several', () => {
    const startOf = (when) => draft(`<h1>Regatta</h1><p>${when}</p>`, 'Event').startDate;
    expect([startOf('14 May 2027'), startOf('12–14 May 2027')]).toEqual(['2027-05-14', undefined]);
  });

  test.each([
    ['JobPosting', JOB, '/jobs/7'],
    ['DiscussionForumPosting', THREAD, '/threads/1'],
    ['QAPage', QUESTION, '/questions/1'],
    ['Product', '<body class="single single-product"><h1>Lamp</h1>', '/lamp'],
  ])('an audit detects a %s as a draft does', (type, html, path) => {
    const url = `https://harbour.example${path}`;
    const { site } = auditReport(snapshotOf(html, url), { now: NOW });
    expect([site.detectedType, generate(html, { url }).type]).toEqual([type, type]);
  });
});

test.each([
  ['<h1>Terms</h1>', '/terms', 'No markup was added: the page shows too little evidence for any type'],
  [`<h1>Our quay</h1><p>5 March 2026</p>${PROSE}`, '/quay', 'it names no author'],
  [
    `<meta property="og:type" content="article"><h1>Our quay</h1><p>By Ada Byron</p>${PROSE}`,
    '/quay',
    'its datePublished could not be read',
  ],
  ['<h1>Lamp</h1><p class="price">$32.00</p><button>Add to cart</button>', '/lamp', 'priceCurrency'],
  [
    '<h1>Bars</h1><h2>Ingredients</h2><ul><li>200 g oats<li>80 g honey</ul>',
    '/bars',
    'its recipeInstructions could not be read',
  ],
  [
    '<meta property="og:type" content="product"><h1>Regatta</h1>',
    '/conditions/a',
    'about as much speaks for',
  ],
])('fix writes nothing for %s, and says why', (body, path, reason) => {
  const html = `<!doctype html><html><head>${OG_IMAGE}</head><body>${body}`;
  expect(fix(html, { generate: true, url: `https://harbour.example${path}` })).toEqual({
    text: html,
    changes: [],
    notes: [expect.stringContaining(reason)],
  });
});
