import { expect, test } from 'vitest';
import { generate } from '../../../lib/index.ts';
import { NOW } from '../../support/engine.ts';

const prose = (sentence) => `<p>${`${sentence} `.repeat(14)}</p>`;
const PROSE = prose('The tide came in over the flats, and the boats lifted one by one.');
const lines = (...texts) => texts.map((text) => `<div>${text}</div>`).join('');
const tag = (name, content) => `<meta property="${name}" content="${content}">`;
/** What a blog's theme puts on every page, whatever it is. */
const BLOG = `${tag('og:type', 'article')}${tag('article:published_time', '2026-03-05')}`;

const typeOf = (html, path = '/a1') =>
  generate(html, { url: `https://harbour.example${path}`, now: NOW }).detected.type;

// In none does a URL, class name or og:type decide alone.
test.each([
  [
    'Recipe',
    'a language whose words are unknown',
    `${BLOG}<h1>Kartulisalat</h1>${PROSE}${lines('600 g kartuleid', '200 g vorsti', '3 keedetud muna', '2 dl hapukoort', '1 suur õun')}`,
  ],
  [
    'Recipe',
    'amounts after the ingredients',
    `${BLOG}<h1>Сырники</h1>${PROSE}${lines('Продукты', 'Творог — 500 г', 'Яйцо — 2 шт.', 'Мука — 60 г')}`,
  ],
  [
    'Recipe',
    'a card in Japanese',
    `<h1>肉じゃがのレシピ</h1>${lines('調理時間 30分', '2人分', 'じゃがいも 3個')}`,
  ],
  ['Product', 'a Swedish shop', `<h1>Fotogenlampa</h1>${lines('349 kr', 'inkl. moms', 'Lägg i varukorgen')}`],
  ['Product', 'a Vietnamese shop', `<h1>Đèn bão</h1>${lines('250.000 đ', 'Thêm vào giỏ hàng')}`],
  ['Product', 'a Swiss shop', `<h1>Sturmlaterne</h1>${lines('Fr. 39.90', 'Lieferzeit: 2 Tage')}`],
  [
    'Product',
    'a classified ad that its site calls an article',
    `${tag('og:type', 'article')}<h1>Rowing boat</h1>${lines('£250', '5 March 2026', 'Condition: used')}`,
  ],
  [
    'Product',
    'a shop whose canonical URL is its home page',
    `<link rel="canonical" href="https://harbour.example/"><h1>Lamp</h1>${lines('€32', 'Free shipping')}`,
  ],
  [
    'DiscussionForumPosting',
    'a French board',
    `<title>Moteur noyé - Forum des marins</title><h1>Moteur noyé</h1>${lines('4 réponses')}${PROSE}`,
  ],
  [
    'DiscussionForumPosting',
    'numbered posts',
    `<body id="phpbb"><h1>Mootor</h1>${lines('5.3.2026 10:12', '#1')}${PROSE}${lines('5.3.2026 11:40', '#2')}`,
  ],
  [
    'QAPage',
    'a solved thread',
    `<title>Solved: Flooded engine - Harbour Community</title><h1>Flooded engine</h1>${lines('3 replies')}${PROSE}`,
  ],
  [
    'Event',
    'a German listing',
    `<h1>Hafenkonzert</h1>${lines('Einlass: 19 Uhr', 'Ort: Alte Werft', 'Veranstalter: Hafenverein')}${PROSE}`,
  ],
  [
    'JobPosting',
    'a Dutch vacancy',
    `<h1>Havenmeester</h1><h2>Wat ga je doen?</h2>${PROSE}<h2>Wat vragen wij?</h2><h2>Wat bieden wij?</h2>`,
  ],
  ['Service', 'a trade’s page', `<h1>Boat Repair Services</h1>${lines('Get a free quote')}${PROSE}`],
  [
    'ProfilePage',
    'an account',
    `<title>Ada (@ada)</title><h1>Ada</h1>${lines('12 Following', '3.4K Followers')}`,
  ],
  ['Article', 'a relative date', `<h1>Nova luka</h1>${lines('Piše: Ana Marić', 'prije 5 minuta')}${PROSE}`],
  ['Article', 'a reading time', `<h1>Springflut</h1>${lines('Lesezeit: 4 Minuten')}${PROSE}`],
  [
    'Article',
    'a Korean date',
    `<h1>새 항구</h1>${lines('2026년 3월 5일')}${prose('바닷물이 들어오자 배들이 하나씩 떠올랐다.')}`,
  ],
  [
    'Service',
    'a firm’s pitch',
    `${tag('og:type', 'article')}<h1>Moorings laid and checked all year round</h1>${PROSE}<h2>Why choose us</h2><h2>Our process</h2>`,
  ],
  [
    'SoftwareApplication',
    'a landing page',
    `<h1>Plan every passage with one tide table</h1>${lines('Start free trial')}${PROSE}`,
  ],
  ['CollectionPage', 'a counted list', `<h1>Lamps</h1>${lines('Showing 1–24 of 96', 'Load more')}`],
  [
    'CollectionPage',
    'a list of posts',
    `<h1>Log</h1>${lines(...[1, 2, 3, 4, 5].map((day) => `${day} March 2026`), 'Older posts')}`,
  ],
  [
    'Event',
    'a day with hours',
    `<h1>Quiz</h1>${lines('5 March 2026', '7:00 pm - 9:00 pm', 'Venue: Old Yard', 'RSVP')}`,
  ],
  ['JobPosting', 'a German title', `<h1>Hafenmeister (m/w/d)</h1>${PROSE}`],
  ['VideoObject', 'a clip', `<h1>Storm</h1><video src="/a.mp4"></video>${lines('1,204 views')}`],
  ['Article', 'a manual', `<h1>How the tide tables are worked out</h1>${lines('On this page')}${PROSE}`],
  ['Article', 'a wiki', `<body class="mediawiki ns-0"><h1>Tide</h1>${PROSE}`],
])('%s is detected in %s', (type, _, html) => {
  expect(typeOf(html, '/page-1234')).toBe(type);
});

test.each([
  [
    'questions for headings',
    `<h1>What makes a spring tide so high?</h1>${['Why?', 'When?', 'Where?'].map((word) => `<h2>And ${word}</h2>${PROSE.repeat(4)}`).join('')}`,
  ],
  [
    'a firm’s buttons',
    `${BLOG}<h1>Tides</h1>${lines('Start free trial')}${PROSE}<h2>Why choose us</h2><h2>Our process</h2>`,
  ],
  [
    'an engine’s symptoms',
    `${BLOG}<h1>Flooded engines</h1>${PROSE}<h2>Symptoms</h2><h2>Causes</h2><h2>Prevention</h2>`,
  ],
  ['a ranking', `${BLOG}<h1>Best harbours</h1>${lines('#1')}${PROSE}${lines('#2')}${PROSE}`],
  ['a site called a forum', `${BLOG}${tag('og:site_name', 'Maritime Forum')}<h1>Tides</h1>${PROSE}`],
  ['a price in the news', `${BLOG}<h1>Ferry fares rise again this spring</h1>${lines('Now £12')}${PROSE}`],
  ['a list of recipes', `${BLOG}<h1>Ten recipes for a day at sea</h1>${PROSE}`],
  [
    'a college’s words',
    `${tag('og:type', 'article')}<h1>Fees</h1>${lines('Apply now', 'Requirements', 'Full-time')}${PROSE}`,
  ],
])('an article stays one despite %s', (_, html) => {
  expect(typeOf(html)).toBe('Article');
});
