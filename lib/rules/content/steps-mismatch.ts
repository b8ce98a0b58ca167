import type { Value } from '../../graph/model.ts';
import { valuesAt } from '../../graph/query.ts';
import { stated } from '../../stated/stated.ts';
import { count, quote } from '../../util/words.ts';
import { contentRule, offerFromPage, subjectsOf } from '../shared/content-rule.ts';

function stepTexts(value: Value, depth = 0): readonly Value[] {
  const step = value.node?.entity;
  if (!step) return [value];
  const parts = depth < 3 ? valuesAt(step, 'itemListElement') : [];
  return parts.length > 0
    ? parts.flatMap((part) => stepTexts(part, depth + 1))
    : valuesAt(step, 'text').slice(0, 1);
}

export const stepsMismatch = contentRule({
  id: 'steps-mismatch',
  why: 'The steps of a recipe or how-to in the markup must be the ones on the page.',
  *check(visible, subject) {
    for (const guide of subjectsOf(subject, 'HowTo')) {
      const steps = [...valuesAt(guide, 'recipeInstructions'), ...valuesAt(guide, 'step')].flatMap((value) =>
        stepTexts(value),
      );
      const absent = steps.filter(
        ({ text }) => text !== undefined && text.length > 15 && visible.lacks(text),
      );
      const [first] = absent;
      if (!first) continue;
      const shownSteps = visible.page.facts.steps;
      // Where the page shows no steps at all, they may load on demand or behind a paywall.
      if (absent.length === steps.length && shownSteps.length === 0) continue;
      const shown = shownSteps.length === steps.length ? shownSteps[steps.indexOf(first)] : undefined;
      yield {
        message: `The step ${quote(first.text ?? '', 60)} is not on the page${absent.length > 1 ? `, like ${count(absent.length - 1, 'other')}` : ''}.${shown ? ` The page says ${quote(shown, 60)}.` : ''}`,
        remedy: 'Use the steps that visitors see.',
        at: first.json,
        property: first.use.name,
        shown,
        fix: offerFromPage(first, stated(shown, 'the list of steps')),
      };
    }
  },
});
