const RUN = 10;
const MULTIPLIER = 0x01000193;

/** The hash of each run of RUN characters, each worked out from the one before. */
function forEachRun(text: string, use: (hash: number) => void): void {
  let leading = 1;
  for (let power = 0; power < RUN; power++) leading = Math.imul(leading, MULTIPLIER);
  let hash = 0;
  for (let index = 0; index < text.length; index++) {
    hash =
      (Math.imul(hash, MULTIPLIER) +
        text.charCodeAt(index) -
        (index < RUN ? 0 : Math.imul(text.charCodeAt(index - RUN), leading))) |
      0;
    if (index >= RUN - 1) use(Math.imul(hash ^ (hash >>> 15), 0x85ebca6b));
  }
}

/** Tells how much of a text occurs in a long one, in time that does not depend on the long one's length. */
export class TextIndex {
  private readonly text: string;
  private readonly bits: Uint8Array;
  private readonly shift: number;

  constructor(text: string) {
    this.text = text;
    // At 32 bits or more for each run, about 3 in 100 absent runs seem present, which errs towards silence.
    const size = Math.max(12, Math.ceil(Math.log2(text.length + 1)) + 5);
    this.shift = 32 - size;
    this.bits = new Uint8Array(2 ** (size - 3));
    forEachRun(text, (hash) => {
      const bit = hash >>> this.shift;
      this.bits[bit >>> 3] = (this.bits[bit >>> 3] ?? 0) | (1 << (bit & 7));
    });
  }

  /** From 0 to 1. */
  shareOf(needle: string): number {
    if (needle.length < RUN) return this.text.includes(needle) ? 1 : 0;
    let found = 0;
    forEachRun(needle, (hash) => {
      const bit = hash >>> this.shift;
      found += ((this.bits[bit >>> 3] ?? 0) >>> (bit & 7)) & 1;
    });
    return found / (needle.length - RUN + 1);
  }
}
