import { emitterAt } from '../emitters/authors.ts';
import type { Hook, Remedies } from '../emitters/emitter.ts';
import { platformOf } from '../emitters/origin.ts';
import { applyChoices, idOf } from '../fix/choices.ts';
import { type Hunk, hunksOf } from '../fix/hunks.ts';
import type { Choices } from '../fix/schema.ts';
import { examineFor } from '../fix/wanted.ts';
import { wordpressFilter } from '../fix/wordpress/filter.ts';
import type { Entity, Graph } from '../graph/model.ts';
import { isA } from '../graph/query.ts';
import type { Snapshot } from '../page/snapshot.ts';
import { lossesOf } from '../report/causes.ts';
import { reportOn } from '../report/inspect.ts';
import type { Finding } from '../report/schema.ts';
import { examine, type InspectOptions } from '../rules/examine.ts';
import type { Analysis, LocatedProblem } from '../rules/run.ts';
import { originalOffset } from '../syntax/revision.ts';
import { groupBy, unique } from '../util/collections.ts';
import { memoByObject } from '../util/memo.ts';
import type { Plan } from './schema.ts';
import { searchStringFor } from './search-string.ts';
import { describeSource, type Source, sourcesOf } from './sources.ts';
import { ticketFor } from './ticket.ts';

/** A listing can have hundreds of blocks from one plugin, and the first few have all its rules. */
const MOST_BLOCKS = 10;
const MOST_PLANS = 30;

interface Versions {
  found: Analysis;
  corrected: Analysis;
}

/** The properties that a problem is about, each with its item. A value that is only badly written is no setting's fault. */
function valuesWanted(
  { explains = [], node, fix }: LocatedProblem,
  { subject }: Analysis,
): [Entity, string][] {
  const missing = explains.flatMap((each): [Entity, string][] =>
    'options' in each ? each.options.map((name) => [each.entity, name]) : [],
  );
  const use = node && fix?.tier !== 'safe' && usesByNode(subject.graph).get(node);
  return use ? [...missing, [use.node.entity, use.name]] : missing;
}

const usesByNode = memoByObject((graph: Graph) => new Map(graph.uses.map((use) => [use.json, use])));

function settingsFor(
  problems: readonly LocatedProblem[],
  { settings = [] }: Remedies,
  found: Analysis,
): Plan['settings'] {
  const wanted = problems.flatMap((problem) => valuesWanted(problem, found));
  return settings.flatMap(({ type, properties, where }) => {
    const [first, ...others] = properties.filter((property) =>
      wanted.some(([entity, name]) => name === property && isA(entity, type)),
    );
    // The variants of one property, such as the lengths of a GTIN, share a field.
    return first ? { properties: [first, ...others.filter((name) => !name.startsWith(first))], where } : [];
  });
}

function filterFor(
  { emitter, blocks }: Source,
  hooks: readonly Hook[],
  { found, corrected }: Versions,
): Plan['filter'] {
  const { snapshot } = found.subject;
  const filters = blocks.slice(0, MOST_BLOCKS).map((block) =>
    wordpressFilter({
      found,
      corrected,
      block: block.index,
      hooks,
      owns: (node) => emitterAt(snapshot, block, node)?.name === emitter?.name,
      pageUrl: snapshot.canonical ?? snapshot.url,
    }),
  );
  const [php, ...others] = unique(filters.flatMap((filter) => filter.php ?? []));
  const rest =
    blocks.length > MOST_BLOCKS
      ? [`Only the first ${MOST_BLOCKS} of its ${blocks.length} blocks were read for this filter.`]
      : [];
  return {
    php: php && [php, ...others.map((more) => more.replace(/^<\?php\s*/, ''))].join('\n'),
    fixes: unique(filters.flatMap(({ fixes }) => fixes)),
    cannot: unique([...filters.flatMap(({ cannot }) => cannot), ...rest]),
    caveats: unique(
      hooks.flatMap(({ filter, caveat }) =>
        caveat && filters.some((each) => each.php?.includes(filter)) ? caveat : [],
      ),
    ),
  };
}

/** The changes to the source's own items. */
function hunksFor({ emitter, blocks: [block] }: Source, { found, corrected }: Versions): Hunk[] {
  const { revision } = corrected.subject.blocks[block.index] ?? block;
  const others = found.subject.graph.nodes
    .filter(
      (node) =>
        node.block === block &&
        !node.holder &&
        emitterAt(found.subject.snapshot, block, node.json)?.name !== emitter?.name,
    )
    .map(({ json }) => [json.start, json.end].map((offset) => originalOffset(block.revision, offset)));
  const own = revision.changes.filter(
    ({ originalStart }) =>
      !others.some(([start = 0, end = 0]) => originalStart > start && originalStart < end),
  );
  return hunksOf(revision.original, revision.text, own);
}

function routeOf({ emitter, blocks: [block] }: Source, { isPasted }: Remedies): Plan['route'] {
  if (block.source.format !== 'json-ld') return 'attributes';
  if (isPasted) return 'paste';
  return emitter && emitter.role !== 'theme' ? 'plugin' : 'template';
}

/** For each plugin or template with something to mend: how to do that there. The most costly comes first. */
export function plansFor(snapshot: Snapshot, choices: Choices, inspectOptions: InspectOptions): Plan[] {
  const earlier = examine(snapshot, inspectOptions);
  const report = reportOn(earlier);
  const { found, options } = examineFor(snapshot, choices, { ...inspectOptions, earlier });
  const { analysis: corrected, applied } = applyChoices(found, choices, options);
  const versions = { found, corrected };
  const open = new Set(corrected.problems.map(idOf));
  const keyOf = (rule: string, block: number | undefined, message: string): string =>
    `${rule} ${block} ${message}`;
  const reported = groupBy(report.findings, ({ rule, block, message }) => keyOf(rule, block, message));
  const findingOf = ({ rule, block, message }: LocatedProblem): Finding[] =>
    reported.get(keyOf(rule.id, block?.index, message))?.splice(0, 1) ?? [];

  const plans = sourcesOf(found.problems, found, report).flatMap((source): Plan[] => {
    const remedies: Remedies =
      source.emitter ??
      (source.blocks[0].source.format === 'json-ld' ? platformOf(snapshot) : undefined) ??
      {};
    const acted = source.problems.filter(
      (problem) =>
        problem.severity !== 'advice' || problem.fix?.tier === 'safe' || applied.has(idOf(problem)),
    );
    const settings = settingsFor(source.problems, remedies, found);
    const hunks = hunksFor(source, versions);
    if (acted.length + settings.length + hunks.length === 0) return [];
    const findings = acted.flatMap(findingOf);
    const route = routeOf(source, remedies);
    const plan = {
      ...describeSource(source),
      blocks: source.blocks.map(({ index }) => index),
      types: unique(source.blocks.flatMap(({ index }) => report.blocks[index]?.types ?? [])),
      costs: lossesOf(findings),
      route,
      hasChanges: hunks.length > 0,
      hasOpenFaults: acted.some((problem) => problem.severity !== 'advice' && open.has(idOf(problem))),
      settings,
      filter: remedies.hooks && filterFor(source, remedies.hooks, versions),
      change: remedies.change,
      switchOff: remedies.switchOff,
      search:
        route === 'template' || route === 'attributes'
          ? searchStringFor(source.blocks[0], found.subject.graph)
          : undefined,
    };
    // The JSON of a Microdata item is ours, and is nowhere in the site's code.
    return [{ ...plan, ticket: ticketFor(plan, findings, route === 'attributes' ? [] : hunks, report) }];
  });
  return plans
    .sort((a, b) => b.costs.length - a.costs.length || Number(b.hasChanges) - Number(a.hasChanges))
    .slice(0, MOST_PLANS);
}
