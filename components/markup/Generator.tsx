import type { JSX } from 'preact';
import { useCallback, useMemo, useState } from 'preact/hooks';
import type { ItemEdit } from '../../lib/fix/schema.ts';
import { NEW_ITEM } from '../../lib/form/target.ts';
import { GENERATED_TYPES, type GeneratedType } from '../../lib/generate/kinds.ts';
import type { Proposal } from '../../lib/generate/schema.ts';
import { whyUnsettled } from '../../lib/generate/unsettled.ts';
import { Cautions } from '../form/Cautions.tsx';
import { ItemForm } from '../form/ItemForm.tsx';
import { StartOver } from '../form/StartOver.tsx';
import { useForm } from '../form/use-form.ts';
import { useKeptForms } from '../form/use-kept-forms.ts';
import { written } from '../report/copy-page.ts';
import type { Destination, PageProps } from '../report/page-props.ts';
import type { CopyState } from '../report/use-copy-state.ts';
import { Awaited } from '../ui/Awaited.tsx';
import { Code } from '../ui/Code.tsx';
import { CopyButton } from '../ui/CopyButton.tsx';
import { Button, Failure, Section, Select } from '../ui/controls.tsx';
import { useAsync } from '../ui/use-async.ts';
import { CopyBar } from './CopyBar.tsx';

interface Props extends PageProps {
  copy: CopyState;
  onGo(place: Destination): void;
}

const NO_EDITS: ItemEdit[] = [];

function Evidence({ detected: { type, evidence, isWeak }, type: chosen }: Proposal): JSX.Element | null {
  if (isWeak && chosen !== type) return null;
  if (isWeak) return <p class="muted">This is a plain WebPage. Choose another type if you know better.</p>;
  return (
    <details class="muted">
      <summary>
        The page looks like {/^[AEO]/.test(type) ? 'an' : 'a'} {type}
      </summary>
      {evidence.join('. ')}.
    </details>
  );
}

function Sources({
  sources,
  edits,
}: Pick<Proposal, 'sources'> & { edits: readonly ItemEdit[] }): JSX.Element | null {
  if (sources.length === 0) return null;
  const isEdited = (property: string): boolean =>
    edits.some(({ item, path }) => item === NEW_ITEM && path[0]?.property === property);
  return (
    <Section title="Where each value comes from">
      <dl class="pairs">
        {sources.map(({ property, from }) => [
          <dt key={property}>{property}</dt>,
          <dd key={`${property} from`}>{isEdited(property) ? `${from}, then your edits` : from}</dd>,
        ])}
      </dl>
    </Section>
  );
}

function LeftOut({ leftOut }: Pick<Proposal, 'leftOut'>): JSX.Element | null {
  if (!leftOut) return null;
  return (
    <Section title="Not filled in from the page">
      <ul class="form-notes form-cautions">
        {leftOut.map((found) => (
          <li key={found.property}>
            <span>
              <span class="strong">{found.property}</span>, as {whyUnsettled(found)}.
            </span>
          </li>
        ))}
      </ul>
    </Section>
  );
}

function NewItem({
  report,
  session,
  copy,
  onGo,
  proposal,
  edits,
  onEdits,
}: Props & { proposal: Proposal; edits: ItemEdit[]; onEdits(edits: ItemEdit[]): void }): JSX.Element {
  const { type, typeDoubts = [] } = proposal;
  const markup =
    proposal.markup ?? JSON.stringify({ '@context': 'https://schema.org', '@type': type }, null, 2);
  const state = useForm(
    session,
    copy.choices,
    useMemo(() => ({ markup, edits }), [markup, edits]),
    onEdits,
  );
  return (
    <Awaited result={state.result}>
      {(form) =>
        form.root && (
          <>
            <Cautions
              doubts={[...(edits.length > 0 ? [] : typeDoubts), ...(form.doubts ?? [])]}
              isFromSnapshot={proposal.isFromSnapshot}
            />
            <ItemForm
              report={report}
              session={session}
              state={state}
              form={form}
              root={form.root}
              name={{ type }}
              isPrivate={copy.isPrivate}
              onOpen={(key) => onGo({ tab: 'markup', generates: false, edits: { key } })}
              action={
                <CopyButton
                  isPrimary
                  label="Copy new JSON-LD"
                  disabled={form.markup === null}
                  text={async () => written([(await state.checked()).markup ?? ''], copy.format)}
                />
              }
            >
              <Section title="New markup">
                <CopyBar
                  blocks={[{ format: 'json-ld', corrected: form.markup }]}
                  source={report.source}
                  disabled={state.result.isPending}
                  copy={copy}
                />
                <Code text={form.markup ?? ''} />
              </Section>
              <Sources sources={proposal.sources} edits={edits} />
              <LeftOut leftOut={proposal.leftOut} />
            </ItemForm>
          </>
        )
      }
    </Awaited>
  );
}

export function Generator({ firstType, ...props }: Props & { firstType?: GeneratedType }): JSX.Element {
  const { report, session, copy, onGo } = props;
  const { kept, keep, error } = useKeptForms(report.source, copy.isPrivate);
  const [chosen, choose] = useState(firstType);
  const type = chosen ?? kept?.type;
  const isLoaded = !!kept;
  const result = useAsync(
    useCallback(async () => (isLoaded ? session.generate(type) : undefined), [session, type, isLoaded]),
  );
  return (
    <Awaited result={result}>
      {(proposal) => {
        if (!proposal || !kept) return null;
        const edits = kept.edits[proposal.type] ?? NO_EDITS;
        const onEdits = (next: ItemEdit[]): void =>
          keep({ type: proposal.type, edits: { ...kept.edits, [proposal.type]: next } });
        return (
          <>
            <div class="row tight form-head">
              <Select
                label="Type"
                options={GENERATED_TYPES.map((name) => [name, name] as const)}
                value={type ?? proposal.type}
                onChange={choose}
              />
              <div class="grow">
                <Evidence {...proposal} />
              </div>
              <StartOver key={proposal.type} edits={edits} onEdits={onEdits} />
            </div>
            <Failure message={error} />
            {proposal.existing ? (
              <p class="padded">
                The page already has {proposal.existing.entity}, in block {proposal.existing.block + 1}. A
                second one would compete with it.{' '}
                <Button kind="link" onClick={() => onGo({ tab: 'markup', generates: false, edits: {} })}>
                  Edit the page’s items
                </Button>
              </p>
            ) : (
              <NewItem key={proposal.type} {...props} proposal={proposal} edits={edits} onEdits={onEdits} />
            )}
          </>
        );
      }}
    </Awaited>
  );
}
