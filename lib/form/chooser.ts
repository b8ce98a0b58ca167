// The page's items that a form can be opened on.
import { keyOf } from '../fix/form/entered.ts';
import type { Entity } from '../graph/model.ts';
import { homeOf, isA, isMain, isTopLevel, labelOf, textAt } from '../graph/query.ts';
import type { Analysis } from '../rules/run.ts';
import { assessmentsOf } from '../rules/shared/assessments.ts';
import { groupBy, unique } from '../util/collections.ts';
import { clip } from '../util/words.ts';
import { inWords } from './labels.ts';
import type { Form } from './schema.ts';

const MOST_LISTED = 200;
const LONGEST_DETAIL = 40;

/** The page's own subject comes before what every page of the site has, and a recipe before the article around it. */
export function itemsOf({ subject }: Analysis): Entity[] {
  const judged = new Set(assessmentsOf(subject).map(({ entity }) => entity));
  const rank = (entity: Entity): number =>
    2 * Number(!judged.has(entity)) +
    Number(isA(entity, 'WebSite', 'BreadcrumbList', 'Organization')) -
    Number(isA(entity, 'Recipe'));
  return subject.graph.entities
    .filter((entity) => entity.types.length > 0 && (isTopLevel(entity) || isMain(entity)))
    .sort((a, b) => rank(a) - rank(b));
}

/** For items of one name: the first property in which all differ, or else their places. */
function detailsOf(alike: readonly Entity[]): string[] {
  const textsAt = (property: string): string[] =>
    alike.map((entity) => clip(textAt(entity, property) ?? '', LONGEST_DETAIL));
  const telling = [...(alike[0]?.values.keys() ?? [])].find(
    (property) => unique(textsAt(property).filter(Boolean)).length === alike.length,
  );
  return telling
    ? textsAt(telling).map((text) => `${inWords(telling)}: ${text}`)
    : alike.map(
        (entity, index) => `${index + 1} of ${alike.length}, in block ${homeOf(entity).block.index + 1}`,
      );
}

/** The first items and the open one, each with a label of its own. */
export function chooserOf(items: readonly Entity[], open: Entity | undefined): Form['items'] {
  const listed = unique([...items.slice(0, MOST_LISTED), ...(open ? [open] : [])]);
  const labels = new Map<Entity | undefined, string>();
  for (const [label, alike] of groupBy(listed, labelOf))
    if (alike.length > 1)
      for (const [index, detail] of detailsOf(alike).entries())
        labels.set(alike[index], `${label} (${detail})`);
  return listed.map((entity) => ({ key: keyOf(entity), label: labels.get(entity) ?? labelOf(entity) }));
}
