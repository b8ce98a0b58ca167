import { unique, uniqueBy } from '../util/collections.ts';
import { count } from '../util/words.ts';
import type { Claim } from './answer.ts';
import { type Found, firstOf } from './checks/check.ts';
import { isComplete } from './checks/lists.ts';
import { isInOwnSection } from './checks/scope.ts';
import type { Single, Suggestion } from './draft.ts';
import type { Excerpt } from './excerpt.ts';
import { type Field, RATING_COUNT, RATING_VALUE } from './fields.ts';
import type { Dropped, Outcome, Reason } from './outcome.ts';
import type { Question } from './question.ts';
import { evidenceAt, spotsOf } from './quotation.ts';
import { hasRival } from './rivals.ts';

/** A page's average and its count stand within this many lines. */
const NEAR = 3;
const MOST_CLAIMS_OF_ONE_VALUE = 5;

function verifyClaim(
  { quote, value }: Claim,
  { check, many, isAnywhere }: Field,
  excerpt: Excerpt,
  earlier: readonly Found[],
): Found | Reason {
  const spots = spotsOf(quote, excerpt);
  if (spots.length === 0) return 'misquoted';
  // A recipe may list salt twice.
  const isTaken = (index: number): number =>
    Number(many === 'whole' && earlier.some(({ spot }) => spot.index === index));
  const own = spots.filter((spot) => isAnywhere || isInOwnSection(spot.passage, excerpt));
  if (own.length === 0) return 'elsewhere';
  const inOrder = own.toSorted((a, b) => isTaken(a.index) - isTaken(b.index));
  return (value && firstOf(inOrder, (spot) => check(value, spot, excerpt))) || 'unfounded';
}

/** The field's values in the page's order. One false claim discredits the others for the same property. */
function verifyField(claims: readonly Claim[], field: Field, excerpt: Excerpt): Found[] | Reason {
  if (!field.many && claims.length > MOST_CLAIMS_OF_ONE_VALUE) return 'conflicting';
  const found: Found[] = [];
  for (const claim of claims) {
    const result = verifyClaim(claim, field, excerpt, found);
    if (typeof result === 'string') return result;
    found.push(result);
  }
  const values = uniqueBy(found, ({ value, spot }) => (field.many === 'whole' ? spot.index : value)).sort(
    (a, b) => a.spot.index - b.spot.index || a.spot.start - b.spot.start,
  );
  if (!field.many && values.length > 1) return 'conflicting';
  if (!field.isAnywhere && hasRival(values, field, excerpt)) return 'rivalled';
  return field.many === 'whole' && !isComplete(values, field.check, excerpt) ? 'incomplete' : values;
}

const evidenceFor = (found: readonly Found[]): string[] =>
  unique(found.flatMap(({ label, spot }) => [label ?? [], evidenceAt(spot)].flat()));

function suggestionOf({ property, as, many }: Field, found: readonly Found[]): Suggestion {
  const values = found.map(({ value }): Single => (as ? { '@type': as[0], [as[1]]: value } : value));
  return {
    property,
    value: many === 'whole' || values.length > 1 ? values : (values[0] ?? ''),
    shown: found.map(({ value }) => String(value)),
    evidence: evidenceFor(found),
  };
}

/** A rating is one suggestion, and only if the page gives its average together with its count. */
function ratingOf(score: Found | undefined, votes: Found | undefined): Suggestion | undefined {
  if (!score || !votes || Math.abs(score.spot.index - votes.spot.index) > NEAR) return undefined;
  const { value, best } = score;
  return {
    property: 'aggregateRating',
    value: {
      '@type': 'AggregateRating',
      ratingValue: value,
      ...(best && best !== 5 ? { bestRating: best } : {}),
      ratingCount: votes.value,
    },
    shown: [`${value}${best ? ` of ${best}` : ''}, from ${count(Number(votes.value), 'rating')}`],
    evidence: evidenceFor([score, votes]),
  };
}

/** Keeps the claims whose quotations are on the page, and whose values follow from them. */
export function verify(claims: readonly Claim[], { fields, excerpt }: Question): Outcome {
  const isAsked = ({ property }: Claim): boolean => fields.some((field) => field.property === property);
  const dropped: Dropped[] = claims.every(isAsked) ? [] : [{ reason: 'unasked' }];
  const verified = new Map<Field, Found[]>();
  for (const field of fields) {
    const own = claims.filter(({ property }) => property === field.property);
    const result = own.length > 0 ? verifyField(own, field, excerpt) : undefined;
    if (typeof result === 'string') dropped.push({ property: field.property, reason: result });
    else if (result) verified.set(field, result);
  }
  const [score, votes] = [RATING_VALUE, RATING_COUNT].map((field) => {
    const found = verified.get(field)?.[0];
    verified.delete(field);
    return found;
  });
  const rating = ratingOf(score, votes);
  if (!rating && (score || votes)) dropped.push({ property: 'aggregateRating', reason: 'incomplete' });
  const suggestions = Array.from(verified, ([field, found]) => suggestionOf(field, found));
  return { suggestions: rating ? [...suggestions, rating] : suggestions, dropped };
}
