import type { PageElement, PageNode } from '../dom.ts';
import { linesOf } from '../text.ts';
import type { Regions } from './regions.ts';

const LONGEST = 200_000;
const MOST = 500;
const AS_SOURCE = 'noscript, script[type*="template" i], script[type*="html" i], script[type*="tmpl" i]';
const ATTRIBUTES = ['data-answer', 'data-content', 'data-bs-content', 'srcdoc'];

type Template = PageElement & { content?: PageNode & Pick<PageElement, 'querySelectorAll'> };

/** Text that the page holds ready for a script to show, as accordions and pop-overs do. */
export function readDormant(regions: Regions): string {
  const texts = [
    ...regions.all(AS_SOURCE).map(({ textContent }) => textContent),
    ...ATTRIBUTES.flatMap((name) => regions.all(`[${name}]`).map((element) => element.getAttribute(name))),
  ];
  const templates: Template[] = regions.all('template');
  // The list grows as templates turn up within templates.
  for (let index = 0; index < Math.min(templates.length, MOST); index++) {
    const { content } = templates[index] as Template;
    if (!content) continue;
    texts.push(linesOf(content));
    templates.push(...Array.from(content.querySelectorAll('template')).slice(0, MOST));
  }
  return texts.join('\n').slice(0, LONGEST);
}
