import { LIMITS } from '../../util/limits.ts';
import { collapseSpace } from '../../util/words.ts';
import type { PageElement, PageNode } from '../dom.ts';
import { linesOf } from '../text.ts';

/** An element without text takes about as long to read as this many characters. */
const ELEMENT_COST = 10;

/**
 * Reads the text of a page's properties. Nested properties each hold all the text below them, which grows
 * with the square of the page, so there is a limit to what is read more than once.
 */
export class PropertyTexts {
  private readonly seen = new Set<PageNode>();
  private left: number = LIMITS.repeatedCharacters;

  /** Undefined for text that would be repeated past the limit. */
  of(element: PageElement): string | undefined {
    const isSpent = this.left < 0;
    let repeats = 0;
    const lines = linesOf(element, (node) => {
      const isRepeat = this.seen.has(node);
      if (isRepeat) repeats++;
      else this.seen.add(node);
      return isRepeat && isSpent ? [] : undefined;
    });
    if (repeats > 0) this.left -= lines.length + repeats * ELEMENT_COST;
    return repeats > 0 && isSpent ? undefined : collapseSpace(lines);
  }
}
