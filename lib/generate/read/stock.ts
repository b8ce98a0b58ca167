import { meta } from '../../stated/stated.ts';
import { unique } from '../../util/collections.ts';
import { label } from './labels.ts';
import type { Source } from './source.ts';

/** The negative wordings come first, since they hold the positive ones. */
const STOCK: readonly [string, RegExp][] = [
  [
    'OutOfStock',
    label(
      'out[ _-]?of[ _-]?stock|oos|sold ?out|(?:currently )?unavailable|not in stock|ausverkauft|nicht (?:mehr )?(?:verfügbar|lieferbar|auf lager|vorrätig)|rupture de stock|épuisé|indisponible|agotado|sin stock|no disponible|esgotado|indisponível|esaurito|non disponibile|uitverkocht|niet op voorraad|niedostępny|vyprodáno|slut i lager|(?:ikke på lager)|stokta yok|нет в наличии',
      '在庫切れ|在庫なし|売り切れ|缺货|품절',
    ),
  ],
  ['PreOrder', label('pre[ _-]?order|vorbestell\\p{L}+|précommande|preventa')],
  ['BackOrder', label('back[ _-]?order')],
  [
    'InStock',
    label(
      'in[ _-]?stock|auf lager|sofort (?:lieferbar|verfügbar)|vorrätig|en stock|em estoque|em stock|disponibilità immediata|op voorraad|w magazynie|skladem|i lager|på lager|varastossa|stokta var|în stoc|raktáron|в наличии|в наявності',
      '在庫あり|有货|現貨',
    ),
  ],
];
/** A buy box ends within this many lines of the title. */
export const BUY_BOX = 40;

// Any other word beside a wording may undo it, in whatever language: "no longer in stock", "almost sold out".
const BEFORE =
  /(?:^|[:：|·•,] ?)\P{L}*(?:(?:this|product|item|is|only|left|items|currently|temporarily|now|nur|noch|derzeit|zurzeit|leider|stück|есть|є)\P{L}+)*$/iu;
const AFTER = /^(?:\P{L}*$| ?[,.!(|·•–—-]| (?:and|&|now|online)\b|:? \d)/iu;
const NONE_LEFT = /(?:^|[ (])0(?![\d.,])/;

const stockIn = (text: string): string | undefined => STOCK.find(([, words]) => words.test(text))?.[0];

function stockStatedBy(line: string): string | undefined {
  const [state, words] = STOCK.find(([, each]) => each.test(line)) ?? [];
  const [before = '', after = ''] = words ? line.split(words) : [];
  return BEFORE.test(before) && AFTER.test(after) && !(state === 'InStock' && NONE_LEFT.test(line))
    ? state
    : undefined;
}

export function readAvailability(source: Source): string | undefined {
  const tagged =
    meta(source.page, 'product:availability', 'og:availability') ?? source.property('availability');
  // WooCommerce puts the state among the classes of the product's box.
  const inClass = /\b(?:in|outof)stock\b/.exec(
    source.regions.title?.closest('.product')?.getAttribute('class') ?? '',
  )?.[0];
  const shown = source
    .linesAround(3, BUY_BOX)
    .filter(({ text, element }) => text.length < 50 && !source.isInTile(element))
    .flatMap(({ text }) => stockStatedBy(text) ?? []);
  const [only, other] = unique(shown);
  // Themes keep a "Sold out" badge ready beside a working buy button.
  const isInDoubt = other !== undefined || (only === 'OutOfStock' && source.page.facts.buyButtons > 0);
  const [state, rival] = unique(
    [stockIn(tagged?.value ?? inClass ?? '') ?? [], (!isInDoubt && only) || []].flat(),
  );
  return state && !rival ? `https://schema.org/${state}` : undefined;
}
