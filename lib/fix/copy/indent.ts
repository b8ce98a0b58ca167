const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|\{\s*\}|\[\s*\]|[^\s"{}[\],:]+|\S/g;

/** Lays strict JSON out afresh. Unlike a parse and print, it keeps numbers, escapes and repeated keys as written. */
export function indentJson(json: string): string {
  let depth = 0;
  const lineBreak = (change: number): string => {
    depth += change;
    return `\n${'  '.repeat(Math.max(0, depth))}`;
  };
  const parts = Array.from(json.matchAll(TOKEN), ([token]) => {
    if (token === '{' || token === '[') return token + lineBreak(1);
    if (token === '}' || token === ']') return lineBreak(-1) + token;
    if (token === ',') return token + lineBreak(0);
    return token === ':' ? ': ' : token.replace(/^([{[])\s+/, '$1');
  });
  return parts.join('');
}
