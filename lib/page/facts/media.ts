import type { PageElement } from '../dom.ts';
import type { Regions } from './regions.ts';
import type { PageFacts } from './schema.ts';

const MEANINGLESS_ALT =
  /^(?:(?:image|img|photo|picture|pic|graphic|untitled|alt|alt text|bild|imagen?|null|undefined|dsc|screenshot)[\s_-]*\d*|\S+\.(?:jpe?g|png|gif|webp|avif|svg))$/i;
const PLAYER =
  /youtube(?:-nocookie)?\.com\/embed\/|player\.vimeo\.com|dailymotion\.com\/embed|wistia\.(?:net|com)\/embed/;

function isPoor(image: PageElement): boolean {
  const alt = image.getAttribute('alt');
  if (alt !== null && !MEANINGLESS_ALT.test(alt.trim())) return false;
  return (
    !image.matches(
      '[role="presentation"], [role="none"], [aria-label], [aria-labelledby], [width="0"], [width="1"], [height="1"]',
    ) && !image.closest('[aria-hidden="true"], [hidden], [style*="display:none"], [style*="display: none"]')
  );
}

export function readPoorImages(regions: Regions): PageFacts['poorImages'] {
  return regions
    .all('img')
    .filter(isPoor)
    .slice(0, 1000)
    .map((image) => ({
      src: (regions.urlIn(image, 'src') ?? regions.urlIn(image, 'data-src') ?? '').slice(0, 300),
      alt: image.getAttribute('alt'),
    }));
}

export function readVideo(regions: Regions): PageFacts['video'] {
  for (const element of regions.content('video, iframe[src]')) {
    const url = regions.urlIn(element, 'src') ?? regions.urlIn(element.querySelectorAll('source')[0], 'src');
    const isPlayer = element.localName === 'iframe';
    if (url && (!isPlayer || PLAYER.test(url)))
      return { url, isPlayer, poster: regions.urlIn(element, 'poster') };
  }
  return undefined;
}
