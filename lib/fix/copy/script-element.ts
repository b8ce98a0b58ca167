/** Takes off the indentation that a block had in its page. JSON has no line breaks inside strings. */
export function dedent(json: string): string {
  const text = json.trim();
  const indent = /\n([ \t]*)[}\]]$/.exec(text.slice(-500))?.[1];
  return indent ? text.replaceAll(`\n${indent}`, '\n') : text;
}

export function scriptElement(json: string): string {
  return `<script type="application/ld+json">\n${dedent(json)}\n</script>`;
}
