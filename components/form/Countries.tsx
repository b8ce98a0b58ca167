import type { JSX, TargetedKeyboardEvent } from 'preact';
import { useId, useState } from 'preact/hooks';
import { addCountries, countryOf } from '../../lib/form/countries.ts';
import { after, idOf } from '../../lib/form/places.ts';
import type { Entry, Field } from '../../lib/form/schema.ts';
import { list, quote } from '../../lib/util/words.ts';
import { displayNames } from '../../lib/values/display-names.ts';
import { Failure } from '../ui/controls.tsx';
import { RemoveGlyph } from './buttons.tsx';
import type { FormContext } from './form-context.ts';
import { countries } from './inputs/Control.tsx';

interface Props {
  field: Field;
  label: string;
  context: FormContext;
}

const STEPS: Record<string, number> = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 };

/** One stop for the Tab key, however many there are. The arrows move among them. */
export function CountryChips({
  entries,
  field,
  label,
  context,
}: Props & { entries: readonly Entry[] }): JSX.Element {
  const [current, setCurrent] = useState(0);
  const names = displayNames('region');
  const move = (event: TargetedKeyboardEvent<HTMLElement>): void => {
    const chips = [...event.currentTarget.querySelectorAll('button')];
    const step = STEPS[event.key];
    if (!step) return;
    event.preventDefault();
    chips.at((current + step) % chips.length)?.focus();
  };
  return (
    <div class="row country-chips" role="toolbar" aria-label={label} onKeyDown={move}>
      {entries.map((entry, index) => {
        const code = countryOf(entry) ?? '';
        const neighbour = entries[index + 1] ?? entries[index - 1];
        return (
          <button
            key={idOf(entry.place)}
            type="button"
            class="chip"
            data-place={idOf(entry.place)}
            tabIndex={index === Math.min(current, entries.length - 1) ? 0 : -1}
            aria-label={`Remove ${code}, ${names.of(code)}`}
            title={`Remove ${names.of(code)}`}
            onFocus={() => setCurrent(index)}
            onClick={() => context.enter([{ ...entry.place, value: null }], neighbour?.place ?? field.next)}
          >
            {code}
            <RemoveGlyph />
          </button>
        );
      })}
    </div>
  );
}

/** Takes one country or many, on Enter or when it loses the focus. What it does not know stays in it. */
export function AddCountries({ field, label, context }: Props): JSX.Element {
  const [text, setText] = useState('');
  const [unknown, setUnknown] = useState<string[]>([]);
  const id = useId();
  const add = (typed: string): void => {
    // The form may not yet show the last ones.
    let { next } = field;
    const isTaken = (): boolean => [...context.typed.keys()].some((key) => key.startsWith(idOf(next)));
    while (isTaken()) next = after(next, 1);
    const added = addCountries(field, next, typed);
    context.enter(added.edits);
    setUnknown(added.unknown);
    setText(added.unknown.join(', '));
  };
  return (
    <div data-place={idOf(field.next)}>
      <div class="entry">
        <input
          class="field grow"
          list={id}
          aria-label={`Add to ${label}`}
          placeholder="Add more: France, DE, …"
          value={text}
          onInput={({ currentTarget }) => setText(currentTarget.value)}
          onChange={({ currentTarget }) => add(currentTarget.value)}
        />
      </div>
      <datalist id={id}>
        {countries().map(([code, name]) => (
          <option key={code} value={code} label={name} />
        ))}
      </datalist>
      <Failure
        message={
          unknown.length > 0
            ? `No country is called ${list(
                unknown.map((name) => quote(name)),
                'or',
              )}.`
            : undefined
        }
      />
    </div>
  );
}
