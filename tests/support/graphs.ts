import { article, person, product, times } from './markup.ts';

const ref = (id) => ({ '@id': `#${id}` });
const item = (type, id, fields) => ({ '@type': type, ...ref(id), ...fields });

/** Joined by `@id` in the way of blog plugins. */
export const BLOG = {
  '@graph': [
    article({ isPartOf: ref('page'), author: ref('ada'), publisher: ref('press'), image: ref('photo') }),
    item('WebPage', 'page', { isPartOf: ref('site'), image: ref('photo'), breadcrumb: ref('trail') }),
    item('ImageObject', 'photo', { url: 'https://example.com/pond.png' }),
    item('BreadcrumbList', 'trail', {
      itemListElement: times(3, (n) => ({
        '@type': 'ListItem',
        position: n + 1,
        name: `Step ${n}`,
        item: `https://example.com/${n}`,
      })),
    }),
    item('WebSite', 'site', { name: 'Pond News', publisher: ref('press') }),
    item('Organization', 'press', {
      name: 'Pond Press',
      logo: { '@type': 'ImageObject', url: 'https://example.com/logo.png' },
    }),
    { ...person(), ...ref('ada') },
  ],
};

/** The last of its reviews has an error. */
export const shop = (reviews = 40) =>
  product({
    review: times(reviews, (n) => ({
      '@type': 'Review',
      author: person(`Buyer ${n}`),
      reviewRating: { '@type': 'Rating', ratingValue: 5 },
      datePublished: n === reviews - 1 ? 'lately' : '2026-03-05',
    })),
  });
