import type { Rule } from '../rule.ts';
import { HEADINGS_TUTORIAL } from '../sources.ts';
import { headingLabel, visibleHeadings } from './visible.ts';

export const skippedHeadingLevel: Rule = {
  id: 'skipped-heading-level',
  category: 'headings',
  severity: 'warning',
  authority: 'accessibility',
  source: HEADINGS_TUTORIAL,
  why: 'A skipped level makes listeners think that they have missed a section.',
  *check({ snapshot }) {
    const headings = visibleHeadings(snapshot);
    for (const [position, heading] of headings.entries()) {
      const previous = headings[position - 1];
      if (!previous || heading.level <= previous.level + 1) continue;
      yield {
        message: `The outline jumps from ${headingLabel(previous)} to ${headingLabel(heading)}.`,
        remedy: `Make it an h${previous.level + 1}, and set its size with CSS.`,
        heading: heading.index,
      };
    }
  },
};
