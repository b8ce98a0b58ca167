import type { PageEntity } from '../entities/schema.ts';
import { bestFeatures } from '../presentation/features.ts';
import { tallyCauses } from '../report/causes.ts';
import type { Report } from '../report/schema.ts';
import { groupBy, unique } from '../util/collections.ts';
import { lineageOf } from '../vocabulary/terms.ts';

/** Subtypes compare as the first of these that they belong to. */
const FAMILIES = [
  'Recipe',
  'HowTo',
  'Product',
  'Event',
  'JobPosting',
  'DiscussionForumPosting',
  'Article',
  'FAQPage',
  'QAPage',
  'ProfilePage',
  'WebPage',
  'WebSite',
  'LocalBusiness',
  'Organization',
  'Person',
  'BreadcrumbList',
  'HowToStep',
  'HowToSection',
  'ItemList',
  'VideoObject',
  'ImageObject',
  'Offer',
  'AggregateRating',
  'Review',
  'SoftwareApplication',
  'Service',
];

export interface Family {
  name: string;
  types: string[];
  isTopLevel: boolean;
  properties: string[];
}

/** What a comparison knows of a page. Of its markup it has the names, and never a value that could be copied. */
export interface Profile extends Pick<Report, 'source' | 'score' | 'features' | 'headings'> {
  errors: number;
  warnings: number;
  families: Family[];
  /** The properties that Google recommends and the page lacks, as "Type.property". */
  recommended: string[];
  /** Scripts that did not run may add any markup. */
  isShell: boolean;
}

export const SHELL_NOTE = 'is an empty shell, so markup that its scripts add is not compared';

export const familyOf = ({ families }: Profile, family: string | undefined): Family | undefined =>
  families.find(({ name }) => name === family);

export const eligibleOf = ({ features }: Profile): string[] =>
  features.filter(({ status }) => status === 'eligible').map(({ name }) => name);

const familyIn = (lineage: readonly string[]): string =>
  FAMILIES.find((family) => lineage.includes(family)) ?? lineage[0] ?? '';

/** `nutrition.calories` is a property of the item itself, and `offers.url` one of its Offer. */
function recommendationOf(itemType: string, path: string): string {
  const [first = '', second] = path.split('.');
  if (first === 'offers' && second) return `Offer.${second}`;
  return `${familyIn(itemType.split(' / ').flatMap((type) => [...lineageOf(type)]))}.${first}`;
}

export function profileOf(report: Report, entities: readonly PageEntity[]): Profile {
  const described = entities.filter(({ lineage, properties }) => lineage.length > 0 && properties.length > 0);
  const { source, features, headings, score, scores } = report;
  const { error: errors, warning: warnings } = tallyCauses(report.findings);
  return {
    source,
    score,
    errors,
    warnings,
    isShell: !!report.page?.isShell,
    features: bestFeatures(features),
    families: Array.from(
      groupBy(described, ({ lineage }) => familyIn(lineage)),
      ([name, members]) => ({
        name,
        types: unique(members.flatMap(({ types }) => types)),
        isTopLevel: members.some(({ isTopLevel }) => isTopLevel),
        properties: unique(
          members.flatMap(({ properties }) =>
            properties.filter(([, values]) => values.length > 0).map(([property]) => property),
          ),
        ).sort(),
      }),
    ),
    recommended: unique(
      scores.flatMap(({ properties, itemType }) =>
        properties
          .filter(
            ({ tier, state, paths }) => tier !== 'optional' && state === 'missing' && paths.length === 1,
          )
          .map(({ paths: [path = ''] }) => recommendationOf(itemType, path)),
      ),
    ),
    headings: headings.filter(({ hidden }) => !hidden).slice(0, 300),
  };
}
