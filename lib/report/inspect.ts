import { groupBy, unique } from '../collections.ts';
import { correct, safeFixes } from '../fix/correct.ts';
import { makeScriptSafe } from '../fix/script-safety.ts';
import type { Snapshot } from '../page/snapshot.ts';
import { RULES } from '../rules/all.ts';
import { suggestLevels } from '../rules/headings/outline.ts';
import type { Rule } from '../rules/rule.ts';
import { type Analysis, analyse } from '../rules/run.ts';
import { readBlock } from '../syntax/block.ts';
import { reportFeatures } from './features.ts';
import { inReportOrder, toFinding } from './findings.ts';
import type { Report, ReportBlock } from './schema.ts';
import { scorePage } from './score.ts';

export interface InspectOptions {
  now: Date;
  rules?: readonly Rule[];
}

export function inspect(snapshot: Snapshot, { now, rules = RULES }: InspectOptions): Report {
  const found = analyse(snapshot, snapshot.blocks.map(readBlock), { now, rules });
  const corrected = correct(found, safeFixes, { now, rules });
  const headings = snapshot.headings ?? [];
  const levels = suggestLevels(headings);
  return {
    version: 1,
    source: snapshot.source,
    url: snapshot.url,
    blocks: reportBlocks(found, corrected),
    findings: inReportOrder(found.diagnoses).map(toFinding),
    headings: headings.map((heading, index) => ({
      ...heading,
      suggestedLevel: levels[index] ?? heading.level,
    })),
    features: reportFeatures(found, corrected),
    ...scorePage(found, rules),
  };
}

function reportBlocks(found: Analysis, corrected: Analysis): ReportBlock[] {
  const topLevel = groupBy(
    found.subject.graph.nodes.filter(({ holder }) => !holder),
    ({ block }) => block,
  );
  return found.subject.blocks.map((block) => ({
    format: block.source.format,
    syntax: !block.root ? 'unreadable' : block.faults.length > 0 ? 'repaired' : 'valid',
    types: unique((topLevel.get(block) ?? []).flatMap(({ types }) => types.map(({ name }) => name))),
    corrected: block.root
      ? makeScriptSafe((corrected.subject.blocks[block.index] ?? block).revision).text
      : null,
  }));
}
