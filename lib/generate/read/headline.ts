import { pageUrl, withoutSite } from '../../stated/identity.ts';
import type { Stated } from '../../stated/stated.ts';
import { foldText } from '../../values/html-text.ts';
import type { Found } from '../details.ts';
import { sharedTitle } from '../shared-title.ts';
import { unsettled } from '../unsettled.ts';
import type { Source } from './source.ts';
import { likeness } from './title.ts';

/** Titles that are this alike are one title, and those below `UNRELATED` are not about the same thing. */
const [ALIKE, UNRELATED] = [0.75, 0.2];
/** How like a title the URL's words must be to speak for it. */
const IN_URL = 0.4;

/** The title for a draft. Where og:title words it differently, the heading needs another source on its side. */
export function readHeadline({ page, title, siteName, lines }: Source): Found {
  const bare = (text: string): string => withoutSite(text, siteName?.value);
  const shared = sharedTitle(page, siteName?.value);
  if (!title || !shared) return title;
  const shown = foldText(title.value);
  const agrees = (text: string): boolean => {
    const other = foldText(bare(text));
    return (
      other !== '' &&
      (other.includes(shown) || shown.includes(other) || likeness(bare(text), title.value) >= ALIKE)
    );
  };
  const isRepeated =
    lines.all.filter(({ text }) => text === title.value).length > 1 ||
    page.facts.crumbs.at(-1)?.text === title.value;
  if (isRepeated || [shared.value, ...page.facts.titles.slice(0, 1)].some(agrees)) return title;

  const parts = (pageUrl(page)?.value ?? '').split(/[/?#]/).slice(3, 20);
  const inUrl = ({ value }: Stated): number =>
    Math.max(IN_URL, ...parts.map((part) => likeness(part, value)));
  if (inUrl(title) !== inUrl(shared)) return inUrl(title) > inUrl(shared) ? title : shared;
  // A tag that shares no words with the heading is the site's default.
  return likeness(title.value, shared.value) < UNRELATED
    ? title
    : unsettled('the heading and og:title differ', [title.value, shared.value]);
}
