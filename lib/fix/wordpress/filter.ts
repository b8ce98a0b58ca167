import type { Hook } from '../../emitters/emitter.ts';
import type { Analysis } from '../../rules/run.ts';
import type { Block } from '../../syntax/block.ts';
import { fingerprintOf, type JsonNode, type JsonObject, memberOf, nodesIn } from '../../syntax/tree.ts';
import { append, unique } from '../../util/collections.ts';
import { isWebUrl } from '../../util/url.ts';
import { isSubtype } from '../../vocabulary/terms.ts';
import { differences } from './differences.ts';
import { alterationsOf, obstacleTo } from './limits.ts';
import { pageStep } from './page-steps.ts';
import { pairEntries } from './pairs.ts';
import { fits, singling } from './patterns.ts';
import { isObject, nameOf, topLevelItems, typesOf } from './places.ts';
import { ruleStep } from './rule-steps.ts';
import { snippet } from './snippet.ts';
import { type Step, sentenceOf } from './step.ts';
import { type Planned, settleTwins } from './twins.ts';

export interface FilterRequest {
  found: Analysis;
  /** After `applyChoices`. */
  corrected: Analysis;
  block: number;
  /** One emitter's. */
  hooks: readonly Hook[];
  /** Whether a top-level item of the original block is this emitter's. */
  owns(node: JsonNode): boolean;
  pageUrl: string | null;
}

export interface WordPressFilter {
  /** Undefined if there is nothing that a filter can do. */
  php: string | undefined;
  /** What the filter does, a sentence for each fix. */
  fixes: string[];
  /** What a hook cannot help with, and why. */
  cannot: string[];
}

/** A hook for the very type comes before one for all items. */
function hookFor(written: readonly string[], hooks: readonly Hook[]): Hook | undefined {
  return (
    hooks.find(({ types }) => types?.some((type) => written.includes(type))) ??
    hooks.find(({ types }) => !types) ??
    hooks.find(({ types }) => types?.some((type) => written.some((each) => isSubtype(each, type))))
  );
}

function wrapperContext({ root }: Block): string | undefined {
  if (root?.kind !== 'object' || !memberOf(root, '@graph')) return undefined;
  const context = memberOf(root, '@context');
  return context ? fingerprintOf(context) : '';
}

/** The faults of the block that are outside its items. */
function outsideItems(before: Block, after: Block): string[] {
  const isBroken = !before.root || before.syntaxProblems.length > 0 || before.source.wrongType !== undefined;
  const [oldContext, newContext = oldContext] = [before, after].map(wrapperContext);
  return [
    ...(isBroken
      ? ['A filter cannot mend syntax: the JSON and its script element are written after the hook.']
      : []),
    ...(oldContext !== undefined && oldContext !== newContext
      ? ['A filter cannot change the @context around the graph, which the plugin adds after its hook.']
      : []),
  ];
}

/** A PHP filter that makes the chosen fixes to one emitter's items in a block. */
export function wordpressFilter(request: FilterRequest): WordPressFilter {
  const { found, corrected, block, hooks, owns } = request;
  const pageUrl =
    request.pageUrl && isWebUrl(request.pageUrl) && URL.canParse(request.pageUrl) ? request.pageUrl : null;
  const [before, after] = [found, corrected].map(({ subject }) => subject.blocks[block]);
  if (!before || !after) return { php: undefined, fixes: [], cannot: [] };
  if (before.source.format !== 'json-ld')
    return { php: undefined, fixes: [], cannot: ['Microdata and RDFa pass through no hook.'] };

  const cannot = outsideItems(before, after);
  const versions = { before: before.revision, after: after.revision };
  const [items, newItems] = [topLevelItems(before.root), topLevelItems(after.root)];
  const pairs = pairEntries(items, newItems, versions);
  if (pairs.size < newItems.length)
    cannot.push('The fixes add a top-level item, which this filter does not do.');
  // A hook for one item runs for those in the emitter's other blocks too.
  const objects = found.subject.blocks
    .flatMap(({ root, source }) => (source.format === 'json-ld' ? topLevelItems(root) : []))
    .flatMap((item) => nodesIn(item).filter(isObject));
  const single = singling(objects);

  const planned = new Map<Hook, Planned[]>();
  for (const item of items.filter((each) => owns(each))) {
    const now = pairs.get(item);
    const hook = hookFor([item, ...(now && isObject(now) ? [now] : [])].flatMap(typesOf), hooks);
    for (const difference of differences(item, now, versions)) {
      const obstacle = hook ? obstacleTo(difference, hook) : `The ${nameOf(item)} passes through no hook.`;
      if (obstacle) cannot.push(obstacle);
      if (obstacle || !hook) continue;
      const step = ruleStep(difference, found, hook) ?? pageStep(difference, single, hook);
      if (!step) cannot.push(`A filter cannot pick out a list within a list in the ${nameOf(item)}.`);
      else if (step.item && !pageUrl)
        cannot.push('Some fixes are right for this page only, and a filter needs its URL to make them.');
      else {
        append(planned, hook, { difference, step });
        cannot.push(...alterationsOf(difference, hook));
      }
    }
  }

  const twinsOf = (item: JsonObject): JsonObject[] =>
    objects.filter((other) => other.source === item.source && fits(other, single(item)));
  const stepsByHook = new Map<Hook, Step[]>();
  for (const [hook, ofHook] of planned) {
    const { steps, unplaced } = settleTwins(ofHook, twinsOf);
    if (steps.length > 0) stepsByHook.set(hook, steps);
    cannot.push(
      ...unplaced.map((item) => `A filter cannot tell one ${nameOf(item)} from another that says the same.`),
    );
  }
  return {
    php: stepsByHook.size > 0 ? snippet(stepsByHook, pageUrl) : undefined,
    fixes: unique([...stepsByHook.values()].flat().map(sentenceOf)),
    cannot: unique(cannot),
  };
}
