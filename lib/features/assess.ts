import type { Entity, PropertyUse, Value } from '../graph/model.ts';
import { homeOf, isA, isIgnored, isOnlyReferenced, isTyped, valuesAt } from '../graph/query.ts';
import type { JsonNode } from '../syntax/tree.ts';
import { own } from '../util/collections.ts';
import { memoByName } from '../util/memo.ts';
import { FEATURES } from './all.ts';
import type { Aim, ConstraintProblem, Feature, Need, PageContext, Shape } from './feature.ts';
import { groupOf } from './shapes/products.ts';
import type { Flaw } from './usable.ts';
import { flawIn } from './usable.ts';

/** A property that a feature requires or recommends, with the values that the entity has for it. */
export interface Requirement {
  entity: Entity;
  /** Text that stands where the entity should be, and so cannot hold what is asked. */
  textValue?: Value;
  /** Properties of `entity`, of which one is enough. */
  options: string[];
  /** The same from the feature's own entity, as in `offers.price`. */
  paths: string[];
  tier: 'required' | 'recommended';
  values: readonly Value[];
  /** Those of them that Google can use. */
  usable: readonly Value[];
  /** What is wrong with the first value, where none is usable. */
  flaw?: { kind: Flaw; value: Value; shape: Shape | undefined };
  because?: string;
  isAddition: boolean;
}

export interface Assessment {
  feature: Feature;
  entity: Entity;
  aim: Aim;
  requirements: Requirement[];
  constraintProblems: (ConstraintProblem & { json: JsonNode })[];
  /** Text or untyped objects where Google asks for an entity of some type. */
  untypedValues: { value: Value; shape: Shape }[];
  /** References that the feature depends on and the page does not define. */
  unresolved: Value[];
  /** Every entity that it draws on, with its path from the feature's own. */
  parts: Map<Entity, string>;
}

interface Nesting {
  prefix: string;
  isAddition: boolean;
  inherited?: Entity | undefined;
}

const optionsIn = memoByName((path) => path.split('|'));

/** Holds every entity against each feature that applies to it. */
export function assessFeatures(context: PageContext): Assessment[] {
  const byTypes = new Map<string, Feature[]>();
  return context.graph.entities.flatMap((entity) => {
    const key = entity.types.join();
    const features = byTypes.get(key) ?? FEATURES.filter(({ on }) => isA(entity, ...on));
    byTypes.set(key, features);
    if (
      features.length === 0 ||
      isOnlyReferenced(entity) ||
      entity.nodes.every(({ holder }) => isIgnored(holder))
    )
      return [];
    return features.flatMap((feature) => {
      const aim = feature.aim(entity, context);
      return aim ? [new Assessor(feature, entity, aim, context).assessment] : [];
    });
  });
}

class Assessor {
  readonly assessment: Assessment;
  private readonly context: PageContext;
  private readonly visited = new Map<Shape, Set<Entity>>();

  constructor(feature: Feature, entity: Entity, aim: Aim, context: PageContext) {
    this.assessment = {
      feature,
      entity,
      aim,
      requirements: [],
      constraintProblems: [],
      untypedValues: [],
      unresolved: [],
      parts: new Map(),
    };
    this.context = context;
    this.visit(entity, feature, { prefix: '', isAddition: false, inherited: feature.inheritsFrom?.(entity) });
    const { of, property, shape } = feature.holder ?? {};
    const holder = of?.(entity);
    if (holder && shape)
      this.visit(holder, shape, { prefix: `${property}.`, isAddition: false, inherited: groupOf(holder) });
  }

  private visit(entity: Entity, shape: Shape, nesting: Nesting): void {
    const seen = this.visited.get(shape) ?? new Set();
    if (seen.has(entity) || nesting.prefix.length > 200) return;
    this.visited.set(shape, seen.add(entity));
    if (!this.assessment.parts.has(entity)) this.assessment.parts.set(entity, nesting.prefix.slice(0, -1));
    const misfits = new Set<Value>();

    for (const tier of ['required', 'recommended'] as const) {
      for (const need of shape[tier] ?? []) {
        const flaw = this.addRequirement(entity, shape, need, tier, nesting)?.flaw;
        if (tier === 'required' && flaw && flaw.kind !== 'hollow') misfits.add(flaw.value);
      }
    }
    for (const constraint of shape.constraints ?? []) {
      for (const problem of constraint(entity, this.context)) {
        const effect = nesting.isAddition && problem.effect === 'blocks' ? 'degrades' : problem.effect;
        this.assessment.constraintProblems.push({
          ...problem,
          effect,
          json: problem.at && 'json' in problem.at ? problem.at.json : homeOf(problem.at ?? entity).json,
        });
      }
    }
    for (const property in shape.nested) {
      for (const value of valuesAt(entity, property))
        this.visitValue(
          entity,
          shapeOf(shape, property, value),
          value,
          property,
          nesting,
          misfits.has(value),
        );
    }
  }

  /** A misfit is a value of the wrong kind, so what it lacks inside is beside the point. */
  private visitValue(
    owner: Entity,
    shape: Shape | undefined,
    value: Value,
    property: string,
    nesting: Nesting,
    isMisfit: boolean,
  ): void {
    const inner = value.node?.entity;
    if (!shape || (inner?.hasOtherType && inner.types.length === 0)) return;
    const next = {
      prefix: `${nesting.prefix}${property}.`,
      isAddition: nesting.isAddition || !!shape.isAddition,
    };

    if (inner && isOnlyReferenced(inner)) {
      if (!shape.mayBeElsewhere && (shape.required?.length || shape.types))
        this.assessment.unresolved.push(value);
    } else if (isMisfit) {
      if (!inner && shape.types) this.assessment.untypedValues.push({ value, shape });
    } else if (inner) {
      if (shape.types && !isTyped(inner)) this.assessment.untypedValues.push({ value, shape });
      this.visit(inner, shape, next);
    } else if (shape.types && !shape.mayBeElsewhere) {
      const unmet = (shape.required ?? []).filter(
        (need) => typeof need === 'string' && !need.split('|').includes(shape.textIs ?? 'name'),
      );
      for (const need of unmet) this.addRequirement(owner, shape, need, 'required', next, value);
      if (unmet.length === 0) this.assessment.untypedValues.push({ value, shape });
    }
  }

  private addRequirement(
    entity: Entity,
    shape: Shape,
    need: Need,
    tier: Requirement['tier'],
    { prefix, isAddition, inherited }: Nesting,
    textValue?: Value,
  ): Requirement | undefined {
    const { path, when, counts, because } =
      typeof need === 'string' ? ({ path: need } as Exclude<Need, string>) : need;
    if (when && !when(entity)) return undefined;
    const options = optionsIn(path);
    const values: Value[] = [];
    for (const holder of textValue ? [] : inherited ? [entity, inherited] : [entity])
      for (const option of options)
        for (const value of valuesMeeting(holder, option))
          if (counts?.(value, entity) ?? true) values.push(value);
    const shapeFor = (value: Value): Shape | undefined => shapeOf(shape, value.use.name, value);
    const usable = values.filter((value) => !flawIn(value, shapeFor(value)));
    const value = usable.length === 0 ? values[0] : undefined;
    const kind = value && flawIn(value, shapeFor(value));
    const requirement: Requirement = {
      entity,
      textValue,
      options,
      paths: options.map((option) => prefix + option),
      tier,
      values,
      usable,
      flaw: value && kind && { kind, value, shape: shapeFor(value) },
      because,
      isAddition,
    };
    this.assessment.requirements.push(requirement);
    return requirement;
  }
}

function shapeOf(outer: Shape, property: string, { node }: Value): Shape | undefined {
  const nested = own(outer.nested ?? {}, property);
  return typeof nested === 'function' ? nested(node?.entity ?? BLANK) : nested;
}

/** Stands for the entity where a nested shape is chosen for text. */
const BLANK: Entity = {
  id: undefined,
  nodes: [],
  types: [],
  hasOtherType: false,
  values: new Map(),
  referrers: [],
};

function valuesMeeting(entity: Entity, path: string): readonly Value[] {
  if (!path.endsWith('.name')) return valuesAt(entity, path);
  // Text, or a reference to another page, may well supply the name; each has its own finding.
  const outer = valuesAt(entity, path.slice(0, -'.name'.length));
  return [
    ...valuesAt(entity, path),
    ...outer.filter(({ node, use }) => use.name !== 'item' && (!node || isOnlyReferenced(node.entity))),
  ];
}

/** The member that is there for a requirement but empty. */
export function blankFor({ entity, options, textValue }: Requirement): PropertyUse | undefined {
  return textValue
    ? undefined
    : entity.nodes
        .flatMap(({ uses }) => uses)
        .find(({ name, annotation, values }) => values.length === 0 && options.includes(name + annotation));
}
