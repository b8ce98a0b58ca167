import type { Requirement } from '../../features/assess.ts';
import { type Assessment, assessFeatures } from '../../features/assess.ts';
import type { PageContext } from '../../features/feature.ts';
import { shortfallsOf } from '../../features/shortfalls.ts';
import { homeOf } from '../../graph/query.ts';
import { originalOffset } from '../../syntax/revision.ts';
import type { JsonNode } from '../../syntax/tree.ts';
import { memoByObject } from '../../util/memo.ts';
import type { Subject } from '../rule.ts';
import { pageUrlsOf } from './page-urls.ts';

export const pageContextOf = ({ graph, snapshot, now }: Subject): PageContext => ({
  graph,
  urls: pageUrlsOf(snapshot),
  now,
  get sells() {
    return (snapshot.facts?.buyButtons ?? 0) > 0;
  },
  nestedSelectors: snapshot.facts?.nestedSelectors ?? [],
});

export const assessmentsOf = memoByObject((subject: Subject) => assessFeatures(pageContextOf(subject)));

export const isTargeted = memoByObject(
  (assessment: Assessment): boolean => assessment.aim === 'plain' || shortfallsOf(assessment).length === 0,
);

/** The features that the markup is plainly after, or already meets. Only these are worth errors and a score. */
export const targetedFeatures = memoByObject((subject: Subject): Assessment[] =>
  assessmentsOf(subject).filter(isTargeted),
);

const valuesOf = (subject: Subject, counts: (requirement: Requirement) => boolean): Set<JsonNode> =>
  new Set(
    targetedFeatures(subject)
      .flatMap(({ requirements }) => requirements.filter(counts))
      .flatMap(({ values }) => values.map(({ json }) => json)),
  );

/** The values that a result, or an addition to it, cannot do without. */
export const requiredValues = memoByObject((subject: Subject) =>
  valuesOf(subject, ({ tier }) => tier === 'required'),
);

/** Those of them without which the whole result is lost. */
export const decisiveValues = memoByObject((subject: Subject) =>
  valuesOf(subject, ({ tier, isAddition }) => tier === 'required' && !isAddition),
);

/** Names an assessment by its item's place in the original text, which fixes do not change. */
export function assessmentKey({ feature, entity }: Assessment): string {
  const { block, json } = entity.nodes.find(({ types }) => types.length > 0) ?? homeOf(entity);
  return `${feature.name} ${block.index} ${originalOffset(block.revision, json.start)}`;
}
