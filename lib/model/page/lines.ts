import type { PageElement } from '../../page/dom.ts';
import { clip } from '../../util/words.ts';
import type { Passage } from './schema.ts';

/** What the elements around a node say about it. */
export interface Place {
  /** The element that starts its line. */
  block?: PageElement;
  list?: PageElement;
  level?: number;
  /** The bold lines that open the boxes around it. */
  captions: readonly string[];
  isInRow: boolean;
  isStruck: boolean;
  names: readonly string[];
  within: readonly string[];
}

type ZoneOf = (element: PageElement) => 'other' | 'template' | undefined;

const MOST_PASSAGES = 5000;
const LONGEST_PASSAGE = 5000;
/** Characters that show nothing, and can spell a message for a model. Persian and emoji need the two joiners. */
const UNSEEN = /(?!\u200c|\u200d|\ufe0f)[\p{Cc}\p{Cf}\p{Co}\p{Variation_Selector}]/gu;
/** Words in neighbouring elements that only a style sheet sets apart. */
const RUNS_ON = /^(?:\p{Nd}[\p{L}\p{Nd}]|[\p{L}:]\p{Nd}|[\p{Ll}:]\p{Lu})$/u;

const visible = (text: string): string =>
  text.toWellFormed().replace(/\s/g, ' ').replace(UNSEEN, '').replace(/ {2,}/g, ' ');

/** Gathers text nodes into passages. */
export class Lines {
  private readonly passages: Passage[] = [];
  private readonly numbers = new Map<PageElement | undefined, number>();
  private readonly zoneOf: ZoneOf;
  private headings: string[] = [];
  private open: { passage: Passage; block: Place['block'] } | undefined;

  constructor(zoneOf: ZoneOf) {
    this.zoneOf = zoneOf;
  }

  addText(written: string, place: Place): void {
    if (this.open?.block !== place.block) this.close();
    const text = visible(written);
    const words = text.trimStart();
    if (!this.open && words === '') return;
    this.open ??= { passage: this.passageAt(place), block: place.block };
    const { passage } = this.open;
    const last = passage.text.at(-1) ?? ' ';
    if (last !== ' ' && (text !== words || RUNS_ON.test(last + words.charAt(0)))) passage.text += ' ';
    if (words === '' || passage.text.length > LONGEST_PASSAGE) return;
    passage.parts.push({
      start: passage.text.length,
      names: place.names.join(' '),
      isStruck: place.isStruck,
    });
    passage.text += words;
  }

  addPicture(url: string, image: PageElement, place: Place): void {
    if (this.open?.block !== place.block) this.close();
    const file = /[^/]*$/.exec(url.replace(/[?#].*/, '').slice(-80))?.[0];
    const alt = clip(visible(image.getAttribute('alt') ?? ''), 100).trimEnd();
    const text = `[picture ${this.numberOf(image)}: ${file} ${alt}`;
    const parts = [{ start: 0, names: place.names.join(' '), isStruck: false }];
    this.keep(
      {
        ...this.passageAt(place),
        text: `${text.trim()}]`,
        parts,
        url,
        alt,
        level: undefined,
        list: undefined,
      },
      image,
    );
  }

  /** At the start of a block: a new line, or within a row a space. */
  part(isInRow: boolean): void {
    if (!isInRow) this.close();
    else if (this.open && !this.open.passage.text.endsWith(' ')) this.open.passage.text += ' ';
  }

  finish(): Passage[] {
    this.close();
    return this.passages;
  }

  private close(): void {
    if (!this.open) return;
    const { passage, block } = this.open;
    this.open = undefined;
    passage.text = passage.text.trimEnd();
    const { level, text } = passage;
    if (level) {
      passage.headings = Array.from({ length: level - 1 }, (_, index) => this.headings[index] ?? '');
      // What follows the title is under no section yet.
      this.headings = [...passage.headings, level === 1 ? '' : clip(text, 80)];
    }
    if (text.length <= LONGEST_PASSAGE) this.keep(passage, block);
  }

  private keep(passage: Passage, element: PageElement | undefined): void {
    if (this.passages.length >= MOST_PASSAGES) return;
    const zone = element && this.zoneOf(element);
    if (zone !== 'other') this.passages.push({ ...passage, isTemplate: zone === 'template' });
  }

  private numberOf(element: PageElement | undefined): number {
    if (!this.numbers.has(element)) this.numbers.set(element, this.numbers.size);
    return this.numbers.get(element) ?? 0;
  }

  private passageAt({ block, list, level, within, captions }: Place): Passage {
    return {
      text: '',
      parts: [],
      level,
      headings: this.headings,
      captions: [...captions],
      within: within.join(' '),
      block: this.numberOf(block),
      list: list && this.numberOf(list),
      isTemplate: false,
    };
  }
}
