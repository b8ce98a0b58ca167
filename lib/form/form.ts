import { describeEntities } from '../entities/describe.ts';
import { applyChoices } from '../fix/choices.ts';
import { correct, safeFixes } from '../fix/correct.ts';
import { enteredByItem, keyOf } from '../fix/form/entered.ts';
import { reorderValues } from '../fix/form/reorder.ts';
import { laterForm } from '../fix/form/slots.ts';
import type { Choices } from '../fix/schema.ts';
import { makeScriptSafe } from '../fix/script-safety.ts';
import { askingFor } from '../fix/wanted.ts';
import { doubtsAboutDraft } from '../generate/doubts.ts';
import { GENERATED_TYPES } from '../generate/kinds.ts';
import type { Entity } from '../graph/model.ts';
import { homeOf, isA } from '../graph/query.ts';
import type { Snapshot } from '../page/snapshot.ts';
import { judgeFeatures } from '../report/features.ts';
import { examine, type InspectOptions } from '../rules/examine.ts';
import type { Analysis } from '../rules/run.ts';
import { assessmentsOf, pageContextOf } from '../rules/shared/assessments.ts';
import { pageLocale } from '../stated/locale.ts';
import { unique } from '../util/collections.ts';
import { chooserOf, itemsOf } from './chooser.ts';
import { Describer } from './describe.ts';
import { pathInWords } from './labels.ts';
import { Notes } from './notes.ts';
import type { Form } from './schema.ts';
import { NEW_ITEM, type Target } from './target.ts';

/** The generator's own test of a draft, put to the draft as it now stands. */
function doubtsAbout(item: Entity, { subject }: Analysis): string[] {
  const type = GENERATED_TYPES.find((name) => item.types.includes(name));
  const { block } = homeOf(item);
  const missing = assessmentsOf(subject)
    .filter(({ entity }) => homeOf(entity).block === block)
    .flatMap(({ requirements }) => requirements)
    .filter(({ tier, values }) => tier === 'required' && values.length === 0)
    .map(({ paths: [path = ''] }) => path);
  return type ? doubtsAboutDraft(type, block, unique(missing), pathInWords) : [];
}

/** An item's form, with the findings and verdicts of the very markup that is copied. */
export function formFor(
  page: Snapshot,
  choices: Choices,
  target: Target,
  inspectOptions: InspectOptions,
): Form {
  const isNew = 'markup' in target;
  const snapshot: Snapshot = isNew
    ? { ...page, blocks: [...page.blocks, { format: 'json-ld', text: target.markup }] }
    : page;
  const examination = examine(snapshot, inspectOptions);
  const options = askingFor(choices.wanted, examination.options);
  const repaired = correct(examination.found, safeFixes, options);
  const { entities, nodes } = repaired.subject.graph;
  const items = itemsOf(repaired);
  const base = isNew
    ? nodes.find(({ block }) => block.index === page.blocks.length)?.entity
    : (entities.find((entity) => keyOf(entity) === target.key) ?? items[0]);
  const common = {
    items: isNew ? [] : chooserOf(items, base),
    baseUrl: snapshot.baseUrl,
    locale: pageLocale(snapshot),
  };
  if (!base) return { ...common, markup: null, features: [], entities: [] };

  const entered = isNew ? target.edits : (choices.edits ?? []);
  const added = isNew
    ? entered.map((edit) => (edit.item === NEW_ITEM ? { ...edit, item: keyOf(base) } : edit))
    : [];
  const edits = [...(choices.edits ?? []), ...added];
  // The item itself may be among those that move, so it is found first.
  const chosen = applyChoices(
    repaired,
    { ...choices, edits: edits.filter(({ order }) => !order) },
    options,
  ).analysis;
  const { analysis, follow } = reorderValues(repaired, chosen, edits, options);
  const unmoved = laterForm(base, chosen);
  const final = unmoved && follow(unmoved);
  const describer = new Describer(
    pageContextOf(analysis.subject),
    new Notes(analysis),
    enteredByItem(entered),
    (entity) => (isNew && entity === base ? NEW_ITEM : keyOf(entity)),
  );
  // A new item whose @id is one of the page's may be said more of there.
  const block = final && (isNew ? analysis.subject.blocks.at(-1) : homeOf(final).block);
  const root = describer.root(base, final);
  const assessments = assessmentsOf(analysis.subject);
  const isShown = (entity: Entity | undefined): boolean => !!entity && describer.seen.has(entity);
  return {
    ...common,
    root,
    isSubject: isNew || (base === items[0] && !items.slice(1).some((other) => isA(other, ...base.types))),
    block: homeOf(base).block.index,
    markup: block ? makeScriptSafe(block.revision).text : null,
    doubts: isNew && final ? doubtsAbout(final, analysis) : undefined,
    features: judgeFeatures(analysis, analysis).features.filter((_, index) =>
      isShown(assessments[index]?.entity),
    ),
    entities: describeEntities(analysis).map((entity, index) =>
      isShown(analysis.subject.graph.entities[index])
        ? entity
        : { ...entity, features: entity.features.filter((name) => name === 'Breadcrumb') },
    ),
  };
}
