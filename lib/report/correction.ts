import { applyChoices, askOf, idOf } from '../fix/choices.ts';
import type { Choices, CorrectedBlock, Correction } from '../fix/schema.ts';
import { makeScriptSafe } from '../fix/script-safety.ts';
import type { Snapshot } from '../page/snapshot.ts';
import type { Analysis, Diagnosis } from '../rules/run.ts';
import type { Block } from '../syntax/block.ts';
import { examine, type InspectOptions } from './examine.ts';
import { tally } from './summary.ts';

const REASONS = {
  empty: 'It is empty.',
  'too-large': 'It is past the size limit.',
  'too-deep': 'It is nested past the limit.',
};

function describeBlock({ source, revision, obstacle }: Block): CorrectedBlock {
  const common = { format: source.format, original: source.text };
  if (obstacle)
    return {
      ...common,
      corrected: null,
      changes: [],
      reason:
        obstacle.kind === 'unreadable'
          ? `It has no sure repair: ${obstacle.reason}.`
          : REASONS[obstacle.kind],
    };
  const { text, changes } = makeScriptSafe(revision);
  return { ...common, corrected: text, changes: [...changes] };
}

const inMarkup = ({ diagnoses }: Analysis): Diagnosis[] => diagnoses.filter(({ block }) => block);
const offerOf = (diagnosis: Diagnosis): Correction['manual'][number] => ({
  id: idOf(diagnosis),
  block: diagnosis.block?.index,
  message: diagnosis.problem.message,
  remedy: diagnosis.problem.remedy,
});

/** The page's blocks with the safe fixes and the user's choices applied, checked again. */
export function correctPage(
  snapshot: Snapshot,
  choices: Choices,
  inspectOptions: InspectOptions,
): Correction {
  const { found, options } = examine(snapshot, inspectOptions);
  const { analysis, offers, applied } = applyChoices(found, choices, options);
  const left = new Set(analysis.diagnoses.map(idOf));
  // An offer that another choice has made needless is dropped.
  const open = [...offers].filter(([id]) => applied.has(id) || left.has(id));
  const wasTyped = (id: string): boolean => !!choices.supplied[id]?.trim();
  return {
    blocks: analysis.subject.blocks.map(describeBlock),
    suggestions: open.flatMap(([id, diagnosis]) => {
      const { fix } = diagnosis.problem;
      return fix && !wasTyped(id)
        ? { ...offerOf(diagnosis), evidence: fix.evidence, isApplied: applied.has(id) }
        : [];
    }),
    questions: open.flatMap(([id, diagnosis]) => {
      const ask = askOf(diagnosis);
      if (!ask || (applied.has(id) && !wasTyped(id))) return [];
      return {
        ...offerOf(diagnosis),
        label: ask.label,
        example: ask.example,
        isAnswered: applied.has(id) && !left.has(id),
      };
    }),
    manual: inMarkup(analysis)
      .filter((diagnosis) => diagnosis.severity === 'error' && !offers.has(idOf(diagnosis)))
      .map(offerOf),
    before: tally(inMarkup(found)),
    after: tally(inMarkup(analysis)),
  };
}
