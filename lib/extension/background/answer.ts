import { auditReport } from '../../audit/audit-report.ts';
import { plansFor } from '../../delivery/plans.ts';
import { annotate } from '../../editor/annotations.ts';
import { entitiesOf } from '../../entities/describe.ts';
import { correctPage } from '../../fix/correct-page.ts';
import { formFor } from '../../form/form.ts';
import { detailsSchema } from '../../generate/details.ts';
import { generate } from '../../generate/generate.ts';
import { inspect } from '../../report/inspect.ts';
import { withoutFragment } from '../../util/url.ts';
import type { AnyRequest } from '../shared/form-messages.ts';
import { loadSettings } from '../storage/settings.ts';
import { examinedPage } from './latest-page.ts';

/** What the later views ask about a page that has been read. */
export async function answerAboutPage(
  request: Exclude<AnyRequest, { type: 'inspect-tab' }>,
): Promise<unknown> {
  const { snapshot, options } = examinedPage(request.page, await loadSettings());
  switch (request.type) {
    case 'inspect':
      return inspect(snapshot, options);
    case 'audit':
      return auditReport(snapshot, options);
    case 'annotate':
      return annotate(snapshot, options);
    case 'correct':
      return correctPage(snapshot, request.choices, options);
    case 'plan':
      return plansFor(snapshot, request.choices, options);
    case 'entities':
      return entitiesOf(snapshot, request.choices, options);
    case 'generate': {
      const read =
        request.details === undefined ? undefined : detailsSchema.parse(JSON.parse(request.details));
      // The tab may have moved on to another page since the snapshot.
      const details =
        withoutFragment(read?.url ?? '') === withoutFragment(snapshot.url ?? '') ? read : undefined;
      return { proposal: generate(snapshot, { ...options, type: request.as, details }) ?? null };
    }
    case 'form':
      return formFor(snapshot, request.choices, request.target, options);
  }
}
