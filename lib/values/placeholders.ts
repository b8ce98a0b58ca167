const TEMPLATE_TAG =
  /\{\{[^{}]{1,100}\}\}|\{%[^%]{1,100}%\}|%%\w+%%|(?<![\w%])%(?![\da-f]{2}(?:%|[\da-f]))[a-z_]{3,30}%(?![\w%])|\$\{[^{}]{1,100}\}|<\?(?:php|=)[^>]{0,100}>?|<%=?[^%]{1,100}%>|\[object Object\]|\[(?:your|insert|enter) [^\]]{1,40}\]/gi;
const LEAKED_VALUE =
  /^(?:undefined|null|NaN|Invalid Date)$|^undefined[ /-]undefined|^(?:https?:\/\/)?\S*\/undefined(?:[/?]|$)/;
const SAMPLE_TEXT =
  /^(?:(?:your|insert|enter) (?:\w+ ){1,3}here[.!]?|your (?:company|business|site|website|organi[sz]ation) name|lorem ipsum dolor .*|(?:YOUR|INSERT)_[A-Z_]+)$/i;

/** Whether a template engine may still have work to do in the text. */
export const hasTemplateSyntax = (text: string): boolean =>
  /\{\{|\{%|\$\{|<\?(?!xml)|<%|%[A-Z]+_[A-Z_]+%/.test(text);

/** The leftover template text in a value. A sentence that merely mentions such text has none. */
export function placeholderIn(text: string): string | undefined {
  if (text.length > 500) return undefined;
  const written = text.trim();
  if (LEAKED_VALUE.test(written) || SAMPLE_TEXT.test(written)) return written;
  const tag = written.match(TEMPLATE_TAG)?.[0];
  if (!tag) return undefined;
  const rest = written.replace(TEMPLATE_TAG, ' ');
  const isProse =
    !/^(?:https?:)?\//.test(written) && (rest.split(/[|–—] | - /)[0]?.match(/\p{L}+/gu)?.length ?? 0) > 1;
  return isProse ? undefined : tag;
}
