// The words by which pages label prices and ratings. A language that is missing makes a check quieter.

/** The letters of the scripts below. Without regard to case, each \p{L} would take a millisecond to compile. */
export const LETTER = '[a-zªºÀ-ÖØ-öø-ʯΆ-ԯא-תء-يḀ-ỿぁ-ゖァ-ヺー一-鿿가-힣]';

/** Any of the phrases as whole words, and any of those from scripts that do not space or that inflect in front. */
const words = (spaced: string, unspaced = '(?!)'): string =>
  `(?:(?<!${LETTER})(?:${spaced})(?!${LETTER})|${unspaced})`;
const pattern = (source: string): RegExp => new RegExp(source, 'iu');

export const OTHER_ITEMS = pattern(
  words(
    `related|similar|recommend${LETTER}*|also (?:like|love|bought|viewed|need)|might like|recently|bought together|goes (?:well )?with|pairs? (?:well )?with|complete the|more (?:from|like|recipes|products)|other (?:recipes|products)|accessories|best ?sellers|ähnliche|zubehör|auch gefallen|kauften auch|passt dazu|dazu passt|empfehlungen|weitere (?:rezepte|produkte|artikel)|similaires|aimerez|associés|accessoires|relacionad[oa]s|similares|también te|correlati|simili|potrebbe${LETTER}*|gerelateerde|vergelijkbare|podobn${LETTER}+|polecane|liknande|relatera${LETTER}+|lignende|benzer|похожие|рекомендуем|также`,
    '関連|おすすめ|相关|推荐|相關|관련|추천',
  ),
);

export const FORMER_PRICE = pattern(
  words(
    String.raw`30 (?:days|tage${LETTER}?|jours|días|dias|giorni|dagen|dagar|dni|dní)\D{0,25}|was|rrp|msrp|mrp|m\.r\.p|srp|list price|list|old price|original(?:ly| price)?|previous(?:ly| price)|formerly|compare at|retail(?: price)?|instead of|uvp|statt|vorher|bisher|alter preis|ancien prix|au lieu de|avant|prix (?:conseillé|barré|initial)|antes|pvpr|pre[cç]i?o anterior|prima|anziché|invece di|listino|adviesprijs|cena katalogowa|stara cena|poprzednia cena|było|původní cena|původně|tidigare|ord\.? ?pris|førpris|før|eski fiyat|старая цена|было`,
    '希望小売価格|参考価格|定価|原价|原價|정가',
  ) + String.raw`(?: price)?[\s:.*]{0,4}$`,
);

/** The former price only where a lower one stands beside it. */
export const REGULAR_PRICE = pattern(
  words(
    'regular(?: price)?|reg|normal(?:ly| price)|normalpreis|regulärer preis|normaler preis|prix (?:normal|habituel)|pre[cç]i?o (?:normal|habitual|regular)|cena regularna|normale prijs|de|van',
    '通常価格',
  ) + String.raw`[\s:.]{0,4}$`,
);

/** Before the price that is paid now. */
export const CURRENT_PRICE = pattern(
  `${words(`price|now|only|sale|${LETTER}{0,10}preis|jetzt|nur|prix|pre[cç]i?o|ahora|por|prezzo|ora|prijs|nu|voor|cena|pris|hinta|fiyat|цена`, '価格|价格|售价|판매가')}(?: is)?[\\s:]{0,3}$`,
);

export const TAX = pattern(
  words(
    `vat|gst|tax|net|gross|netto${LETTER}*|brutto${LETTER}*|mwst|ust|ht|ttc|tva|iva|btw|moms|mva|dph|kdv|ндс`,
    '税',
  ),
);

/** Shipping is named beside the item's own price when it costs nothing. */
export const FREE_SHIPPING =
  /(?:free|gratis|kostenloser?) (?:shipping|delivery|versand|lieferung|verzending)(?= ?$)|versand(?:kosten)?frei(?! ab)|(?:shipping|delivery|livraison|env[ií]o|frete|spedizione) (?:included|incluse?|incluido|gr[aá]tis|gratuite?a?|offerte)(?= ?$)/giu;

export const MEMBERS_ONLY = /member|club|subscri|\babo|mitglied|socio|\bpix\b|boleto|coupon|code|会員/i;

export const LOWEST_PRICE = pattern(
  `${words('from|starting at|starts at|ab|dès|à partir de|a partir de|desde|da|a partire da|vanaf|od|från|fra|от')}[\\s:]{0,3}$`,
);

const SHIPPING = `shipping|delivery|postage|versand${LETTER}*|lieferung|livraison|env[ií]os?|frete|portes|spedizione|verzend${LETTER}+|dostawa|wysyłka|doprava|frakt|kargo|доставка`;

/** Before an amount that is a fee, a threshold, a saving or an instalment. */
export const BEFORE_SIDE_AMOUNT = pattern(
  `(?:${words(`${SHIPPING}|orders?|spend|payments|install?ments|raten|cuotas|parcelas|rate da|fois`, '送料|运费|배송비')}[^.!|·•]{0,30}|${words(
    `over|above|under|save|saved|savings?|sparen|spare|ersparnis|économisez|ahorras?|risparmi${LETTER}*|bespaar${LETTER}*|экономия|deposit|pfand|unit price|grundpreis`,
  )}[\\s:]{0,3}|(?<![\\d.,])\\d{1,2} ?[x×](?: de| of)? ?|(?<![\\d.,])1(?:00)? ?(?:kg|g|l|ml|m) ?= ?|\\+ ?)$`,
);

/** After an amount that is a saving, an instalment or the price of a measure. */
export const AFTER_SIDE_AMOUNT = pattern(
  String.raw`^[\s*]{0,3}(?:(?:/|per |pro |je |par |por |al |a |le |za |за )\s?(?:\d{1,4} ?)?(?:kg|g|kilo${LETTER}*|l|lit${LETTER}+|ml|oz|fl|lb|кг|л|mo|mth|month|yr|year|jahr|an|año|monat|mois|mes|mês|mese|maand|mies|мес|月)|off|ve üzeri|bestellwert|d.achats?|discount|rabatt|monthly|mtl|monatlich|${SHIPPING})(?!${LETTER})|^ ?以上`,
);

export const NOT_A_PRICE = pattern(
  words(`sku|art|artikel${LETTER}*|item|model|ref|code|ean|qty|quantity|артикул`),
);

export const STARS = words(
  `stars?|sterne?n?|étoiles?|estrellas?|estrelas?|stell[ae]|sterren|stjärnor|stjerner|gwiazd${LETTER}+|hvězd${LETTER}+|tähteä|yıldız|звезд${LETTER}*|звёзд${LETTER}*`,
  '[★⭐]|つ星|颗星|星|점',
);

export const OUT_OF = `(?:/|${words(`(?:${LETTER}{4,9} )?(?:out of|of|von|sur|de|sobre|su|van|av|af|ud af|z|ze|na|din|из|з|από|من|מתוך)`)})`;

export const RATED = words(
  `rated|rating|average|score|bewertung|bewertet(?: mit)?|note|noté|moyenne|valoración|puntuación|calificación|avaliação|nota|voto|valutazione|beoordeling|ocena|średnia|hodnocení|betyg|vurdering|puan|рейтинг|оценка`,
  '評価|评分|評分|평점|تقييم|التقييم|דירוג',
);

export const EDITORS_OWN = pattern(
  words(`our|editor${LETTER}*|expert|unsere|redaktion${LETTER}*|notre|rédaction|nuestra`),
);

export const RATINGS = words(
  `reviews?|ratings?|votes?|${LETTER}{0,8}bewertung(?:en)?|rezensionen|stimmen|avis|notes|évaluations?|reseñas?|opini(?:ones|ón|ões|oni|i|e|a)|valoraciones|calificaciones|votos?|avalia(?:ções|ção)|recension(?:i|e|er)|voti|valutazioni|beoordeling(?:en)?|waarderingen|(?:x|keer) beoordeeld|stemme[nr]|anmeldelser|vurderinger|omdömen|betyg|röster|arvostelua|ocen[ya]?|głos(?:ów|y)|hodnocení|recenz${LETTER}+|értékelés|değerlendirme|yorum|ulasan|đánh giá|отзыв${LETTER}*|оцен(?:ок|ки)|голос${LETTER}*|відгук${LETTER}*|κριτικές|ביקורות|מדרגים|تقييمات`,
  '件の(?:レビュー|評価|口コミ)|レビュー|口コミ|[人条條个](?:评价|評價|评论)|개의? ?(?:리뷰|평가)|리뷰',
);

export const NO_RATINGS_YET = pattern(
  words(
    `no (?:reviews|ratings|votes) yet|there are no reviews|not yet rated|be the first to (?:review|rate)|noch keine (?:bewertung|rezension)en|aucun avis|pas encore d.avis|sin (?:reseñas|valoraciones|opiniones)|nessuna recensione|nog geen (?:reviews|beoordelingen)|ingen (?:vurderinger|anmeldelser)|brak opinii|нет отзывов`,
  ),
);

export const ABOUT_THE_SHOP = pattern(
  words(
    `our (?:shop|store|service)|rate us|(?:shop|store|seller|google) (?:ratings?|reviews?)|seller|trustpilot|trusted shops|ekomi|feefo|shop-?bewertung${LETTER}*|unser(?:en)? shop|notre (?:boutique|magasin)|nuestra tienda|nossa loja|nostro negozio|onze (?:winkel|service)|nasz sklep|магазина`,
  ),
);
