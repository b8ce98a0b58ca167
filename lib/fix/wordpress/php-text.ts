import type { Hook } from '../../emitters/emitter.ts';
import { type JsonNode, sourceOf } from '../../syntax/tree.ts';
import { survivesAsLiteral } from '../copy/literal.ts';
import { phpString } from '../copy/php-string.ts';
import type { Pattern } from './patterns.ts';

/** A line comment ends at a line break, and also at PHP's closing tag. */
export function phpComment(text: string): string {
  const flat = text.toWellFormed().replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]+/gu, ' ');
  return `// ${flat.replace(/\?(?=>)|\*(?=\/)|<(?=[?/!])/g, '$& ')}`;
}

const phpArray = (entries: readonly string[]): string =>
  entries.length > 0 ? `[ ${entries.join(', ')} ]` : '[]';

export function phpPattern(pattern: Pattern): string {
  if (typeof pattern === 'string') return phpString(pattern);
  if (pattern === null || typeof pattern !== 'object') return JSON.stringify(pattern);
  return phpArray(Object.entries(pattern).map(([key, part]) => `${phpString(key)} => ${phpPattern(part)}`));
}

/** Some emitters decode entities after the hook, so an escaped bracket counts too. */
const SCRIPT_BREAKER = /(?:<|&(?:amp;)*(?:lt|#0*60|#x0*3c);)(?=\/?script|!--)/gi;
const WORD_JOINER = '\u2060';

/**
 * The emitter encodes a hook's data, and may leave `<` and `/` as they are. A character that does not show
 * keeps the text from ending the script element. JSON text we encode ourselves.
 */
export const scriptSafe = (text: string, { shape }: Hook): string =>
  shape === 'json' ? text : text.replace(SCRIPT_BREAKER, `$&${WORD_JOINER}`);

export const phpText = (text: string, hook: Hook): string => phpString(scriptSafe(text, hook));

/** A value in the form that the hook's own data has. */
export function phpValue(node: JsonNode, hook: Hook): string {
  if (node.kind === 'scalar') {
    if (typeof node.value === 'string') return phpText(node.value, hook);
    // PHP would round a very long number.
    return survivesAsLiteral(node) || String(node.value) === sourceOf(node)
      ? sourceOf(node)
      : phpString(sourceOf(node));
  }
  if (node.kind === 'array') return phpArray(node.children.map((entry) => phpValue(entry, hook)));
  const mayBeTakenForList = node.children.every(({ key }) => /^\d+$/.test(String(key)));
  const members = node.children.map(
    (each) => `${phpText(String(each.key), hook)} => ${phpValue(each, hook)}`,
  );
  return `${hook.shape === 'object' || mayBeTakenForList ? '(object) ' : ''}${phpArray(members)}`;
}
