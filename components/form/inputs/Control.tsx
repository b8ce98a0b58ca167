import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { inWords } from '../../../lib/form/labels.ts';
import type { Field, Input } from '../../../lib/form/schema.ts';
import { lazy } from '../../../lib/util/memo.ts';
import { displayNames } from '../../../lib/values/display-names.ts';
import { COUNTRY_BY_ALPHA3, CURRENCY_DECIMALS } from '../../../lib/values/iso.generated.ts';
import { DateInput, fitsDateInput } from './DateInput.tsx';
import { DurationInput, fitsDurationInput } from './DurationInput.tsx';
import type { InputProps } from './input-props.ts';

type Options = [value: string, label: string][];

export const countries = lazy((): Options => {
  const names = displayNames('region');
  return [...Object.values(COUNTRY_BY_ALPHA3), 'XK']
    .map((code): Options[number] => [code, `${names.of(code) ?? ''} (${code})`])
    .sort((a, b) => a[1].localeCompare(b[1], 'en'));
});

const currencies = lazy((): Options => {
  const names = displayNames('currency');
  return Object.keys(CURRENCY_DECIMALS)
    .sort()
    .map((code) => [code, `${code} · ${names.of(code) ?? ''}`]);
});

const HINTS: Partial<Record<Input, string>> = { url: 'https://…', image: 'https://…' };

/** A value that is not among the options stays, as one more. */
function Choice({ options, value, onChange, aria }: InputProps & { options: Options }): JSX.Element {
  const same = options.find(
    ([option]) =>
      option === value || option === `https://schema.org/${value.replace(/^http:\/\/schema\.org\//, '')}`,
  );
  return (
    <select
      class="field grow"
      {...aria}
      value={same?.[0] ?? value}
      onChange={({ currentTarget }) => onChange(currentTarget.value)}
    >
      <option value="">Not given</option>
      {value !== '' && !same && <option value={value}>{value}</option>}
      {options.map(([option, label]) => (
        <option key={option} value={option}>
          {label}
        </option>
      ))}
    </select>
  );
}

/** The input for the field's kind of value. What that cannot show is edited as text, so that nothing is lost. */
export function Control({ field: { input, choices }, ...props }: InputProps & { field: Field }): JSX.Element {
  const { value, onChange, aria } = props;
  // Text must not turn into another control under the user's fingers.
  const [typingIn, setTypingIn] = useState<'line' | 'lines'>();
  if (input === 'choice')
    return <Choice {...props} options={choices.map((choice) => [choice, inWords(choice)])} />;
  if (input === 'country') return <Choice {...props} options={countries()} />;
  if (input === 'currency') return <Choice {...props} options={currencies()} />;
  if (
    !typingIn &&
    (input === 'date' || input === 'date-time' || input === 'time') &&
    fitsDateInput(value, input)
  )
    return <DateInput {...props} input={input} />;
  if (!typingIn && input === 'duration' && fitsDurationInput(value)) return <DurationInput {...props} />;
  const shape = typingIn ?? (input === 'prose' || value.includes('\n') ? 'lines' : 'line');
  const common = {
    ...aria,
    class: 'field grow',
    dir: 'auto',
    value,
    onFocus: () => setTypingIn(shape),
    onBlur: () => setTypingIn(undefined),
    onInput: ({ currentTarget }: { currentTarget: { value: string } }) => onChange(currentTarget.value),
  } as const;
  if (shape === 'lines') return <textarea {...common} rows={2} />;
  // One line of text that wraps, so that all of a headline or an ingredient can be read.
  return input === 'text' ? (
    <textarea
      {...common}
      rows={1}
      onKeyDown={(event) => event.key === 'Enter' && !event.isComposing && event.preventDefault()}
    />
  ) : (
    <input
      {...common}
      inputMode={input === 'price' || input === 'number' ? 'decimal' : undefined}
      placeholder={HINTS[input]}
      spellcheck={false}
    />
  );
}
