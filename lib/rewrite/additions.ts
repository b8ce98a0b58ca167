import { scriptElement } from '../fix/copy/script-element.ts';
import { generate } from '../generate/generate.ts';
import type { LocatedPage } from '../page/static/located.ts';
import { escapeHtml } from '../report/export/escape.ts';
import { introduction } from '../stated/identity.ts';
import { hasFacts, metaValues } from '../stated/stated.ts';
import type { ExplainedEdit } from '../syntax/revision.ts';
import { list } from '../words.ts';
import { escapeJson, type Pass } from './pass.ts';

const insertion = (offset: number, html: string, reason: string): ExplainedEdit[] => [
  { start: offset, end: offset, text: `${html}\n`, reason },
];

export function generatedEdits(
  { snapshot, headEnd }: LocatedPage,
  { text, options, isAsciiOnly, notes }: Pass,
): ExplainedEdit[] {
  const proposal = generate(snapshot, options);
  if (!proposal?.markup) return [];
  const { type, markup, missing, detected, sources } = proposal;
  const objection =
    missing.required.length > 0
      ? `the page does not state its ${list(missing.required)}`
      : sources.length === 0 || (detected.isWeak && type !== 'WebPage')
        ? 'the page shows too little evidence for it'
        : undefined;
  if (objection) notes.add(`No ${type} markup was added: ${objection}`);
  return objection
    ? []
    : insertion(
        headEnd ?? text.length,
        scriptElement(isAsciiOnly ? escapeJson(markup) : markup),
        `Add ${type} markup from what the page states`,
      );
}

export function descriptionEdits(
  { snapshot, headEnd }: LocatedPage,
  { isAsciiOnly, notes }: Pass,
): ExplainedEdit[] {
  if (!hasFacts(snapshot)) return [];
  const existing = metaValues(snapshot, 'description');
  if (existing.some(Boolean)) return [];
  const description = introduction(snapshot)?.value;
  if (existing.length > 0 || !description || headEnd === undefined) {
    const reason =
      existing.length > 0
        ? 'the page has an empty one to fill or remove'
        : description
          ? 'the page has no head'
          : 'the page has no opening paragraph';
    notes.add(`No description was added: ${reason}`);
    return [];
  }
  const content = escapeHtml(description).replace(/\P{ASCII}/gu, (character) =>
    isAsciiOnly ? `&#${character.codePointAt(0)};` : character,
  );
  return insertion(
    headEnd,
    `<meta name="description" content="${content}">`,
    'Add a description from the first paragraph',
  );
}
