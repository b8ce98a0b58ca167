import type { Analysis, LocatedProblem, RunOptions } from '../rules/run.ts';
import { inPlace } from '../rules/shared/in-place.ts';
import type { TagEdit } from '../rules/shared/tag-edits.ts';
import type { Edit } from '../syntax/edit.ts';
import { groupBy, own, unique } from '../util/collections.ts';
import { memoByObject } from '../util/memo.ts';
import { askOf, chosenReadings, idOf } from './choices.ts';
import { correctBy } from './correct.ts';
import type { Choices, TagChange } from './schema.ts';
import { settle } from './tag-changes.ts';

export interface TagCorrection {
  changes: TagChange[];
  /** The problems whose fix, safe or chosen, only the conversion to JSON-LD has. */
  unplaced: LocatedProblem[];
}

function chosenEdits(choices: Choices): (problem: LocatedProblem) => readonly Edit[] {
  const readingFor = chosenReadings(choices);
  return (problem) => {
    const fix = problem.conversionFix ?? problem.fix;
    if (fix?.tier === 'safe') return fix.edits;
    const id = idOf(problem);
    const typed = own(choices.supplied, id)?.trim();
    return (typed ? askOf(problem)?.edits(typed) : fix && readingFor(id, fix)) ?? [];
  };
}

/** After these, the element's value is gone from the block, and what stands at its place is another's. */
const endsValue = (edit: TagEdit): boolean =>
  edit.op === 'drop' || (edit.op === 'set' && /^(?:itemscope|typeof)$/.test(edit.attribute));

/** The safe and chosen fixes of Microdata and RDFa as changes to the page's tags, with those that they lead to. */
export function correctTags(found: Analysis, choices: Choices, options: RunOptions): TagCorrection {
  const made: { edit: TagEdit; problem: LocatedProblem }[] = found.problems.flatMap((problem) =>
    (problem.tagEdits ?? []).map((edit) => ({ edit, problem })),
  );
  const editsFor = chosenEdits(choices);
  const ended = new Set<number>();
  const done = new Set<string>();
  const planOf = memoByObject((analysis: Analysis) => {
    const chosen = new Map(
      analysis.problems
        .filter(({ block }) => block && block.source.format !== 'json-ld')
        .map((problem) => [problem, editsFor(problem)] as const)
        .filter(([, edits]) => edits.length > 0),
    );
    return { chosen, placed: inPlace(chosen, analysis), ended: new Set(ended) };
  });
  const last =
    planOf(found).placed.size === 0
      ? found
      : correctBy(
          found,
          (problem, analysis) => {
            const plan = planOf(analysis);
            const [edits, tagEdits] = [plan.chosen.get(problem), plan.placed.get(problem)];
            if (!edits || !tagEdits || tagEdits.some(({ on }) => plan.ended.has(on.number))) return undefined;
            // As in the conversion, what the user chose is applied once.
            if (problem.fix?.tier !== 'safe' && done.has(idOf(problem))) return undefined;
            const onApplied = (): void => {
              done.add(idOf(problem));
              for (const edit of tagEdits) {
                made.push({ edit, problem });
                if (endsValue(edit)) ended.add(edit.on.number);
              }
            };
            return { tier: 'safe', edits, onApplied };
          },
          options,
        );
  const { chosen, placed } = planOf(last);
  return {
    changes: Array.from(
      groupBy(made, ({ edit }) => edit.on.number),
      ([number, same]) => ({
        number,
        tag: same[0].edit.on.tag,
        blocks: unique(same.flatMap(({ problem }) => problem.block?.index ?? [])),
        reasons: unique(same.map(({ problem }) => problem.message)),
        ...settle(same.map(({ edit }) => edit)),
      }),
    ).sort((a, b) => a.number - b.number),
    unplaced: [...chosen.keys()].filter((problem) => !placed.has(problem)),
  };
}
