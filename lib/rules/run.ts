import { linkBlocks } from '../graph/link.ts';
import type { Graph } from '../graph/model.ts';
import type { Snapshot } from '../page/snapshot.ts';
import type { Settings } from '../settings/schema.ts';
import { DEFAULT_SETTINGS } from '../settings/switches.ts';
import type { Block } from '../syntax/block.ts';
import { haveOverlap } from '../syntax/edit.ts';
import { originalOffset } from '../syntax/revision.ts';
import type { JsonNode } from '../syntax/tree.ts';
import { causeOf } from '../util/words.ts';
import type { RuleId } from './all.ts';
import { foldSymptoms, joinOverlapping } from './fold.ts';
import type { Severity } from './kinds.ts';
import { notChecked, notCheckedProblem } from './limit/not-checked.ts';
import type { Fix, Problem, Rule, Subject } from './rule.ts';
import { withoutAttributeSymptoms } from './shared/attribute-symptoms.ts';
import { inPlace } from './shared/in-place.ts';
import type { SlipProblem } from './shared/slips.ts';

/** A problem with the rule that found it and its place on the page. */
export interface LocatedProblem extends SlipProblem {
  rule: Rule<RuleId>;
  severity: Severity;
  block: Block | undefined;
  node: JsonNode | undefined;
  /** In the block's original text. */
  offset: number | undefined;
  places?: readonly LocatedProblem[];
  /** A safe fix that no edit to the page's tags can make. Only the conversion to JSON-LD gets it. */
  conversionFix?: Fix;
}

export interface Analysis {
  subject: Subject;
  problems: LocatedProblem[];
  /** Those of the rules that are switched off. They are not shown or fixed, but verdicts heed them. */
  muted: LocatedProblem[];
  blockOf(node: JsonNode): Block | undefined;
  /** Set where fixing had to stop with fixes still to make. */
  isUnfinished?: boolean;
}

export interface RunOptions {
  now: Date;
  rules: readonly Rule<RuleId>[];
  mutedRules?: readonly Rule<RuleId>[];
  settings?: Settings;
}

const NO_GRAPH: Graph = { nodes: [], uses: [], entities: [], problems: [] };

/** In Microdata and RDFa, a problem has a safe fix only if the page itself can take it. */
function withPageFixes(analysis: Analysis): LocatedProblem[] {
  const fixes = new Map(
    analysis.problems.flatMap((problem) => {
      const { fix, block, tagEdits } = problem;
      const isConverted = !!block && block.source.format !== 'json-ld';
      return isConverted && fix?.tier === 'safe' && !tagEdits ? [[problem, fix.edits] as const] : [];
    }),
  );
  const placed = inPlace(fixes, analysis);
  return analysis.problems.map((problem) =>
    fixes.has(problem) && !placed.has(problem)
      ? { ...problem, fix: undefined, conversionFix: problem.fix }
      : problem,
  );
}

/** Runs the rules. One that throws, or gives a fix that cannot be applied, is reported and hides nothing else. */
export function analyse(
  snapshot: Snapshot,
  blocks: readonly Block[],
  { now, rules, mutedRules = [], settings = DEFAULT_SETTINGS }: RunOptions,
): Analysis {
  const byRoot = new Map(blocks.map((block) => [block.root, block]));
  const blockOf = (node: JsonNode): Block | undefined =>
    node.parent ? blockOf(node.parent) : byRoot.get(node);
  const problems: LocatedProblem[] = [];
  const locate = (rule: Rule<RuleId>, problem: Problem): LocatedProblem => {
    const { at } = problem;
    const node = at && 'kind' in at ? at : undefined;
    const place = at && 'block' in at ? at : undefined;
    const block = node ? blockOf(node) : blocks[place?.block ?? -1];
    const offset = node && block ? originalOffset(block.revision, node.keyStart) : place?.offset;
    const places = problem.places?.map((each) => locate(rule, each));
    return { ...problem, rule, severity: problem.severity ?? rule.severity, block, node, offset, places };
  };
  const add = (rule: Rule<RuleId>, problem: Problem): void => {
    problems.push(locate(rule, problem));
  };
  const guarded = (part: string, work: () => void): void => {
    try {
      work();
    } catch (error) {
      add(notChecked, notCheckedProblem(part, causeOf(error)));
    }
  };

  const subject: Subject = { snapshot, blocks, graph: NO_GRAPH, now, settings };
  guarded('The meaning of the markup', () => {
    subject.graph = linkBlocks(blocks, snapshot.baseUrl);
  });
  for (const rule of [...rules, ...mutedRules]) {
    guarded(`The rule “${rule.id}”`, () => {
      let hasUnusableFix = false;
      for (const problem of rule.check(subject)) {
        const isUnusable =
          !!problem.fix && [problem.fix.edits, ...(problem.fix.alternatives ?? [])].some(haveOverlap);
        add(rule, isUnusable ? { ...problem, fix: undefined } : problem);
        hasUnusableFix ||= isUnusable;
      }
      if (hasUnusableFix)
        add(
          notChecked,
          notCheckedProblem(`A fix by the rule “${rule.id}”`, 'its edits overlap, so it is not offered'),
        );
    });
  }
  const folded = foldSymptoms(withoutAttributeSymptoms(problems));
  const isMuted = ({ rule }: LocatedProblem): boolean => mutedRules.includes(rule);
  const analysis = {
    subject,
    problems: joinOverlapping(folded.filter((problem) => !isMuted(problem))),
    muted: folded.filter(isMuted),
    blockOf,
  };
  return { ...analysis, problems: withPageFixes(analysis) };
}
