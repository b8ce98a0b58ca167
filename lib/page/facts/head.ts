import { collapseSpace } from '../../util/words.ts';
import type { Regions } from './regions.ts';
import type { PageFacts } from './schema.ts';

const USEFUL_META =
  /^(?:description|robots|googlebot|application-name|(?:og|article|product|twitter|business|event|video|profile):.*)$|author|creator|date|publish/;

export function readMeta(regions: Regions): PageFacts['meta'] {
  return regions
    .all('meta[content]')
    .flatMap((element): PageFacts['meta'] => {
      const names = new Set(
        ['name', 'property'].map((attribute) => element.getAttribute(attribute)?.trim().toLowerCase() ?? ''),
      );
      return [...names]
        .filter((name) => USEFUL_META.test(name))
        .map((name) => [name, collapseSpace(element.getAttribute('content') ?? '').slice(0, 2000)]);
    })
    .slice(0, 300);
}

export const readTitles = (regions: Regions): string[] =>
  regions
    .all('title')
    .filter((title) => !title.closest('svg'))
    .map((title) => collapseSpace(title.textContent ?? '').slice(0, 2000))
    .slice(0, 10);

export const readAlternates = (regions: Regions): PageFacts['alternates'] =>
  regions
    .all('link[rel~="alternate" i][hreflang]')
    .slice(0, 300)
    .map((link) => ({
      language: link.getAttribute('hreflang')?.trim() ?? '',
      url: regions.urlIn(link, 'href') ?? '',
    }));
