import { AttributeAction, type AttributeSelector, isTraversal, parse, type Selector } from 'css-what';
import { append, groupBy, lastIndexWhere, unique } from '../../util/collections.ts';
import { memoByName } from '../../util/memo.ts';
import { escapePattern } from '../../util/patterns.ts';

interface Indexable {
  readonly localName: string;
  readonly attributes: readonly { name: string }[];
  getAttribute(name: string): string | null;
}

/** What an element must have to match: a tag, or an attribute, perhaps with a pattern in its value. */
interface Needs {
  tags: string[];
  attributes: [name: string, value: RegExp | undefined][];
}

const isAttribute = (token: Selector): token is AttributeSelector => token.type === 'attribute';

/** The rarest kind of thing that one selector of a list asks of its subject. */
function needOf(tokens: Selector[]): Selector | undefined {
  const subject = tokens.slice(tokens.findLastIndex(isTraversal) + 1);
  // Every other operator needs the value to hold the selector's text.
  const attributes = subject.filter(isAttribute).filter(({ action }) => action !== AttributeAction.Not);
  return attributes.find(({ value }) => value) ?? subject.find(({ type }) => type === 'tag') ?? attributes[0];
}

/** Undefined if some selector of the list could match any element. */
const needsOf = memoByName((selector): Needs | undefined => {
  const needs = parse(selector).map(needOf);
  if (!needs.every((need) => need !== undefined)) return undefined;
  const byName = groupBy(needs.filter(isAttribute), ({ name }) => name.toLowerCase());
  return {
    tags: needs.flatMap((need) => (need.type === 'tag' ? need.name.toLowerCase() : [])),
    attributes: Array.from(byName, ([name, tests]) => [
      name,
      tests.every(({ value }) => value)
        ? new RegExp(tests.map(({ value }) => escapePattern(value)).join('|'), 'gi')
        : undefined,
    ]),
  };
});

/** All the values of one attribute as one text, so that a single search finds those with a pattern in them. */
class Values {
  private readonly text: string;
  private readonly starts: number[] = [];

  constructor(values: readonly string[]) {
    let start = 0;
    for (const { length } of values) {
      this.starts.push(start);
      start += length + 1;
    }
    // No parsed value holds a null.
    this.text = values.join('\0');
  }

  indexesWith(pattern: RegExp): number[] {
    const found: number[] = [];
    pattern.lastIndex = 0;
    while (pattern.test(this.text)) {
      const index = lastIndexWhere(this.starts, (start) => start < pattern.lastIndex);
      found.push(index);
      pattern.lastIndex = this.starts[index + 1] ?? this.text.length;
    }
    return found;
  }
}

/** Spares a search the elements that cannot match. */
export class ElementIndex<Element extends Indexable> {
  private readonly elements: readonly Element[];
  private readonly byTag = new Map<string, number[]>();
  private readonly byAttribute = new Map<string, number[]>();
  private readonly values = new Map<string, Values>();

  constructor(elements: readonly Element[]) {
    this.elements = elements;
    elements.forEach(({ localName, attributes }, position) => {
      append(this.byTag, localName, position);
      for (const { name } of attributes) {
        const positions = this.byAttribute.get(name);
        if (!positions) this.byAttribute.set(name, [position]);
        // In SVG, href and xlink:href have one name.
        else if (positions.at(-1) !== position) positions.push(position);
      }
    });
  }

  private positionsWith(attribute: string, pattern: RegExp | undefined): number[] {
    const positions = this.byAttribute.get(attribute) ?? [];
    if (!pattern) return positions;
    const values =
      this.values.get(attribute) ??
      new Values(positions.map((position) => this.elements[position]?.getAttribute(attribute) ?? ''));
    this.values.set(attribute, values);
    return values.indexesWith(pattern).map((index) => positions[index] as number);
  }

  /** In document order. */
  candidatesFor(selector: string): readonly Element[] {
    const needs = needsOf(selector);
    if (!needs) return this.elements;
    const [first = [], ...others] = [
      ...needs.tags.map((tag) => this.byTag.get(tag) ?? []),
      ...needs.attributes.map(([attribute, pattern]) => this.positionsWith(attribute, pattern)),
    ].filter(({ length }) => length > 0);
    const positions = others.length === 0 ? first : unique(first.concat(...others)).sort((a, b) => a - b);
    return positions.map((position) => this.elements[position] as Element);
  }
}
