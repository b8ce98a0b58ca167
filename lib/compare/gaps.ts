import type { GeneratedType } from '../generate/kinds.ts';
import { featureDetail } from '../presentation/features.ts';
import { lastProperty, type ReportFeature } from '../report/schema.ts';
import { canAskFor } from '../rules/shared/asks.ts';
import { groupBy, own, uniqueBy } from '../util/collections.ts';
import { hasProperty } from '../vocabulary/terms.ts';
import { eligibleOf, type Family, familyOf, type Profile } from './profile.ts';

export interface Gap {
  kind: 'feature' | 'type' | 'property';
  /** The feature, the type, or "Type.property". */
  name: string;
  competitors: number;
  message: string;
  /** Set where new markup closes the gap. */
  generate?: GeneratedType;
  /** Set where a value closes it. With a type, the property is one to add; without, a finding is about it. */
  field?: { property: string; type?: string };
}

type Weighted = [weight: number, gap: Gap];

/** The type whose markup earns a feature. */
const FEATURE_TYPES: Record<string, GeneratedType> = {
  Article: 'Article',
  Breadcrumb: 'BreadcrumbList',
  Event: 'Event',
  'Local business': 'LocalBusiness',
  'Merchant listing': 'Product',
  'Product snippet': 'Product',
  Organization: 'Organization',
  'Profile page': 'ProfilePage',
  Recipe: 'Recipe',
  'Site name': 'WebSite',
  Video: 'VideoObject',
};

/** These change a result's look most. */
const CONSPICUOUS = new Set([
  'Review snippet',
  'Product snippet',
  'Merchant listing',
  'Recipe',
  'Event',
  'Job posting',
  'Video',
]);
/** What a page is about. It has one of these, so another page's is no gap. */
const SUBJECTS = ['Recipe', 'Product', 'Event', 'JobPosting', 'SoftwareApplication', 'Service', 'Article'];
const RATEABLE = ['Recipe', 'Product', 'Event', 'SoftwareApplication', 'Course', 'Book', 'Movie'];
/** The types whose properties show in a result. The others are parts, or the site's plumbing. */
export const SHOWN = [...SUBJECTS, ...RATEABLE, 'Offer', 'LocalBusiness', 'VideoObject'];

/** Properties that say the same, or that only tie markup together. */
const EQUIVALENTS = [
  ['gtin', 'gtin8', 'gtin12', 'gtin13', 'gtin14', 'isbn', 'mpn'],
  ['image', 'thumbnailUrl'],
  ['name', 'headline'],
  ['contentUrl', 'embedUrl'],
  ['openingHours', 'openingHoursSpecification'],
  ['price', 'lowPrice', 'highPrice', 'priceSpecification'],
  ['datePublished', 'dateCreated'],
];
export const PLUMBING = new Set([
  'url',
  'mainEntityOfPage',
  'isPartOf',
  'identifier',
  'wordCount',
  'commentCount',
  'articleBody',
  'offerCount',
]);

/** How many of them have each name. */
const tallyOf = (names: readonly string[]): [string, number][] =>
  Array.from(groupBy(names, String), ([name, { length }]) => [name, length]);

const share = (amount: number, total: number, one: string, many: string): string =>
  `${amount} of ${total} competitor${total === 1 ? '' : 's'} ${amount === 1 ? one : many}`;

function fieldFor({ reasons = [], isEligibleOnceFixed }: ReportFeature): Gap['field'] {
  const [path] = reasons.flatMap((reason) =>
    'paths' in reason ? reason.paths : 'path' in reason ? reason.path : [],
  );
  return path && !isEligibleOnceFixed ? { property: lastProperty(path) } : undefined;
}

/** Undefined where nothing that the page's owner would do closes the gap. */
function wayTo(
  name: string,
  mine: Profile,
): (Pick<Gap, 'generate' | 'field'> & { need: string }) | undefined {
  const attempt = mine.features.find((feature) => feature.name === name);
  if (attempt)
    return {
      need: `yours is not. ${featureDetail({ ...attempt, note: undefined })}`,
      field: fieldFor(attempt),
    };
  if (name === 'Review snippet') {
    const type = RATEABLE.find((family) => familyOf(mine, family));
    const need = 'you lack “aggregateRating”. Add it only for ratings that your page shows.';
    return type ? { need, field: { type, property: 'aggregateRating' } } : undefined;
  }
  const type = own(FEATURE_TYPES, name);
  const hasSubject = SUBJECTS.some((family) => family !== 'Article' && familyOf(mine, family)?.isTopLevel);
  if (!type || (SUBJECTS.includes(type) && hasSubject) || familyOf(mine, type)?.isTopLevel) return undefined;
  if (name === 'Site name' && !/^https?:\/\/[^/]+\/?$/.test(mine.source)) return undefined;
  return {
    need: `you have no ${type}.${name === 'Video' ? ' Add it only if your page has a video.' : ''}`,
    generate: type,
  };
}

function featureGaps(mine: Profile, theirs: readonly Profile[]): Weighted[] {
  const owned = eligibleOf(mine);
  const gaps = tallyOf(theirs.flatMap(eligibleOf).filter((name) => !owned.includes(name))).flatMap(
    ([name, competitors]): Weighted[] => {
      const { need, ...way } = wayTo(name, mine) ?? {};
      const result = name === 'Review snippet' ? 'review stars' : `the ${name} result`;
      const message = `${share(competitors, theirs.length, 'is', 'are')} eligible for ${result}; ${need}`;
      return need
        ? [
            [
              CONSPICUOUS.has(name) && name !== 'Video' ? 100 : 40,
              { kind: 'feature', name, competitors, message, ...way },
            ],
          ]
        : [];
    },
  );
  // One new Product closes both of its gaps.
  return uniqueBy(gaps, ([, { name, generate }]) => generate ?? name);
}

/** A subject that most of them describe, although Google has no result for it. */
function typeGaps(mine: Profile, theirs: readonly Profile[]): Weighted[] {
  const competitors = theirs.filter((page) => familyOf(page, 'Service')?.isTopLevel).length;
  if (
    competitors * 2 < theirs.length ||
    competitors === 0 ||
    SUBJECTS.some((family) => familyOf(mine, family))
  )
    return [];
  const message = `${share(competitors, theirs.length, 'has', 'have')} Service markup; you have none.`;
  return [[8, { kind: 'type', name: 'Service', competitors, message, generate: 'Service' }]];
}

function propertyGaps(
  { name: type, types, properties }: Family,
  mine: Profile,
  theirs: readonly Profile[],
): Weighted[] {
  const sameAs = (property: string): string[] =>
    EQUIVALENTS.find((group) => group.includes(property)) ?? [property];
  const given = theirs.flatMap((page) =>
    uniqueBy(familyOf(page, type)?.properties ?? [], (property) => sameAs(property)[0]),
  );
  return [...groupBy(given, (property) => sameAs(property)[0]).values()].flatMap(
    ([property, ...others]): Weighted[] => {
      const competitors = others.length + 1;
      const isRecommended = mine.recommended.includes(`${type}.${property}`);
      const isCommon = competitors > 1 && competitors * 2 > theirs.length && !PLUMBING.has(property);
      const canAdd = canAskFor(property) && types.some((each) => hasProperty(each, property));
      if (
        !canAdd ||
        !(isRecommended || isCommon) ||
        property === 'aggregateRating' ||
        sameAs(property).some((each) => properties.includes(each))
      )
        return [];
      const message = `${share(competitors, theirs.length, 'gives', 'give')} “${property}” on ${type}; you do not.${isRecommended ? ' Google recommends it.' : ''}`;
      return [
        [
          isRecommended ? 10 : 2,
          { kind: 'property', name: `${type}.${property}`, competitors, message, field: { type, property } },
        ],
      ];
    },
  );
}

/** What is worth acting on, the most valuable first. */
export function gapsOf(mine: Profile, theirs: readonly Profile[]): Gap[] {
  const shown = mine.families.filter(({ name }) => SHOWN.includes(name));
  const features = featureGaps(mine, theirs);
  const properties = shown
    .flatMap((family) => propertyGaps(family, mine, theirs))
    .filter(([, { field }]) => !features.some(([, gap]) => gap.field?.property === field?.property));
  return [...features, ...typeGaps(mine, theirs), ...properties]
    .sort(([a, first], [b, second]) => b * second.competitors - a * first.competitors)
    .map(([, gap]) => gap);
}
