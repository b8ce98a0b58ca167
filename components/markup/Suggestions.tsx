import type { JSX } from 'preact';
import type { Choices, Correction } from '../../lib/fix/schema.ts';
import { Checkbox, Section } from '../ui/controls.tsx';
import { Paged } from '../ui/Paged.tsx';

interface Props {
  suggestions: Correction['suggestions'];
  choices: Choices;
  onChoices(choices: Choices): void;
}

export function Suggestions({ suggestions, choices, onChoices }: Props): JSX.Element | null {
  if (suggestions.length === 0) return null;
  const ticked = new Set(choices.accepted === 'all' ? suggestions.map(({ id }) => id) : choices.accepted);
  const tick = (id: string, isTicked: boolean): void =>
    onChoices({
      ...choices,
      accepted: isTicked ? [...ticked, id] : [...ticked].filter((other) => other !== id),
    });
  const all = (
    <Checkbox
      checked={suggestions.every(({ id }) => ticked.has(id))}
      onChange={(isTicked) => onChoices({ ...choices, accepted: isTicked ? 'all' : [] })}
    >
      Apply all
    </Checkbox>
  );
  return (
    <Section title={`Suggestions (${suggestions.length})`} aside={all}>
      <Paged items={suggestions} size={8}>
        {(shown) => (
          <ul class="rows">
            {shown.map(({ id, message, remedy, evidence, block }) => (
              <li key={id} class="padded">
                <Checkbox checked={ticked.has(id)} onChange={(isTicked) => tick(id, isTicked)}>
                  <span class="line">{message}</span>
                  <span class="line muted">{remedy}</span>
                  <span class="meta">
                    Block {(block ?? 0) + 1}
                    {evidence && ` · from ${evidence}`}
                  </span>
                </Checkbox>
              </li>
            ))}
          </ul>
        )}
      </Paged>
    </Section>
  );
}
