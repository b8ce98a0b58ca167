import type { CompletionContext, CompletionResult } from '@codemirror/autocomplete';
import { completionsAt } from '../../lib/editor/completion.ts';
import { jsonSpans, looksLikeHtml } from '../../lib/editor/pasted.ts';
import type { Span } from '../../lib/page/static/located.ts';

function jsonAround(text: string, position: number): Span | undefined {
  const scripts = (): Span[] =>
    Array.from(text.matchAll(/<script\b[^>]*json[^>]*>([\s\S]*?)(?:<\/script|$)/dgi), ({ indices }) => ({
      start: indices?.[1]?.[0] ?? 0,
      end: indices?.[1]?.[1] ?? 0,
    }));
  return (looksLikeHtml(text) ? scripts() : jsonSpans(text)).find(
    ({ start, end }) => start <= position && position <= end,
  );
}

async function definitionOf(term: string): Promise<Node | null> {
  const text = (await import('../../lib/vocabulary/define.ts')).define(term)?.text;
  return text ? document.createTextNode(text) : null;
}

export function completeSchema(context: CompletionContext): CompletionResult | null {
  const typed = context.matchBefore(/(?<=^\s*|[{[,:]\s*)"[\w@:/.]*/);
  if (!typed && !context.explicit) return null;
  const text = context.state.doc.toString();
  const span = jsonAround(text, context.pos);
  if (!span) return null;
  const [open, close] = [
    typed ? '' : '"',
    typed && /^[\w@:/.]*"/.test(text.slice(context.pos, context.pos + 100)) ? '' : '"',
  ];
  return {
    from: typed ? typed.from + 1 : context.pos,
    validFor: typed ? /^[\w@]*$/ : undefined,
    options: completionsAt(text.slice(span.start, span.end), context.pos - span.start).map(
      ({ label, text: inserted, kind, isSpecific }) => ({
        label,
        apply: open + inserted + close,
        detail: kind,
        boost: isSpecific ? 1 : 0,
        info: () => definitionOf(label),
      }),
    ),
  };
}
