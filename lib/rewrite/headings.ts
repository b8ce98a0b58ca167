import type { LocatedPage } from '../page/static/located.ts';
import { suggestLevels } from '../rules/shared/outline.ts';
import type { ExplainedEdit } from '../syntax/revision.ts';
import type { Pass } from './pass.ts';
import { withAttribute } from './start-tag.ts';

const HEADING_TAG = /^(<\/?h)[1-6](?=[\s/>])/i;

/** Gives each heading its suggested level, by its tag or else by aria-level. */
export function headingEdits({ snapshot, headings: tags }: LocatedPage, { text }: Pass): ExplainedEdit[] {
  const headings = snapshot.headings ?? [];
  const levels = suggestLevels(snapshot);
  return headings.flatMap(({ level, landmark }, index) => {
    const [place, wanted = level] = [tags[index], levels[index]];
    // A frame's headings are located in its own text, not in the file's.
    if (!place || wanted === level || landmark === 'frame') return [];
    const reason = `Make an h${level} an h${wanted}`;
    const open = text.slice(place.open.start, place.open.end);
    if (wanted > 6 || !HEADING_TAG.test(open) || /\saria-level\b/i.test(open))
      return [{ ...place.open, text: withAttribute(text, place.open, 'aria-level', String(wanted)), reason }];
    return [place.open, place.close].flatMap((span) =>
      span
        ? {
            start: span.start,
            end: span.end,
            text: text.slice(span.start, span.end).replace(HEADING_TAG, `$1${wanted}`),
            reason,
          }
        : [],
    );
  });
}
