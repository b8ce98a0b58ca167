/** What does not show, line breaks, which editors convert, and what an editor of snippets may take for a tag of PHP's or its own. */
const TO_ESCAPE = /[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]|<(?=[?/!])|(?<=\?)>/gu;

export function phpString(value: string): string {
  const text = value.toWellFormed();
  if (text.search(TO_ESCAPE) < 0) return `'${text.replace(/'|\\(?=['\\]|$)/g, '\\$&')}'`;
  const code = (character: string): string =>
    character === '\n' ? '\\n' : `\\u{${character.codePointAt(0)?.toString(16)}}`;
  return `"${text.replace(/[\\"$]/g, '\\$&').replace(TO_ESCAPE, code)}"`;
}
