import type { Graph } from '../../graph/model.ts';
import { isA, isTopLevel } from '../../graph/query.ts';
import { meta } from '../../stated/stated.ts';
import { quote } from '../../util/words.ts';
import type { GeneratedType } from '../kinds.ts';
import type { Scene } from './scene.ts';
import { HOSTS, OG_TYPES, PATHS, type Sign, TAGS, TEMPLATE_NAMES } from './signs.ts';

const IN_MARKUP = [
  'Recipe',
  'Product',
  'Event',
  'JobPosting',
  'QAPage',
  'DiscussionForumPosting',
  'Article',
  'ProfilePage',
  'CollectionPage',
  'MedicalWebPage',
] as const;

/** A paper's sections have such names as /people/ and /services/ too. */
const SECTION_NAMES = new Set<GeneratedType>([
  'ProfilePage',
  'CollectionPage',
  'Service',
  'Product',
  'FAQPage',
]);

export function addDeclared({ page, host, path, isSigned, publication, add }: Scene): void {
  const addSigns = (signs: readonly Sign[], text: string, evidence: (found: string) => string): void => {
    for (const [pattern, type, weight] of signs) {
      const found = pattern.exec(text.toLowerCase())?.[0];
      add(found, type, weight, evidence(found ?? ''));
    }
  };
  const written = meta(page, 'og:type')?.value.toLowerCase() ?? '';
  // WordPress's SEO plugins call a fixed page an article too, but date only a post.
  const isFixedPage = /(?:^| )page-id-\d/.test(page.facts.rootNames ?? '') && !publication;
  const ogType = isFixedPage && written === 'article' ? '' : written;
  addSigns(
    OG_TYPES.filter(([pattern]) => pattern.test(ogType)).slice(0, 1),
    ogType,
    () => `og:type is ${quote(ogType)}`,
  );
  addSigns(
    PATHS.filter(([, type]) => !(isSigned && SECTION_NAMES.has(type))),
    path,
    () => `The URL is ${quote(path, 50)}`,
  );
  addSigns(HOSTS, host, () => `The host is ${quote(host)}`);
  addSigns(TEMPLATE_NAMES, page.facts.rootNames ?? '', (name) => `Its template is named ${quote(name)}`);
  addSigns(TAGS, page.facts.meta.map(([name]) => name).join(' '), (name) => `It has the meta tag ${name}`);
}

export function addMarkup({ add }: Scene, graph: Graph): void {
  const topLevel = graph.entities.filter(isTopLevel);
  const amountOf = (type: string): number => topLevel.filter((entity) => isA(entity, type)).length;
  add(amountOf('Offer'), 'Product', 3, 'The markup has an Offer without a product');
  for (const type of IN_MARKUP)
    add(
      amountOf(type) === 1,
      type,
      type === 'Article' ? 4 : 8,
      `The markup has ${/^[AE]/.test(type) ? 'an' : 'a'} ${type}`,
    );
}
