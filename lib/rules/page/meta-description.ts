import { introduction } from '../../stated/identity.ts';
import { metaValues } from '../../stated/stated.ts';
import { quote, widthOf } from '../../util/words.ts';
import { pageRule, SEARCH_DOCS } from '../shared/page-rule.ts';

function messageFor(description: string | undefined): string | undefined {
  if (!description) return 'The page has no meta description.';
  if (widthOf(description) < 30) return `The meta description ${quote(description)} is very short.`;
  return description.length > 320
    ? `The meta description has ${description.length} characters, and search results show about 155.`
    : undefined;
}

export const metaDescription = pageRule({
  id: 'meta-description',
  authority: 'practice',
  source: `${SEARCH_DOCS}/appearance/snippet`,
  why: 'The description is often the text under the link in search results. Only extremes of length are noted.',
  *check(page) {
    const descriptions = metaValues(page, 'description');
    if (descriptions.length > 1)
      yield {
        message: `The page has ${descriptions.length} meta descriptions.`,
        remedy: 'Keep one.',
        kind: 'repeated',
      };
    const message = messageFor(descriptions.find(Boolean));
    if (!message) return;
    const proposal = introduction(page)?.value;
    yield {
      message,
      remedy: proposal ? `From its first paragraph: “${proposal}”` : 'Sum the page up in a sentence or two.',
      proposal,
    };
  },
});
