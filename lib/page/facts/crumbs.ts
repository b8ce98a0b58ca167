import { selectAll } from '../dom.ts';
import { type Regions, shortText } from './regions.ts';
import type { PageLink } from './schema.ts';

const TRAIL = '[class*="breadcrumb" i], [id*="breadcrumb" i], [aria-label*="breadcrumb" i]';
const SEPARATORS = /^[\s›»>/|→•·\\-]+|[\s›»>/|→•·\\-]+$/g;

export function readCrumbs(regions: Regions): PageLink[] {
  for (const trail of regions.all(TRAIL).slice(0, 10)) {
    const whole = shortText(trail, 400);
    const links = whole ? selectAll(trail, 'a[href]') : [];
    const crumbs: PageLink[] = links
      .map((link) => ({
        text: (shortText(link, 200) ?? link.getAttribute('aria-label') ?? '').replace(SEPARATORS, ''),
        url: regions.urlIn(link, 'href'),
      }))
      .filter(({ text }) => text);
    const last = crumbs.at(-1);
    if (!whole || !last || crumbs.length > 10) continue;
    // The current page usually ends the trail, without a link.
    const position = crumbs.reduce(
      (from, { text }) => Math.max(from, whole.indexOf(text, from) + text.length),
      0,
    );
    const current = whole.slice(position).replace(SEPARATORS, '');
    return current ? [...crumbs, { text: current }] : crumbs;
  }
  return [];
}
