import { groupBy } from '../../collections.ts';
import { type Assessment, assessFeatures, blankFor, obstaclesOf, type Slot } from '../../features/assess.ts';
import type { Feature } from '../../features/feature.ts';
import type { PropertyUse } from '../../graph/model.ts';
import { memoByObject } from '../../memo.ts';
import { addressesOf } from '../addresses.ts';
import type { Subject } from '../rule.ts';

export const assessmentsOf = memoByObject(({ graph, snapshot, now }: Subject) =>
  assessFeatures({ graph, urls: addressesOf(snapshot), now }),
);

/** The features that the markup is plainly after, or already meets. Only these are worth findings and a score. */
export const pursuedFeatures = memoByObject((subject: Subject): Assessment[] =>
  assessmentsOf(subject).filter(
    (assessment) => assessment.aim === 'plain' || obstaclesOf(assessment).length === 0,
  ),
);

export interface Gap {
  slot: Slot;
  feature: Feature;
  /** Whether it costs a feature that Google still shows. */
  isFatal: boolean;
  blank: PropertyUse | undefined;
}

/** Each missing required property, once however many features ask for it. */
export const requiredGaps = memoByObject((subject: Subject): Gap[] => {
  const gaps = pursuedFeatures(subject).flatMap(({ feature, slots }) =>
    slots
      .filter(({ tier, values }) => tier === 'required' && values.length === 0)
      .map((slot) => ({
        slot,
        feature,
        isFatal: !slot.isAddition && !feature.retired,
        blank: blankFor(slot),
      })),
  );
  return [...groupBy(gaps, ({ slot }) => slot.standIn ?? slot.entity).values()].flatMap((ofEntity) =>
    [...groupBy(ofEntity, ({ slot }) => (slot.standIn ? '' : slot.options[0])).values()].map(
      (same) => same.find(({ isFatal }) => isFatal) ?? same[0],
    ),
  );
});
