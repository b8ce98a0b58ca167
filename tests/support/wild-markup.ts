import * as fc from 'fast-check';

const TYPES =
  'Product Offer AggregateOffer Review AggregateRating Rating Article Person Organization Event Place PostalAddress Recipe HowToStep BreadcrumbList ListItem JobPosting VideoObject ImageObject FAQPage Question Role Store product Prodcut'.split(
    ' ',
  );
const KEYS =
  `@type @id @graph @context @value @list @reverse @Type type id name Name url image author offers price priceCurrency review reviews aggregateRating
  ratingValue reviewRating itemReviewed itemListElement item position datePublished dateModified startDate location address brand mainEntity
  acceptedAnswer recipeInstructions cookTime availability inLanguage hasVariant sameAs gtin13 isAccessibleForFree employmentType toString`.split(
    /\s+/,
  );
const TEXTS = [
  '',
  ' ',
  '#a',
  '#b',
  '_:c',
  '/x y',
  'www.example.com',
  'https://schema.org',
  '1,299',
  '9,50 €',
  '0',
  '03/04/2026',
  '2026-03-05 09:00',
  '1 hour',
  'In Stock',
  'en_US',
  '&amp;lt;b&amp;gt;',
  '&nbsp;',
  '</script>',
  '{{ x }}',
  'Ada Byron and Grace Hill',
  'yes',
  'full-time',
];

/** Any JSON value in any place, among real types and properties. */
export const { item: wildMarkup } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 4, depthSize: 'medium' },
    fc.constantFrom(...TEXTS, null, true, false, 0, 2, -1.5),
    fc.constantFrom(...TEXTS, ...TYPES),
    tie('item'),
    fc.record({ '@id': fc.constantFrom('#a', '#b', '_:c') }),
    fc.array(tie('value'), { maxLength: 3 }),
    fc.jsonValue({ maxDepth: 1 }),
  ),
  item: fc
    .tuple(
      fc.constantFrom(...TYPES, undefined),
      fc.dictionary(fc.constantFrom(...KEYS), tie('value'), { maxKeys: 6 }),
    )
    .map(([type, members]) => ({ '@type': type, ...members })),
}));
