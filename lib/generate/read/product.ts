import { BUY_WORDS } from '../../page/facts/commerce.ts';
import { meta, refine, type Stated, stated } from '../../stated/stated.ts';
import { isValidGtin } from '../../values/check-digits.ts';
import { SAYS_NONE } from '../../values/stand-ins.ts';
import type { Fields } from '../details.ts';
import { asName, fieldLabel, label, labelled } from './labels.ts';
import { readOffer } from './offer.ts';
import type { Source } from './source.ts';

const BRAND = fieldLabel(
  'brand(?: name)?|manufacturer|make|vendor|marke|hersteller|marque|fabricant|marca|fabricante|merk|marka|producent|značka|výrobce|varumärke|mærke|бренд|производитель|ブランド|メーカー|品牌|브랜드',
);
const BRAND_ELEMENT =
  '.p-brand, [class*="vendor" i], [class*="brand" i], [class*="manufacturer" i], a[href*="/brand/"], a[href*="/brands/"]';
const SKU = label(
  String.raw`sku|(?:item|product|article|stock) (?:no|number|code|#)|item(?= ?#)|artikel-?(?:nummer|nr)|art\.? ?-?nr|bestellnummer|réf(?:érence)?|ref(?:erencia|erência)?|c[oó]digo(?: do produto)?|codice(?: articolo| prodotto)?|kod produktu|varenummer|ürün kodu|артикул|код товара`,
  '商品番号|商品コード|品番|货号',
);
const MPN = label(
  String.raw`mpn|(?:manufacturer|mfr\.?) part (?:no|number|#)|hersteller-?(?:artikel)?(?:nummer|nr)`,
);
const GTIN = label('(?:gtin|ean|upc|jan|isbn)(?:-?1[234])?(?:[ -](?:code|number|nummer))?|barcode|штрихкод');

const asCode = (text: string): string | undefined =>
  /^(?=\S*\d)[\p{L}\d][\p{L}\d./_-]{1,38}[\p{L}\d](?=$| [|·•/(]| \p{L}{3,}.{0,20}:)/u.exec(text)?.[0];

/** Shops fill an empty field with a stand-in, or leave it so that the next line seems its value. */
const asBrand = (text: string): string | undefined =>
  SAYS_NONE.test(text) || /^n\/a$/i.test(text) || BUY_WORDS.test(text) ? undefined : asName(text);

function asGtin(text: string): string | undefined {
  const digits = /^\d[\d-]{7,17}/.exec(text)?.[0].replaceAll('-', '') ?? '';
  return isValidGtin(digits) ? digits : undefined;
}

/** A brand's name stands just above or below the product's. */
function brandByTitle(source: Source): Stated | undefined {
  const name = source
    .own(BRAND_ELEMENT)
    .filter(
      (element) =>
        Math.abs(source.offsetOf(element)) <= 3 &&
        source.regions.distanceOf(element) <= 4 &&
        !source.isIn(element, '[class*="navbar" i], [class*="logo" i]'),
    )
    .map((element) => source.textOf(element, 40)?.replace(/^(?:by|von|par) /i, ''))
    .find(
      (text) =>
        text &&
        asBrand(text) &&
        text !== source.title?.value &&
        !BRAND.test(text) &&
        !/\b(?:all|more|view|shop|visit|brands)\b/i.test(text),
    );
  return stated(name, 'the brand beside the title');
}

export function readProduct(source: Source): Fields {
  const { page } = source;
  const lines = source
    .linesAround(5, 400)
    .filter(({ text, element }) => text.length < 120 && !source.isInTile(element));
  const brand =
    refine(meta(page, 'product:brand', 'og:brand') ?? source.property('brand'), asBrand) ??
    labelled(source, lines, BRAND, asBrand) ??
    brandByTitle(source) ??
    // A maker's own shop puts its name before the product's.
    refine(source.siteName, (name) => (source.title?.value.startsWith(`${name} `) ? name : undefined));
  const [skuElement] = source.own('.sku, .u-identifier').filter((element) => !source.isInTile(element));
  const gtin = ['gtin', 'gtin13', 'gtin12', 'gtin14', 'gtin8']
    .map((name) => source.property(name))
    .find(Boolean);
  return {
    brand: refine(brand, (name) => ({ '@type': 'Brand', name })),
    sku:
      refine(source.property('sku'), asCode) ??
      labelled(source, lines, SKU, asCode) ??
      refine(
        stated(source.textOf(skuElement), 'the item number') ?? meta(page, 'product:retailer_item_id'),
        asCode,
      ),
    mpn:
      refine(source.property('mpn') ?? meta(page, 'product:mfr_part_no'), asCode) ??
      labelled(source, lines, MPN, asCode),
    gtin:
      refine(gtin ?? meta(page, 'product:ean', 'product:upc', 'product:gtin'), asGtin) ??
      labelled(source, lines, GTIN, asGtin),
    ...readOffer(source),
  };
}
