import { labelOf } from '../graph/query.ts';
import type { Snapshot } from '../page/snapshot.ts';
import { examine, type InspectOptions } from '../rules/examine.ts';
import type { Analysis, LocatedProblem } from '../rules/run.ts';
import type { Block } from '../syntax/block.ts';
import { groupBy } from '../util/collections.ts';
import { applyChoices, askOf, idOf, readingsOf } from './choices.ts';
import { UNFINISHED } from './correct.ts';
import { correctTags, type TagCorrection } from './correct-tags.ts';
import { droppableItems, itemIdOf } from './items.ts';
import { previewOf } from './preview.ts';
import type { Choices, CorrectedBlock, Correction, Fault } from './schema.ts';
import { makeScriptSafe } from './script-safety.ts';
import { examineFor } from './wanted.ts';

const REASONS = {
  empty: 'It is empty.',
  dropped: 'You chose to remove it. Take its script out of the page.',
  'too-large': 'It is past the size limit.',
  'too-deep': 'It is nested past the limit.',
};

function describeBlock({ source, revision, readProblem }: Block): CorrectedBlock {
  const common = { format: source.format, original: source.text };
  if (readProblem)
    return {
      ...common,
      corrected: null,
      changes: [],
      isDropped: readProblem.kind === 'dropped',
      reason:
        readProblem.kind === 'unreadable'
          ? `It has no sure repair: ${readProblem.reason}.`
          : REASONS[readProblem.kind],
    };
  const { text, changes } = makeScriptSafe(revision);
  return { ...common, corrected: text, changes: [...changes] };
}

function withTagChanges(blocks: CorrectedBlock[], { changes, unplaced }: TagCorrection): CorrectedBlock[] {
  const changesIn = groupBy(
    changes.flatMap((change) => change.blocks.map((index) => ({ index, change }))),
    ({ index }) => index,
  );
  const unplacedIn = groupBy(unplaced, ({ block }) => block?.index);
  return blocks.map((block, index) =>
    block.format === 'json-ld'
      ? block
      : {
          ...block,
          // An element that many blocks share would otherwise list them all in each.
          tagChanges: changesIn
            .get(index)
            ?.map(({ change }) => ({ ...change, blocks: [index], reasons: change.reasons.slice(0, 5) })),
          unplaced: unplacedIn.get(index)?.map(({ message }) => message),
        },
  );
}

const faultsIn = ({ problems }: Analysis): LocatedProblem[] =>
  problems.filter(({ block, severity }) => block && severity !== 'advice');

const asFault = ({ rule, severity, kind, property, block }: LocatedProblem): Fault => ({
  rule: rule.id,
  severity,
  kind,
  property,
  block: block?.index,
});

/** The page's blocks with the safe fixes and the user's choices applied, checked again. */
export function correctPage(
  snapshot: Snapshot,
  choices: Choices,
  inspectOptions: InspectOptions,
): Correction {
  const earlier = examine(snapshot, inspectOptions);
  const { found: start, options: asking } = examineFor(snapshot, choices, { ...inspectOptions, earlier });
  const { analysis, repaired, offers, applied } = applyChoices(start, choices, asking);
  const items = [...droppableItems(repaired).values()];
  const itemIds = new Set(items.map(itemIdOf));
  const offerOf = (problem: LocatedProblem): Correction['manual'][number] => {
    const { block, node, message, remedy, severity } = problem;
    const item =
      block && node?.kind === 'object' && severity !== 'advice' ? itemIdOf({ block, json: node }) : '';
    return {
      ...asFault(problem),
      id: idOf(problem),
      message,
      remedy,
      item: itemIds.has(item) ? item : undefined,
    };
  };
  const left = new Set(analysis.problems.map(idOf));
  // An offer that another choice has made needless is dropped.
  const open = [...offers].filter(([id]) => applied.has(id) || left.has(id));
  const wasTyped = (id: string): boolean => !!choices.supplied[id]?.trim();
  // A slip stays with its block, though both the conversion and the attribute edits are free of it.
  const remaining = faultsIn(analysis).filter(({ tagEdits }) => !tagEdits);
  return {
    blocks: withTagChanges(analysis.subject.blocks.map(describeBlock), correctTags(start, choices, asking)),
    suggestions: open.flatMap(([id, problem]) => {
      const { fix } = problem;
      return fix && !wasTyped(id)
        ? {
            ...offerOf(problem),
            evidence: fix.evidence,
            readings: readingsOf(fix).map((edits) =>
              fix.dropsBlock ? ['Remove the block'] : edits.map(previewOf),
            ),
            needsChoice: !!fix.needsChoice,
            isApplied: applied.has(id),
          }
        : [];
    }),
    questions: open.flatMap(([id, problem]) => {
      const ask = askOf(problem);
      if (!ask || (applied.has(id) && !wasTyped(id))) return [];
      return {
        ...offerOf(problem),
        label: ask.label,
        example: ask.example,
        isAnswered: applied.has(id) && !left.has(id),
      };
    }),
    manual: remaining.filter((problem) => !offers.has(idOf(problem))).map(offerOf),
    items: items.map((node) => ({
      id: itemIdOf(node),
      block: node.block.index,
      label: labelOf(node.entity),
    })),
    before: faultsIn(earlier.found).map(asFault),
    after: remaining.map(asFault),
    unfinished: analysis.isUnfinished ? UNFINISHED : undefined,
  };
}
