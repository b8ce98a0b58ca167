import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { TabPick } from '../../lib/extension/storage/picks.ts';
import type { ItemEdit } from '../../lib/fix/schema.ts';
import { FACT_NAMES } from '../../lib/form/fact-schema.ts';
import { fillItem, isOrganization } from '../../lib/form/facts.ts';
import { idOf, withEdits } from '../../lib/form/places.ts';
import type { Form, FormItem } from '../../lib/form/schema.ts';
import { type Question, takePick } from '../../lib/form/take-pick.ts';
import type { Place } from '../../lib/form/target.ts';
import type { PageProps } from '../report/page-props.ts';
import { onDemand } from '../ui/Awaited.tsx';
import { Button, Failure, Section } from '../ui/controls.tsx';
import { FactOffer, Fields } from './Fields.tsx';
import type { FormContext } from './form-context.ts';
import { Outcome, Verdicts } from './Outcome.tsx';
import { SiteFactList } from './SiteFactList.tsx';
import type { FormState } from './use-form.ts';
import { usePicker } from './use-picker.ts';
import { type SiteFacts, useSiteFacts } from './use-site-facts.ts';
import { useStickyHeights } from './use-sticky-heights.ts';
import './form.css';

const ModelHelp = onDemand(async () => (await import('../model/ModelHelp.tsx')).ModelHelp, true);

interface Props extends PageProps {
  state: FormState;
  form: Form;
  root: FormItem;
  /** Which form this is, for a pick to find its way back. */
  name: TabPick['form'];
  isPrivate: boolean;
  onOpen(key: string): void;
  /** Stays in view beside the verdicts. */
  action?: ComponentChildren;
  /** Shown under the preview. */
  children: ComponentChildren;
}

function Remembered({ site, stored, unsaved, error, remember }: SiteFacts): JSX.Element | null {
  if (stored.length + unsaved.length === 0 && !error) return null;
  return (
    <Section title={`Remembered for ${site}`}>
      <SiteFactList facts={stored} />
      {unsaved.map((fact) => (
        <p key={fact.kind} class="tight">
          <Button kind="link" onClick={() => remember(fact)}>
            Remember this page’s {FACT_NAMES[fact.kind].toLowerCase()}
            {stored.some(({ kind }) => kind === fact.kind) && ' instead'}
          </Button>
        </p>
      ))}
      <Failure message={error} />
    </Section>
  );
}

/** An item's fields, beside what comes of them. */
export function ItemForm({
  report,
  session,
  state,
  form,
  root,
  name,
  isPrivate,
  onOpen,
  action,
  children,
}: Props): JSX.Element {
  const container = useRef<HTMLDivElement>(null);
  const faultsShown = useRef(0);
  const [focus, setFocus] = useState<Place>();
  const [questions, setQuestions] = useState<readonly Question[]>([]);
  const [problem, setProblem] = useState<string>();
  // A pick or a removal replaces values at one click, and the browser's own undo knows nothing of it.
  const [undo, setUndo] = useState<{ before: readonly ItemEdit[]; after: readonly ItemEdit[] }>();
  const facts = useSiteFacts(report.url, root, isPrivate);
  const offerUndo = (edits: readonly ItemEdit[]): void =>
    setUndo({ before: state.edits, after: withEdits(state.edits, edits) });
  const enter: FormContext['enter'] = (edits, place) => {
    if (edits.length > 0) state.enter(edits);
    if (edits.some(({ value }) => value === null)) offerUndo(edits);
    facts.touch(edits);
    setQuestions((open) =>
      open.filter((question) => !edits.some((edit) => idOf(edit) === idOf(question.place))),
    );
    if (place) setFocus({ ...place });
  };
  const picking = usePicker({ report, session }, name, (pick) => {
    const taken = takePick(form, pick, pick.picked ?? []);
    setProblem(
      taken || !pick.picked?.length ? undefined : 'The field that you picked for is no longer in the form.',
    );
    if (!taken) return;
    enter(taken.edits, taken.place);
    if (taken.edits.length > 0) offerUndo(taken.edits);
    setQuestions((open) => [...open, ...taken.questions]);
  });
  useStickyHeights(container);
  const { isPending } = state.result;
  useLayoutEffect(() => {
    if (!focus || isPending) return;
    const places = [...(container.current?.querySelectorAll<HTMLElement>('[data-place]') ?? [])];
    const entry = places.find(({ dataset }) => dataset.place?.startsWith(idOf(focus)));
    const control =
      entry?.querySelector<HTMLElement>('input, select, textarea') ?? entry?.querySelector('button') ?? entry;
    control?.focus({ preventScroll: true });
    control?.scrollIntoView({ block: 'center' });
    setFocus(undefined);
  }, [focus, isPending]);
  // A user who has moved on before the field is drawn keeps the focus where they put it.
  const moveOn = (): void => setFocus(undefined);
  const showFault = (): void => {
    const faults = [...(container.current?.querySelectorAll<HTMLElement>('[data-is-fault]') ?? [])];
    const fault = faults[faultsShown.current++ % faults.length];
    fault?.focus({ preventScroll: true });
    fault?.scrollIntoView({ block: 'center' });
  };

  const context: FormContext = {
    typed: new Map(state.edits.map((edit) => [idOf(edit), edit.value])),
    questions,
    facts: facts.stored,
    picking,
    enter,
    open: onOpen,
  };
  const own = isOrganization(root) ? facts.stored.find(({ kind }) => kind === 'organization') : undefined;
  const filling = own ? fillItem(root, own) : [];
  return (
    <div
      class="item-form"
      ref={container}
      aria-busy={isPending}
      onPointerDownCapture={moveOn}
      onKeyDownCapture={moveOn}
    >
      <div class="form-verdicts">
        {name.key !== undefined && <span class="muted">Your copy:</span>}
        <Verdicts form={form} root={root} onFault={showFault} />
        {undo && JSON.stringify(undo.after) === JSON.stringify(state.edits) && (
          <Button
            kind="link"
            onClick={() => {
              state.restore(undo.before);
              setQuestions([]);
            }}
          >
            Undo
          </Button>
        )}
        {action}
        <Failure message={picking?.error ?? problem} />
      </div>
      <div class="form-columns">
        <div class="form-fields">
          {form.isSubject && (
            <ModelHelp
              session={session}
              source={report.source}
              isPrivate={isPrivate}
              root={root}
              state={state}
            />
          )}
          {own && filling.length > 0 && <FactOffer fact={own} onUse={() => enter(filling)} />}
          <Fields item={root} context={context} isRoot />
        </div>
        {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a column that scrolls must be reachable by keyboard */}
        <section class="form-outcome" aria-label="Outcome" tabIndex={0}>
          <Outcome form={form} report={report} />
          <div class="form-rest">
            {children}
            <Remembered {...facts} />
          </div>
        </section>
      </div>
    </div>
  );
}
