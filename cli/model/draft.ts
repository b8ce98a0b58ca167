import { printValue } from '../../lib/fix/print.ts';
import { makeScriptSafe } from '../../lib/fix/script-safety.ts';
import { declaredStyles } from '../../lib/generate/shown/declared-style.ts';
import { type Draft, type Suggestion, withSuggestions } from '../../lib/model/draft.ts';
import { readShownPage } from '../../lib/model/page/read.ts';
import { type Question, questionFor } from '../../lib/model/question.ts';
import { decode } from '../../lib/page/static/decode.ts';
import { staticView } from '../../lib/page/static/view.ts';
import { rewriteBytes } from '../../lib/rewrite/bytes.ts';
import { hasPhp } from '../../lib/rewrite/file-kind.ts';
import type { RewriteOptions } from '../../lib/rewrite/pass.ts';
import type { Page } from '../../lib/stated/stated.ts';
import { unrevised } from '../../lib/syntax/revision.ts';

/** What to ask about a file. A trial run gives its draft, if it gets one at all. */
export function questionAbout(bytes: Uint8Array, options: RewriteOptions): Question | undefined {
  const { text } = decode(bytes);
  if (hasPhp(text)) return undefined;
  let first: { markup: string; page: Page } | undefined;
  rewriteBytes(bytes, {
    ...options,
    amend(markup, page) {
      first ??= { markup, page };
      return markup;
    },
  });
  if (!first) return undefined;
  const view = staticView(text);
  const shown = readShownPage(view, declaredStyles(view.document), first.page.baseUrl);
  return questionFor(JSON.parse(first.markup), shown, first.page);
}

export const amendingWith =
  (suggestions: readonly Suggestion[], asked: Question): RewriteOptions['amend'] =>
  (markup) => {
    const draft: Draft = JSON.parse(markup);
    if (draft['@type'] !== asked.draft['@type']) return markup;
    const style = { lineBreak: '\n', step: '  ', colon: ': ' };
    return makeScriptSafe(unrevised(printValue(withSuggestions(draft, suggestions), style))).text;
  };
