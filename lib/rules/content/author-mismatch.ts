import { has, isA, valuesAt } from '../../graph/query.ts';
import { authors, namesInTags } from '../../stated/authors.ts';
import { siteName } from '../../stated/identity.ts';
import { list, quote } from '../../util/words.ts';
import { comparable } from '../../values/html-text.ts';
import { withoutByline } from '../../values/names.ts';
import { placeholderIn } from '../../values/placeholders.ts';
import { hostOf } from '../../values/urls.ts';
import { contentRule, offerFromPage, subjectsOf } from '../shared/content-rule.ts';
import type { Visible } from '../shared/visible.ts';

/** "A. Byron" and "Byron, Ada" both show Ada Byron; a lone "Ada" in a long text need not. */
function isShown(name: string, visible: Visible, credits: string): boolean {
  const words = withoutByline(name)
    .split(/[\s,]+/)
    .filter((word) => comparable(word).length > 2);
  if (words.some((word) => credits.includes(comparable(word))) || visible.shareOf(name) > 0.7) return true;
  return words.every((word) => visible.page.facts.text.includes(word));
}

export const authorMismatch = contentRule({
  id: 'author-mismatch',
  why: 'The author in the markup should be the one whom the page credits.',
  *check(visible, subject) {
    const { page } = visible;
    const works = [...subjectsOf(subject, 'Article'), ...subjectsOf(subject, 'Recipe')];
    if (!works.some((work) => has(work, 'author'))) return;
    const tagged = namesInTags(page);
    const credited = authors(page);
    const others = credited?.value.map(({ name }) => name) ?? [];
    const credits = comparable(
      [
        ...page.facts.bylines.map(({ text }) => text),
        ...others,
        ...tagged,
        siteName(page)?.value,
        hostOf(page.canonical ?? page.url),
      ].join(' '),
    );
    for (const work of works) {
      const names = valuesAt(work, 'author').flatMap((author) =>
        author.node
          ? isA(author.node.entity, 'Person')
            ? valuesAt(author.node.entity, 'name').slice(0, 1)
            : []
          : author,
      );
      const [first] = names;
      if (
        !first?.text ||
        names.some(
          ({ text = '' }) => /^https?:/.test(text) || placeholderIn(text) || isShown(text, visible, credits),
        )
      )
        continue;
      // Renaming a person who has an @id or links would hand those to someone else.
      const isOnlyAName = !first.use.node.entity.id && first.use.node.uses.length === 1;
      const canReplace =
        names.length === 1 && others.length === 1 && (first.use.name === 'author' || isOnlyAName);
      yield {
        message: `The markup’s author is ${quote(first.text)}, ${others.length > 0 ? `but the page credits ${list(others.map((name) => quote(name)))}` : 'a name that the page does not show'}.`,
        remedy: 'Name the author whom the page credits, or show this one on the page.',
        at: first.json,
        property: 'author',
        shown: others[0],
        fix:
          canReplace && credited
            ? offerFromPage(first, { value: others[0] ?? '', from: credited.from })
            : undefined,
      };
    }
  },
});
