import { printValue } from '../fix/print.ts';
import { makeScriptSafe } from '../fix/script-safety.ts';
import { SCHEMA_CONTEXT } from '../graph/context.ts';
import { linkBlocks } from '../graph/link.ts';
import type { Graph } from '../graph/model.ts';
import { homeOf, isA, isOnlyReferenced, labelOf, standsAlone } from '../graph/query.ts';
import type { Snapshot } from '../page/snapshot.ts';
import { assessmentsOf } from '../rules/shared/assessments.ts';
import { DEFAULT_SETTINGS } from '../settings/switches.ts';
import { hasFacts, type Page } from '../stated/stated.ts';
import { type Block, readBlock } from '../syntax/block.ts';
import { unrevised } from '../syntax/revision.ts';
import { unique } from '../util/collections.ts';
import { type Details, detailsOfSnapshot, type Fields } from './details.ts';
import { detectType } from './detect.ts';
import { doubtsAboutDraft, doubtsAboutType, states } from './doubts.ts';
import type { GeneratedType } from './kinds.ts';
import { Links } from './links.ts';
import type { Proposal } from './schema.ts';
import { unsoundProperties } from './soundness.ts';
import { TEMPLATES, valuesOf } from './templates.ts';
import { isUnsettled } from './unsettled.ts';

export interface GenerateOptions {
  now: Date;
  /** May add to the markup for a type that the page clearly has, before it is assessed. */
  amend?(markup: string, page: Page): string;
  /** The detected type unless set. */
  type?: GeneratedType;
  /** From `readDetails`. Without them, the draft has only what the snapshot tells. */
  details?: Details;
}

export function existingOf(type: GeneratedType, graph: Graph): Proposal['existing'] {
  const family = type === 'BlogPosting' || type === 'NewsArticle' ? 'Article' : type;
  // A thread marked up as the one needs no markup as the other.
  const families =
    family === 'QAPage' || family === 'DiscussionForumPosting'
      ? ['QAPage', 'DiscussionForumPosting']
      : [family];
  const entity = graph.entities.find(
    (candidate) =>
      isA(candidate, ...families) &&
      !isOnlyReferenced(candidate) &&
      (standsAlone(candidate) || type === 'BreadcrumbList'),
  );
  return entity && { entity: labelOf(entity), block: homeOf(entity).block.index };
}

function write(type: GeneratedType, fields: Fields): string {
  return makeScriptSafe(
    unrevised(
      printValue(
        { '@context': SCHEMA_CONTEXT, '@type': type, ...valuesOf(fields) },
        { lineBreak: '\n', step: '  ', colon: ': ' },
      ),
    ),
  ).text;
}

function missingFrom(
  block: Block,
  others: readonly Block[],
  snapshot: Snapshot,
  now: Date,
): Proposal['missing'] {
  const blocks = [...others, block];
  const assessments = assessmentsOf({
    snapshot,
    blocks,
    graph: linkBlocks(blocks, snapshot.baseUrl),
    now,
    settings: DEFAULT_SETTINGS,
  }).filter(({ entity }) => homeOf(entity).block === block);
  const empty = assessments
    .flatMap(({ requirements }) => requirements)
    .filter(({ values }) => values.length === 0);
  const labels = (tier: string): string[] =>
    unique(empty.filter((requirement) => requirement.tier === tier).map(({ paths: [path = ''] }) => path));
  const required = labels('required');
  return { required, recommended: labels('recommended').filter((label) => !required.includes(label)) };
}

/** Proposes markup from what the page states. Undefined for bare JSON-LD, which has no page. */
export function generate(snapshot: Snapshot, options: GenerateOptions): Proposal | undefined {
  if (!hasFacts(snapshot)) return undefined;
  const blocks = snapshot.blocks.map(readBlock);
  const graph = linkBlocks(blocks, snapshot.baseUrl);
  const { weight, ...detected } = detectType(snapshot, graph);
  const type = options.type ?? detected.type;
  const existing = existingOf(type, graph);
  if (existing)
    return {
      detected,
      type,
      existing,
      markup: null,
      sources: [],
      missing: { required: [], recommended: [] },
    };

  const details = options.details ?? detailsOfSnapshot(snapshot);
  const stated = TEMPLATES[type]({ page: snapshot, details, links: new Links(snapshot, graph, details) });
  const unsound = unsoundProperties(write(type, stated), snapshot, options.now);
  const fields = Object.fromEntries(Object.entries(stated).filter(([property]) => !unsound.has(property)));
  const drafted = write(type, fields);
  const markup = (!detected.isWeak && options.amend?.(drafted, snapshot)) || drafted;
  const block = readBlock({ format: 'json-ld', text: markup }, blocks.length);
  const missing = missingFrom(block, blocks, snapshot, options.now);
  const typeDoubts = options.type ? [] : doubtsAboutType({ ...detected, weight }, details, snapshot);
  const leftOut = Object.entries(fields).flatMap(([property, found]) =>
    // What `amend` adds settles a value.
    isUnsettled(found) && !states(block, property) ? { property, ...found } : [],
  );
  return {
    detected,
    type,
    markup,
    sources: Object.entries(fields).flatMap(([property, found]) =>
      found && !isUnsettled(found) ? { property, from: found.from } : [],
    ),
    ...(leftOut.length > 0 && { leftOut }),
    missing,
    ...(!options.details && { isFromSnapshot: true }),
    doubts: [...typeDoubts, ...doubtsAboutDraft(type, block, missing.required, undefined, leftOut)],
    typeDoubts,
  };
}
