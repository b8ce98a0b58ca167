import { type PageElement, selectAll } from '../../page/dom.ts';
import { nameWordsOf } from '../../page/facts/nearby.ts';
import { isSiteWideImage } from '../../stated/image.ts';
import { asWebUrl, meta, type Stated, stated } from '../../stated/stated.ts';
import { foldText } from '../../values/html-text.ts';
import { loosePath } from '../../values/urls.ts';
import { ancestry, type Source } from './source.ts';
import { isHostName, likeness, wordsIn } from './title.ts';

const LOGOS =
  'img[class*="logo" i], img[alt*="logo" i], [class*="logo" i] > img, [class*="logo" i] > a > img, link[rel*="icon" i]';
/** What Microdata, microformats, WordPress and the shop platforms call an item's main picture. */
const MAIN =
  'img[itemprop~="image"], img.u-photo, img.u-featured, img.wp-post-image, .wprm-recipe-image img, .tasty-recipes-image img, .woocommerce-product-gallery img, .product__media img, img.gallery-placeholder__image, .product-cover img, .productView-image img';
const NOT_THE_ITEM =
  /\b(?:avatar|author|logo|icon|badge|banner|ads?|advert\w*|sponsor\w*|emoji|rating|payment)\b/;
const NOT_A_PHOTO = /\.(?:svg|ico)(?:$|\?)|blank\.|spacer|pixel\.|lazy|loading|gravatar|avatar/i;
const THEME_FOLDER =
  /\/themes?\/|\/(?:assets|statics?)\/(?:im(?:g|ages)\/)?(?:og\/|share\/|social\/|[^/]*(?:social|share)[^/]*$)|\/img\/social\//i;
/** An item's own picture links only to a larger copy of itself. */
const LINK_TO_A_PAGE = /^(?!.*\.(?:jpe?g|png|webp|avif|gif))(?:https?:)?\//i;
/** What a file is for, which says nothing of what it shows. */
const FOR_SHARING = /^(?:ogp?|opengraph|share|sharing|social|fb|facebook|twitter|home)$/;
const FILLER = /^(?:image|img|card|media|preview|banner|cropped|\d{1,4}|\d+x\d+)$/;
/** Image servers call one of a picture's sizes the default: in its folder, or after its id. */
const DEFAULT_SIZE =
  /(?<=maxres|hq|sd)default|(?<=_)default(?=\/)|(?<=(?:[\da-f]{7}|\dx\d{3})[^/]{0,30}[_-])default/g;
const SMALLEST = 200;

/** A picture that loads lazily has a stand-in for its src. */
export function urlOfImage(image: PageElement | undefined, source: Source): string | undefined {
  return ['data-large_image', 'data-lazy-src', 'data-src', 'data-original', 'src']
    .map((attribute) => source.urlIn(image, attribute))
    .find((url) => url && !/[{}]|%7B/.test(url));
}

/** Named only for the site, or for being shared. */
function isGeneralName(file: string, { page, siteName }: Source): boolean {
  const words = wordsIn(file);
  const rest = words.filter((word) => !FOR_SHARING.test(word) && !FILLER.test(word)).join('');
  if (rest === '') return words.some((word) => FOR_SHARING.test(word));
  return isHostName(rest, page) || rest === foldText(siteName?.value ?? '');
}

function isOwnPicture(url: string, logos: readonly (string | undefined)[], source: Source): boolean {
  const { origin, pathname } = new URL(url);
  const file = /([^/]*)\.\w+$/.exec(pathname.slice(-100))?.[1] ?? '';
  const title = source.title?.value ?? '';
  const titleWords = new Set(wordsIn(title));
  // A picture named for its item is no stand-in, although "silicone" has "icon" in it.
  const plain =
    origin +
    pathname
      .replace(DEFAULT_SIZE, '')
      .replace(/[a-z]{4,}/gi, (word) => (titleWords.has(word.toLowerCase()) ? 'x' : word));
  // What ships with the theme is on every page, unless it is named for this one.
  const isOfTheme = THEME_FOLDER.test(url) && likeness(file, title) < 0.3;
  const isLogo = logos.some((logo) => logo && loosePath(logo) === loosePath(url));
  return !(
    isLogo ||
    isOfTheme ||
    url === `${origin}/` ||
    isSiteWideImage(plain, []) ||
    NOT_A_PHOTO.test(plain) ||
    isGeneralName(file, source)
  );
}

function pictureOnPage(source: Source, isOwn: (url: string) => boolean): string | undefined {
  const widthOf = (image: PageElement): number => Number(image.getAttribute('width') ?? Number.NaN);
  const [main] = source.all('main, article');
  const fits = (image: PageElement): boolean =>
    !(widthOf(image) < SMALLEST) &&
    !ancestry(image, 3).some(
      (each) => !source.regions.holdsTitle(each) && NOT_THE_ITEM.test(nameWordsOf(each)),
    ) &&
    !source.isInTile(image) &&
    !LINK_TO_A_PAGE.test(image.closest('a')?.getAttribute('href') ?? '');
  const isNear = (image: PageElement, lines: number): boolean => Math.abs(source.offsetOf(image)) <= lines;
  const images = source.own('img');
  const inMain = new Set(main ? selectAll(main, 'img') : []);
  return [
    ...source
      .own(MAIN)
      .filter(
        (image) => isNear(image, 30) || image.closest('[class*="recipe-image"], [class*="recipes-image"]'),
      ),
    ...images.filter(
      (image) =>
        isNear(image, 25) && likeness(image.getAttribute('alt') ?? '', source.title?.value ?? '') >= 0.75,
    ),
    ...images.filter(
      (image) =>
        isNear(image, 6) &&
        source.offsetOf(image) >= 0 &&
        inMain.has(image) &&
        !image.closest('a') &&
        ((widthOf(image) >= 2 * SMALLEST && !!image.getAttribute('alt')) || image.closest('figure')),
    ),
  ]
    .filter(fits)
    .map((image) => urlOfImage(image, source))
    .find((url) => url && isOwn(url));
}

/** The item's own picture, and never the site's logo or default. */
export function readImage(source: Source): Stated | undefined {
  const { page } = source;
  const logos = source.all(LOGOS).map((logo) => urlOfImage(logo, source) ?? source.urlIn(logo, 'href'));
  const isOwn = (url: string): boolean => isOwnPicture(url, [...logos, page.facts.contact.logo], source);
  const isSmall = Number(meta(page, 'og:image:width')?.value) < SMALLEST;
  return (
    (isSmall ? [] : ['og:image', 'og:image:url', 'og:image:secure_url', 'twitter:image', 'twitter:image:src'])
      .map((tag) => asWebUrl(page, meta(page, tag)))
      .find((found) => found && isOwn(found.value)) ??
    stated(pictureOnPage(source, isOwn), 'the main picture')
  );
}
