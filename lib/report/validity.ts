import type { Value } from '../graph/model.ts';
import type { Diagnosis } from '../rules/run.ts';
import type { JsonNode } from '../syntax/tree.ts';

/** Tells whether a value is clear of the chosen diagnoses. */
export function validityIn(
  diagnoses: readonly Diagnosis[],
  counts: (diagnosis: Diagnosis) => boolean,
): (value: Value) => boolean {
  const faulty = new Set<JsonNode | undefined>(diagnoses.filter(counts).map(({ node }) => node));
  // A fault that points at an object is about what the object lacks, which has its own slot.
  return ({ json, use }) => use.standing === 'known' && !(json.kind === 'scalar' && faulty.has(json));
}
