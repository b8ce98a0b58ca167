import { emitterAt } from '../emitters/index.ts';
import type { Complaint } from '../features/complaint-schema.ts';
import type { Snapshot } from '../page/snapshot.ts';
import { SEVERITIES } from '../rules/kinds.ts';
import type { LocatedProblem } from '../rules/run.ts';
import type { Block } from '../syntax/block.ts';
import { positionsIn } from '../syntax/position.ts';
import type { JsonNode } from '../syntax/tree.ts';
import { itemsOf, pointerTo, stringOf } from '../syntax/tree.ts';
import { memoByObject } from '../util/memo.ts';
import { clip } from '../util/words.ts';
import type { Finding, Place } from './schema.ts';

const positionsInBlock = memoByObject((block: Block) => positionsIn(block.revision.original));

function withoutUndefined<T extends object>(record: T): T {
  const defined = {} as T;
  for (const key in record) if (record[key] !== undefined) defined[key] = record[key];
  return defined;
}

/** The top-level item's type, then the properties that lead to the node. */
function pathTo(node: JsonNode): string[] {
  const path: string[] = [];
  let item: JsonNode = node;
  for (let step: JsonNode | undefined = node; step?.parent && step.key !== '@graph'; step = step.parent) {
    if (step.parent.kind !== 'object') continue;
    path.unshift(clip(String(step.key), 40));
    item = step.parent;
  }
  const [type] =
    item.kind === 'object'
      ? itemsOf(item.children.find(({ key }) => /^@*type$/i.test(String(key))) ?? item)
      : [];
  const name = stringOf(type)?.split(/[/:#]/).at(-1);
  return name ? [clip(name, 40), ...path] : path;
}

function placeOf({ block, node, offset, heading, shown }: LocatedProblem): Omit<Place, 'message' | 'rule'> {
  // Microdata and RDFa have no text of their own to count lines in.
  const position =
    block?.source.format === 'json-ld' && offset !== undefined ? positionsInBlock(block)(offset) : undefined;
  return {
    block: block?.index,
    pointer: node && pointerTo(node),
    path: node && pathTo(node),
    line: position?.line,
    column: position?.column,
    heading,
    shown,
  };
}

/** A finding that stands for several places has an emitter only if they all have the same. */
function emitterOf(snapshot: Snapshot, problem: LocatedProblem): string | undefined {
  const [first, ...others] = (problem.places ?? [problem]).map(
    ({ block, node }) => block && emitterAt(snapshot, block, node)?.name,
  );
  return others.every((name) => name === first) ? first : undefined;
}

export function toFinding(
  snapshot: Snapshot,
  problem: LocatedProblem,
  costs: string[],
  complaints: Complaint[],
): Finding {
  const { rule, severity, places } = problem;
  return withoutUndefined({
    rule: rule.id,
    severity,
    category: rule.category,
    authority: problem.authority ?? rule.authority,
    message: problem.message,
    remedy: problem.remedy,
    link: problem.source ?? rule.source,
    kind: problem.kind,
    ...placeOf(problem),
    property: problem.property,
    itemType: problem.itemType,
    emitter: emitterOf(snapshot, problem),
    fix: problem.fix?.tier,
    needsChoice: problem.fix?.needsChoice,
    proposal: problem.proposal,
    evidence: problem.fix?.evidence,
    costs,
    searchConsole: complaints.length > 0 ? complaints.map(withoutUndefined) : undefined,
    count: places?.length,
    places: places?.map((each) =>
      withoutUndefined({
        rule: each.rule === rule ? undefined : each.rule.id,
        message: each.message,
        ...placeOf(each),
      }),
    ),
  });
}

/** Worst first, then in the order of the page. */
export function inReportOrder(problems: readonly LocatedProblem[]): LocatedProblem[] {
  const last = Number.MAX_SAFE_INTEGER;
  return problems.toSorted(
    (a, b) =>
      SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity) ||
      (a.block?.index ?? last) - (b.block?.index ?? last) ||
      (a.offset ?? 0) - (b.offset ?? 0),
  );
}
