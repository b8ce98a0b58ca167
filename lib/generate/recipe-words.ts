// The titles of a recipe's parts. Drafts know more of them than the checks do, since a draft is held to the list under one.
import { isIngredientsTitle, isMethodTitle } from '../page/titles.ts';

const INGREDIENTS =
  /^\P{L}*(?:(?:lista|liste) des? ingr[eé]d|benodigdheden|dit heb je nodig|wat heb je nodig|du (?:brauchst|behöver|trenger)|ainesosat|sastojci|sestavine|sastāvdaļas|съставки|продукты|інгредієнти|bahan|nguyên liệu|ส่วนผสม|วัตถุดิบ|सामग्री|מצרכים|מרכיבים|المقادير|مواد لازم|食材|原料)/iu;
const METHOD =
  /^\P{L}*(?:(?:cooking|recipe|the|la|die) )?(?:how to (?:make|cook|prepare)|procedure|directions|instruc|instruk|method|préparation|étapes|pasos|preparo|modo de|como (?:fazer|hacer|preparar)|come (?:preparare|fare)|cómo (?:hacer|preparar)|so (?:geht|wird)|zubereitung|werkwijze|aan de slag|zo maak je|fremgangsmåte|fremgangsmåde|slik gjør du|sådan gør du|tillagning|ohje|valmistus|sposób|wykonanie|priprema|elkészítés|mod de preparare|hazırlanışı|yapılışı|εκτέλεση|способ|приготування|cara m|cách làm|วิธีทำ|विधि|אופן ה|طريقة|طرز تهیه|ترکیب|手順|步骤|步驟|조리)/iu;
const SIDE =
  /^\P{L}*(?:(?:recipe |cook['’]s |chef['’]s )?(?:notes?|tips?)|nutrition(?:al)?(?: facts| info\w*| values?)?(?: \(?per \w+)?|(?:special )?equipment|tools|utensils|video|comments?|reviews?|tipps?|nährwert\p{L}*|nærings\p{L}+|närings\p{L}+|valeurs nutri\p{L}+|informa\p{L}+ nutricional|valori nutrizionali|utensilien|ustensiles|voedingswaarden?)\P{L}*$/iu;
/** "Preparation time: 10 minutes" is no title. */
const TIME = /\d ?(?:min|h\b|hrs?\b|hour|std)|(?:time|zeit|tijd)\b/i;

/** The start of an ingredient's line. */
export const MEASURE =
  /^\P{L}{0,3}\p{N}[\p{N}.,/ –-]{0,8}(?:k?g|gr|[mcd]?l|oz|lbs?|cups?|tb?sp|t(?:able|ea)spoons?|[et]l|[sm]sk|tsk|colher(?:es)?|xícaras?|cucharadas?|tazas?|cuill\p{L}+|г|мл)(?!\p{L})|[大小]さじ/iu;

const isTitle = (text: string): boolean => text.length < 60 && !/\p{L}\.$/u.test(text);

export const isIngredientsHeading = (text: string): boolean =>
  isTitle(text) && (isIngredientsTitle(text) || INGREDIENTS.test(text));

export const isMethodHeading = (text: string): boolean =>
  isTitle(text) && (isMethodTitle(text) || METHOD.test(text)) && !TIME.test(text);

export const isSideHeading = (text: string): boolean => text.length < 40 && SIDE.test(text);
