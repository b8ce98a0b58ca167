// The words by which pages say what a value is. In a language that is missing here, only an element's names can.

export interface Label {
  /** A pattern for the words before the value. */
  words: string;
  /** In the class, id or itemprop of an element that holds just the value. */
  names?: RegExp;
  /** Words before it that make it something else, whatever else speaks for it. */
  against?: RegExp;
}

const TIME = '(?:[ -]?time)?';

export const LABELS = {
  author: {
    words:
      '(?:(?:written|posted|published|submitted|words|story|text|recipe|article|publié|écrit|escrito|geschrieben|rezept|scritto) )?(?:by|von|par|por|door|di|av|af)|authors?|autor(?:in|a|e)?|auteur|автор|作者|著者',
    names: /author|byline/,
    against:
      /(?:photo|image|picture|illustrat|video|review|edit|check|test|approv|sponsor|present|power|design|translat|inspir|adapt|foto|bild)\p{L}*[^|·•,]{0,12}$/iu,
  },
  published: {
    words:
      '(?:first |originally |date )?(?:published|posted|uploaded)(?: on| at)?|(?:publication|posting|upload) date|veröffentlicht(?: am)?|publiée?(?: le)?|publicad[oa](?: el| em)?|pubblicato(?: il)?|gepubliceerd(?: op)?|опубликовано',
    names: /publish|posted|(?:entry|post|article)-date/,
    against:
      /(?:updat|modif|revis|review|edited|aktualis|geändert|mise? à jour|actualiz|atualiz|aggiorn|bijgewerkt)\D{0,20}$/i,
  },
  modified: {
    words:
      '(?:last )?(?:updated?|modified|revised|edited)(?: on| at)?|(?:zuletzt )?(?:aktualisiert|geändert)(?: am)?|(?:mise? à jour|modifié)(?: le)?|a[c]?tualizad[oa](?: el| em)?|aggiornato(?: il)?|bijgewerkt(?: op)?|обновлено',
    names: /modified|updated/,
    against: /(?:publi|posted|veröffentlicht)\p{L}*(?: \p{L}+)?[\s:]*$/iu,
  },
  start: {
    words:
      'when|dates?|date (?:and|&) time|starts?(?: on| date)?|begins|from|wann|datum|termin|beginn|début|quand|fecha|cuándo|data|quando',
    names: /start|event-date/,
    against: /(?:publi|posted|updat|deadline|clos|until|regist|sale|ends?\b)\D{0,20}$/i,
  },
  end: {
    words: 'ends?(?: on| date)?|until|ende|bis|fin|jusqu.au|hasta|fine',
    names: /\bend\b|enddate/,
    against: /(?:regist|sale|offer|bird)\D{0,20}$/i,
  },
  deadline: {
    words:
      '(?:application )?deadline|closing date|(?:applications )?closes?(?: on)?|apply (?:by|before)|valid (?:through|until)|expires(?: on)?|bewerbungs(?:frist|schluss)|date limite|fecha límite|scadenza|sluitingsdatum',
    names: /deadline|closing|expir|validthrough/,
  },
  prepTime: {
    words: `prep(?:aration)?${TIME}|(?:vorbereitung|arbeit)(?:s?zeit)?|(?:temps de )?préparation|(?:tiempo de )?preparación|preparazione|preparo|voorbereiding(?:stijd)?`,
    names: /prep/,
  },
  cookTime: {
    words: `(?:cook(?:ing)?|bak(?:e|ing))${TIME}|(?:koch|back|gar)zeit|(?:temps de )?cuisson|(?:tiempo de )?cocción|cottura|kooktijd`,
    names: /cook-?time/,
  },
  totalTime: {
    words: `total${TIME}|ready in|time (?:needed|required)|gesamt(?:zeit)?|temps total|tiempo total|tempo totale?|totale tijd`,
    names: /total-?time/,
  },
  duration: { words: 'duration|length|running time|runtime|dauer|durée|duración|durata', names: /duration/ },
  yield: {
    words:
      'serves|servings?|yields?|makes|portions?|portionen|ergibt|personnes|raciones|porciones|porzioni|dosi per|porties|rendimento',
    names: /yield|servings/,
  },
  calories: { words: 'calories|energy|kalorien|calorías|calorie|kcal', names: /calories/ },
  category: {
    words: 'course|category|gericht|kategorie|catégorie|categoría|portata',
    names: /course|recipe-?category/,
  },
  cuisine: { words: 'cuisine|küche|cocina|cucina|keuken', names: /cuisine/ },
  brand: {
    words: 'brand(?: name)?|manufacturer|vendor|marke|hersteller|marque|marca|merk|marka|бренд|ブランド|品牌',
    names: /brand|vendor|manufacturer/,
    against: /(?:compatible|fits|for|similar)\D{0,12}$/i,
  },
  sku: {
    words:
      'sku|(?:item|product|article|stock) (?:no|number|code|#)|art(?:ikel)?[. -]*(?:nr|nummer)|réf(?:érence)?|ref(?:erencia)?|codice(?: articolo)?|артикул',
    names: /\bsku\b/,
  },
  mpn: { words: 'mpn|(?:manufacturer |mfr.? )?part (?:no|number|#)|herstellernummer', names: /\bmpn\b/ },
  gtin: {
    words: '(?:gtin|ean|upc)(?:-?1?[2-48])?(?: code)?|barcode|isbn(?:-13)?',
    names: /gtin|\bean\b|\bupc\b|barcode/,
  },
  color: { words: 'colou?r|farbe|couleur|colore|kleur|cor|kolor|цвет' },
  material: { words: 'materials?|matière|matériau|materiale|materiaal|материал' },
  condition: { words: '(?:item )?condition|zustand|état|estado|condizione' },
  venue: {
    words: 'venue|where|location|(?:veranstaltungs)?ort|wo|lieu|lugar|luogo|locatie',
    names: /venue(?!-(?:address|phone|url|location))|location-name/,
  },
  address: {
    words: 'address|adresse|anschrift|dirección|indirizzo|adres|endereço|адрес',
    names: /address|\badr\b/,
  },
  telephone: {
    words: '(?:tele)?phone|tel|call(?: us)?|telefoo?n[oe]?|téléphone|tél|teléfono|телефон',
    names: /phone|\btel\b/,
    against: /fax\D{0,5}$/i,
  },
  email: { words: 'e-?mail(?: us)?|courriel|correo', names: /e-?mail/ },
  employer: {
    words: 'company|employer|organi[sz]ation|unternehmen|arbeitgeber|entreprise|empresa|azienda',
    names: /company|employer|hiring/,
  },
  city: {
    words: '(?:job )?location|city|based in|standort|(?:arbeits|einsatz)?ort|lieu|ville|ubicación|sede',
    names: /location|locality|city/,
  },
  jobTitle: {
    words: '(?:job )?title|position|role|funktion|poste|cargo',
    names: /job-?title|position|\brole\b/,
  },
  system: {
    words: 'operating systems?|os|platforms?|requires|betriebssystem|système d.exploitation',
    names: /operating-?system/,
  },
  version: { words: '(?:current |latest )?version|versión|versione', names: /version/ },
} satisfies Record<string, Label>;

export const SECTIONS = {
  ingredients: /ingr[eé]di[eë]n|zutaten|składniki|ингредиент|材料|재료|you(?:['’]ll| will) need/i,
  steps:
    /instru[ck]|direction|method|\bsteps?\b|pr[eé]para[tczç]|preparo|how to|zubereitung|anleitung|étapes|elaboración|procedimento|bereiding|przygotowanie|приготовлени|作り方|做法/i,
  /** Sections that stand beside those two, and are neither. */
  others: /\bnotes?\b|\btips?\b|equipment|nutrition|substitut|storage|faq|hinweis|nährwert/i,
};
