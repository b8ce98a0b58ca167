import type { JSX } from 'preact';
import type { Reason } from '../../lib/features/reasons.ts';
import { pathInWords } from '../../lib/form/labels.ts';
import { fieldsIn } from '../../lib/form/places.ts';
import type { Form, FormItem } from '../../lib/form/schema.ts';
import { featureDetail } from '../../lib/presentation/features.ts';
import { snippetsOf } from '../../lib/presentation/snippets.ts';
import type { Report, ReportFeature } from '../../lib/report/schema.ts';
import { groupBy } from '../../lib/util/collections.ts';
import { count, list } from '../../lib/util/words.ts';
import { Card } from '../results/Previews.tsx';
import { Button } from '../ui/controls.tsx';
import { Icon } from '../ui/Icon.tsx';

const STATUSES = {
  eligible: { icon: 'pass', words: 'eligible' },
  ineligible: { icon: 'none', words: 'not eligible' },
  retired: { icon: 'none', words: 'retired' },
} as const;

/** Each result once, by its worst item. */
const resultsIn = ({ features }: Form): ReportFeature[] =>
  Array.from(
    groupBy(features, ({ name }) => name).values(),
    (same) => same.find(({ status }) => status === 'ineligible') ?? same[0],
  );

/** Names a field as the form does. */
function withLabels(reason: Reason): Reason {
  if (reason.kind === 'missing-property') return { ...reason, paths: reason.paths.map(pathInWords) };
  return reason.kind === 'invalid-value' ? { ...reason, path: pathInWords(reason.path) } : reason;
}

function faultsIn(root: FormItem): string {
  const parts = fieldsIn(root).flatMap(({ field }) => [
    field,
    ...field.entries,
    ...field.entries.flatMap(({ item }) => item ?? []),
  ]);
  const notes = [root, ...parts].flatMap((part) => part.notes);
  const counts = ['error', 'warning'].flatMap((noun) => {
    const amount = notes.filter(({ severity }) => severity === noun).length;
    return amount > 0 ? count(amount, noun) : [];
  });
  return list(counts);
}

export function Verdicts({
  form,
  root,
  onFault,
}: {
  form: Form;
  root: FormItem;
  onFault(): void;
}): JSX.Element {
  const faults = faultsIn(root);
  return (
    <p class="row grow" role="status" aria-label="Verdict">
      {resultsIn(form).map(({ name, status }) => (
        <span key={name} class={status === 'eligible' ? 'chip eligible' : 'chip missed'}>
          <Icon name={STATUSES[status].icon} />
          {name}: {STATUSES[status].words}
        </span>
      ))}
      {form.markup !== null && faults ? (
        <Button kind="link" label={`${faults}: go to the next`} onClick={onFault}>
          {faults}
        </Button>
      ) : (
        <span class="muted">
          {form.markup === null ? 'This item is left out of the copy.' : 'No errors or warnings'}
        </span>
      )}
    </p>
  );
}

/** The preview, and what each result still needs. */
export function Outcome({ form, report }: { form: Form; report: Report }): JSX.Element {
  return (
    <div class="form-preview">
      <figure>
        <figcaption class="muted">Illustration of a search result</figcaption>
        {snippetsOf(form.entities, report).map((snippet) => (
          <Card key={snippet.kind} snippet={snippet} showsImage={false} />
        ))}
      </figure>
      {resultsIn(form)
        .filter(({ status }) => status !== 'eligible')
        .map((result) => (
          <p key={result.name} class="muted">
            <span class="strong">{result.name}.</span>{' '}
            {featureDetail({ ...result, reasons: result.reasons?.map(withLabels), note: undefined })}
          </p>
        ))}
    </div>
  );
}
