// How a property's value is entered, by the vocabulary and Google's lists.
import type { Shape } from '../features/feature.ts';
import { membersFor } from '../graph/members.ts';
import type { Entity } from '../graph/model.ts';
import { isA } from '../graph/query.ts';
import { AMOUNTS, PRICES } from '../rules/shared/money.ts';
import { own, unique } from '../util/collections.ts';
import { takesList } from '../vocabulary/lists.ts';
import { hasProperty, isDataType, isSubtype, rangesOf, termUrl } from '../vocabulary/terms.ts';
import { basicsOf, itemTypesFor, likeliestType } from './item-types.ts';
import { blankItem, namedBy, shapesUnder } from './needs.ts';
import type { Field, Input } from './schema.ts';

const PROSE = /^(?:description|text|articleBody|reviewBody|abstract|disambiguatingDescription)$/;
const COUNTS = /^(?:ratingValue|bestRating|worstRating|position|latitude|longitude)$/;
/** A second value of these is no contradiction to Google. */
const ALSO_LISTS =
  /^(?:applicableCountry|applicantLocationRequirements|author|employmentType|jobLocation|offers|return(?:Method|PolicyCountry)|shipping(?:Conditions|Destination|Details))$/;

function choicesFor(property: string, shapes: readonly Shape[]): string[] {
  const members = membersFor(property);
  const ranges = rangesOf(property);
  const listed = shapes
    .flatMap(({ constraints = [] }) => constraints)
    .flatMap(({ allows }) => (allows?.property === property ? allows.values : []));
  const isClosed = !ranges.some(isDataType);
  const names = listed.length > 0 ? unique(listed) : isClosed ? members : [];
  if (names.length === 0 && ranges.join() === 'Boolean') return ['true', 'false'];
  return names.map((name) =>
    members.includes(name) || (isClosed && /^[A-Z][a-z]/.test(name)) ? termUrl(name) : name,
  );
}

function inputFor(property: string, owner: Entity): Input {
  const ranges = rangesOf(property);
  const takes = (...types: string[]): boolean => types.some((type) => ranges.includes(type));
  if (/^(?:price|salary)?currency$/i.test(property)) return 'currency';
  if ((takes('Country') && takes('Text')) || (property === 'name' && isA(owner, 'Country'))) return 'country';
  if (PRICES.includes(property) || (AMOUNTS.includes(property) && isA(owner, 'MonetaryAmount')))
    return 'price';
  if (takes('ImageObject') && takes('URL')) return 'image';
  if (property === 'thumbnailUrl' || (isA(owner, 'ImageObject') && /^(?:url|contentUrl)$/.test(property)))
    return 'image';
  if (property === 'item' || property === '@id' || (takes('URL') && !takes('Text'))) return 'url';
  // A return window may be a last day, but Google reads only a number of days.
  if (takes('Integer') && takes('Date')) return 'number';
  if (takes('Date')) return takes('DateTime') ? 'date-time' : 'date';
  if (takes('Time')) return 'time';
  if (takes('DateTime')) return 'date-time';
  if (takes('Duration')) return 'duration';
  const isNumber = takes('Number', 'Integer') && (!takes('Text') || isA(owner, 'QuantitativeValue'));
  if (isNumber || COUNTS.test(property)) return 'number';
  return PROSE.test(property) ? 'prose' : 'text';
}

/** The types that a new item under the property may have, the likeliest first. None if text is the usual value. */
function typesUnder(property: string, owner: Entity, shapes: readonly Shape[]): string[] {
  const likeliest = likeliestType(property);
  const inner = shapesUnder(shapes, property, blankItem(owner.types, property, likeliest));
  const listed = inner.find(({ types }) => types)?.types;
  if (listed) return [...listed];
  const isAskedInto = inner.some(({ required, recommended }) => required?.length || recommended?.length);
  const isUsual =
    !!likeliest && property !== 'value' && !shapes.some(({ nested = {} }) => own(nested, property));
  if (rangesOf(property).some(isDataType) && !isAskedInto && !isUsual) return [];
  const named = namedBy(inner);
  const fit = (type: string): number => named.filter((name) => hasProperty(type, name)).length;
  const types = itemTypesFor(property).sort((a, b) => fit(b) - fit(a));
  const isAgent = (type: string): boolean => isSubtype(type, 'Person') || isSubtype(type, 'Organization');
  return types.every(isAgent) ? types : types.slice(0, 1);
}

/** How the field is drawn, and the types of the items that it holds. */
export function controlFor(
  property: string,
  owner: Entity,
  shapes: readonly Shape[],
): Pick<Field, 'input' | 'choices' | 'isList' | 'holds'> & { types: string[] } {
  const choices = choicesFor(property, shapes);
  const input = choices.length > 0 ? 'choice' : inputFor(property, owner);
  const types = ['choice', 'image', 'country', 'url'].includes(input)
    ? []
    : typesUnder(property, owner, shapes);
  const [type] = types;
  const textIs = type && (basicsOf([type])?.[0] ?? (isSubtype(type, 'StructuredValue') ? undefined : 'name'));
  return {
    input,
    choices,
    isList:
      takesList(property) ||
      ALSO_LISTS.test(property) ||
      (property === 'mainEntity' && isA(owner, 'FAQPage')),
    holds: type === undefined ? undefined : { type, textIs },
    types,
  };
}
