import { isElement, type PageElement, type PageNode, type PageView } from '../../page/dom.ts';
import { own } from '../../util/collections.ts';

/** A CSS property's value; empty where it is not known. */
export type Style = (property: string) => string;
export type StyleOf = (element: PageElement) => Style;

/** For a document that a browser is rendering. */
export const computedStyle: StyleOf = (element) => {
  const style = getComputedStyle(element as Element);
  return (property) => style.getPropertyValue(property);
};

type Colour = [red: number, green: number, blue: number, alpha: number];

/** What text inherits. An unknown colour conceals nothing. */
interface Ink {
  isTiny: boolean;
  isInvisible: boolean;
  colour: Colour | undefined;
  background: Colour | undefined;
}

const WHITE: Colour = [255, 255, 255, 1];
const PLAIN: Ink = { isTiny: false, isInvisible: false, colour: undefined, background: WHITE };
const NAMED: Record<string, Colour> = { black: [0, 0, 0, 1], transparent: [0, 0, 0, 0] };
const NEARLY_WHITE =
  /^(?:snow|ivory|azure|mintcream|seashell|\w*white(?:smoke)?|hsla?\([^%]*%[ ,]*(?:100|9[7-9])%\))$/;
const PIXELS: Record<string, number> = { em: 16, rem: 16, pt: 4 / 3, vw: 12, vh: 8, '%': 0.16 };
const OFFSETS = ['left', 'top', 'right', 'margin-left', 'margin-top', 'text-indent'];
const FAR = -900;
const BEYOND_ANY_SCREEN = 5000;

function colourOf(text: string): Colour | undefined {
  if (NEARLY_WHITE.test(text)) return WHITE;
  const hex = /^#([\da-f]{3,8})$/.exec(text)?.[1];
  const channels = hex
    ? hex
        .match(hex.length > 4 ? /../g : /./g)
        ?.map((digits, index) => Number.parseInt(digits.padEnd(2, digits), 16) / (index === 3 ? 255 : 1))
    : text.startsWith('rgb') && text.match(/[\d.]+/g)?.map(Number);
  if (!channels) return own(NAMED, text);
  const [red = 0, green = 0, blue = 0, alpha = 1] = channels;
  return [red, green, blue, alpha];
}

/** NaN for what is no length, so that every comparison fails. */
function pixels(length: string): number {
  const [, amount, unit = ''] = /^(-?[\d.]+(?:e\+?\d+)?)([a-z%]*)/.exec(length) ?? [];
  return Number(amount) * (own(PIXELS, unit) ?? 1);
}

function hidesBox(style: Style): boolean {
  const isFlat = ['width', 'height', 'max-width', 'max-height'].some((side) => pixels(style(side)) <= 1);
  return (
    style('display') === 'none' ||
    style('content-visibility') === 'hidden' ||
    ['opacity', 'zoom', 'scale'].some((factor) => pixels(style(factor)) < 0.1) ||
    (isFlat && /hidden|clip/.test(style('overflow'))) ||
    (/absolute|fixed/.test(style('position')) && pixels(style('left')) >= BEYOND_ANY_SCREEN) ||
    OFFSETS.some((side) => pixels(style(side)) <= FAR) ||
    /^rect\((?:[01](?:px)?[ ,]*){4}\)/.test(style('clip')) ||
    /^(?:inset\((?:50|100)%|circle\(0(?:px|%)?[ )])/.test(style('clip-path')) ||
    /(?:scale[xy]?\(|matrix\((?=0, 0,))0[,)]|-\d{4}/.test(style('transform')) ||
    /opacity\(0%?\)/.test(style('filter'))
  );
}

function inkOf(style: Style, outer: Ink): Ink {
  const size = pixels(style('font-size') || style('font').replace(/^\d00 /, ''));
  const pen = style('-webkit-text-fill-color') || style('color');
  const visibility = style('visibility');
  const paint = style('background-color') || style('background');
  const fill = colourOf(paint);
  const isUnknown = /\(/.test(style('background-image')) || (!fill && !/^(?:none)?$/.test(paint));
  return {
    isTiny: Number.isNaN(size) ? outer.isTiny : size < 5,
    isInvisible: visibility ? /hidden|collapse/.test(visibility) : outer.isInvisible,
    colour: pen ? colourOf(pen) : outer.colour,
    background: isUnknown ? undefined : fill && fill[3] > 0.5 ? fill : outer.background,
  };
}

function blendsIn({ colour, background }: Ink): boolean {
  if (!colour) return false;
  const isLike = (other: Colour): boolean =>
    colour.slice(0, 3).every((channel, index) => Math.abs(channel - (other[index] ?? 0)) < 24);
  return colour[3] < 0.1 || (!!background && isLike(background));
}

/** The page without what a visitor cannot see: undisplayed, moved away, clipped, tiny or in the colour behind it. */
export function visibleView(view: PageView, styleOf: StyleOf): PageView {
  const inks = new Map<PageNode, Ink>();
  const children = new Map<PageNode, PageNode[]>();
  const isVisible = (node: PageNode, parent: PageNode): boolean => {
    const outer = inks.get(parent) ?? PLAIN;
    if (!isElement(node)) {
      // A title is often white on a picture that is no background.
      const isTitle = isElement(parent) && !!parent.closest('h1');
      return (
        !/\S/.test(node.nodeValue ?? '') ||
        !(outer.isTiny || outer.isInvisible || (blendsIn(outer) && !isTitle))
      );
    }
    const style = styleOf(node);
    // Pages hide themselves until a script has run.
    const isPage = node.localName === 'html' || node.localName === 'body';
    const ink = inkOf(style, outer);
    inks.set(node, isPage ? { ...ink, isInvisible: false } : ink);
    return isPage || !(hidesBox(style) || (node.localName === 'img' && ink.isInvisible));
  };
  return {
    ...view,
    renderedChildren(node) {
      const visible =
        children.get(node) ??
        Array.from(view.renderedChildren(node) ?? node.childNodes).filter((child) => isVisible(child, node));
      children.set(node, visible);
      return visible;
    },
  };
}
