import type { JSX } from 'preact';
import { useCallback, useEffect, useMemo, useState } from 'preact/hooks';
import { keepOutcome } from '../../lib/extension/storage/model-outcomes.ts';
import { approve, type ModelSettings } from '../../lib/extension/storage/model-setup.ts';
import { askModel, earlierOutcome, prepareQuestion } from '../../lib/extension/views/ask-model.ts';
import { SCHEMA_CONTEXT } from '../../lib/graph/context.ts';
import { fieldsOf } from '../../lib/model/fields.ts';
import { draftOf } from '../../lib/model/form-draft.ts';
import type { Outcome } from '../../lib/model/outcome.ts';
import type { Question } from '../../lib/model/question.ts';
import { count } from '../../lib/util/words.ts';
import { Button, Failure, Section } from '../ui/controls.tsx';
import { useAction, useAsync } from '../ui/use-async.ts';
import { ModelSuggestions } from './ModelSuggestions.tsx';
import type { ModelHelpProps } from './props.ts';
import { RequestPreview } from './RequestPreview.tsx';
import '../styles/model.css';

type Step =
  | { name: 'idle' | 'reading' | 'complete' }
  | { name: 'preview'; question: Question; settings: ModelSettings }
  | { name: 'waiting'; request: AbortController };

interface Props extends ModelHelpProps {
  settings: ModelSettings;
  /** The stored settings may have changed. */
  onSettled(): void;
}

function statusOf(step: Step, outcome: Outcome | undefined, { model, url }: ModelSettings): string {
  if (step.name === 'reading') return 'Reading the page…';
  if (step.name === 'waiting') return `Waiting for ${model}. Closing this view cancels the request.`;
  if (step.name === 'complete') return 'There is nothing left to ask for, so nothing was sent.';
  if (!outcome) return `${model} at ${new URL(url).host} can point to values that the page states.`;
  const { length } = outcome.suggestions;
  return length > 0
    ? `${count(length, 'suggestion')}. Tick what is right.`
    : 'Nothing that the model answered is borne out by the page.';
}

export function AskModel({
  session,
  source,
  isPrivate,
  root,
  state,
  settings,
  onSettled,
}: Props): JSX.Element | null {
  const draft = useMemo(() => ({ '@context': SCHEMA_CONTEXT, ...draftOf(root) }), [root]);
  const type = root.types[0] ?? '';
  const [step, setStep] = useState<Step>({ name: 'idle' });
  const [latest, setLatest] = useState<Outcome>();
  const kept = useAsync(useCallback(() => earlierOutcome(session, source, type), [session, source, type]));
  const outcome = latest ?? kept.value;
  const { error, attempt } = useAction();
  useEffect(() => () => void (step.name === 'waiting' && step.request.abort()), [step]);
  if (!fieldsOf(type)) return null;

  const send = async (question: Question, recipient: ModelSettings): Promise<Step> => {
    const request = new AbortController();
    setStep({ name: 'waiting', request });
    if (!isPrivate) await approve(recipient);
    const answered = await askModel(question, recipient, request.signal);
    setLatest(answered);
    await keepOutcome(source, type, answered).catch(() => undefined);
    return { name: 'idle' };
  };
  const ask = async (showsFirst: boolean): Promise<Step> => {
    setStep({ name: 'reading' });
    const question = await prepareQuestion(session, draft);
    if (!question) return { name: 'complete' };
    return showsFirst ? { name: 'preview', question, settings } : send(question, settings);
  };
  const run = (work: () => Promise<Step>): Promise<void> =>
    attempt(async () => {
      let next: Step = { name: 'idle' };
      try {
        next = await work();
      } finally {
        setStep(next);
        onSettled();
      }
    });

  const mustShow = isPrivate || !settings.isApproved;
  const isBusy = step.name === 'reading' || step.name === 'waiting';
  const action =
    step.name === 'waiting' ? (
      <Button onClick={() => step.request.abort()}>Cancel</Button>
    ) : (
      <Button disabled={isBusy} onClick={() => run(() => ask(mustShow))}>
        {mustShow ? 'Ask the model…' : 'Ask the model'}
      </Button>
    );
  return (
    <Section title="Help from a model" aside={step.name !== 'preview' && action}>
      {step.name === 'preview' ? (
        <RequestPreview
          question={step.question}
          settings={step.settings}
          isPrivate={isPrivate}
          onSend={() => run(() => send(step.question, step.settings))}
          onCancel={() => setStep({ name: 'idle' })}
        />
      ) : (
        <p class="padded muted">
          <span role="status">{statusOf(step, outcome, settings)}</span>{' '}
          {!mustShow && !isBusy && (
            <Button kind="link" onClick={() => run(() => ask(true))}>
              See what is sent
            </Button>
          )}
        </p>
      )}
      <Failure message={error && `No new suggestions: ${error}. Your markup is as it was.`} />
      {outcome && <ModelSuggestions outcome={outcome} draft={draft} state={state} />}
    </Section>
  );
}
