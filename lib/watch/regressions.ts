// What has become worse between two verdicts, put down to as few causes as explain it.
import { causeKey } from '../report/causes.ts';
import type { Finding } from '../report/schema.ts';
import { WEIGHTS } from '../report/weights.ts';
import { surplus, unique, uniqueBy } from '../util/collections.ts';
import { clip, list } from '../util/words.ts';
import { isSubtype, lineageOf } from '../vocabulary/terms.ts';
import type { EventType } from './event-types.ts';
import { ALL_TYPES, keyOf, type Regression } from './schema.ts';
import { changedProperties } from './statements.ts';
import type { Verdict } from './verdict.ts';

const LONGEST_MESSAGE = 240;
const MOST_PROPERTIES = 5;
/** To share only these is to have nothing in common. */
const BROAD_TYPES = new Set(['Thing', 'CreativeWork', 'Intangible', 'StructuredValue']);

const regression = (
  kind: Regression['kind'],
  subject: string,
  message: string,
  types: EventType[] = [],
): Regression => ({ kind, subject, message: clip(message, LONGEST_MESSAGE), types, results: [] });

const hasType = ({ types }: Verdict, wanted: string): boolean =>
  [...types].some((type) => isSubtype(type, wanted));

/** An Article that has become a BlogPosting, or has moved into another item, is still there. */
function removedTypes(before: Verdict, after: Verdict): string[] {
  const added = after.mainTypes.filter((type) => !before.types.has(type));
  const isReplaced = (type: string): boolean =>
    [...lineageOf(type)].some((kin) => !BROAD_TYPES.has(kin) && added.some((other) => isSubtype(other, kin)));
  return before.mainTypes.filter((type) => !hasType(after, type) && !isReplaced(type));
}

function fromFinding(finding: Finding): Regression {
  const { severity, message, emitter, rule } = finding;
  const text = emitter ? `${message} ${emitter} prints it.` : message;
  const types: EventType[] = severity === 'error' ? ['validation.failed'] : [];
  return { ...regression('finding', causeKey(finding), text, types), rule };
}

/** Whether an item may still be on the page, and only unknown to us through this error. */
const hidesItems = ({ category, property }: Finding): boolean =>
  category === 'syntax' || (category === 'vocabulary' && (!property || property.startsWith('@')));

/** To lose all markup is a cause of its own, which pages of every type can share. */
export function removals(before: Verdict, after: Verdict): Regression[] {
  const hadMarkup = before.types.size + before.statements.size + before.errors.length > 0;
  const isAllGone = hadMarkup && before.report.blocks.length > 0 && after.report.blocks.length === 0;
  return [...(isAllGone ? [ALL_TYPES] : []), ...removedTypes(before, after)].map((type) =>
    regression('removed', type, type === ALL_TYPES ? 'All markup is gone.' : `The ${type} markup is gone.`, [
      'schema.removed',
    ]),
  );
}

/** The properties that counted towards the score and no longer do, the weightiest first. */
function lostProperties(before: Verdict, after: Verdict): string[] {
  const met = ({ report }: Verdict): string[] =>
    report.scores
      .flatMap(({ itemType, properties }) => properties.map((each) => ({ itemType, ...each })))
      .filter(({ state }) => state === 'met')
      .sort((a, b) => WEIGHTS[b.tier] - WEIGHTS[a.tier])
      .map(({ itemType, paths: [path] }) => `${itemType}.${path}`);
  return surplus(unique(met(before)), met(after), String);
}

const isLoss = ({ kind, results }: Regression): boolean => kind === 'removed' || results.length > 0;

/** Removed items and new errors, and each lost result under the cause that loses it. Losses come first. */
export function regressionsBetween(before: Verdict, after: Verdict): Regression[] {
  const errors = surplus(after.errors, before.errors, causeKey);
  const hiding = after.report.blocks.length >= before.report.blocks.length ? errors.filter(hidesItems) : [];
  const removed = removals(before, after);
  const hidden = removed.length > 0 ? hiding.map(fromFinding) : [];
  const known = new Set(before.report.findings.map(causeKey));

  const causesOfLoss = (name: string): Regression[] => {
    const costly = after.report.findings.filter(({ costs }) => costs?.includes(name));
    const fresh = costly.filter((finding) => !known.has(causeKey(finding)));
    const candidates = [fresh.map(fromFinding), hidden, removed, costly.map(fromFinding)];
    const gone = [...before.statements.keys()].filter((property) => !after.statements.has(property));
    const what = gone.length > 0 ? list(gone, 'and', 3) : `what the ${name} result needs`;
    return (
      candidates.find(({ length }) => length > 0) ?? [
        regression('result', name, `The markup no longer has ${what}.`),
      ]
    );
  };

  const found = [...errors.map(fromFinding), ...(hidden.length > 0 ? [] : removed)];
  const causes = new Map(found.map((cause) => [keyOf(cause), cause]));
  for (const [name, rank] of before.results) {
    if ((after.results.get(name) ?? 0) >= rank) continue;
    for (const each of uniqueBy(causesOfLoss(name), keyOf)) {
      const cause = causes.get(keyOf(each)) ?? each;
      const types = unique<EventType>([...cause.types, 'result.lost']);
      causes.set(keyOf(cause), { ...cause, types, results: [...cause.results, name] });
    }
  }
  return [...causes.values()].sort((a, b) => Number(isLoss(b)) - Number(isLoss(a)));
}

/** A fall in the score belongs to the causes that came with it. Without any, the lost properties are its causes. */
export function withScoreDrop(
  causes: readonly Regression[],
  [before, after]: [Verdict, Verdict],
  score: { from: number; to: number },
): Regression[] {
  const own = (): Regression[] => {
    const properties = lostProperties(before, after).slice(0, MOST_PROPERTIES);
    return properties.length > 0
      ? properties.map((property) => regression('score', property, `${property} is now missing or invalid.`))
      : [regression('score', '', 'The markup has items that are less complete.')];
  };
  return (causes.length > 0 ? causes : own()).map((cause) => ({
    ...cause,
    types: [...cause.types, 'score.dropped'],
    score,
  }));
}

export const changesBetween = (before: Verdict, after: Verdict): Regression[] =>
  changedProperties(before.statements, after.statements)
    .slice(0, MOST_PROPERTIES)
    .map((property) => {
      const verb = !before.statements.has(property)
        ? 'was added'
        : after.statements.has(property)
          ? 'has changed'
          : 'was removed';
      return regression('changed', property, `${property} ${verb}.`, ['schema.changed']);
    });

/** Whether this version of the page has the regression. */
export function persists({ kind, subject, results, score }: Regression, verdict: Verdict): boolean {
  const { report } = verdict;
  if (kind === 'changed') return true;
  if (results.some((name) => !verdict.results.has(name))) return true;
  if (kind === 'finding') return report.findings.some((finding) => causeKey(finding) === subject);
  if (kind === 'removed')
    return subject === ALL_TYPES ? report.blocks.length === 0 : !hasType(verdict, subject);
  return kind === 'score' && (report.score ?? 0) < (score?.from ?? 0);
}
