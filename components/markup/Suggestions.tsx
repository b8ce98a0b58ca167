import type { ComponentChildren, JSX } from 'preact';
import type { Correction } from '../../lib/fix/schema.ts';
import { SEVERITIES } from '../../lib/rules/kinds.ts';
import { groupBy } from '../../lib/util/collections.ts';
import { count } from '../../lib/util/words.ts';
import { Checkbox, Section } from '../ui/controls.tsx';
import { Paged } from '../ui/Paged.tsx';
import { type ChoiceProps, isTarget, toggled } from './choice-props.ts';

type Suggestion = Correction['suggestions'][number];
/** Suggestions that write the same thing in different places. */
type Alike = [Suggestion, ...Suggestion[]];

const MOST_EDITS = 12;

function Edits({ edits }: { edits: readonly string[] }): JSX.Element {
  return (
    <span class="preview mono">
      {edits.slice(0, MOST_EDITS).map((edit, index) => (
        <bdi key={index} class="line">
          {edit}
        </bdi>
      ))}
      {edits.length > MOST_EDITS && (
        <span class="line muted">
          and {count(edits.length - MOST_EDITS, 'more edit')}, shown in the block once applied
        </span>
      )}
    </span>
  );
}

function Source({ alike }: { alike: Alike }): JSX.Element {
  const [{ block = 0, evidence }] = alike;
  return (
    <span class="meta">
      {alike.length > 1 ? count(alike.length, 'place') : `Block ${block + 1}`}
      {evidence && ` · from ${evidence}`}
    </span>
  );
}

/** One radio button for each reading, since only the user knows which is right. */
function Readings({ alike, choices, onChoices }: ChoiceProps & { alike: Alike }): JSX.Element {
  const [{ id, message, remedy, readings }] = alike;
  const pick = (index: number): void =>
    onChoices({
      ...choices,
      picked: { ...choices.picked, ...Object.fromEntries(alike.map((each) => [each.id, index])) },
    });
  const option = (index: number, label: ComponentChildren): JSX.Element => (
    <label key={index} class="checkbox">
      <input
        type="radio"
        name={id}
        checked={(choices.picked?.[id] ?? -1) === index}
        onChange={() => pick(index)}
      />
      {label}
    </label>
  );
  return (
    <fieldset class="readings">
      <legend>{message}</legend>
      <span class="muted">{remedy}</span>
      {readings.map((edits, index) => option(index, <Edits edits={edits} />))}
      {option(-1, 'Leave it as it is')}
      <Source alike={alike} />
    </fieldset>
  );
}

export function Suggestions({
  suggestions,
  ...props
}: ChoiceProps & Pick<Correction, 'suggestions'>): JSX.Element | null {
  if (suggestions.length === 0) return null;
  const { choices, onChoices, field } = props;
  const rows = [
    ...groupBy(suggestions, ({ rule, property, readings, needsChoice }) =>
      JSON.stringify([rule, property, readings, needsChoice]),
    ).values(),
  ].sort(([a], [b]) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity));
  const plain = suggestions.filter(({ needsChoice }) => !needsChoice).map(({ id }) => id);
  const accepted = choices.accepted === 'all' ? plain : choices.accepted;
  const ticked = new Set(accepted);
  const undecided = rows.filter(([{ needsChoice }]) => needsChoice).length;
  const all = plain.length > 0 && (
    <Checkbox
      checked={plain.every((id) => ticked.has(id))}
      onChange={(isTicked) => onChoices({ ...choices, accepted: isTicked ? 'all' : [] })}
    >
      Apply all{undecided > 0 && ` but the ${undecided} that only you can settle`}
    </Checkbox>
  );
  const row = (alike: Alike): JSX.Element => {
    const [first] = alike;
    const ids = alike.map(({ id }) => id);
    return (
      <li key={first.id} class="padded suggestion" data-is-target={isTarget(first, field)}>
        {first.needsChoice ? (
          <Readings alike={alike} {...props} />
        ) : (
          <Checkbox
            checked={ids.every((id) => ticked.has(id))}
            onChange={(isTicked) => onChoices({ ...choices, accepted: toggled(accepted, ids, isTicked) })}
          >
            <span class="line">{first.message}</span>
            <Edits edits={first.readings[0] ?? []} />
            <Source alike={alike} />
          </Checkbox>
        )}
      </li>
    );
  };
  return (
    <Section title={`Suggestions (${rows.length})`} aside={all}>
      <Paged items={rows} size={Math.max(8, rows.findIndex(([first]) => isTarget(first, field)) + 1)}>
        {(shown) => <ul class="rows">{shown.map(row)}</ul>}
      </Paged>
    </Section>
  );
}
