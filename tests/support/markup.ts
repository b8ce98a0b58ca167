export const IMAGE = 'https://example.com/a.jpg';
export const times = (amount, make) => Array.from({ length: amount }, (_, index) => make(index));

export const person = (name = 'Ada Byron') => ({ '@type': 'Person', name });
export const offer = (more = {}) => ({ '@type': 'Offer', price: '25.00', priceCurrency: 'USD', ...more });
export const product = (more = {}) => ({
  '@type': 'Product',
  name: 'Watering Can',
  image: IMAGE,
  offers: offer(),
  ...more,
});
export const article = (more = {}) => ({ '@type': 'Article', headline: 'Digging a Pond', ...more });
export const recipe = (more = {}) => ({ '@type': 'Recipe', name: 'Soup', image: IMAGE, ...more });
export const rating = (more = {}) => ({
  '@type': 'AggregateRating',
  ratingValue: 4.5,
  ratingCount: 12,
  ...more,
});
export const review = (more = {}) => ({
  '@type': 'Review',
  author: person(),
  reviewRating: { '@type': 'Rating', ratingValue: 5 },
  ...more,
});
export const address = { '@type': 'PostalAddress', streetAddress: '1 Example Street', addressCountry: 'US' };
export const trail = (...positions) => ({
  '@type': 'BreadcrumbList',
  itemListElement: positions.map((position, index) => ({
    '@type': 'ListItem',
    position,
    name: `Page ${index}`,
    item: `https://example.com/${index}`,
  })),
});
export const job = (more = {}) => ({
  '@type': 'JobPosting',
  title: 'Gardener',
  description: '<p>Tend the beds &amp; borders.</p>',
  datePosted: '2026-12-01',
  hiringOrganization: { '@type': 'Organization', name: 'Example Works' },
  jobLocation: { '@type': 'Place', address },
  ...more,
});
