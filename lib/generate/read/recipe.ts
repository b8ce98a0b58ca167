import type { PageElement } from '../../page/dom.ts';
import { nameWordsOf } from '../../page/facts/nearby.ts';
import { refine, type Stated, stated } from '../../stated/stated.ts';
import type { NewValue } from '../../syntax/edit.ts';
import { uniqueBy } from '../../util/collections.ts';
import { unitsNamed } from '../../values/duration-units.ts';
import { isIsoDuration, readDuration } from '../../values/durations.ts';
import { plainCharacters } from '../../values/locale.ts';
import type { Fields, Found } from '../details.ts';
import { isIngredientsHeading } from '../recipe-words.ts';
import { asSteps } from '../steps.ts';
import { unsettled } from '../unsettled.ts';
import { asName, fieldLabel, label, labelled } from './labels.ts';
import type { Line } from './lines.ts';
import { readIngredients } from './recipe-ingredients.ts';
import { textsOf } from './recipe-lists.ts';
import { readSteps } from './recipe-steps.ts';
import { ancestry, type Source } from './source.ts';

/** The cards of the common plugins and microformats, and any box that calls itself one. */
const CARD =
  /(?:^| )(?:wprm-recipe|tasty-recipes|mv-create-card|easyrecipe|zlrecipe-container|wpzoom-recipe-card|h-?recipe|jetpack-recipe|dr-summary-holder|\S*recipe-(?:card|box))(?: |$)/;
const CARD_NAME =
  '.wprm-recipe-name, .tasty-recipes-title, .mv-create-title, .ERSName, .p-name, .fn, [class*="recipe-title" i], [class*="recipe-name" i], [class*="card-title" i]';

const CARD_YIELD = '.wprm-recipe-servings-with-unit, .p-yield, .hrecipe .yield';

const SERVINGS_FIELD = ['class', 'name', 'id']
  .flatMap((attribute) => ['serving', 'portion'].map((word) => `input[${attribute}*="${word}" i]`))
  .join();

const TIMES: Record<string, RegExp> = {
  prepTime: label(
    'prep(?:aration)?(?: time)?|(?:active|hands-on) time|(?:vorbereitungs|arbeits)zeit|vorbereitung|(?:temps de )?préparation|(?:tiempo de )?preparación|(?:tempo (?:di )?)?preparazione|voorbereiding(?:stijd)?|förberedelse(?:tid)?|forberedelse(?:stid)?|arbejdstid|подготовка',
    '準備時間|准备时间',
  ),
  cookTime: label(
    '(?<!prep ?(?:[&/+]|and) ?)cook(?:ing)?(?: time)?|bak(?:e|ing) time|(?:koch|back|gar|koch-/back)zeit|(?:temps de )?cuisson|(?:tiempo de )?cocción|(?:tempo (?:di )?)?cottura|(?:tempo de )?cozimento|kooktijd|baktijd|oventijd|koktid|czas (?:gotowania|pieczenia)',
    '加熱時間|烹饪时间',
  ),
  totalTime: label(
    'total(?: time)?|prep ?(?:[&/+]|and) ?cook(?: time)?|ready in|gesamtzeit|gesamtdauer|fertig in|temps total|tiempo total|tempo totale?|totale tijd|total tid|czas całkowity|общее время|время приготовления|toplam süre',
    '調理時間|所要時間|总时间|조리시간',
  ),
};
const YIELD = label(
  'servings?|serves|yields?|makes|portions?|portionen|personen|personnes|raciones|porciones|comensales|rendimento|porções|porzioni|dosi(?: per)?|porties|portioner|porsjoner|(?:liczba )?porcji|порци[ийя]',
);
const SERVINGS =
  /(?<![\d.,/]\s?)\d{1,2}(?: ?(?:[-–]|to|tot|bis|à|a) ?\d{1,2})? ?(?:(?:servings?|portions?|people|persons?|portionen|personen|personnes|parts|personas|raciones|porciones|pessoas|porções|persone|porzioni|porties|portioner|porsjoner|personer|annosta|porcj[ei]|osoby|osób|kişilik|порци[ийя])(?!\p{L})|人分|人前|人份|인분)/iu;
const NUMBER = String.raw`^[1-9]\d{0,2}(?: ?[¼-¾⅓⅔]| \d/\d)?(?: ?(?:[-–]|to|or|bis|tot|[aà]) ?\d{1,3})?`;
const WHOLE_YIELD = new RegExp(
  String.raw`${NUMBER}(?: \(?\d{1,2}[ -]\p{Ll}+\)?)?(?:(?: ?\p{Ll}{1,14})(?: \p{Ll}{1,14}){0,3}(?=$| ?[,.;(|·•]| \p{Lu})| \p{Lu}\p{Ll}+s$)`,
  'u',
);
const YIELD_NUMBER = new RegExp(String.raw`${NUMBER}(?![\p{N}\p{Ll}:/%]|[.,]\d| m?g\b)`, 'u');
/** "25 people like this" counts no servings. */
const PEOPLE_WHO = /\d (?:people|[Pp]erson\p{Ll}*|pessoas|osób) \p{Ll}/u;
const OF_ONE_SERVING = /size|(?:per|pro|par|por|je) (?:1 )?(?:serving|por[tcz])|kcal|calori/i;
const NUTRIENTS: Record<string, RegExp> = {
  fatContent: label('(?:total )?fat|fett|lipides|grasas|grassi|gorduras|vet(?:ten)?|tłuszcze?|жиры'),
  saturatedFatContent: label('saturated fat|saturates|gesättigte fettsäuren'),
  carbohydrateContent: label(
    '(?:total )?carb(?:ohydrate)?s?|kohlenhydrate|glucides|carbohidratos|carboidrat(?:i|os)|koolhydraten|węglowodany|углеводы',
  ),
  sugarContent: label('sugars?|zucker|sucres|azúcares|zuccheri|suikers'),
  fiberContent: label('(?:dietary )?fib(?:er|res?|ra)|ballaststoffe|vezels'),
  proteinContent: label('prot[eé][ií]n(?:es?|s|as?)?|eiwei(?:ß|ss)|eiwit(?:ten)?|białko|белки'),
  sodiumContent: label('sodium|natrium|sodio'),
  cholesterolContent: label('cholesterol'),
};
const CALORIES = label(
  'calories|kalorien|calor[ií]as|calorie(?:ën)?|kalorie|kcal|[eé]nerg(?:y|ie|[ií]a)|калорийность',
);
const PER_100 = /(?:per|pro|pour|por|je|на|\/) ?100 ?(?:g|ml|г)/i;

/** The longest run of words at the start that is a sure duration. */
function durationAt(text: string, { locale }: Source): string | undefined {
  const isUnit = (word: string): boolean => unitsNamed(word.toLowerCase(), locale).length > 0;
  const words = plainCharacters(text)
    .replace(/^(?:about|approx\.?|ca\.?|~) ?/i, '')
    .split(/ |(?=[|·•,;])/, 9)
    // Cards give a unit twice, in full for screen readers.
    .filter((word, at, all) => !(isUnit(word) && isUnit(all[at - 1] ?? '')));
  for (let length = words.length; length > 0; length--) {
    const reading = readDuration(words.slice(0, length).join(' '), { locale, usualUnit: 'M' });
    // More figures after it make a range or a sum.
    const goesOn = /^(?:[-–+\d]|to$|bis$|à$)/.test(words[length] ?? '');
    if (reading?.isSure) return goesOn || !/[1-9]/.test(reading.value) ? undefined : reading.value;
  }
  return undefined;
}

/** As in "15 mins preparation time". */
function timeBeforeLabel(lines: readonly Line[], wording: RegExp, source: Source): Stated | undefined {
  const [duration] = lines.flatMap(({ text }) => {
    const [before = '', after] = text.split(wording);
    return (
      (after === '' &&
        /^\d+ ?\p{L}+\.?(?: \d+ ?\p{L}+\.?)? $/u.test(before) &&
        durationAt(before.trim(), source)) ||
      []
    );
  });
  return stated(duration, 'the time before its label');
}

/** An amount with all its words, as in "1½ cups" or "12 large muffins". Where another label follows, the number alone. */
function yieldAt(written: string): string | undefined {
  const text = written.replace(/^(?:about|approx\.?|ca\.?) /i, '');
  if (/^\d+ ?(?:k?cal|min\p{L}*|x)(?!\p{L})/iu.test(text)) return undefined;
  return (WHOLE_YIELD.exec(text) ?? YIELD_NUMBER.exec(text))?.[0];
}

function readYield(source: Source, lines: readonly Line[]): Found {
  const declared =
    source.property('recipeYield') ??
    stated(source.textOf(source.own(CARD_YIELD)[0], 30)?.match(/^[1-9].*/)?.[0], 'the recipe card');
  if (declared) return declared;
  const plain = lines.filter(({ text }) => !OF_ONE_SERVING.test(text));
  const underLabel = labelled(source, plain, YIELD, yieldAt);
  const inField = stated(
    source
      .own(SERVINGS_FIELD)[0]
      ?.getAttribute('value')
      ?.match(/^[1-9]\d?$/)?.[0],
    'the field for the number of servings',
  );
  // Without a label, a number of servings may be one of a choice, or another recipe's.
  const counted = plain.flatMap(({ text }) =>
    text.length < 60 && !PEOPLE_WHO.test(text)
      ? (stated(SERVINGS.exec(text)?.[0], 'the number of servings') ?? [])
      : [],
  );
  const found = [underLabel ?? counted, inField ?? []].flat();
  const amounts = uniqueBy(found, ({ value }) => Number.parseInt(value, 10));
  return amounts.length > 1
    ? unsettled(
        'the page gives several',
        amounts.map(({ value }) => value),
      )
    : found[0];
}

function readNutrition(source: Source, lines: readonly Line[]): Stated<NewValue> | undefined {
  const energy = (text: string): string | undefined =>
    /^(\d{2,4})(?:[.,]\d\d?)?(?![\d.,]| ?(?:kj|m?g\b|%))/i.exec(text)?.[1];
  const mass = (text: string): string | undefined =>
    /^(\d{1,4}(?:[.,]\d\d?)?) ?(m?g)\b/.exec(text)?.slice(1).join(' ').replace(',', '.');
  const at = lines.findIndex(
    ({ text }, index) =>
      labelled(source, lines.slice(index, index + 1), CALORIES, energy) ??
      (text.length < 60 && /\d ?kcal/i.test(text)),
  );
  const [line] = at < 0 ? [] : lines.slice(at);
  if (!line) return undefined;
  const panel = lines.slice(Math.max(0, at - 8), at + 30);
  // The markup's figures are those of a serving.
  if (panel.some(({ text }) => PER_100.test(text))) return undefined;
  const calories =
    labelled(source, [line], CALORIES, energy)?.value ??
    /(?<![\d.,])(\d{2,4})(?:[.,]\d\d?)? ?kcal/i.exec(line.text)?.[1];
  if (!calories) return undefined;
  const nutrients = Object.entries(NUTRIENTS).map(([property, name]) => [
    property,
    labelled(source, panel, name, mass)?.value,
  ]);
  return {
    value: {
      '@type': 'NutritionInformation',
      calories: `${calories} calories`,
      ...Object.fromEntries(nutrients),
    },
    from: 'the nutrition figures',
  };
}

/** Plugins name a time in its class, whatever the language of its label. */
function timeInCard(property: string, source: Source): Stated | undefined {
  const kind = property.replace('Time', '');
  const [box] = source.own(
    `.wprm-recipe-${kind}-time-container, .tasty-recipes-${kind}-time, .mv-create-time-${kind}`,
  );
  return stated(durationAt(source.textOf(box)?.replace(/^\D+/, '') ?? '', source), 'the recipe card');
}

const cardAround = (element: PageElement | undefined): PageElement | undefined =>
  ancestry(element, 12).findLast((box) => CARD.test(nameWordsOf(box)));

export function readRecipe(source: Source): Fields {
  const [ingredients = [], ...rivals] = readIngredients(source);
  const first = ingredients[0]?.element;
  const card = cardAround(first);
  const inCard = card ? source.lines.within(card) : [];
  const listEnd = first ? source.offsetOf(first) + 150 : 60;
  const around = source
    .linesAround(5, listEnd)
    .filter(({ element, text }) => text.length <= 300 && !source.isInTile(element));
  // An ingredient after a label whose value is in a form field is not that value.
  const lines = [...new Set([...inCard, ...around])].filter(
    ({ text, index }) => /\d/.test(text) || source.lines.all[index + 1]?.block !== first,
  );
  // "Cook 5 minutes, stirring" is a step.
  const labels = lines.filter(
    ({ text, block }) => /[:：]/.test(text) || !(/\p{L}{4}[.!]$/u.test(text) || block.closest('ol')),
  );
  const name = card && source.firstText(CARD_NAME, card, 150);
  const times = Object.entries(TIMES).map(([property, wording]) => [
    property,
    refine(source.property(property), (text) => (isIsoDuration(text) ? text : durationAt(text, source))) ??
      labelled(source, labels, wording, (text) => durationAt(text, source)) ??
      timeInCard(property, source) ??
      timeBeforeLabel(labels, wording, source),
  ]);
  const recipeYield = readYield(source, lines);
  return {
    ...(name && !isIngredientsHeading(name) && { name: stated(name, 'the recipe card') }),
    ...Object.fromEntries(times),
    recipeYield,
    recipeCategory: labelled(source, inCard, fieldLabel('course|category|gericht'), asName),
    recipeCuisine: labelled(source, inCard, fieldLabel('cuisine|küche'), asName),
    // Figures for a serving say nothing without the number of servings.
    nutrition: recipeYield?.value ? readNutrition(source, lines) : undefined,
    recipeIngredient:
      rivals.length > 0
        ? unsettled(
            'the page has several lists',
            [ingredients, ...rivals].map((entries) => textsOf(entries).join(', ')),
          )
        : stated(textsOf(ingredients), 'the list of ingredients'),
    recipeInstructions: asSteps(readSteps(source, first)),
  };
}
