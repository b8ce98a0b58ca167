import { decodeHTMLAttribute } from 'entities/decode';
import { Parser, type ParserOptions, type Token, Tokenizer, type TreeAdapterTypeMap } from 'parse5';
import { memoByName } from '../../util/memo.ts';
import { detach } from '../../util/words.ts';

// A run ends at whatever the tokenizer's state, or its reading of line ends, must see.
const TEXT_END = /[<&\0\r]/g;
const RAW_TEXT_END = /<(?=\/)|[\0\r]/g;
const SCRIPT_END = /<(?=\/script|!--)|[\0\r]/gi;
const COMMENT_END = /[-<\0\r]/g;
const BLANKS_END = /[^ \t\n]/g;

const TAG_NAME = /[a-z][\w:-]*/iy;
const ATTRIBUTE = /[ \t\n\r]+[\w:.@-]+(?:="[^"\0\r]*"|='[^'\0\r]*'|=[\w.:#-]+(?=[ >]))?/y;
const TAG_END = /[ \t\n\r]*\/?>/y;
const MOST_ATTRIBUTES = 40;

const [SPACE, QUOTE, APOSTROPHE, SLASH, LESS_THAN, EQUALS, GREATER_THAN] = [
  0x20, 0x22, 0x27, 0x2f, 0x3c, 0x3d, 0x3e,
];

/** Pages repeat a few names. A property's key is interned, so that it compares and hashes in one step. */
const nameFor = memoByName((written) => Object.keys({ [written.toLowerCase()]: true })[0] as string);

/** Where a match of the sticky pattern ends, or 0. */
function endOf(pattern: RegExp, html: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(html) ? pattern.lastIndex : 0;
}

/** Takes apart what ATTRIBUTE has matched. Capture groups would make three times the garbage. */
function attributeIn(html: string, from: number, end: number): Token.Attribute {
  let start = from;
  while (html.charCodeAt(start) <= SPACE) start++;
  let sign = start;
  while (sign < end && html.charCodeAt(sign) !== EQUALS) sign++;
  const first = html.charCodeAt(sign + 1);
  const quotes = first === QUOTE || first === APOSTROPHE ? 1 : 0;
  const value = detach(html.slice(sign + 1 + quotes, end - quotes));
  return {
    name: nameFor(html.slice(start, sign)),
    value: value.includes('&') ? decodeHTMLAttribute(value) : value,
  };
}

interface PlainTag {
  tagName: string;
  attrs: Token.Attribute[];
  selfClosing: boolean;
  /** Where its > stands. */
  last: number;
}

/** Shared by all tags. A list that is pushed to keeps room for 16 more, which would be most of a page's memory. */
const gathered: Token.Attribute[] = [];

/** The tag whose name starts here, unless there is anything unusual about it. */
function plainTagAt(html: string, start: number): PlainTag | undefined {
  let position = endOf(TAG_NAME, html, start);
  if (position === 0) return undefined;
  const tagName = nameFor(html.slice(start, position));
  let count = 0;
  while (html.charCodeAt(position) !== GREATER_THAN) {
    const end = endOf(ATTRIBUTE, html, position);
    if (end === 0) {
      position = endOf(TAG_END, html, position) - 1;
      if (position < 0) return undefined;
      break;
    }
    if (count === MOST_ATTRIBUTES) return undefined;
    const attribute = attributeIn(html, position, end);
    for (let earlier = 0; earlier < count; earlier++)
      if (gathered[earlier]?.name === attribute.name) return undefined;
    gathered[count++] = attribute;
    position = end;
  }
  return {
    tagName,
    attrs: gathered.slice(0, count),
    selfClosing: html.charCodeAt(position - 1) === SLASH,
    last: position,
  };
}

/**
 * parse5 takes a character at a time and makes a token of each word, which on a large page costs most of the time
 * and memory. This takes plain tags and runs of text whole, and leaves all else to parse5. Elements' offsets stay
 * right; line numbers and the places of attributes and text do not.
 */
class QuickTokenizer extends Tokenizer {
  private takesRuns = true;

  protected override emitCurrentTagToken(): void {
    const { tagName } = this.currentToken as Token.TagToken;
    // After these the parser may drop words and keep the spaces between them, which then need tokens of their own.
    if (tagName === 'frameset' || tagName === 'col') this.takesRuns = false;
    super.emitCurrentTagToken();
  }

  private takeTag(): boolean {
    const { preprocessor } = this;
    const isEndTag = preprocessor.html.charCodeAt(preprocessor.pos + 1) === SLASH;
    const start = preprocessor.pos + (isEndTag ? 2 : 1);
    const tag = plainTagAt(preprocessor.html, start);
    if (!tag) return false;
    preprocessor.pos = start;
    if (isEndTag) this._createEndTagToken();
    else this._createStartTagToken();
    const token = this.currentToken as Token.TagToken;
    token.tagName = tag.tagName;
    token.attrs = tag.attrs;
    token.selfClosing = tag.selfClosing;
    preprocessor.pos = tag.last;
    this.emitCurrentTagToken();
    return true;
  }

  private takeRun(codePoint: number, stateBefore: number, ordinaryEnd: RegExp): void {
    const { preprocessor } = this;
    const isVerbatim = codePoint > 0 && preprocessor.html.charCodeAt(preprocessor.pos) === codePoint;
    if (!this.takesRuns || !isVerbatim || this.state !== stateBefore) return;
    // White space at the start of a text has tokens of its own, by which the parser decides where it belongs.
    const isBlank = codePoint === 0x20 || codePoint === 0x0a || codePoint === 0x09;
    if (!isBlank && codePoint < 0x20) return;
    const start = preprocessor.pos + 1;
    const pattern = isBlank ? BLANKS_END : ordinaryEnd;
    pattern.lastIndex = start;
    const end = pattern.test(preprocessor.html) ? pattern.lastIndex - 1 : preprocessor.html.length;
    if (end === start) return;
    this._flushRun(detach(preprocessor.html.slice(start, end)));
    preprocessor.pos = end - 1;
  }

  protected override _createCharacterToken(type: Token.CharacterToken['type']): void {
    this.currentCharacterToken = { type, chars: '', location: null };
  }

  protected override _stateData(codePoint: number): void {
    if (codePoint === LESS_THAN && this.takeTag()) return;
    const { state } = this;
    super._stateData(codePoint);
    this.takeRun(codePoint, state, TEXT_END);
  }

  protected override _stateRawtext(codePoint: number): void {
    const { state } = this;
    super._stateRawtext(codePoint);
    this.takeRun(codePoint, state, RAW_TEXT_END);
  }

  protected override _stateScriptData(codePoint: number): void {
    const { state } = this;
    super._stateScriptData(codePoint);
    this.takeRun(codePoint, state, SCRIPT_END);
  }

  protected override _stateComment(codePoint: number): void {
    const { state } = this;
    super._stateComment(codePoint);
    this.takeRun(codePoint, state, COMMENT_END);
  }
}

export class QuickParser<Tree extends TreeAdapterTypeMap> extends Parser<Tree> {
  constructor(options?: ParserOptions<Tree>) {
    super(options);
    this.tokenizer = new QuickTokenizer(this.options, this);
  }
}
