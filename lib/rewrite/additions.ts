import { scriptElement } from '../fix/copy/script-element.ts';
import { generate } from '../generate/generate.ts';
import { readDetails } from '../generate/read/read.ts';
import { whyUnsettled } from '../generate/unsettled.ts';
import type { LocatedPage } from '../page/static/located.ts';
import { escapeHtml } from '../presentation/export/escape.ts';
import { introduction } from '../stated/identity.ts';
import { hasFacts, metaValues } from '../stated/stated.ts';
import type { ExplainedEdit } from '../syntax/revision.ts';
import { isInstruction } from '../values/instructions.ts';
import { hasTemplateSyntax } from '../values/placeholders.ts';
import { htmlFor, jsonFor } from './escapes.ts';
import { hasPhp } from './file-kind.ts';
import type { Pass } from './pass.ts';

function insertion(offset: number, html: string, reason: string, { text, notes }: Pass): ExplainedEdit[] {
  if (!hasTemplateSyntax(html) && !hasPhp(text))
    return [{ start: offset, end: offset, text: `${html}\n`, reason }];
  notes.add('Nothing was added from the page’s text: it holds template syntax');
  return [];
}

export function generatedEdits({ snapshot, view, headEnd }: LocatedPage, pass: Pass): ExplainedEdit[] {
  const proposal = view && generate(snapshot, { ...pass.options, details: readDetails(view, snapshot) });
  if (!proposal?.markup) return [];
  const { type, markup, detected, doubts = [], leftOut = [] } = proposal;
  if (doubts.length > 0) {
    pass.notes.add(`No ${detected.isWeak ? '' : `${type} `}markup was added: ${doubts.join('; ')}`);
    return [];
  }
  const omissions = leftOut.map((found) => `; its ${found.property} is left out, as ${whyUnsettled(found)}`);
  return insertion(
    headEnd ?? pass.text.length,
    scriptElement(jsonFor(markup, pass)),
    `Add ${type} markup from what the page states${omissions.join('')}`,
    pass,
  );
}

export function descriptionEdits({ snapshot, headEnd }: LocatedPage, pass: Pass): ExplainedEdit[] {
  if (!hasFacts(snapshot)) return [];
  const existing = metaValues(snapshot, 'description');
  if (existing.some(Boolean)) return [];
  const description = introduction(snapshot)?.value;
  if (description && isInstruction(description)) {
    pass.notes.add('No description was added: the opening paragraph reads as an instruction to a model');
    return [];
  }
  if (existing.length > 0 || !description || headEnd === undefined) {
    const reason =
      existing.length > 0
        ? 'the page has an empty one to fill or remove'
        : description
          ? 'the page has no head'
          : 'the page has no opening paragraph';
    pass.notes.add(`No description was added: ${reason}`);
    return [];
  }
  const content = htmlFor(escapeHtml(description), pass);
  return insertion(
    headEnd,
    `<meta name="description" content="${content}">`,
    'Add a description from the first paragraph',
    pass,
  );
}
