import { json, script } from './engine.ts';
import { times } from './markup.ts';

const id = (name) => `https://example.com/#${name}`;
const WORDS = 'pond lily reed frog newt pump liner stone shade water'.split(' ');
const sentence = (seed) =>
  `${times(12, (index) => WORDS[(seed * 7 + index * index) % 10]).join(' ')} ${seed}.`;
const graph = (items) => script({ '@graph': items });

/** Pages that grow in one way each: how many is large, and a page with that many. */
export const LARGE_PAGES = {
  blocks: [
    200,
    (amount) => times(amount, (index) => script({ '@type': 'Product', name: `Can ${index}` })).join(''),
  ],
  'duplicate blocks': [
    200,
    (amount) =>
      script({ '@type': 'Organization', name: 'Ponds', url: 'https://example.com/' }).repeat(amount),
  ],
  entities: [
    1000,
    (amount) =>
      graph(times(amount, (index) => ({ '@type': 'Event', name: `Talk ${index}`, startDate: '2027-03-05' }))),
  ],
  'nodes of one entity': [
    1000,
    (amount) =>
      graph(
        times(amount, (index) => ({ '@type': 'Organization', '@id': id('org'), name: `Ponds ${index}` })),
      ),
  ],
  references: [
    1000,
    (amount) =>
      graph(
        times(amount, (index) => ({
          '@type': 'Person',
          '@id': id(`p${index}`),
          knows: [{ '@id': id(`p${index + 1}`) }, { '@id': id(`P${index}/`) }, { '@id': id(`gone${index}`) }],
        })),
      ),
  ],
  'reviews of one item': [
    500,
    (amount) =>
      script({
        '@type': 'Product',
        name: 'Can',
        review: times(amount, (index) => ({
          '@type': 'Review',
          author: `Ann ${index}`,
          reviewRating: { '@type': 'Rating', ratingValue: 4 },
        })),
      }),
  ],
  'unknown terms': [
    300,
    (amount) =>
      script({
        '@type': 'Article',
        ...Object.fromEntries(times(amount, (index) => [`headlin${index}`, 'A'])),
      }),
  ],
  fixes: [
    1000,
    (amount) =>
      graph(
        times(amount, (index) => ({ '@type': 'offer', price: `$${index},000.50`, availability: 'In Stock' })),
      ),
  ],
  repairs: [
    1000,
    (amount) =>
      script(
        json({ '@type': 'ItemList', itemListElement: [] }).replace(
          '[]',
          `[${times(amount, (index) => `{name: 'A "${index}"', "text": "a "b" c",}`).join('\n')}]`,
        ),
      ),
  ],
  microdata: [
    500,
    (amount) =>
      `<div itemscope itemtype="https://schema.org/ItemList">${times(amount, (index) => `<p itemprop="itemListElement" itemscope itemtype="https://schema.org/ListItem"><b itemprop="name">A ${index}</b></p>`).join('')}</div>`,
  ],
  'nested properties': [
    400,
    (amount) =>
      `<div itemscope itemtype="https://schema.org/Article">${times(amount, (index) => `<div itemprop="text">${sentence(index)}`).join('')}`,
  ],
  'spaces in a value': [
    20_000,
    (amount) =>
      script({
        '@type': 'Article',
        author: `A${' '.repeat(amount)}b`,
        url: `https://example.com/${' '.repeat(amount)}a`,
        '@id': `a${'/'.repeat(amount)}b`,
      }),
  ],
  headings: [
    2000,
    (amount) =>
      times(
        amount,
        (index) =>
          `<h${1 + ((index * 3) % 6)}>Why ${index % 50}?</h${1 + ((index * 3) % 6)}><p>${sentence(index)}</p>`,
      ).join(''),
  ],
  'page text': [
    2000,
    (amount) =>
      `${script({ '@type': 'Article', headline: 'Lakes', author: 'Ann' })}<h1>Ponds</h1>${times(amount, (index) => `<p>${sentence(index)}</p>`).join('')}`,
  ],
  'text to match': [
    200,
    (amount) =>
      `${script({ '@type': 'FAQPage', mainEntity: times(amount, (index) => ({ '@type': 'Question', name: `Why ${sentence(index)}`, acceptedAnswer: { '@type': 'Answer', text: `So ${sentence(-index)}` } })) })}${times(amount, (index) => `<p>${sentence(index)}</p>`).join('')}`,
  ],
};
