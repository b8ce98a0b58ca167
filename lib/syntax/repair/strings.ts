import { codeError, isKnownKey, JOINED_FROM_OUTSIDE, JOINED_VARIABLE } from './code.ts';
import { repairStringBody } from './escapes.ts';
import {
  checkEndOfOpenQuotation,
  checkInnerQuotes,
  checkLooseEnd,
  isQuotationOpen,
  noEnd,
} from './inner-quotes.ts';
import { isItemBoundary, isMemberBoundary } from './lookahead.ts';
import { matchAt, type Repair, repairOf, UnreadableError } from './problems.ts';
import { skipTrivia } from './trivia.ts';

interface QuoteStyle {
  opener: RegExp;
  /** Finds the possible closers, and the escapes that hide them. */
  closers: RegExp;
}

const QUOTE_STYLES: QuoteStyle[] = [
  // A URL holds no quotes, so a second one at either end is surplus.
  { opener: /"(?:"(?=https?:)|(?=https?:[^\s"]{1,2000}""\s*[,}\]]))/y, closers: /\\[\s\S]|""?/g },
  { opener: /"/y, closers: /\\[\s\S]|"/g },
  { opener: /'/y, closers: /\\[\s\S]|'/g },
  { opener: /`/y, closers: /\\[\s\S]|`/g },
  { opener: /[“”„″]/y, closers: /\\[\s\S]|[“”″"]/g },
  { opener: /[‘’‚]/y, closers: /\\[\s\S]|[‘’']/g },
  {
    opener: /&(?:quot|#0*34|#x22|#822[01]|[lr]dquo);/y,
    closers: /\\[\s\S]|&(?:quot|#0*34|#x22|#822[01]|#8243|[lr]dquo);/g,
  },
  { opener: /&(?:apos|#0*39|#x27);/y, closers: /\\[\s\S]|&(?:apos|#0*39|#x27);/g },
];

const MEMBER_START = /"[@\w:-]+["“”]\s*:\s*(?:["“[{]|-?\d|true|false|null)|(?<=,\r?\n[ \t]*)"[@\w:-]+"\s*:/y;
const KEY_WITHOUT_CLOSER = /[@\w-]+(?:[“”'](?=\s*:)|(?=\s*:\s*(?:"[^\s,:\]}]|[[{])))/y;
const QUOTED_PLUS = /\s["']\+["'][\s.,]/y;
const KEY_STARTS_LINE = /(?="[@\w-]+"\s*:\s*["[{\d])(?<=\n[ \t]*)"/y;
const COMMENT_THAT_ENDS_TEXT = /\s*(?:\/\/|#)[^"\n]{0,500}"(?:,|\s*[}\]])/y;
const LABEL_AFTER_MEASURE = /(?<=[\d¼-¾⅛-⅞] ?")[,;\s]+(?:[A-Z]\w*:|\w+: *[^\s"'[{])/y;
const WHOLE_MEMBER_LINE = /,?[ \t]*\r?\n\s*\w+: *(?:"[^"\n]*"|[\d.]+)(?:,\r?\n|\s*\})/y;
const COMMENT_AFTER_MEASURE = /(?<=\d") +(?:\/\/|#)[^\n]{0,500}",/y;
const COMMENT_MARK = /[ ,]*(?:\/\/|#)/y;
const AFTER_SPACE_IN_LINE = /(?<=\S )"/y;
const QUOTED_JSON = /"[\s[]*\{\s*"[@\w]+"\s*:/y;
const JOINT = /["']\s*\+\s*["']/y;

/** Where a string's body ends, and where the text after its closing delimiter starts. */
interface Ending {
  bodyEnd: number;
  end: number;
}

/** What lies between a string's delimiters. */
interface Passed {
  joints: Repair[];
  /** The offsets of quotes that do not end it. */
  quotes: number[];
}

export interface StringContext {
  /** After a colon, as against a key or an item of a list. */
  isMemberValue: boolean;
  /** The latest key, which is the string's own if it is a value. */
  key: string;
  isKeyQuoted: boolean;
  /** Brackets open at this point. */
  depth: number;
}

export interface ScannedString {
  end: number;
  isCutOff: boolean;
  repairs: Repair[];
}

/** Scans the string that starts at the offset, in whatever quotes; undefined if none starts there. */
export function scanString(text: string, start: number, context: StringContext): ScannedString | undefined {
  const style = QUOTE_STYLES.find(({ opener }) => matchAt(opener, text, start));
  if (!style) return undefined;
  const bodyStart = style.opener.lastIndex;
  if (matchAt(QUOTED_JSON, text, start))
    throw new UnreadableError('an object in quotes may be meant as text or as an item', start);
  const passed: Passed = { joints: [], quotes: [] };
  const ending = findEnding(text, bodyStart, style, context, passed);
  if (!ending) return { end: text.length, isCutOff: true, repairs: [] };

  const { bodyEnd, end } = ending;
  const opener = text.slice(start, bodyStart);
  const closer = text.slice(bodyEnd, end);
  const body = text.slice(bodyStart, bodyEnd);
  const code =
    (opener === '`' && /\$\{.*/.exec(body)) ||
    (opener === "'" && JOINED_FROM_OUTSIDE.exec(body)) ||
    JOINED_VARIABLE.exec(body.replace(/\\./g, ''));
  if (code) throw codeError(code[0], start);
  const quotes = passed.quotes.filter((at) => at < bodyEnd).map((at) => at - bodyStart);
  if (quotes.length > 0 && passed.joints[0])
    throw new UnreadableError('this + may join two texts or be part of one', passed.joints[0].offset);
  if (body.endsWith(':') && text.startsWith('//', end))
    throw new UnreadableError('what follows this text may be a comment or the rest of a link', end);
  checkInnerQuotes(body, bodyStart, quotes, context);
  if (body.endsWith(',') && matchAt(/\s*"|[@\w]/y, text, end))
    throw new UnreadableError(
      'the comma that is missing after this text may be the one at its end',
      bodyEnd - 1,
    );
  if (!context.isMemberValue && text[end] === ':' && body.includes('\n'))
    throw new UnreadableError('a line break stands within this key', start);
  checkLooseEnd(body, bodyStart, opener === '"' ? closer === '"' : closer !== '');
  const repairs: Repair[] = [];
  let requoting: Repair | undefined;
  if (closer === '') repairs.push(repairOf('missing-quote', end, end, '"'));
  if (opener !== '"' || (closer !== '"' && closer !== '')) {
    requoting = { kind: 'wrong-quotes', offset: start, detail: `${opener}…${closer}`, edits: [] };
    if (opener !== '"') requoting.edits.push({ start, end: bodyStart, text: '"' });
    if (closer !== '"' && closer !== '') requoting.edits.push({ start: bodyEnd, end, text: '"' });
    repairs.push(requoting);
  }
  let pieceStart = bodyStart;
  for (const joint of passed.joints.filter(({ offset }) => offset < bodyEnd)) {
    repairs.push(...repairStringBody(text, pieceStart, joint.offset, requoting), joint);
    pieceStart = joint.edits[0]?.end ?? pieceStart;
  }
  repairs.push(...repairStringBody(text, pieceStart, bodyEnd, requoting));
  return { end, isCutOff: false, repairs };
}

function findEnding(
  text: string,
  bodyStart: number,
  { closers }: QuoteStyle,
  context: StringContext,
  { joints, quotes }: Passed,
): Ending | undefined {
  const key = context.isMemberValue ? undefined : matchAt(KEY_WITHOUT_CLOSER, text, bodyStart);
  if (key && !matchAt(/(?:[^"\\\n]|\\.){0,500}"\s*(?:[,:\]]|\/[/*])/y, text, bodyStart)) {
    const end = bodyStart + key.length;
    return { bodyEnd: /[“”']$/.test(key) ? end - 1 : end, end };
  }

  let first: Ending | undefined;
  closers.lastIndex = bodyStart;
  for (let match = closers.exec(text); match; match = closers.exec(text)) {
    if (match[0].startsWith('\\')) continue;
    const ending = { bodyEnd: match.index, end: closers.lastIndex };
    const joint = matchAt(JOINT, text, match.index);
    if (joint && quotes.length === 0) {
      if (matchAt(QUOTED_PLUS, text, match.index - 1))
        throw new UnreadableError('this + may join two texts or be part of one', match.index + 1);
      closers.lastIndex = match.index + joint.length;
      joints.push(repairOf('concatenation', match.index, closers.lastIndex, ''));
      continue;
    }
    const isOpen = isQuotationOpen(text, quotes);
    const isProse = matchAt(isOpen ? COMMENT_MARK : COMMENT_THAT_ENDS_TEXT, text, ending.end);
    if (!isProse && matchAt(COMMENT_AFTER_MEASURE, text, ending.end))
      throw new UnreadableError('this quote may end the text or mark inches', match.index);
    const beforeKey = quotes.length === 0 && matchAt(KEY_STARTS_LINE, text, match.index);
    if (beforeKey && context.isMemberValue) return endingBefore(text, bodyStart, match.index, '\n') ?? ending;
    if (!isProse && endsString(text, ending.end, context, quotes)) {
      const earlier = context.isMemberValue ? undefined : endingOfUnclosedItem(text, bodyStart, quotes);
      if (earlier) return earlier;
      if (isOpen) checkEndOfOpenQuotation(text, ending.end);
      return ending;
    }
    // The next member has begun. Reading on would swallow it as text.
    if (matchAt(MEMBER_START, text, match.index) && /^["“”″]$/.test(text.charAt(bodyStart - 1))) {
      const before = first ?? endingBefore(text, bodyStart, match.index, ',');
      const isKnown = isKnownKey(matchAt(/[@\w:-]+/y, text, ending.end) ?? '');
      if (!first && (before ? !isKnown : isKnown) && matchAt(AFTER_SPACE_IN_LINE, text, match.index))
        throw new UnreadableError('this quoted word may be a key or part of the text', match.index);
      if (before || isKnown) return before ?? ending;
    }
    first ??= ending;
    quotes.push(match.index);
  }
  if (first && (/[}\]]\s*$/.test(text.slice(-200)) || matchAt(/\s*[}\]]|\.\.\.$/y, text, first.end)))
    throw noEnd(first.bodyEnd);
  return endingBeforeLastBrackets(text, bodyStart, context.depth);
}

function endsString(
  text: string,
  after: number,
  { isMemberValue, isKeyQuoted }: StringContext,
  quotes: readonly number[],
): boolean {
  // In href="//host/path" the slashes start a URL, not a comment.
  if (
    matchAt(/\/\/\S|#/y, text, after) &&
    !matchAt(/\/\/\s*\]\]>/y, text, after) &&
    /[=(:\s]/.test(text.charAt(after - 2))
  )
    return false;
  // In 12", size: S the quote is an inch mark, since this author puts keys and text in quotes.
  if (isKeyQuoted && matchAt(LABEL_AFTER_MEASURE, text, after) && !matchAt(WHOLE_MEMBER_LINE, text, after))
    return false;
  if (isMemberBoundary(text, after)) return true;
  if (isMemberValue) {
    if (quotes.length > 0) return false;
    // The value is itself a key (the real value or a bracket is missing), or a list lacks its brackets.
    return !!matchAt(/\s*:\s*["[{\d]|\s*,\s*"[^"\r\n]{1,2000}"\s*[,\]}]/y, text, after);
  }
  if (quotes.length === 0 && text[skipTrivia(text, after)] === ':') return true;
  const isAfterMeasure = /\d/.test(text.charAt((quotes.at(-1) ?? 0) - 1));
  return isItemBoundary(text, after, quotes.length % 2 === 1 && !isAfterMeasure);
}

/** In a list, an unpaired quote after a comma may open the next item. A line break or a URL shows that it does. */
function endingOfUnclosedItem(
  text: string,
  bodyStart: number,
  quotes: readonly number[],
): Ending | undefined {
  const last = quotes.at(-1);
  if (last === undefined || quotes.length % 2 === 0 || !/["']/.test(text.charAt(last))) return undefined;
  const ending = endingBefore(text, bodyStart, last, ',') ?? endingBefore(text, bodyStart, last, '\n');
  if (!ending || text.slice(ending.end, last).includes('\n') || matchAt(/.https?:/y, text, last))
    return ending;
  throw new UnreadableError('the quotes in this list do not show where an item ends', last);
}

const amountOf = (pattern: RegExp, text: string): number => text.match(pattern)?.length ?? 0;

/** Ends a string that lacks its closing quote before the punctuation that leads up to `limit`. */
function endingBefore(text: string, bodyStart: number, limit: number, mustHold: string): Ending | undefined {
  let end = limit;
  while (end > bodyStart && /[\s,{}[\]]/.test(text.charAt(end - 1))) end--;
  const body = text.slice(bodyStart, end);
  // Brackets that the text itself has opened are its own to close.
  const open = amountOf(/[[{]/g, body) - amountOf(/[\]}]/g, body);
  end += Math.min(Math.max(open, 0), matchAt(/[\]}]*/y, text, end)?.length ?? 0);
  if (!text.slice(end, limit).includes(mustHold)) return undefined;
  const isCurly = /[“”]$/.test(body) ? amountOf(/[“”„]/g, body) % 2 === 1 : /\D″$/.test(body);
  // After an s or a digit, a single quote may be a possessive or a measure.
  const hasOtherCloser = isCurly || /^[^']*[^'s\d]'$/.test(body);
  return { bodyEnd: hasOtherCloser && end === bodyStart + body.length ? end - 1 : end, end };
}

/** A last string without its closing quote is whole if exactly the open brackets close after it. */
function endingBeforeLastBrackets(text: string, bodyStart: number, depth: number): Ending | undefined {
  const ending = endingBefore(text, bodyStart, text.length, '}');
  const tail = ending && text.slice(ending.end);
  const isOwnBrace = text.slice(bodyStart).includes('{');
  return tail?.replace(/[\s,]/g, '').length === depth && !isOwnBrace ? ending : undefined;
}
