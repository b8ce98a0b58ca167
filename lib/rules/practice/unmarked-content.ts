import { GOOGLE_DOCS } from '../../features/feature.ts';
import { defineRule } from '../rule.ts';
import { PRACTICE } from '../shared/practice-rule.ts';

export const unmarkedContent = defineRule({
  ...PRACTICE,
  id: 'unmarked-content',
  pack: 'answer-engines',
  source: `${GOOGLE_DOCS}/search-gallery`,
  why: 'The page shows something that Google has a current result for, and its markup leaves it out. Questions and how-to steps are not listed, since their results are retired.',
  *check({ snapshot: { facts }, graph, blocks }) {
    // Without any markup, or with some that cannot be read, that is the finding.
    if (!facts || blocks.length === 0 || blocks.some(({ readProblem }) => readProblem?.kind === 'unreadable'))
      return;
    const lacks = (type: string): boolean =>
      !graph.nodes.some(({ types }) => types.some(({ written }) => written.includes(type)));
    if (lacks('Recipe') && facts.ingredients.length >= 3 && facts.steps.length >= 2)
      yield {
        message: 'The page shows ingredients and steps, but has no Recipe markup.',
        remedy: 'If it is a recipe, describe it as one.',
        kind: 'recipe',
        source: `${GOOGLE_DOCS}/recipe`,
      };
    if (lacks('Breadcrumb') && facts.crumbs.length >= 2)
      yield {
        message: 'The page shows a breadcrumb trail, but has no BreadcrumbList.',
        remedy: 'Describe the trail, so that Google can show it in place of the URL.',
        kind: 'breadcrumbs',
        source: `${GOOGLE_DOCS}/breadcrumb`,
      };
  },
});
