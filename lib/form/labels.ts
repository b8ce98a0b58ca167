import { own } from '../util/collections.ts';

/** Where a term's own words would puzzle. */
const LABELS: Record<string, string> = {
  '@id': 'Identifier (@id)',
  acceptedAnswer: 'Answer',
  addressCountry: 'Country',
  addressLocality: 'Town or city',
  addressRegion: 'Region',
  applicableCountry: 'Countries',
  applicantLocationRequirements: 'Applicants’ countries',
  handlingTime: 'Days to dispatch',
  hasMerchantReturnPolicy: 'Return policy',
  hasShippingService: 'Shipping policy',
  hiringOrganization: 'Employer',
  inLanguage: 'Language',
  itemCondition: 'Condition',
  itemListElement: 'Entries',
  jobLocationType: 'Remote work',
  maxValue: 'At most',
  merchantReturnDays: 'Days to return',
  merchantReturnLink: 'Link to the policy',
  minValue: 'At least',
  offers: 'Offer',
  priceCurrency: 'Currency',
  recipeIngredient: 'Ingredients',
  recipeInstructions: 'Steps',
  returnPolicyCategory: 'Return window',
  returnShippingFeesAmount: 'Return fee',
  sameAs: 'Profile links',
  shippingDestination: 'Destination',
  shippingDetails: 'Shipping',
  step: 'Steps',
  transitTime: 'Days in transit',
  unitCode: 'Unit',
  unitText: 'Unit',
  MerchantReturnFiniteReturnWindow: 'A number of days',
  MerchantReturnNotPermitted: 'No returns',
  MerchantReturnUnlimitedWindow: 'Unlimited',
  ReturnFeesCustomerResponsibility: 'The customer pays the carrier',
  ReturnShippingFees: 'The shop charges a fee',
  TELECOMMUTE: 'Fully remote',
  d: 'Day (d)',
  true: 'Yes',
  false: 'No',
};

/** "Date published" for datePublished, and "In stock" for https://schema.org/InStock. */
export function inWords(term: string): string {
  const name = term.replace(/^https?:\/\/schema\.org\//, '');
  const words = name
    .replace(/(?<=[a-z])(?=[A-Z\d])|_/g, ' ')
    .toLowerCase()
    .replace(/\b(?:url|sku|gtin|isbn|mpn|id|vat)\b/g, (letters) => letters.toUpperCase());
  return own(LABELS, name) ?? words.charAt(0).toUpperCase() + words.slice(1);
}

/** "Offer › Currency" for offers.priceCurrency. */
export const pathLabel = (path: string): string => path.split('.').map(inWords).join(' › ');

/** The same within a sentence. */
export const pathInWords = (path: string): string =>
  pathLabel(path).replace(/\b[A-Z](?=[a-z])/g, (letter) => letter.toLowerCase());
