import { own } from '../collections.ts';
import { exampleFor } from '../rules/google/supply.ts';
import type { Ask } from '../rules/rule.ts';
import type { Analysis, Diagnosis, RunOptions } from '../rules/run.ts';
import { replace } from '../syntax/edit.ts';
import { correct, type FixChooser, safeFixes } from './correct.ts';
import type { Choices } from './schema.ts';

/** Names a problem by its place in the original text, so that it keeps the name as fixes move things. */
export function idOf({ rule, block, offset, problem }: Diagnosis): string {
  return [rule.id, block?.index, offset, problem.property].join(':');
}

/** The rule's own question or, for an unusable value that has no fix, one for its replacement. */
export function askOf({ problem, rule, node, severity }: Diagnosis): Ask | undefined {
  const isBadValue =
    rule.category === 'values' || rule.id === 'unknown-type' || rule.id === 'unknown-enumeration-member';
  if (problem.ask || problem.fix || !isBadValue || severity === 'advice' || node?.kind !== 'scalar')
    return problem.ask;
  const label = problem.property ?? 'value';
  return { label, example: exampleFor(label), edits: (value) => [replace(node, value)] };
}

export interface Outcome {
  analysis: Analysis;
  /** Every suggestion and question met on the way, those that were taken up included. */
  offers: Map<string, Diagnosis>;
  applied: Set<string>;
}

/** Applies the safe fixes, then what the user has ticked or typed, and the safe fixes that those lead to. */
export function applyChoices(found: Analysis, { accepted, supplied }: Choices, options: RunOptions): Outcome {
  const ticked = new Set(accepted === 'all' ? [] : accepted);
  const offers = new Map<string, Diagnosis>();
  const applied = new Set<string>();

  const choose: FixChooser = (diagnosis) => {
    const { fix } = diagnosis.problem;
    const ask = askOf(diagnosis);
    if (fix?.tier === 'safe' || (!fix && !ask)) return fix;
    const id = idOf(diagnosis);
    if (!offers.has(id)) offers.set(id, diagnosis);
    if (applied.has(id)) return undefined;
    const onApplied = (): void => void applied.add(id);
    const typed = own(supplied, id)?.trim();
    if (ask && typed)
      return { tier: 'suggested', edits: ask.edits(typed), evidence: 'what you typed', onApplied };
    return fix && (accepted === 'all' || ticked.has(id)) ? { ...fix, onApplied } : undefined;
  };
  return { analysis: correct(correct(found, safeFixes, options), choose, options), offers, applied };
}
