import { groupBy } from '../util/collections.ts';
import type { RuleId } from './all.ts';
import { SEVERITIES } from './kinds.ts';
import type { LocatedProblem } from './run.ts';
import { inBrief } from './shared/as-one.ts';

/** These are about a value's key or its wording, and never the reason why it cannot be used. */
const INCIDENTAL: readonly RuleId[] = [
  'duplicate-key',
  'unknown-property',
  'misplaced-property',
  'garbled-text',
  'html-entities',
  'html-tags',
  'missing-type',
  'conflicting-values',
];

const rank = ({ severity }: LocatedProblem): number => SEVERITIES.indexOf(severity);

function mayCause(problem: LocatedProblem): boolean {
  const { node, rule, severity, isSymptomOf, hides } = problem;
  const isAboutReference = rule.category === 'graph' && problem.node?.kind === 'object';
  return (
    !!node &&
    !isSymptomOf &&
    // A value that was read as it was meant has faults of its own.
    !hides &&
    !INCIDENTAL.includes(rule.id) &&
    rule.category !== 'content' &&
    (severity !== 'advice' || isAboutReference)
  );
}

/** One cause gives one finding: a symptom hands what it explains, and its severity if that is worse, to its cause. */
export function foldSymptoms(problems: readonly LocatedProblem[]): LocatedProblem[] {
  if (!problems.some(({ isSymptomOf }) => isSymptomOf)) return [...problems];
  const byNode = groupBy(problems.filter(mayCause), ({ node }) => node);
  return problems.filter((symptom) => {
    const [cause] = (symptom.isSymptomOf ?? [])
      .flatMap((node) => byNode.get(node) ?? [])
      // A problem at an object may be about any of its members.
      .filter(({ node, property }) => node?.kind !== 'object' || property === symptom.property)
      .sort((a, b) => rank(a) - rank(b));
    if (!cause) return true;
    cause.explains = [...(cause.explains ?? []), ...(symptom.explains ?? [])];
    if (rank(symptom) < rank(cause)) cause.severity = symptom.severity;
    return false;
  });
}

/** Gives the problem of a rule that `joins` another to that one, as more of its places. */
export function joinOverlapping(problems: readonly LocatedProblem[]): LocatedProblem[] {
  const joined = new Map<LocatedProblem, LocatedProblem | undefined>();
  for (const guest of problems.filter(({ rule }) => rule.joins)) {
    const host = problems.find(({ rule }) => rule.id === guest.rule.joins);
    if (!host) continue;
    const places = [host, guest].flatMap((each) => each.places ?? each);
    joined.set(guest, undefined);
    joined.set(host, { ...host, message: inBrief(places), remedy: `${host.remedy} ${guest.remedy}`, places });
  }
  return problems.flatMap((problem) => (joined.has(problem) ? (joined.get(problem) ?? []) : problem));
}
