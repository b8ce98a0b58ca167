import type { JSX } from 'preact';
import type { Choices, Correction } from '../../lib/fix/schema.ts';
import { Section } from '../ui/controls.tsx';
import { Icon } from '../ui/Icon.tsx';
import { Paged } from '../ui/Paged.tsx';

interface Props {
  correction: Correction;
  choices: Choices;
  onChoices(choices: Choices): void;
}

export function Questions({
  correction: { questions, manual },
  choices,
  onChoices,
}: Props): JSX.Element | null {
  if (questions.length + manual.length === 0) return null;
  return (
    <Section title="Needs you">
      <Paged items={[...questions, ...manual]} size={8}>
        {(shown) => (
          <ul class="rows">
            {shown.map((item) => (
              <li key={item.id} class="padded">
                <p>{item.message}</p>
                {'label' in item ? (
                  <Answer
                    question={item as Correction['questions'][number]}
                    choices={choices}
                    onChoices={onChoices}
                  />
                ) : (
                  <p class="muted">{item.remedy}</p>
                )}
              </li>
            ))}
          </ul>
        )}
      </Paged>
    </Section>
  );
}

function Answer({
  question,
  choices,
  onChoices,
}: Omit<Props, 'correction'> & { question: Correction['questions'][number] }): JSX.Element {
  const { id, label, example, isAnswered, block } = question;
  const typed = choices.supplied[id] ?? '';
  return (
    <label class="row answer">
      <span class="muted">
        {label} <span class="visually-hidden">in block {(block ?? 0) + 1}</span>
      </span>
      <input
        class="field grow"
        dir="auto"
        placeholder={example}
        value={typed}
        onInput={({ currentTarget }) =>
          onChoices({ ...choices, supplied: { ...choices.supplied, [id]: currentTarget.value } })
        }
      />
      {typed.trim() !== '' && (
        <Icon name={isAnswered ? 'pass' : 'warning'} label={isAnswered ? 'Added' : 'Not valid yet'} />
      )}
    </label>
  );
}
