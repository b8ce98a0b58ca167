import type { Token } from './tokens.ts';

/** The indentation of a block's lines, which shows the nesting its author meant when brackets do not. */
export class Layout {
  private readonly lines = new Map<Token, { indent: string; startsLine: boolean }>();

  constructor(text: string, tokens: readonly Token[]) {
    let indent = '';
    let previousEnd = 0;
    for (const token of tokens) {
      const gap = text.slice(previousEnd, token.start);
      const startsLine = previousEnd === 0 || gap.includes('\n');
      if (startsLine) indent = /^[^\S\r\n]*/.exec(gap.slice(gap.lastIndexOf('\n') + 1))?.[0] ?? '';
      this.lines.set(token, { indent, startsLine });
      previousEnd = token.end;
    }
  }

  /** The leading space of the token's line. */
  indentOf(token: Token): string {
    return this.lines.get(token)?.indent ?? '';
  }

  startsLine(token: Token | undefined): token is Token {
    return token !== undefined && this.lines.get(token)?.startsLine === true;
  }

  /** How much deeper than the opener's line the token stands; undefined unless it starts a line. */
  depthFrom(opener: Token, token: Token | undefined): number | undefined {
    return this.startsLine(token) ? this.indentOf(token).length - this.indentOf(opener).length : undefined;
  }
}
