import { type DefaultTreeAdapterMap, Parser, type ParserOptions, Tokenizer } from 'parse5';

// A run ends at whatever the tokenizer's state, or its reading of line ends and surrogates, must see.
const TEXT = /[^<&\0\r\ud800-\udfff]*/y;
const RAW_TEXT = /[^<\0\r\ud800-\udfff]*/y;
const QUOTED = /[^"&\0\r\ud800-\udfff]*/y;

const BLANKS = /[ \t\n]*/y;

/**
 * parse5 takes a character at a time and makes a token of each word, which on a large page costs most of the time
 * and memory. After a first character this takes the whole run. Offsets stay right; line numbers do not.
 */
class RunTokenizer extends Tokenizer {
  private takeRun(codePoint: number, stateBefore: number, ordinary: RegExp): void {
    const { preprocessor } = this;
    const isVerbatim = codePoint > 0 && preprocessor.html.charCodeAt(preprocessor.pos) === codePoint;
    if (!isVerbatim || this.state !== stateBefore) return;
    // White space at the start of a text has tokens of its own, by which the parser decides where it belongs.
    const isBlank = codePoint === 0x20 || codePoint === 0x0a || codePoint === 0x09;
    if (!isBlank && codePoint < 0x20) return;
    const run = isBlank ? BLANKS : ordinary;
    const start = preprocessor.pos + 1;
    run.lastIndex = start;
    if (!run.test(preprocessor.html) || run.lastIndex === start) return;
    // The detour makes a copy; a slice would keep the whole page alive.
    this._flushRun(` ${preprocessor.html.slice(start, run.lastIndex)}`.slice(1));
    preprocessor.pos = run.lastIndex - 1;
  }

  protected override _stateData(codePoint: number): void {
    const { state } = this;
    super._stateData(codePoint);
    this.takeRun(codePoint, state, TEXT);
  }

  protected override _stateRawtext(codePoint: number): void {
    const { state } = this;
    super._stateRawtext(codePoint);
    this.takeRun(codePoint, state, RAW_TEXT);
  }

  protected override _stateScriptData(codePoint: number): void {
    const { state } = this;
    super._stateScriptData(codePoint);
    this.takeRun(codePoint, state, RAW_TEXT);
  }

  protected override _stateAttributeValueDoubleQuoted(codePoint: number): void {
    const { state } = this;
    super._stateAttributeValueDoubleQuoted(codePoint);
    this.takeRun(codePoint, state, QUOTED);
  }
}

export class QuickParser extends Parser<DefaultTreeAdapterMap> {
  constructor(options?: ParserOptions<DefaultTreeAdapterMap>) {
    super(options);
    this.tokenizer = new RunTokenizer(this.options, this);
  }
}
