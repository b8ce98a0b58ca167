// What a heading's words say about the section under it.

export const isQuestion = (text: string): boolean =>
  /[?？؟]\s*$/.test(text) && text.length >= 6 && text.length <= 250;

export const isStepTitle = (text: string): boolean =>
  /^(?:step|schritt|étape|paso|passo|stap|krok|шаг|ステップ|步骤)\s*#?\d/i.test(text);

export const isIngredientsTitle = (text: string): boolean =>
  text.length < 60 &&
  /^\P{L}*(?:\p{L}+ )?(?:ingr[eé]di[eë]n|zutaten|składniki|suroviny|ainekset|hozzávalók|malzemeler|ингредиенты|υλικά|材料|用料|재료|اجزاء|المكونات)/iu.test(
    text,
  );

export const isMethodTitle = (text: string): boolean =>
  text.length < 60 &&
  /^\P{L}*(?:instructions|directions|method|steps|pr[eé]para[tcz]|zubereitung|anleitung|bereiding|elaboración|modo de preparo|procedimento|przygotowanie|postup|gör så här|приготовление|作り方|做法|만드는)/iu.test(
    text,
  );
