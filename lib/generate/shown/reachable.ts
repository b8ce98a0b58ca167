import {
  INLINE_ELEMENTS,
  isElement,
  type PageElement,
  type PageNode,
  type PageView,
  selectAll,
} from '../../page/dom.ts';
import { nameWordsOf } from '../../page/facts/nearby.ts';
import { type Style, type StyleOf, visibleView } from './concealment.ts';

/** What a click opens, as it often does a recipe, or scrolling brings in. */
const PANEL =
  /\b(?:tabs?|tabcontent|pane|panel|accordion|collaps\w*|expand\w*|toggle|(?:read|show)-?more|truncat\w*|animat\w*|fade\w*|reveal|wow|lazy\w*|slide|elementor-invisible|recipe\w*|re[cz]ept\w*)\b/;
const PANEL_ELEMENT = '[role="tabpanel"], [role="region"], [hidden="until-found"], [data-aos], [data-w-id]';
/** A list that lacks the rows behind its "Show all" would be wrong. */
const FOLDED_ROW = 'ol > li, [class*="ingredient" i] li';

const fadesIn = (style: Style): boolean =>
  ['transition', 'transition-duration', 'animation', 'animation-duration'].some((name) =>
    /[1-9]\d*m?s\b/.test(style(name)),
  );

const isInherited = ({ parentNode }: PageElement, styleOf: StyleOf): boolean =>
  !!parentNode && isElement(parentNode) && styleOf(parentNode)('visibility') === 'hidden';

/** The page without what a visitor can neither see nor open. */
export function reachableView(view: PageView, styleOf: StyleOf): PageView {
  const { document } = view;
  const [title] = selectAll(document, 'h1');
  // Pages hide their content until a script has run.
  const frame = new Set<PageNode>();
  for (const anchor of [title, ...selectAll(document, 'main')])
    for (let node: PageNode | null | undefined = anchor; node; node = node.parentNode) frame.add(node);
  const controlled = new Set(
    selectAll(document, '[aria-controls]').map((control) => control.getAttribute('aria-controls') ?? ''),
  );
  // A <time> and an h1 are there for programs too.
  const isKept = (element: PageElement): boolean =>
    (!INLINE_ELEMENTS.has(element.localName) && PANEL.test(nameWordsOf(element))) ||
    controlled.has(element.getAttribute('id') ?? ' ') ||
    element.matches(`${PANEL_ELEMENT}, ${FOLDED_ROW}, time[datetime], h1`);
  const titleColour = title && styleOf(title)('color');

  return visibleView(view, (element) => {
    const style = styleOf(element);
    // Its background still decides which text on it can be read.
    if (frame.has(element) || isKept(element))
      return (property) => (property.startsWith('background') ? style(property) : '');
    return (property) => {
      const value = style(property);
      if (property === 'opacity' && value === '0' && fadesIn(style)) return '';
      // A browser hands a closed panel's visibility down to all that is in it.
      if (property === 'visibility' && value === 'hidden' && isInherited(element, styleOf)) return '';
      // A byline is often white on a picture, as the title is.
      return /^(?:-webkit-text-fill-)?color$/.test(property) && value && value === titleColour
        ? 'unknown'
        : value;
    };
  });
}
