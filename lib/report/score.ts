import type { Assessment } from '../features/assess.ts';
import type { Entity } from '../graph/model.ts';
import { homeOf, labelOf, typeLabel } from '../graph/query.ts';
import type { Rule } from '../rules/rule.ts';
import type { Analysis } from '../rules/run.ts';
import { assessmentKey, assessmentsOf, targetedFeatures } from '../rules/shared/assessments.ts';
import { pointerTo } from '../syntax/tree.ts';
import { groupBy } from '../util/collections.ts';
import type { EntityScore, Report } from './schema.ts';
import { validityIn } from './validity.ts';
import { TIERS, type Tier, WEIGHTS } from './weights.ts';

interface ScoredProperty {
  entity: Entity;
  paths: string[];
  tier: Tier;
  state: 'met' | 'missing' | 'invalid';
}

function scoredProperties(
  { subject, problems, muted }: Analysis,
  assessments: readonly Assessment[],
  rules: readonly Rule[],
): ScoredProperty[] {
  const isValid = validityIn(
    [...problems, ...muted],
    ({ severity, rule }) => severity !== 'advice' && rule.id !== 'html-entities' && rule.id !== 'html-tags',
  );
  const asked = assessments.flatMap(({ entity, requirements }) =>
    requirements.map(
      ({ paths, tier, values, usable }): ScoredProperty => ({
        entity,
        // Of two alternatives the first is the usual one; three or more are equals.
        paths: paths.length > 2 ? paths : paths.slice(0, 1),
        tier,
        state: values.length === 0 ? 'missing' : usable.some(isValid) ? 'met' : 'invalid',
      }),
    ),
  );
  const expected = rules.flatMap((rule) => {
    // A rule that throws has already been reported as not checked.
    try {
      return [...(rule.expectations?.(subject) ?? [])];
    } catch {
      return [];
    }
  });
  return [
    ...asked,
    ...expected.map(
      ({ entity, property, isMet }): ScoredProperty => ({
        entity,
        paths: [property],
        tier: 'optional',
        state: isMet ? 'met' : 'missing',
      }),
    ),
  ];
}

/** A property counts once for an entity, at its highest weight, and only if every occurrence is met. */
function scoreEntity(entity: Entity, scored: readonly ScoredProperty[]): EntityScore {
  const properties = Array.from(
    groupBy(scored, ({ paths }) => paths.join(' or ')),
    ([property, same]) => ({
      property,
      paths: same[0].paths,
      tier: TIERS.find((tier) => same.some((each) => each.tier === tier)) ?? 'optional',
      state: same.find(({ state }) => state !== 'met')?.state ?? 'met',
    }),
  );
  const { block, json } = homeOf(entity);
  return {
    entity: labelOf(entity),
    itemType: typeLabel(entity),
    block: block.index,
    pointer: pointerTo(json),
    score: percentage(properties),
    properties,
  };
}

function percentage(properties: EntityScore['properties']): number {
  const weigh = (some: EntityScore['properties']): number =>
    some.reduce((sum, { tier }) => sum + WEIGHTS[tier], 0);
  const share = weigh(properties.filter(({ state }) => state === 'met')) / weigh(properties);
  // 100 is kept for the complete.
  return share === 1 ? 100 : Math.min(99, Math.round(share * 100));
}

type Scores = Pick<Report, 'score' | 'scores'>;

function scoresOf(analysis: Analysis, assessments: readonly Assessment[], rules: readonly Rule[]): Scores {
  const scores = Array.from(
    groupBy(scoredProperties(analysis, assessments, rules), ({ entity }) => entity),
    ([entity, scored]) => scoreEntity(entity, scored),
  );
  const hasError = [...analysis.problems, ...analysis.muted].some(
    ({ severity, block }) => severity === 'error' && block,
  );
  const score = percentage(scores.flatMap(({ properties }) => properties));
  return {
    score: scores.length === 0 ? null : Math.min(score, hasError ? 99 : 100),
    scores,
  };
}

/** A fix can bring more results, and so more properties, into play. They count from the start, so that no fix lowers the score. */
export function scorePage(found: Analysis, corrected: Analysis, rules: readonly Rule[]): Scores {
  const targeted = new Set(
    [found, corrected].flatMap(({ subject }) => targetedFeatures(subject).map(assessmentKey)),
  );
  const inPlay = assessmentsOf(found.subject).filter((assessment) => targeted.has(assessmentKey(assessment)));
  const { score, scores } = scoresOf(found, inPlay, rules);
  const ceiling =
    corrected === found ? score : scoresOf(corrected, targetedFeatures(corrected.subject), rules).score;
  return { score: score === null ? null : Math.min(score, ceiling ?? score), scores };
}
