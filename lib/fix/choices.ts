import type { Ask, Fix } from '../rules/rule.ts';
import type { Analysis, LocatedProblem, RunOptions } from '../rules/run.ts';
import { exampleFor } from '../rules/shared/asks.ts';
import type { Edit } from '../syntax/edit.ts';
import { replace } from '../syntax/edit.ts';
import { own, unique } from '../util/collections.ts';
import { isDataType, isProperty, isSubtype, rangesOf } from '../vocabulary/terms.ts';
import { correct, type FixChooser, safeFixes } from './correct.ts';
import { editItems } from './form/edit-items.ts';
import { reorderValues } from './form/reorder.ts';
import { dropItems } from './items.ts';
import type { Choices } from './schema.ts';

/** Names a problem by its place in the original text, so that it keeps the name as fixes move things. */
export function idOf({ rule, block, offset, property }: LocatedProblem): string {
  return [rule.id, block?.index, offset, property].join(':');
}

/** The rule's own question or, for an unusable value that has no fix, one for its replacement. */
export function askOf({
  ask,
  fix,
  property,
  rule,
  node,
  severity,
  explains,
}: LocatedProblem): Ask | undefined {
  const isBadValue =
    rule.category === 'values' ||
    !!explains?.length ||
    rule.id === 'unknown-type' ||
    rule.id === 'unknown-enumeration-member';
  if (ask || fix || !isBadValue || severity === 'advice' || node?.kind !== 'scalar') return ask;
  const label = property ?? 'value';
  // One field cannot stand for an item.
  if (
    rule.category !== 'values' &&
    isProperty(label) &&
    !rangesOf(label).some((range) => isDataType(range) || isSubtype(range, 'Enumeration'))
  )
    return undefined;
  return { label, example: exampleFor(label), edits: (value) => [replace(node, value)] };
}

export const readingsOf = ({ edits, alternatives = [] }: Fix): (readonly Edit[])[] => [
  edits,
  ...alternatives,
];

/** Gives the edits of the reading that the user has ticked or picked for a suggestion, if any. */
export function chosenReadings({
  accepted,
  picked = {},
}: Choices): (id: string, fix: Fix) => readonly Edit[] | undefined {
  const ticked = new Set(accepted === 'all' ? [] : accepted);
  return (id, fix) => {
    const isAccepted = accepted === 'all' ? !fix.needsChoice : ticked.has(id);
    return readingsOf(fix)[own(picked, id) ?? (isAccepted ? 0 : -1)];
  };
}

export interface AppliedChoices {
  analysis: Analysis;
  /** With the safe fixes alone. */
  repaired: Analysis;
  /** Every suggestion and question met on the way, those that were taken up included. */
  offers: Map<string, LocatedProblem>;
  applied: Set<string>;
}

/**
 * Applies the safe fixes, then what the user has ticked or typed, and the safe fixes that those lead to.
 * Nothing is moved into or out of a locked block.
 */
export function applyChoices(
  found: Analysis,
  choices: Choices,
  options: RunOptions,
  lockedBlocks: ReadonlySet<number> = new Set(),
): AppliedChoices {
  const { supplied, dropped = [], edits: typedIn = [] } = choices;
  const readingFor = chosenReadings(choices);
  const offers = new Map<string, LocatedProblem>();
  const applied = new Set<string>();

  const choose: FixChooser = (problem, { blockOf }) => {
    const { fix } = problem;
    const ask = askOf(problem);
    if (fix?.tier === 'safe' || (!fix && !ask)) return fix;
    const id = idOf(problem);
    if (!offers.has(id)) offers.set(id, problem);
    if (applied.has(id)) return undefined;
    const onApplied = (): void => void applied.add(id);
    const typed = own(supplied, id)?.trim();
    if (ask && typed)
      return { tier: 'suggested', edits: ask.edits(typed), evidence: 'what you typed', onApplied };
    if (!fix) return undefined;
    const edits = readingFor(id, fix);
    const touched = unique((edits ?? []).map(({ node }) => blockOf(node)?.index ?? -1));
    if (touched.length > 1 && touched.some((index) => lockedBlocks.has(index))) return undefined;
    return edits && { ...fix, edits, onApplied };
  };
  const repaired = correct(found, safeFixes, options);
  // A form counts values as they stand after the safe fixes, which no other choice may shift.
  const edited = editItems(repaired, typedIn, options);
  const chosen = correct(dropItems(edited, dropped, options), choose, options);
  return {
    analysis: reorderValues(repaired, chosen, typedIn, options).analysis,
    repaired,
    offers,
    applied,
  };
}
