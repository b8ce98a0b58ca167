import { guestsIn, originOf } from '../emitters/index.ts';
import { correct, safeFixes, UNFINISHED } from '../fix/correct.ts';
import { makeScriptSafe } from '../fix/script-safety.ts';
import type { Snapshot } from '../page/snapshot.ts';
import { type Examination, examine, type InspectOptions } from '../rules/examine.ts';
import { missingRecommendedProperty } from '../rules/google/missing-recommended-property.ts';
import { notChecked, notCheckedProblem } from '../rules/limit/not-checked.ts';
import type { Rule } from '../rules/rule.ts';
import type { Analysis, LocatedProblem } from '../rules/run.ts';
import { suggestLevels } from '../rules/shared/outline.ts';
import { hasFacts } from '../stated/stated.ts';
import type { Block } from '../syntax/block.ts';
import { groupBy, unique } from '../util/collections.ts';
import { judgeFeatures } from './features.ts';
import { inReportOrder, toFinding } from './findings.ts';
import { pageBasics } from './page-basics.ts';
import type { Report, ReportBlock } from './schema.ts';
import { scorePage } from './score.ts';
import { searchConsoleFor } from './search-console.ts';
import { SCORE_METHOD } from './weights.ts';

/** The other rules have no safe fix and no say in a verdict or a score, so they need not run again on corrected markup. */
const bearsOnCorrection = ({ id, category, pack }: Rule): boolean =>
  !['headings', 'page', 'content'].includes(category) && !pack && id !== missingRecommendedProperty.id;

const UNFINISHED_PROBLEM: LocatedProblem = {
  ...notCheckedProblem('The corrected markup', UNFINISHED),
  rule: notChecked,
  severity: 'warning',
  block: undefined,
  node: undefined,
  offset: undefined,
  places: undefined,
};

export function inspect(snapshot: Snapshot, options: InspectOptions): Report {
  return reportOn(examine(snapshot, options));
}

export function reportOn({ found, options }: Examination): Report {
  const { snapshot } = found.subject;
  const corrected = correct(found, safeFixes, {
    ...options,
    rules: options.rules.filter(bearsOnCorrection),
    mutedRules: options.mutedRules?.filter(bearsOnCorrection),
  });
  const { features, costs } = judgeFeatures(found, corrected);
  const complaintsAbout = searchConsoleFor(found.subject);
  const headings = snapshot.headings ?? [];
  const levels = suggestLevels(snapshot);
  return {
    version: 1,
    source: snapshot.source,
    url: snapshot.url,
    blocks: reportBlocks(found, corrected),
    findings: inReportOrder([...found.problems, ...(corrected.isUnfinished ? [UNFINISHED_PROBLEM] : [])]).map(
      (problem) => {
        const lost = [...(costs.get(problem) ?? [])];
        return toFinding(snapshot, problem, lost, complaintsAbout(problem, lost.length > 0));
      },
    ),
    headings: headings.map((heading, index) => ({
      ...heading,
      suggestedLevel: levels[index] ?? heading.level,
    })),
    features,
    ...scorePage(found, corrected, options.rules),
    scoreMethod: SCORE_METHOD,
    muted: found.muted.length,
    ...(hasFacts(snapshot) && { page: pageBasics(snapshot, found.subject.graph, found.subject.now) }),
  };
}

function reportBlocks(found: Analysis, corrected: Analysis): ReportBlock[] {
  const topLevel = groupBy(
    found.subject.graph.nodes.filter(({ holder }) => !holder),
    ({ block }) => block,
  );
  return found.subject.blocks.map((block) => ({
    format: block.source.format,
    syntax: !block.root ? 'unreadable' : block.syntaxProblems.length > 0 ? 'repaired' : 'valid',
    types: unique((topLevel.get(block) ?? []).flatMap(({ types }) => types.map(({ name }) => name))),
    corrected: block.root
      ? makeScriptSafe((corrected.subject.blocks[block.index] ?? block).revision).text
      : null,
    origin: originWithGuests(found.subject.snapshot, block),
  }));
}

function originWithGuests(snapshot: Snapshot, block: Block): ReportBlock['origin'] {
  const origin = originOf(snapshot, block.index);
  const guests = guestsIn(snapshot, block).map(({ name }) => name);
  return origin && guests.length > 0 ? { ...origin, guests } : origin;
}
