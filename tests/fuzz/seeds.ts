import { readdirSync, readFileSync } from 'node:fs';

const pagesIn = (folder) =>
  readdirSync(`tests/fixtures/${folder}`)
    .filter((name) => name.endsWith('.html'))
    .map((name) => readFileSync(`tests/fixtures/${folder}/${name}`, 'utf8'));

export const PAGES = [
  readFileSync('components/workbench/demo.html', 'utf8'),
  ...['cases', 'faults/files', 'faults/fixes'].flatMap(pagesIn),
];

const page = (head, body) =>
  `<!doctype html><html lang="en"><head><link rel="canonical" href="https://example.com/a">${head}</head><body><nav class="breadcrumb"><a href="/">Home</a> <a href="/ponds">Ponds</a></nav><main>${body}</main><footer><address>1 Mill Lane, Leeds LS1 4AB</address><a href="tel:+441134960000">0113 496 0000</a></footer></body></html>`;

/** Pages that state much and mark up nothing. */
export const PLAIN_PAGES = {
  Product: page(
    '<title>Pond pump | Ponds</title><meta property="og:type" content="product">',
    '<h1>Pond pump</h1><img src="/pump.jpg" width="600" alt="Pond pump"><p class="price"><del>$59.00</del> $49.00</p><p>In stock</p><p>Brand: Acme</p><p>SKU: AB-1234</p><p class="rating">4.5 out of 5 from 12 reviews</p><button>Add to cart</button>',
  ),
  Recipe: page(
    '<title>Leek soup</title>',
    '<h1>Leek soup</h1><p class="byline">By Ann Reed</p><p>Prep time: 10 minutes</p><p>Serves 4</p><h2>Ingredients</h2><ul><li>2 leeks</li><li>1 l stock</li><li>50 g butter</li></ul><h2>Method</h2><ol><li>Slice the leeks.</li><li>Simmer them in the stock.</li></ol>',
  ),
  Event: page(
    '<title>Newt walk</title>',
    '<h1>Newt walk</h1><dl><dt>When</dt><dd><time datetime="2027-03-05T19:00">5 March 2027, 7 pm</time></dd><dt>Venue</dt><dd>Mill Hall</dd></dl><p>Tickets: £5</p><a href="/book">Buy tickets</a>',
  ),
  Article: page(
    '<title>Why ponds freeze</title><meta property="og:type" content="article">',
    '<article><h1>Why ponds freeze</h1><p>By <a rel="author" href="/ann">Ann Reed</a>, published March 5, 2026</p><p>Cold air takes the heat from the top of the water, and the ice floats.</p><h2>Do fish survive?</h2><p>Yes, below the ice.</p><h2>Should I break it?</h2><p>No, melt a hole.</p></article>',
  ),
  JobPosting: page(
    '<title>Gardener</title>',
    '<h1>Gardener</h1><p>Company: Ponds Ltd</p><p>Location: Leeds</p><p>Full-time, £25,000 - £28,000 a year</p><p>Posted 5 March 2026</p><h2>Responsibilities</h2><ul><li>Dig ponds</li></ul><h2>Requirements</h2><ul><li>A spade</li></ul><a href="/apply">Apply now</a>',
  ),
};

/** Texts to start from, and pieces to put into them. */
export const VALUES = {
  seeds: [
    '$1,299.50',
    '1.299,00 €',
    'March 5, 2026 9:30 pm EST',
    '2026-03-05 09:00:00+0100',
    '05/03/2026',
    '1 hr 30 mins',
    'PT1H30M',
    'Mon-Fri 9am-5pm',
    'www.example.com/a b',
    'en_us',
    'United States',
    '4,5/5',
    'In Stock',
    '4006381333931',
    '<p>A &amp;amp; B</p>',
    '51°30′N',
  ],
  pieces: [...'0159.,:-+/ TZP%$€<>&;#', '00', '1e400', 'http://', 'am', '&lt;', '&#0;'],
};

export const ATTRIBUTES = {
  seeds: [
    '<div itemscope itemtype="https://schema.org/Product" itemref="a b" itemid="/p"><b itemprop="name">Can</b><p id="a" itemprop="offers" itemscope itemtype="https://schema.org/Offer"><meta itemprop="price" content="$5"><link itemprop="availability" href="https://schema.org/InStock"></p></div><img id="b" itemprop="image logo" src="a.png">',
    '<div vocab="https://schema.org/" prefix="s: https://schema.org/" typeof="Event" resource="#e"><h2 property="name">Talk</h2><time property="s:startDate" datetime="2027-03-05">Soon</time><p property="location" typeof="Place"><a property="url" rel="sameAs" href="/hall">Hall</a></p></div>',
  ],
  pieces: [
    ' itemscope',
    ' itemref="a"',
    ' id="a"',
    ' itemprop="__proto__"',
    ' itemprop="@type"',
    ' typeof=""',
    ' property="about"',
    ' resource="#e"',
    ' about="_:x"',
    ' vocab=""',
    '<div',
    '</div>',
    '>',
    '"',
    '<table>',
    '<svg>',
    '<template>',
  ],
};
