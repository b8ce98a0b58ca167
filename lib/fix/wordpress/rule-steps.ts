import type { Hook } from '../../emitters/emitter.ts';
import type { Analysis, LocatedProblem } from '../../rules/run.ts';
import { isEmpty, type JsonNode, stringOf } from '../../syntax/tree.ts';
import { groupBy } from '../../util/collections.ts';
import { memoByObject } from '../../util/memo.ts';
import { quote } from '../../util/words.ts';
import { phpString } from '../copy/php-string.ts';
import type { Difference } from './differences.ts';
import { everyLike, placeOf } from './patterns.ts';
import { phpPattern, phpText } from './php-text.ts';
import { type Holder, holderOf, nameOf } from './places.ts';
import type { Step } from './step.ts';
import { valueRuleFor } from './value-rules.ts';

const editsByNode = memoByObject(({ problems }: Analysis) =>
  groupBy(
    problems.flatMap((problem) => (problem.fix?.edits ?? []).map((edit) => ({ edit, problem }))),
    ({ edit }) => edit.node,
  ),
);

/** The problem whose fix would make this kind of edit to the node. */
const causeOf = (node: JsonNode, op: Difference['op'], found: Analysis): LocatedProblem | undefined =>
  editsByNode(found)
    .get(node)
    ?.find(({ edit }) => edit.op === op)?.problem;

/** The conditions and statements that rename a property, unless the new name has a value already. */
export function renaming(from: string, to: string, hook: Hook): Omit<Step, 'does'> {
  const [old, now] = [phpString(from), phpText(to, hook)].map((key) => `$value[${key}]`);
  return {
    conditions: ['is_array( $value )', `isset( ${old} )`, `$is_blank( ${now} ?? null )`],
    statements: [`${now} = ${old};`, `unset( ${old} );`],
    isRename: true,
  };
}

function renameRule(node: JsonNode, { item, key }: Holder, to: string, hook: Hook): Step {
  const step = renaming(key, to, hook);
  // Under a plural such as "reviews", a lone text may be a count or a link to them all.
  const holdsItems = key === `${to}s` && node.kind !== 'scalar';
  return {
    ...step,
    does: `renames ${quote(key)} to ${quote(to)} in each ${nameOf(item)}`,
    conditions: [
      `$is( $was, ${phpPattern(everyLike(item))} )`,
      ...step.conditions,
      ...(holdsItems ? [`! is_scalar( $value[${phpString(key)}] )`] : []),
    ],
  };
}

/** The step that mends every page of the template, if the difference follows a rule. */
export function ruleStep(difference: Difference, found: Analysis, hook: Hook): Step | undefined {
  const { node } = difference;
  const holder = holderOf(node);
  const cause = causeOf(node, difference.op, found);
  if (!holder || difference.op === 'fill' || cause?.fix?.needsChoice) return undefined;
  if (difference.op === 'rename') return renameRule(node, holder, difference.key, hook);
  const where = `${quote(holder.key)} of each ${nameOf(holder.item)}`;
  if (difference.op === 'remove')
    return isEmpty(node)
      ? {
          does: `removes an empty value from ${where}`,
          conditions: [`$is( $was, ${phpPattern(placeOf(node, everyLike))} )`, '$is_blank( $value )'],
          statements: ['return $remove;'],
        }
      : undefined;
  const text = stringOf(node);
  const safeBy = cause?.fix?.tier === 'safe' ? cause.rule.id : undefined;
  const rule = text && valueRuleFor({ text, to: difference.to, holder, safeBy, hook });
  if (!rule) return undefined;
  const place = placeOf(node, (item) => ({ ...everyLike(item), ...rule.beside }));
  return {
    does: `${rule.does} in ${where}`,
    conditions: [`$is( $was, ${phpPattern(place)} )`, 'is_string( $value )', rule.when],
    statements: [`return ${rule.result};`],
  };
}
