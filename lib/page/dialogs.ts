import { memoByObject } from '../util/memo.ts';
import { isDisplayed, type PageElement, type PageNode, type PageView, selectAll } from './dom.ts';

const DIALOG = 'dialog[open], [role="dialog"], [role="alertdialog"], [aria-modal="true"]';

const isShown = (element: PageElement, view: PageView): boolean =>
  !element.closest('[aria-hidden="true"], [inert]') &&
  isDisplayed(element, view) &&
  view.styleOf(element).visibility === 'visible';

const hasOpenDialog = memoByObject((view: PageView): boolean =>
  selectAll(view.document, DIALOG)
    .slice(0, 100)
    .some((dialog) => isShown(dialog, view)),
);

/** A modal dialog, such as a cookie notice, hides the page from screen readers only until it is closed. */
export function isBehindDialog(element: PageElement, view: PageView): boolean {
  return hasOpenDialog(view) && !element.closest(DIALOG) && holdsPage(view).has(element);
}

/** The elements around the page's main content, or failing that around its first title. */
const holdsPage = memoByObject((view: PageView): Set<PageNode> => {
  const around = new Set<PageNode>();
  const outside = (selector: string): PageElement | undefined =>
    selectAll(view.document, selector).find((element) => !element.closest(DIALOG));
  const main = outside('main, [role="main"]');
  for (
    let node: PageNode | null | undefined = main ?? outside('h1')?.parentNode;
    node;
    node = node.parentNode
  )
    around.add(node);
  return around;
});
