// The closed list of what a model may be asked for. Nothing outside it can come back.

import { LABELS, type Label } from '../form/page-labels.ts';
import { own } from '../util/collections.ts';
import { author } from './checks/author.ts';
import type { Check } from './checks/check.ts';
import { date } from './checks/dates.ts';
import { duration } from './checks/durations.ts';
import {
  availability,
  type Enumeration,
  employmentType,
  eventStatus,
  itemCondition,
} from './checks/enumerations.ts';
import { listItem } from './checks/lists.ts';
import { picture } from './checks/picture.ts';
import { currency, price } from './checks/prices.ts';
import { calories, recipeYield } from './checks/quantities.ts';
import { ratingCount, ratingValue } from './checks/ratings.ts';
import {
  address,
  city,
  code,
  email,
  gtin,
  labelledText,
  properName,
  telephone,
  title,
  venue,
  version,
} from './checks/texts.ts';

export interface Field {
  /** A path with points, as the model names it. */
  property: string;
  /** What the model is told to look for. */
  hint: string;
  check: Check;
  /** `whole` is a list that is wrong if an item is missing. */
  many?: 'some' | 'whole';
  /** The item that each value becomes: its type, and the property that takes the value. */
  as?: [type: string, property: string];
  /** Set where the check itself knows the right part of the page. Other values must be in the item's own section. */
  isAnywhere?: boolean;
  /** A property without which this one means nothing. */
  needs?: string;
}

const ANYWHERE = { isAnywhere: true };

const field = (property: string, hint: string, check: Check, more?: Partial<Field>): Field => ({
  property,
  hint,
  check,
  ...more,
});
const text = (property: string, label: Label): Field => field(property, 'as written', labelledText(label));
const day = (property: string, label: Label): Field =>
  field(property, 'ISO 8601, with a time or zone only if the page gives it', date(label));
const time = (property: string, label: Label): Field =>
  field(property, 'an ISO 8601 duration', duration(label));
const member = (property: string, { members, check }: Enumeration, more?: Partial<Field>): Field =>
  field(property, `one of ${members.join(', ')}`, check, more);
const named = (property: string): Field =>
  field(property, 'the whole heading that names the item', title, ANYWHERE);
const pictured = (property: string, role: 'image' | 'logo' = 'image'): Field =>
  field(property, `the [picture …] line of the item’s ${role}`, picture(role), ANYWHERE);
const steps = (property: string): Field =>
  field(property, 'every step, each a whole line', listItem('steps'), {
    ...ANYWHERE,
    many: 'whole',
    as: ['HowToStep', 'text'],
  });

export const RATING_VALUE = field(
  'aggregateRating.ratingValue',
  'the average of visitors’ ratings, a plain number',
  ratingValue,
);
export const RATING_COUNT = field(
  'aggregateRating.ratingCount',
  'how many rated it, a plain number',
  ratingCount,
);

const NAME = named('name');
const IMAGE = pictured('image');
const AUTHOR = field('author', 'each person in the byline', author, { many: 'some', as: ['Person', 'name'] });
const PUBLISHED = day('datePublished', LABELS.published);
const RATING = [RATING_VALUE, RATING_COUNT];
const OF_PRICE = { needs: 'offers.price' };
const AS_ADDRESS: Partial<Field> = { as: ['PostalAddress', 'streetAddress'] };
const OFFER = [
  field('offers.price', 'what is paid now, a plain number such as 1299.00', price),
  field('offers.priceCurrency', 'an ISO 4217 code; quote the price', currency, OF_PRICE),
];
const AVAILABILITY = member('offers.availability', availability, OF_PRICE);
const ARTICLE = [named('headline'), AUTHOR, PUBLISHED, day('dateModified', LABELS.modified), IMAGE];
const BUSINESS = [
  field('telephone', 'as written', telephone),
  field('email', 'as written', email),
  field('address', 'the whole postal address, as written', address, AS_ADDRESS),
  pictured('logo', 'logo'),
];

const FIELDS: Record<string, readonly Field[]> = {
  Article: ARTICLE,
  BlogPosting: ARTICLE,
  NewsArticle: ARTICLE,
  DiscussionForumPosting: [named('headline'), PUBLISHED],
  MedicalWebPage: [NAME, AUTHOR, PUBLISHED, day('dateModified', LABELS.modified)],
  Product: [
    NAME,
    IMAGE,
    field('brand', 'its name', properName(LABELS.brand), { as: ['Brand', 'name'] }),
    field('sku', 'as written', code(LABELS.sku)),
    field('mpn', 'as written', code(LABELS.mpn)),
    field('gtin', 'the EAN, UPC or GTIN', gtin),
    text('color', LABELS.color),
    text('material', LABELS.material),
    ...OFFER,
    AVAILABILITY,
    member('offers.itemCondition', itemCondition, OF_PRICE),
    ...RATING,
  ],
  Recipe: [
    NAME,
    IMAGE,
    AUTHOR,
    PUBLISHED,
    time('prepTime', LABELS.prepTime),
    time('cookTime', LABELS.cookTime),
    time('totalTime', LABELS.totalTime),
    field('recipeYield', 'as written, with its unit', recipeYield),
    text('recipeCategory', LABELS.category),
    text('recipeCuisine', LABELS.cuisine),
    field('nutrition.calories', 'for one serving, a plain number', calories),
    field('recipeIngredient', 'every ingredient, each a whole line', listItem('ingredients'), {
      ...ANYWHERE,
      many: 'whole',
    }),
    steps('recipeInstructions'),
    ...RATING,
  ],
  HowTo: [NAME, IMAGE, AUTHOR, time('totalTime', LABELS.totalTime), steps('step')],
  Event: [
    NAME,
    IMAGE,
    day('startDate', LABELS.start),
    day('endDate', LABELS.end),
    field('location.name', 'the venue', venue),
    field('location.address', 'the venue’s whole postal address, as written', address, AS_ADDRESS),
    member('eventStatus', eventStatus),
    ...OFFER,
    AVAILABILITY,
  ],
  JobPosting: [
    named('title'),
    day('datePosted', LABELS.published),
    day('validThrough', LABELS.deadline),
    member('employmentType', employmentType),
    field('hiringOrganization', 'its name', properName(LABELS.employer), { as: ['Organization', 'name'] }),
    field('jobLocation.address.addressLocality', 'the town', city),
  ],
  SoftwareApplication: [
    NAME,
    IMAGE,
    text('operatingSystem', LABELS.system),
    field('softwareVersion', 'as written', version),
    ...OFFER,
    ...RATING,
  ],
  VideoObject: [
    NAME,
    day('uploadDate', LABELS.published),
    time('duration', LABELS.duration),
    pictured('thumbnailUrl'),
  ],
  Person: [NAME, IMAGE, text('jobTitle', LABELS.jobTitle)],
  Service: [NAME, IMAGE],
  Organization: BUSINESS,
  LocalBusiness: [...BUSINESS, IMAGE],
  WebSite: [],
  WebPage: [NAME],
  CollectionPage: [NAME],
  ProfilePage: [NAME],
  FAQPage: [NAME],
  QAPage: [NAME],
};

/** Undefined for a type that a model cannot help with. */
export const fieldsOf = (type: string): readonly Field[] | undefined => own(FIELDS, type);

/** These are the site's own, so their facts stand in its header and footer. */
export const isSiteWide = (type: string): boolean => type === 'Organization' || type === 'LocalBusiness';

/** A job's description is its whole text, so a summary would be wrong. */
export const takesSummary = (type: string): boolean =>
  type !== 'JobPosting' && type !== 'DiscussionForumPosting';
