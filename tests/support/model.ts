import { declaredStyles } from '../../lib/generate/shown/declared-style.ts';
import { readShownPage } from '../../lib/model/page/read.ts';
import { questionFor } from '../../lib/model/question.ts';
import { suggestionsIn } from '../../lib/model/suggest.ts';
import { snapshotOfHtml } from '../../lib/page/static/snapshot.ts';
import { staticView } from '../../lib/page/static/view.ts';
import { inspect } from '../../lib/report/inspect.ts';
import { NOW, PAGE_URL } from './engine.ts';

export function questionOn(html, type, draft = {}, url = PAGE_URL) {
  const snapshot = snapshotOfHtml(html, { source: 'test', url });
  const view = staticView(html);
  const shown = readShownPage(view, declaredStyles(view.document), snapshot.baseUrl);
  return questionFor({ '@context': 'https://schema.org', '@type': type, ...draft }, shown, snapshot);
}

/** Each claim is [property, quote, value]. */
export const answerWith = (claims, description) =>
  JSON.stringify({
    values: claims.map(([property, quote, value]) => ({ property, quote, value })),
    description,
  });

export const outcomeOf = (question, claims, description) =>
  suggestionsIn(answerWith(claims, description), question, (snapshot) => inspect(snapshot, { now: NOW }));
