import { escapeAttribute, printAdded, printAttribute } from '../fix/print-tags.ts';
import type { TagChange } from '../fix/schema.ts';
import type { Span } from '../page/static/located.ts';
import type { TextEdit } from '../syntax/revision.ts';
import { htmlFor } from './escapes.ts';
import { isXmlFile } from './file-kind.ts';
import type { Pass } from './pass.ts';

interface Attribute extends Span {
  name: string;
  /** Where the white space before it starts. */
  gap: number;
  /** As written, with its quotation marks. */
  value: string | undefined;
}

// As in HTML's tokenizer, whose white space is narrower than \s.
const TAG_NAME = /^<[^\t\n\f\r />]+/;
const ATTRIBUTE =
  /([\t\n\f\r /]*)([^\t\n\f\r />][^\t\n\f\r />=]*)(?:[\t\n\f\r ]*=[\t\n\f\r ]*("[^"]*"|'[^']*'|[^\t\n\f\r >]*))?/y;

/** With offsets in the file, and repeated names included. */
function attributesIn(text: string, { start, end }: Span): { attributes: Attribute[]; end: number } {
  const tag = text.slice(start, end);
  const attributes: Attribute[] = [];
  let at = TAG_NAME.exec(tag)?.[0].length ?? 0;
  for (;;) {
    ATTRIBUTE.lastIndex = at;
    const [whole, gap = '', name = '', value] = ATTRIBUTE.exec(tag) ?? [];
    if (!whole) return { attributes, end: start + at };
    const from = start + at;
    attributes.push({
      name: name.toLowerCase(),
      value,
      gap: from,
      start: from + gap.length,
      end: from + whole.length,
    });
    at += whole.length;
  }
}

/** The start tag with the attribute set. A new one comes first. */
export function withAttribute(text: string, tag: Span, name: string, value: string): string {
  const { attributes, end } = attributesIn(text, tag);
  const old = attributes.find((each) => each.name === name);
  const start = old?.start ?? attributes[0]?.gap ?? end;
  return `${text.slice(tag.start, start)}${old ? '' : ' '}${printAttribute(name, value)}${text.slice(old?.end ?? start, tag.end)}`;
}

/** Undefined if the tag is not as the parser read it, as when a second <body> lends the first its attributes. */
export function startTagEdits(change: TagChange, span: Span, pass: Pass): TextEdit[] | undefined {
  const { text } = pass;
  const { attributes, end } = attributesIn(text, span);
  // Once what stands before it is gone, a stray = would give a bare attribute a value.
  if (attributes.some(({ name }) => name.startsWith('='))) return undefined;
  const isXml = isXmlFile(text);
  const edits: TextEdit[] = [];
  const write = (start: number, stop: number, html: string): void => {
    const written = htmlFor(html, pass);
    if (written !== text.slice(start, stop)) edits.push({ start, end: stop, text: written });
  };
  let appended = '';
  for (const { name, newName, value } of change.attributes) {
    const [first, ...repeats] = attributes.filter((each) => each.name === name);
    if (!!first !== change.tag.attributes.some(([key]) => key === name)) return undefined;
    if (!first) {
      if (typeof value === 'string')
        appended += ` ${isXml && !value ? `${name}=""` : printAttribute(name, value)}`;
      continue;
    }
    // A repeat is ignored only while the first is there.
    for (const gone of value === null ? [first, ...repeats] : newName ? repeats : []) {
      // What follows must not run into the attribute before.
      const keepsGap = !/[\t\n\f\r >]/.test(text.charAt(gone.end));
      write(keepsGap ? gone.start : gone.gap, gone.end, '');
    }
    if (value === null) continue;
    if (newName) write(first.start, first.start + name.length, newName);
    if (value === undefined) continue;
    const mark = first.value?.startsWith("'") ? "'" : '"';
    const equals = first.value === undefined ? '=' : '';
    write(
      first.end - (first.value?.length ?? 0),
      first.end,
      equals + mark + escapeAttribute(value, mark) + mark,
    );
  }
  // After a bare `name=`, a new attribute would be taken for its value.
  const last = attributes.at(-1);
  const at = last?.value === '' ? last.gap : end;
  write(at, at, appended);
  const close = isXml || text.startsWith(' />', span.end - 3) ? ' />' : '>';
  write(span.start, span.start, printAdded(change, 'before', close));
  write(span.end, span.end, printAdded(change, 'inside', close));
  return edits;
}
