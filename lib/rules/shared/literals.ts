import type { Graph, Value } from '../../graph/model.ts';
import { isIgnored } from '../../graph/query.ts';
import { pageLocale } from '../../stated/locale.ts';
import {
  type Edit,
  isBareWithout,
  type NewValue,
  removeWhole,
  replace,
  Verbatim,
} from '../../syntax/edit.ts';
import { groupBy } from '../../util/collections.ts';
import { lazy, memoByObject } from '../../util/memo.ts';
import { list, quote } from '../../util/words.ts';
import { decodedJson } from '../../values/encoded-json.ts';
import { decodeEntities } from '../../values/html-text.ts';
import type { Locale } from '../../values/locale.ts';
import { placeholderIn } from '../../values/placeholders.ts';
import type { Reading } from '../../values/reading.ts';
import { rangesOf, termUrl } from '../../vocabulary/terms.ts';
import type { Subject } from '../rule.ts';
import { choice, type Problem, safe, suggested } from '../rule.ts';

export type Literal = Value & { text: string };

/** Every text and number that a consumer would read. */
export const allLiterals = memoByObject((graph: Graph) =>
  graph.uses
    .filter((use) => !use.annotation && !isIgnored(use))
    .flatMap(({ values }) => values.filter((value): value is Literal => value.text !== undefined)),
);

/** An entity in a date or price is one complaint, which has its own rule. */
function asGoogleReads(literal: Literal): Literal {
  const text = decodeEntities(literal.text);
  return text === literal.text ? literal : { ...literal, text };
}

const isPlain = ({ json, text }: Literal): boolean =>
  !(json.kind === 'scalar' && typeof json.value === 'boolean') &&
  !placeholderIn(text) &&
  decodedJson(text) === undefined;

const literalsByProperty = memoByObject((graph: Graph) =>
  Array.from(
    groupBy(allLiterals(graph), ({ use }) => use.name),
    ([property, literals]) => ({
      property,
      ranges: rangesOf(property),
      plain: lazy(() => literals.map(asGoogleReads).filter(isPlain)),
    }),
  ),
);

/** The literals of the chosen properties, except template leftovers, encoded JSON and stray booleans, which have their own rules. */
export function literalsOf(
  graph: Graph,
  chosen: readonly string[] | ((ranges: readonly string[], property: string) => boolean),
): Literal[] {
  return literalsByProperty(graph)
    .filter(({ property, ranges }) =>
      typeof chosen === 'function' ? chosen(ranges, property) : chosen.includes(property),
    )
    .flatMap(({ plain }) => plain());
}

/** The start of a problem with a literal: “price” is “1,299”, which … */
export function about({ use, json, text }: Literal, complaint: string): Omit<Problem, 'remedy'> {
  return {
    message: `“${use.name}” is ${quote(text)}, which ${complaint}.`,
    at: json,
    property: use.name,
    source: termUrl(use.name),
  };
}

export const localeIn = memoByObject(
  ({ snapshot, graph }: Subject): Locale => pageLocale(snapshot, literalsOf(graph, ['inLanguage'])[0]?.text),
);

const MOST_READINGS = 4;

/** The remedy and fix that follow from a reading, or the fallback remedy without one. */
export function fixFromReading(
  { json }: Value,
  reading: Reading | undefined,
  fallback: string,
  editsFor = (value: string): Edit[] => [replace(json, value)],
): Pick<Problem, 'remedy' | 'fix'> {
  if (!reading) return { remedy: fallback };
  const { value, isSure, dropped } = reading;
  if (isSure) return { remedy: `Write "${value}".`, fix: safe(...editsFor(value)) };
  const values = reading.values.slice(0, MOST_READINGS);
  const without = dropped.length > 0 ? `, without ${list(dropped.map((part) => quote(part)))}` : '';
  return values.length === 1
    ? { remedy: `It probably means "${value}"${without}.`, fix: suggested(...editsFor(value)) }
    : {
        remedy: `Write ${list(
          values.map((each) => `"${each}"`),
          'or',
        )}${without}.`,
        fix: choice(editsFor(value), ...values.slice(1).map(editsFor)),
      };
}

/** Removes a member, unless its item would be left with nothing but a type. */
export function removalOf({ json, use }: Value): Edit | undefined {
  const edit = removeWhole(json);
  return use.isReverse || isBareWithout(use.node.json, [edit.node]) ? undefined : edit;
}

/** A number in the same JSON form, quoted or bare, as the value that it replaces. */
export function numberLike({ json }: Value, amount: number): NewValue {
  return json.kind === 'scalar' && typeof json.value === 'string'
    ? String(amount)
    : new Verbatim(String(amount));
}
