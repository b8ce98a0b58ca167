import { type NewObject, type NewValue, Verbatim } from '../../syntax/edit.ts';
import { rangesOf } from '../../vocabulary/terms.ts';
import { addedTo, type Entered, hasContent } from './entered.ts';

const JSON_NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?$/;

/** Text as its property takes it. A number keeps its digits, so that `19.90` stays `19.90`. */
export function literalFor(property: string, typed: string, wasNumber = false): NewValue {
  const text = typed.trim();
  const ranges = rangesOf(property);
  const takesText = ranges.includes('Text');
  if (ranges.includes('Boolean') && !takesText && /^(?:true|false)$/.test(text)) return text === 'true';
  const takesNumber = !takesText && (ranges.includes('Number') || ranges.includes('Integer'));
  return (takesNumber || wasNumber) && JSON_NUMBER.test(text) ? new Verbatim(text) : text;
}

export const oneOrList = (values: readonly NewValue[]): NewValue | undefined =>
  values.length > 1 ? values : values[0];

/** What follows from an item's place: a crumb's position, and the one unit that Google takes for delivery. */
function impliedBy(property: string, type: string | undefined, position: number): NewObject {
  if (type === 'ListItem') return { position };
  const isDelivery = type === 'QuantitativeValue' && /^(?:handlingTime|transitTime|duration)$/.test(property);
  return isDelivery ? { unitCode: 'DAY' } : {};
}

/** The values to add to a property after the `kept` that it has. `prefix` is what the block writes before a term. */
export function newValues(
  property: string,
  added: readonly [number, Entered][],
  kept: number,
  prefix: string,
): NewValue[] {
  return added
    .map(([, entered]) => entered)
    .filter(hasContent)
    .map(({ value, type, properties }, index) => {
      if (value?.trim()) return literalFor(property, value);
      const members = [...properties]
        .filter(([name]) => name !== '@type')
        .map(([name, values]) => [name, oneOrList(newValues(name, addedTo([], values), 0, prefix))] as const)
        .filter(([, inner]) => inner !== undefined);
      const implied = Object.entries(impliedBy(property, type, kept + index + 1));
      return Object.fromEntries([
        ['@type', type && prefix + type],
        ...[...implied, ...members].map(([name, inner]) => [name === '@id' ? name : prefix + name, inner]),
      ]);
    });
}
