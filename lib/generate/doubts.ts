import { linkBlocks } from '../graph/link.ts';
import { has } from '../graph/query.ts';
import { meta, type Page } from '../stated/stated.ts';
import type { Block } from '../syntax/block.ts';
import { list } from '../util/words.ts';
import type { Details } from './details.ts';
import type { Detection } from './detect.ts';
import type { GeneratedType } from './kinds.ts';
import type { Proposal } from './schema.ts';
import { whyUnsettled } from './unsettled.ts';

const ARTICLE = ['headline', 'datePublished'];
/** Any page with a date and some paragraphs weighs less. */
const PLAINLY_AN_ARTICLE = 7;

/** Google requires none of these, but without them the page is hardly an item of the type. */
const ESSENTIALS: Partial<Record<GeneratedType, readonly string[]>> = {
  Article: ARTICLE,
  BlogPosting: ARTICLE,
  NewsArticle: ARTICLE,
  Recipe: ['recipeIngredient', 'recipeInstructions'],
  Product: ['offers', 'offers.priceCurrency'],
  HowTo: ['step'],
  BreadcrumbList: ['itemListElement'],
  JobPosting: ['title'],
  FAQPage: ['mainEntity'],
  DiscussionForumPosting: ['text'],
  QAPage: ['mainEntity.text'],
};

export function doubtsAboutType(
  { type, isWeak, rival, weight }: Detection,
  { authors }: Details,
  page: Page,
): string[] {
  if (isWeak) return ['the page shows too little evidence for any type'];
  if (rival) return [`about as much speaks for ${rival} as for ${type}`];
  const isSlight =
    ESSENTIALS[type] === ARTICLE &&
    weight < PLAINLY_AN_ARTICLE &&
    !authors &&
    !meta(page, 'article:published_time');
  return isSlight ? ['it names no author, and little else shows that it is an article'] : [];
}

export function states(block: Block, path: string): boolean {
  const [item] = linkBlocks([block], null).entities;
  return !!item && has(item, path);
}

export function doubtsAboutDraft(
  type: GeneratedType,
  block: Block,
  required: readonly string[],
  nameOf = (path: string): string => path,
  leftOut: Proposal['leftOut'] = [],
): string[] {
  const lacking =
    required.length > 0
      ? required
      : (ESSENTIALS[type] ?? ['name']).filter((path) => !states(block, path)).slice(0, 1);
  const open = leftOut.filter(({ property }) => lacking.includes(property));
  const unread = lacking.filter((path) => !open.some(({ property }) => property === path));
  return [
    ...open.map((found) => `its ${nameOf(found.property)} is left out, as ${whyUnsettled(found)}`),
    ...(unread.length > 0 ? [`its ${list(unread.map(nameOf))} could not be read from the page`] : []),
  ];
}
