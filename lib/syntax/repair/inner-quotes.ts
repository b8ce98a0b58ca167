// Escaping a quote makes text of what follows it. That is right only where the quotes stand as they do in prose or HTML.
import { anyOf } from '../../util/patterns.ts';
import { isProperty } from '../../vocabulary/terms.ts';
import { codeError, isKnownKey, takesNoWords } from './code.ts';
import { matchAt, UnreadableError } from './problems.ts';
import type { StringContext } from './strings.ts';

const QUOTED_KEY_WITHIN = /[,;]\s{0,80}["'“][@\w-]{1,80}["'”]\s{0,9}(?::\s{0,9}["'“[{\d]|=)/;
const BARE_KEY_WITHIN = /,\s{0,80}[@a-z]\w{0,40}: ?["'][^"']*$/;
const OPERATOR = /\s*(?:[~|&+?]|\.\w+\(|\.\s*["'])/y;
const JOINED_NAME = /[~&.][\w.$]{1,60}[~&.]["']/y;
const WHOLLY_QUOTED = /^"[^"]*"(?:, ?"[^"]*")*$|^'[^']*'$/;
const CALL_ARGUMENT = /\w[([]["']/;
const OPEN_TEMPLATE_TAG = /(?:\{[{%$_=]|[$#]\{|<[?%]|\[%)[^{}>\]]{0,200}["']/;
const SHELL_VARIABLE = /["']\$\{?[A-Za-z_]/;
const CODE_WITH_QUOTES = anyOf([CALL_ARGUMENT, SHELL_VARIABLE, OPEN_TEMPLATE_TAG]);
const STYLE_OR_HANDLER = /\s(?:style|on[a-z]+|href)="[^"<>]{0,500}"/g;
const SHORTENED = /\.\.\.|…|&hellip;/;
const LINK_OR_CODE = /^(?:https?:\S*\s*|[\d +()-]{7,})$/;
const OPENED_BY_OTHER_MARK = /[„“«][^“”»]*$|\s'\w[^']*$/;
/** boys', rockin' */
const TAKES_APOSTROPHE = /[sxzn]/i;
const WITHIN_WORD = /(?<=[A-Za-z])"\w/y;
/** The properties whose value may end with an inch mark. */
const MEASURED =
  /name|description|headline|caption|text|body|model|keywords|ingredient|instructions|step|size|value|width|height|depth/i;
const MEASURE = /(?<![\w/.=#?-])(?:[\d.,/°'’x×-]{0,12}[\d¼-¾⅛-⅞])(?<![^.,\d]\d{4}) ?$/u;
const PROSE_GOES_ON = /[.!?)]* +[\p{L}\d]/uy;

const isApostropheAt = (body: string, at: number): boolean => /['‘’]/.test(body.charAt(at));

export const noEnd = (offset: number): UnreadableError =>
  new UnreadableError('the quotes in this text do not show where it ends', offset);

/** Throws unless the quotes at these offsets, within the body that starts at `start`, are surely part of the text. */
export function checkInnerQuotes(
  body: string,
  start: number,
  quotes: readonly number[],
  context: StringContext,
): void {
  const [first] = quotes;
  if (first === undefined) return;
  const decline = (reason: string): never => {
    throw new UnreadableError(reason, start + first);
  };
  if (QUOTED_KEY_WITHIN.test(body) || (quotes.length % 2 === 1 && BARE_KEY_WITHIN.test(body)))
    throw noEnd(start + first);
  if (CODE_WITH_QUOTES.test(body.replace(STYLE_OR_HANDLER, ''))) throw codeError(body, start);
  if (quotes.some((at, index) => quotes[index + 1] === at + 1 && body[at - 1] !== '='))
    decline('a doubled quote in this text may stand for one or for two');
  if (WHOLLY_QUOTED.test(body.trim()) || (quotes.length === 1 && first === 0 && !SHORTENED.test(body)))
    decline('this text has a second quote at its start, which may be meant or surplus');
  if (quotes.every((at) => /[\\/]/.test(body.charAt(at - 1))))
    decline('the slashes before these quotes may be text or failed escapes');
  const isFigureOrLink =
    LINK_OR_CODE.test(body.slice(0, first)) || (takesNoWords(context.key) && !body.includes('<'));
  if (isFigureOrLink && !isApostropheAt(body, first))
    decline('a quote stands within a link, a number or a date');
  if (quotes.length === 1 && matchAt(WITHIN_WORD, body, first)) throw noEnd(start + first);
  const isOpened = OPENED_BY_OTHER_MARK.test(body.slice(Math.max(0, first - 200), first));
  if (mayEndText(body, first) && !isOpened) checkUnopenedQuote(body, start, quotes, context.key);
}

/** A first quote that opens nothing is text only as a measure, an apostrophe or a slip within a sentence. */
function checkUnopenedQuote(body: string, start: number, quotes: readonly number[], key: string): void {
  const [first = 0] = quotes;
  const mayMeasure = MEASURED.test(key) || !isKnownKey(key);
  const isMeasure =
    (mayMeasure || first < body.length - 1) && MEASURE.test(body.slice(Math.max(0, first - 20), first));
  if (!isMeasure && (matchAt(OPERATOR, body, first + 1) ?? matchAt(JOINED_NAME, body, first + 1)))
    throw codeError(body, start);
  // A quote that closes nothing and a last one that opens nothing are the ends of two separate strings.
  const last = quotes.at(-1) ?? first;
  const reopens = last !== first && /^[\s,:;(/-].\S/.test(body.slice(last - 1, last + 2));
  const isApostrophe = isApostropheAt(body, first);
  const isPadded = !isApostrophe && isSpaced(body, first) && quotes.length % 2 === 0;
  const goesOn = matchAt(PROSE_GOES_ON, body, first + 1);
  const isText = isPadded
    ? /^\s*[\p{L}\d]/u.test(body.slice(first + 1))
    : !reopens && ((isApostrophe && TAKES_APOSTROPHE.test(body.charAt(first - 1))) || isMeasure || goesOn);
  if (!isText) throw noEnd(start + first);
}

const KEY_ON_A_LINE = /,[ \t]{0,80}\r?\n\s{0,80}(["'“]?)([@\w]{1,80})["'”]?:/g;
const COMMENT_AFTER_COMMA = /,\s{0,9}\/[/*]/;
const QUOTE_LIKE_END = /(?:\\"|&quot;|\d″|['’`])$/;
const PUNCTUATED_END = /(?<!&#?\w{1,9})[;:]$/;
const DOUBTFUL_END = anyOf([QUOTED_KEY_WITHIN, COMMENT_AFTER_COMMA, QUOTE_LIKE_END, PUNCTUATED_END]);

/** Throws if a text that runs over lines, or lacks its closing quote, may have taken in what follows it. */
export function checkLooseEnd(body: string, start: number, isClosed: boolean): void {
  const key = [...body.matchAll(KEY_ON_A_LINE)].find(
    ([, mark, name = '']) => (mark || !isClosed) && (name.startsWith('@') || isProperty(name)),
  );
  if (key || (!isClosed && DOUBTFUL_END.test(body))) throw noEnd(start + (key?.index ?? body.length));
}

/** Whether the last of the quotes has opened a quotation that is not closed yet. */
export function isQuotationOpen(text: string, quotes: readonly number[]): boolean {
  const last = quotes.at(-1) ?? 0;
  return quotes.length % 2 === 1 && /^[\s("]["“][\p{L}\d]/u.test(text.slice(last - 1, last + 2));
}

const NEXT_MEMBER = /[\s,]*["'“]([@\w-]+)["'”]\s*:(\s*"[^"\n]{1,200}" \p{L})?/uy;

/** Throws unless JSON plainly goes on after a quote that could just as well close an open quotation. */
export function checkEndOfOpenQuotation(text: string, after: number): void {
  if (matchAt(/[\s,]*[\]}]|,\r?\n\s*"[^"\n]*"\s*[,\]]/y, text, after)) return;
  NEXT_MEMBER.lastIndex = after;
  const [, key = '', proseAfterValue] = NEXT_MEMBER.exec(text) ?? [];
  if (proseAfterValue || !isKnownKey(key)) throw noEnd(after - 1);
}

/** French and careless typing put a space on the inner side of a quotation mark too. */
const isSpaced = (body: string, at: number): boolean => at === 0 || /[\s=:(>]/.test(body.charAt(at - 1));

/** Whether the quote closes rather than opens: no word or attribute value starts right after it. */
function mayEndText(body: string, at: number): boolean {
  if (body[at - 1] === '=' && /[\s<][\w:-]+=$/.test(body.slice(Math.max(0, at - 40), at)))
    return !!matchAt(/\s+[~|&+.]\s/y, body, at + 1);
  if (matchAt(JOINED_NAME, body, at + 1)) return true;
  if (isSpaced(body, at) && matchAt(/(?![,;]\s)\S/y, body, at + 1)) return false;
  return !matchAt(/[\p{L}\d\p{Sc}\p{Extended_Pictographic}<¿¡#@([*…'‘\\]|\.\.|&#?\w+;/uy, body, at + 1);
}
