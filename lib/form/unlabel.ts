import { own } from '../util/collections.ts';
import { inWords } from './labels.ts';
import { LABELS, type Label } from './page-labels.ts';
import type { Input } from './schema.ts';

const BY_PROPERTY: Record<string, Label> = {
  ...LABELS,
  addressLocality: LABELS.city,
  dateModified: LABELS.modified,
  datePosted: LABELS.published,
  datePublished: LABELS.published,
  endDate: LABELS.end,
  hiringOrganization: LABELS.employer,
  location: LABELS.venue,
  operatingSystem: LABELS.system,
  recipeCategory: LABELS.category,
  recipeCuisine: LABELS.cuisine,
  recipeYield: LABELS.yield,
  softwareVersion: LABELS.version,
  startDate: LABELS.start,
  streetAddress: LABELS.address,
  uploadDate: LABELS.published,
  validThrough: LABELS.deadline,
};

const CODES = /^(?:sku|mpn|gtin\d*|isbn|telephone)$/;
const ANY_LABEL = /^[\p{L}\p{M} .#]{1,30}[:：] ?(?=\S)/u;
/** As in "Price in EUR: 19.99", where the label is part of the value. */
const NAMES_CURRENCY = /^[^:：]*\b[A-Z]{3}\b[^:：]*[:：]/;

/**
 * A picked text without the label before it. Free text loses only a label for its own property, since a title may
 * be "Dune: Part Two". Without a colon, only a figure or a byline has one: "Brand New Kettle" has none.
 */
export function unlabel(text: string, property: string, input: Input): string {
  const words = own(BY_PROPERTY, property)?.words;
  const labels = [
    new RegExp(`^(?:${inWords(property)}${words ? `|${words}` : ''})[ .#]*[:：] ?(?=\\S)`, 'iu'),
  ];
  if (words)
    labels.push(new RegExp(String.raw`^(?:${words})(?:\.? #?(?=\S*\d|\p{L}+\.? \d)|(?<=\bby) )`, 'iu'));
  const isFree = (input === 'text' || input === 'prose') && !CODES.test(property);
  if (!isFree && !(input === 'price' && NAMES_CURRENCY.test(text))) labels.push(ANY_LABEL);
  const label = labels.find((each) => each.test(text));
  return label ? text.replace(label, '') : text;
}
