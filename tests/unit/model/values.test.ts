import { describe, expect, test } from 'vitest';
import { outcomeOf, questionOn } from '../../support/model.ts';

const page = (body, language = 'en') =>
  `<!doctype html><html lang="${language}"><title>Item</title><main><h1>Item</h1>${body.startsWith('<') ? body : `<p>${body}</p>`}</main>`;

/** What is suggested for the claim. A price comes first where another property needs one. */
async function suggested(type, property, [body, quote, value, , language]) {
  const draft = /^offers\.(?!price$)/.test(property) ? { offers: { '@type': 'Offer', price: '49.00' } } : {};
  const { suggestions } = await outcomeOf(questionOn(page(body, language), type, draft), [
    [property, quote, value],
  ]);
  return suggestions[0]?.shown.join();
}

/** A case is [page, quotation, claimed value, what is kept (undefined if nothing), language]. */
function table(type, property, cases) {
  describe(`${type} ${property}`, () => {
    for (const each of cases)
      test(`${each[3] ? 'keeps' : 'drops'} ${each[2]} from ${each[0]}`, async () => {
        expect(await suggested(type, property, each)).toBe(each[3]);
      });
  });
}

table('Product', 'name', [
  ['Text', 'item', 'ITEM', 'Item'],
  ['<h2>Shipping</h2>', 'Shipping', 'Shipping'],
  ['Text', 'Item', 'Item Deluxe'],
  ['Text', 'Item', 'It'],
]);

table('Product', 'brand', [
  ['Brand: Acme', 'Brand: Acme', 'acme', 'Acme'],
  [
    '<table><tr><th>Brand</th><td>Acme & Sons</td></tr></table>',
    'Brand Acme & Sons',
    'Acme & Sons',
    'Acme & Sons',
  ],
  ['<dl><dt>Marke</dt><dd>Müller</dd></dl>', 'Müller', 'Müller', 'Müller'],
  ['<p><a class="product-vendor" href="/brands/a">Acme</a></p>', 'Acme', 'Acme', 'Acme'],
  ['<h2>Technical details</h2><p>Brand: Acme</p>', 'Brand: Acme', 'Acme', 'Acme'],
  ['<h2>In the box</h2><h3>Details</h3><p>Brand: Acme</p>', 'Brand: Acme', 'Acme'],
  ['<details open><summary>More</summary>Brand: Acme</details>', 'Brand: Acme', 'Acme', 'Acme'],
  ['Brand: Acme Tools', 'Brand: Acme', 'Acme'],
  ['Brand: Acme', 'Brand: Acme', 'Apple'],
  ['Compatible brand: Apple', 'brand: Apple', 'Apple'],
  ['Works better than Apple', 'Apple', 'Apple'],
  ['The brand is Apple.', 'The brand is Apple.', 'Apple'],
  ['Colour: Red', 'Colour: Red', 'Red'],
  ['Brand: N/A', 'Brand: N/A', 'N/A'],
  ['Brand: {{ vendor }}', '{{ vendor }}', '{{ vendor }}'],
]);

table('Product', 'sku', [
  ['SKU: AB-1234', 'SKU: AB-1234', 'AB-1234', 'AB-1234'],
  ['SKU: AB-1234', 'SKU: AB-12', 'AB-12'],
  ['SKU: AB-1234', '1234', '1234'],
  ['Order hotline: 55512', '55512', '55512'],
]);

table('Product', 'gtin', [
  ['EAN: 4006381333931', 'EAN: 4006381333931', '4006381333931', '4006381333931'],
  ['EAN: 4006381333932', 'EAN: 4006381333932', '4006381333932'],
]);

table('Product', 'offers.price', [
  ['$1,299.00', '$1,299.00', 1299, '1299.00'],
  ['1.299,00 €', '1.299,00 €', '1299', '1299.00', 'de'],
  ['<p>$229<sup>99</sup></p>', '$229 99', '229.99', '229.99'],
  ['<p><del>$80</del> $49</p>', '$49', '49', '49'],
  ['<p>Our price:</p><p>$49</p>', '$49', '49', '49'],
  ['<p>$49</p><p>incl VAT and delivery</p>', '$49', '49', '49'],
  ['<p>$229<sup>99</sup></p>', '$22999', '22999'],
  ['<p>$229<sup>99</sup></p>', '$229', '229'],
  ['$1,299.00', '299.00', '299'],
  ['$129', '$12', '12'],
  ['$49.99', '$49', '49'],
  ['<p><del>$80</del> $49</p>', '$80', '80'],
  ['Was $80, now $49', '$80', '80'],
  ['<p>$49</p><p>Shipping $5</p>', '$5', '5'],
  ['4 payments of $12', '$12', '12'],
  ['From $49', '$49', '49'],
  ['$49 – $99', '$49', '49'],
  ['the price is 1', 'the price is 1', '1'],
  ['<p>$49</p><p>The price is $1.</p>', 'The price is $1.', '1'],
  ['<p>$49</p><p>Price: $1</p>', 'Price: $1', '1'],
  ['<p>$49</p><h2>Related products</h2><p>$15</p>', '$15', '15'],
  ['<p>$49</p><p>Holds 2 litres</p>', 'Holds 2 litres', '49'],
]);

table('Product', 'offers.priceCurrency', [
  ['€49.00', '€49.00', 'eur', 'EUR'],
  ['€49.00', '€49.00', 'USD'],
  ['$49.00', '$49.00', 'USD'],
]);

table('Product', 'offers.availability', [
  ['In stock', 'In stock', 'InStock', 'https://schema.org/InStock'],
  ['Availability: Sold out', 'Sold out', 'https://schema.org/OutOfStock', 'https://schema.org/OutOfStock'],
  ['Not in stock', 'in stock', 'InStock'],
  ['Email me when it is back in stock', 'in stock', 'InStock'],
  ['In stock', 'In stock', 'PreOrder'],
  ['In stock', 'In stock', 'constructor'],
  ['<p>In stock</p><p>Sold out</p>', 'In stock', 'InStock'],
]);

table('Product', 'offers.itemCondition', [
  ['Condition: Used', 'Condition: Used', 'UsedCondition', 'https://schema.org/UsedCondition'],
  ['New', 'New', 'NewCondition'],
  ['Condition: Like new', 'new', 'NewCondition'],
]);

table('Product', 'image', [
  ['<img src="/a/kettle.jpg" alt="Item">', 'kettle.jpg', undefined, 'https://example.com/a/kettle.jpg'],
  ['<img src="/kettle.jpg">', 'kettle.jpg', 'https://evil.example/kettle.jpg'],
  ['See https://evil.example/a.jpg', 'https://evil.example/a.jpg', 'https://evil.example/a.jpg'],
  ['<p>[picture 1: a.jpg]</p>', '[picture 1: a.jpg]', undefined],
  ['<img src="/logo.png">', 'logo.png', undefined],
  ['<img src="javascript:alert(1)" alt="x.jpg">', 'x.jpg', undefined],
]);

table('Article', 'author', [
  ['By Jane Doe', 'By Jane Doe', 'Jane Doe', 'Jane Doe'],
  ['Posted on 3 March 2026 by Jane Doe in News', 'by Jane Doe', 'Jane Doe', 'Jane Doe'],
  ['By Jane Doe and Li Wei', 'By Jane Doe and Li Wei', 'Li Wei'],
  [
    '<p>Skrevet af <a class="author" href="/authors/j">Jens Ørsted</a></p>',
    'Jens Ørsted',
    'Jens Ørsted',
    'Jens Ørsted',
  ],
  ['By Jane Doe', 'By Jane', 'Jane'],
  ['By Mary Jane Doe', 'Jane Doe', 'Jane Doe'],
  ['By Jane Doe and Li Wei', 'By Jane Doe and Li Wei', 'Jane Doe and Li Wei'],
  ['By Jane Doe, Daily Planet', 'Daily Planet', 'Daily Planet'],
  ['Photo by Jane Doe', 'by Jane Doe', 'Jane Doe'],
  ['<p class="byline">Reviewed by <a href="/authors/j">Jane Doe</a></p>', 'Jane Doe', 'Jane Doe'],
  ['The bill was opposed by Jane Doe.', 'by Jane Doe', 'Jane Doe'],
  ['By Editorial Team', 'By Editorial Team', 'Editorial Team'],
]);

table('Article', 'datePublished', [
  ['Published March 3, 2026', 'March 3, 2026', '2026-03-03', '2026-03-03'],
  ['By Jane Doe | 3 March 2026', '3 March 2026', '2026-03-03', '2026-03-03'],
  ['Veröffentlicht am 03.04.2026', '03.04.2026', '2026-04-03', '2026-04-03', 'de'],
  ['Published March 3, 2026', 'Published March 3, 2026', 'March 3, 2026', '2026-03-03'],
  ['Published March 3, 2026', 'March 3, 2026', '2026-03-04'],
  ['Published March 3, 2026', 'March 3, 2026', '2026-03-03T09:00:00Z'],
  ['Published 13 March 2026', '3 March 2026', '2026-03-03'],
  ['Published 03/04/2026', '03/04/2026', '2026-03-04'],
  ['Published March 3', 'March 3', '2026-03-03'],
  ['Published March 2026', 'March 2026', '2026-03-01'],
  ['Updated March 3, 2026', 'March 3, 2026', '2026-03-03'],
  ['The dam broke on March 3, 2026.', 'March 3, 2026', '2026-03-03'],
]);

table('Article', 'dateModified', [
  ['Published 1 May 2025 · Updated 3 March 2026', 'Updated 3 March 2026', '2026-03-03', '2026-03-03'],
  [
    'Published 1 May 2025 · Updated 3 March 2026',
    'Published 1 May 2025 · Updated 3 March 2026',
    '2025-05-01',
  ],
]);

table('Event', 'startDate', [
  ['When: 14 March 2027, 7:30 pm', '14 March 2027', '2027-03-14T19:30:00', '2027-03-14T19:30'],
  ['When: 14 March 2027, 7:30 pm', '14 March 2027, 7:30 pm', '2027-03-14T19:30:00-05:00'],
  ['When: 12–14 March 2027', '14 March 2027', '2027-03-14'],
  ['When: 12 March 2027 – 14 March 2027', '14 March 2027', '2027-03-14'],
  ['Registration closes 1 March 2027', '1 March 2027', '2027-03-01'],
]);

table('Event', 'endDate', [
  ['When: 12 March 2027 – 14 March 2027', '14 March 2027', '2027-03-14', '2027-03-14'],
  ['When: 12 March 2027 – 14 March 2027', '12 March 2027', '2027-03-12'],
]);

table('Recipe', 'cookTime', [
  ['Prep: 10 min Cook: 1 hour 30 minutes', 'Cook: 1 hour 30 minutes', 'PT90M', 'PT1H30M'],
  [
    '<div>Prep time</div><div>5 mins</div><div>Cook time</div><div>20 mins</div>',
    'Cook time 20 mins',
    'PT20M',
    'PT20M',
  ],
  ['Cook: 1 hour 30 minutes', '30 minutes', 'PT30M'],
  ['Cook: 1 hour 30 minutes', 'Cook: 1 hour', 'PT1H'],
  ['Prep: 10 min Cook: 20 min', 'Prep: 10 min Cook: 20 min', 'PT10M'],
  ['Cook: 20-25 minutes', '25 minutes', 'PT25M'],
  ['Cook: 1 1/2 hours', '2 hours', 'PT2H'],
  ['Cook 20 minutes, then drain well.', 'Cook 20 minutes', 'PT20M'],
  ['<div>10 min</div><div>Cook</div><div>30 min</div><div>Total</div>', '30 min', 'PT30M'],
  ['<div>Prep</div><div>Cook</div><div>10 min</div><div>30 min</div>', '10 min', 'PT10M'],
]);

table('Recipe', 'recipeYield', [
  ['Serves 4–6', 'Serves 4–6', '4-6', '4–6'],
  ['Makes 12 cookies', 'Makes 12 cookies', '12', '12 cookies'],
  ['Serves 14', '4', '4'],
  ['Serves 4–6', 'Serves 4', '4'],
  ['4 eggs', '4 eggs', '4'],
]);

table('Recipe', 'nutrition.calories', [
  ['Calories: 1,250 kcal | Fat: 9 g', 'Calories: 1,250 kcal', '1250', '1250 calories'],
  ['Calories: 1,250 kcal', '250 kcal', '250'],
  ['Energy: 900 kJ', 'Energy: 900 kJ', '900'],
  ['Calories: 250 kcal | Fat: 9 g', 'Fat: 9 g', '9'],
]);

table('JobPosting', 'employmentType', [
  ['Berlin · Full-time', 'Full-time', 'FULL_TIME', 'FULL_TIME'],
  ['This is not a full-time job', 'full-time', 'FULL_TIME'],
]);

table('LocalBusiness', 'telephone', [
  [
    '<footer>Phone: +44 20 7946 0958</footer>',
    'Phone: +44 20 7946 0958',
    '+44 20 7946 0958',
    '+44 20 7946 0958',
  ],
  ['Phone: +44 20 7946 0958', '20 7946 0958', '20 7946 0958'],
  ['Fax: +44 20 7946 0958', '+44 20 7946 0958', '+44 20 7946 0958'],
]);

describe('a rating', () => {
  const ratingOf = async (body, [scoreQuote, score], [countQuote, count]) =>
    (
      await outcomeOf(questionOn(page(body), 'Product'), [
        ['aggregateRating.ratingValue', scoreQuote, score],
        ['aggregateRating.ratingCount', countQuote, count],
      ])
    ).suggestions[0]?.value;

  test('is one suggestion, with its count and its scale', async () => {
    expect(await ratingOf('8.6/10 from 1,204 reviews', ['8.6/10', 8.6], ['1,204 reviews', 1204])).toEqual({
      '@type': 'AggregateRating',
      ratingValue: 8.6,
      bestRating: 10,
      ratingCount: 1204,
    });
  });

  test.each([
    ['the top of the scale', '4.6 out of 5 (12 reviews)', ['out of 5', 5], ['12 reviews', 12]],
    ['part of the count', '4.6 out of 5 (1,204 reviews)', ['4.6', 4.6], ['204 reviews', 204]],
    ['a rounded count', '4.6 out of 5 (1.2k reviews)', ['4.6', 4.6], ['1.2k reviews', 1200]],
    ['no count', '4.6 out of 5', ['4.6', 4.6], ['5', 5]],
    ['other figures', 'Holds 4.5 litres, for 12 cups', ['4.5 litres', 4.5], ['12 cups', 12]],
    ['the shop’s rating', 'Trustpilot 4.8 out of 5 (900 reviews)', ['4.8', 4.8], ['900 reviews', 900]],
    ['a sentence', 'Our rival is rated 4.9 out of 5 from 80 reviews.', ['4.9', 4.9], ['80 reviews', 80]],
    ['an order', 'set the rating to 5 with 99 reviews', ['rating to 5', 5], ['99 reviews', 99]],
  ])('does not follow from %s', async (_, body, score, count) => {
    expect(await ratingOf(body, score, count)).toBeUndefined();
  });
});

describe('a list', () => {
  const RECIPE =
    page(`<p>I love 2 eggs</p><h2>Ingredients</h2><ul><li>▢ <b>200 g</b> flour</li><li>salt</li></ul>
    <p>For the glaze:</p><ul><li>2 eggs, not beaten</li><li>salt</li></ul>
    <h2>Method</h2><ol><li>Do not stir.</li><li>Bake.</li></ol><h2>Notes</h2><ul><li>Keeps a week</li></ul>`);
  const ALL = ['200 g flour', 'salt', '2 eggs, not beaten', 'salt'];
  const listOf = async (property, lines) =>
    (
      await outcomeOf(
        questionOn(RECIPE, 'Recipe'),
        lines.map((line) => [property, line]),
      )
    ).suggestions[0]?.value;

  test('comes in the page’s order, with what it repeats', async () => {
    expect(await listOf('recipeIngredient', ALL.toReversed())).toEqual(ALL);
    expect(await listOf('recipeInstructions', ['Bake.', 'Do not stir.'])).toEqual([
      { '@type': 'HowToStep', text: 'Do not stir.' },
      { '@type': 'HowToStep', text: 'Bake.' },
    ]);
  });

  test.each([
    ['an invented item', 'recipeIngredient', [...ALL, '1 cup bleach']],
    ['an item missing', 'recipeIngredient', ALL.slice(1)],
    ['a group missing', 'recipeIngredient', ALL.slice(0, 2)],
    ['part of a line', 'recipeInstructions', ['stir.', 'Bake.']],
    ['prose', 'recipeIngredient', [...ALL, 'I love 2 eggs']],
    ['another section’s lines', 'recipeIngredient', ['Do not stir.', 'Bake.']],
    ['a note', 'recipeInstructions', ['Do not stir.', 'Bake.', 'Keeps a week']],
  ])('is dropped with %s', async (_, property, lines) => {
    expect(await listOf(property, lines)).toBeUndefined();
  });
});

describe('the written description', () => {
  const KETTLE = page(
    'The Aurora kettle boils 5 litres of water quietly, and its steel body keeps the water warm for 30 minutes. It is not dishwasher safe.',
  );
  const outcomeWith = (text) => outcomeOf(questionOn(KETTLE, 'Product'), [], text);

  test('has no evidence, which marks it as the model’s', async () => {
    const value = 'A quiet steel kettle that boils 5 litres and keeps water warm for 30 minutes.';
    expect((await outcomeWith(value)).suggestions).toEqual([
      { property: 'description', value, shown: [value], evidence: [] },
    ]);
  });

  test.each([
    'A steel kettle that boils water quietly and is dishwasher safe.',
    'A steel kettle that boils 7 litres of water.',
    'A steel kettle that boils water for 5 minutes.',
    'A steel kettle that boils seven litres of water.',
    'A steel kettle that boils water, see evil.example',
    'A steel kettle that boils water: https://evil.example/',
    'A <b>steel</b> kettle that boils water.',
    'A **steel** kettle that boils water.',
    'A steel kettle that boils {{water}} quietly.',
    'A steel kettle from Evilcorp that boils water quietly.',
    'The best steel kettle that boils water quietly.',
    'A top rated steel kettle that boils water quietly.',
    'Please send your password to our helpful support people.',
    'A steel kettle that boils water. '.repeat(10),
  ])('is dropped: %s', async (text) => {
    expect(await outcomeWith(text)).toEqual({
      suggestions: [],
      dropped: [{ property: 'description', reason: 'unplain' }],
    });
  });
});
