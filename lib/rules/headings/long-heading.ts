import type { Rule } from '../rule.ts';
import { HEADING_ADVICE } from './advice.ts';
import { headingLabel, visibleHeadings } from './visible.ts';

const PARAGRAPH_LENGTH = 200;

export const longHeading: Rule = {
  ...HEADING_ADVICE,
  id: 'long-heading',
  why: 'A paragraph marked as a heading clutters the outline.',
  check: ({ snapshot }) =>
    visibleHeadings(snapshot)
      .filter(({ text }) => text.length > PARAGRAPH_LENGTH)
      .map((heading) => ({
        message: `${headingLabel(heading)} is as long as a paragraph.`,
        remedy: 'Make it a paragraph, and style it with CSS.',
        heading: heading.index,
      })),
};
