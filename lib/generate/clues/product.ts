import { BUY_WORDS } from '../../page/facts/commerce.ts';
import { shownPrices } from '../../stated/price.ts';
import { meta } from '../../stated/stated.ts';
import { anyOf } from '../../util/patterns.ts';
import type { Scene } from './scene.ts';

const PRICE_LINE = anyOf(
  [
    /^\D{0,16}(?:\p{Sc} ?\d|\d ?\p{Sc})/u,
    /^\D{0,16}\d[\d.,'’\s–-]{0,22}(?:\p{Sc}|(?:zł|kč|kr|kn|руб|(?:б\. ?)?р\.|грн|лв|дин|din|ft|lei|tl|đ|บาท|تومان|ريال|eur|usd|chf|pln|czk|huf|ron|sek|nok|dkk|aed|sar)(?!\p{L})|[円元원])/u,
    /^(?:\D{1,16}: ?)?(?:rs\.?|rp\.?|rm|kr\.?|fr\.|s\/\.?|ksh|chf|usd|eur|aed|sar|inr|zar) ?\d/,
  ],
  'iu',
);
const STOCK_WORDS =
  /^(?:in stock|out of stock|sold out|availability:|sku\b|ean\b|(?:item|product|model) (?:no\b|number|code|#)|artikel-?n|art\.? ?-?nr|auf lager|sofort (?:lieferbar|verfügbar)|en stock|référence\b(?!s)|c[oó]d(?:igo|ice)?\.? (?:d[eo]l? )?(?:produc?to|prodotto|articolo)|em estoque|op voorraad|kod produktu|dostępność|skladem|på lager|i lager|varenummer|ürün kodu|(?:нет |есть )?в наличии|артикул|код товар|商品番号|商品コード|在庫|货号|상품코드|מק["״]ט)/i;
const SHOP_WORDS =
  /^(?:add to (?:cart|bag|basket|wish ?list|compare)|buy (?:it )?now|(?:select|choose) (?:a )?(?:size|colou?r)|size (?:guide|chart)|quantity|qty|product (?:details|description|information)|specifications|(?:contact|chat with|about the) seller|seller (?:description|information)|in den warenkorb|zum warenkorb hinzufügen|(?:produkt|artikel) ?(?:details|beschreibung|informationen)|technische daten|ajouter au panier|caractéristiques|fiche technique|quantité|añadir al carrito|comprar|cantidad|quantidade|quantità|(?:descrip?[cç]\p{L}+|detal[lh]es) d[eo]l? produc?to|ficha técnica|scheda tecnica|product(?:omschrijving|informatie)|specificaties|opis produktu|dane techniczne|popis produktu|produktbeskriv\p{L}+|ürün (?:açıklaması|özellikleri)|(?:основные |технические )?характеристики|купить|в корзину|カートに入れる|商品(?:説明|詳細|详情)|상품 ?(?:정보|상세)|תיאור המוצר|وصف المنتج)\P{L}*$/iu;
/** Beyond those that the snapshot counts on buttons. */
const CART_WORDS =
  /warenkorb hinzu|^(?:kaufen|acheter|acquista|bestellen|kup teraz|kupi|koupit|kúpiť|köp|kjøp|køb|osta|купити|купи)$|i (?:varukorg|handlekurv|kurv)|ostoskoriin|kosárba|în co[șş]|u košaricu|u korpu|στο καλάθι|до кошика|в кошик|vào giỏ|ke keranjang|ใส่ตะกร้า|הוספה לסל|הוסף לסל|إلى السلة|به سبد/i;
const TERMS =
  /(?:in[ck]l|ex[ck]l|zzgl)\p{L}*\.? (?:\d+ ?% )?(?:vat|tax|gst|mwst|ust|btw|moms|mva)|\biva inclu|\bttc\b|\b(?:s|bez|vč\.) dph|kdv dahil|税込|free (?:shipping|delivery|returns)|^(?:ships|delivery) (?:in|within|by)|lieferzeit|versandkosten|livraison (?:gratuite|offerte)|env[ií]o gratis|frete|spedizione grat|gratis verzending|darmowa dostawa|^доставка|送料|배송비/iu;
const MAKER =
  /^(?:brand|make|manufacturer|condition|marke|hersteller|zustand|marque|marca|fabricante|produttore|merk|marka|producent|výrobce|бренд|производитель|メーカー|品牌|מותג) ?[:：]/i;
/** Shops write these into the title for search engines. */
const FOR_SALE =
  /^(?:buy|comprar?) |(?:kaufen|bestellen|kopen|for sale)(?: [|–—-] | bei |$)|pas cher|купить|купити|fiyatı|通販/i;

export const isPrice = (line: string): boolean => line.length < 40 && PRICE_LINE.test(line);

export function addProduct({
  page,
  labels,
  byTitle,
  belowTitle,
  afterMenus,
  isSigned,
  publication,
  add,
}: Scene): void {
  // A review has a price and a buy button too.
  if (isSigned && publication) return;
  const { buyButtons, titles } = page.facts;
  const showsPrice = byTitle.some(isPrice) || shownPrices(page).length > 0;
  const hasPriceBelow = belowTitle.some(isPrice);
  add(meta(page, 'product:price:amount', 'og:price:amount'), 'Product', 5, 'A meta tag gives a price');
  add(buyButtons > 0 && buyButtons <= 6, 'Product', publication ? 2 : 4, 'It has a buy button');
  add(
    labels.some((line) => line.length < 40 && STOCK_WORDS.test(line)),
    'Product',
    2,
    'It states a stock level or an item number',
  );
  add(showsPrice, 'Product', 2, 'It shows a price beside its title');
  add(!showsPrice && hasPriceBelow, 'Product', 1, 'It shows a price below its title');
  add(
    (showsPrice || hasPriceBelow) && belowTitle.some((line) => TERMS.test(line)),
    'Product',
    2,
    'It mentions tax or delivery near the price',
  );
  add(
    labels.some((line) => SHOP_WORDS.test(line)),
    'Product',
    2,
    'It has the parts of a product’s page',
  );
  // Some buy buttons are plain links.
  add(
    buyButtons === 0 &&
      (hasPriceBelow ? belowTitle : byTitle).some(
        (line) => line.length < 30 && (BUY_WORDS.test(line) || CART_WORDS.test(line)),
      ),
    'Product',
    2,
    'It offers to add something to a cart',
  );
  add(
    showsPrice && afterMenus.some((line) => MAKER.test(line)),
    'Product',
    2,
    'It states a brand or a condition',
  );
  add(FOR_SALE.test(titles[0] ?? ''), 'Product', 1, 'Its title offers something for sale');
}
