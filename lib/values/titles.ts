export const isQuestion = (text: string): boolean =>
  /[?？؟]\s*$/.test(text) && text.length >= 6 && text.length <= 250;

export const isStepTitle = (text: string): boolean =>
  /^(?:step|schritt|étape|paso|passo|stap|krok|шаг|ステップ|步骤)\s*#?\d/i.test(text);
