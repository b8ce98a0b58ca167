import { type PageElement, type PageParent, selectAll } from '../../page/dom.ts';
import { append } from '../../util/collections.ts';
import type { StyleOf } from './concealment.ts';

const MOST_RULES = 2000;
const MAY_CONCEAL =
  /display|hidden|collapse|opacity|zoom|scale|font|color|background|clip|position|transform|transition|animation|indent|line-through|\d{3}/;
/** What the usual frameworks' style sheets hide. */
const HIDING_CLASS =
  /(?:^|\s)(?:hidden|hide|is-hidden|d-none|invisible|sr-only|visually-?hidden|screen-reader-(?:text|only)|(?:a-)?off-?screen)(?:\s|$)/i;
const COMMENT = /\/\*.*?(?:\*\/|$)/gs;
const SHOWN_WHEN_WIDE = /\b(?:sm|md|lg|xl)[:-](?:block|flex|grid|inline|table)/;

/** The rules that hold on a wide screen, as [selector, declarations]. */
function* rulesIn(sheet: string): Generator<[string, string]> {
  const open: string[] = [];
  for (const [, text = '', brace] of sheet.replace(COMMENT, '').matchAll(/([^{}]*)([{}]|$)/g)) {
    if (brace === '{') open.push(text.slice(text.lastIndexOf(';') + 1).trim());
    const selector = brace === '}' ? open.pop() : undefined;
    const applies = (outer: string): boolean =>
      /^@(?:layer|supports|media(?!.*(?:print|max-|prefers)))/.test(outer);
    if (selector && open.length < 5 && open.every(applies) && MAY_CONCEAL.test(text)) yield [selector, text];
  }
}

function matching(document: PageParent, selector: string): PageElement[] {
  try {
    return selectAll(document, selector);
  } catch {
    // A pseudo-element, or a selector that only a browser knows.
    return [];
  }
}

/** Roughly: by its ids, and then its classes and attributes. */
const specificityOf = (selector: string): number =>
  100 * selector.split('#').length + selector.split(/[.[]/).length;

/** For HTML that nothing renders: the styles in its attributes and its own style elements. */
export function declaredStyles(document: PageParent): StyleOf {
  const fromSheets = new Map<PageElement, string[]>();
  const rules = selectAll(document, 'style:not([media="print"])')
    .filter((style) => !style.closest('noscript'))
    .flatMap((style) => [...rulesIn(style.textContent ?? '')]);
  const inOrder = rules
    .slice(-MOST_RULES)
    .flatMap(([selectors, declarations]) =>
      selectors.split(/,(?![^()]{0,200}\))/).map((selector) => [selector, declarations] as const),
    )
    .sort(([a], [b]) => specificityOf(a) - specificityOf(b));
  for (const [selector, declarations] of inOrder)
    for (const element of matching(document, selector)) append(fromSheets, element, declarations);

  return (element) => {
    const classes = element.getAttribute('class') ?? '';
    const style = new Map([
      ['color', (element.localName === 'font' && element.getAttribute('color')?.toLowerCase()) || ''],
    ]);
    const important = new Set<string>();
    const declarations = [...(fromSheets.get(element) ?? []), element.getAttribute('style') ?? ''].join(';');
    for (const declaration of declarations.replace(COMMENT, '').toLowerCase().split(';')) {
      const [name = '', value = '', mark] = declaration.split(/[:!]/).map((part) => part.trim());
      if (mark || !important.has(name)) style.set(name, value);
      if (mark === 'important') important.add(name);
    }
    const isHidden =
      style.get('display')?.startsWith('var(') ||
      element.matches('[hidden], dialog:not([open]), [popover]') ||
      (HIDING_CLASS.test(classes) && !SHOWN_WHEN_WIDE.test(classes));
    if (isHidden) style.set('display', 'none');
    return (property) => style.get(property) ?? '';
  };
}
