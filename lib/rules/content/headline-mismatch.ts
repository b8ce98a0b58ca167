import { isA, valuesAt } from '../../graph/query.ts';
import { headline, mainHeadings } from '../../stated/identity.ts';
import { metaValues } from '../../stated/stated.ts';
import { quote } from '../../util/words.ts';
import { comparable } from '../../values/html-text.ts';
import { placeholderIn } from '../../values/placeholders.ts';
import { contentRule, subjectsOf, takeFromPage } from '../shared/content-rule.ts';
import { areRelated } from '../shared/item-names.ts';

export const headlineMismatch = contentRule({
  id: 'headline-mismatch',
  why: 'The headline in the markup should be the one that visitors see.',
  *check(visible, subject) {
    const { page } = visible;
    const articles = subjectsOf(subject, 'Article');
    if (articles.length === 0) return;
    const titles = [
      ...mainHeadings(page).slice(0, 20),
      ...page.facts.titles,
      ...metaValues(page, 'og:title'),
    ].filter(comparable);
    const shown = headline(page);
    for (const article of articles) {
      const [value, ...others] = valuesAt(article, 'headline');
      const { text } = value ?? {};
      if (
        !value ||
        !text ||
        !shown ||
        others.length > 0 ||
        placeholderIn(text) ||
        isA(article, 'DiscussionForumPosting')
      )
        continue;
      if (titles.some((title) => areRelated(text, title)) || visible.shareOf(text) > 0.6) continue;
      yield {
        message: `The markup’s headline is ${quote(text, 80)}, but the page’s is ${quote(shown.value, 80)}.`,
        remedy: 'Use the headline that visitors see.',
        at: value.json,
        property: 'headline',
        shown: shown.value,
        fix: takeFromPage(value, shown),
      };
    }
  },
});
