import type { ComponentChildren, JSX } from 'preact';
import { useId } from 'preact/hooks';
import { inWords } from '../../lib/form/labels.ts';
import { idOf } from '../../lib/form/places.ts';
import type { Entry, Field } from '../../lib/form/schema.ts';
import { textAsItem } from '../../lib/form/set-value.ts';
import { unique } from '../../lib/util/collections.ts';
import { clip, quote } from '../../lib/util/words.ts';
import { Button } from '../ui/controls.tsx';
import { PickButton } from './buttons.tsx';
import type { FormContext } from './form-context.ts';
import { Control } from './inputs/Control.tsx';
import { Notes } from './Notes.tsx';

/** One text of a field: its control, its picker, and what the validator says of it. */
export function ValueEntry({
  field,
  entry,
  label,
  context,
  actions,
}: {
  label: string;
  context: FormContext;
  field: Field;
  entry: Entry;
  actions: ComponentChildren;
}): JSX.Element {
  const { place, notes, written } = entry;
  const notesId = useId();
  const id = idOf(place);
  const value = context.typed.get(id) ?? entry.text;
  const question = context.questions.findLast((each) => idOf(each.place) === id);
  const readings = unique([...(question?.readings ?? []), ...notes.flatMap((note) => note.readings)]);
  return (
    <div data-place={id}>
      <div class="entry">
        <Control
          field={field}
          value={value}
          onChange={(next) => context.enter([{ ...place, value: next }])}
          aria={{
            'aria-label': label,
            'aria-required': field.tier === 'required',
            'aria-invalid': notes.some(({ severity }) => severity === 'error'),
            'aria-describedby': notes.length > 0 ? notesId : undefined,
          }}
        />
        <PickButton place={place} input={field.input} label={label} context={context} />
        {actions}
      </div>
      {written !== undefined && (
        <p class="form-hint">
          Written as <bdi>{clip(written, 120)}</bdi>
        </p>
      )}
      {readings.length > 0 && (
        <fieldset class="row form-readings" aria-label={`Readings of ${label}`}>
          <span class="muted">{question ? `${quote(question.text, 40)} may mean` : 'Use'}</span>
          {readings.map((reading) => (
            <Button key={reading} onClick={() => context.enter([{ ...place, value: reading }], place)}>
              {field.input === 'choice' ? inWords(reading) : clip(reading, 40)}
            </Button>
          ))}
        </fieldset>
      )}
      <Notes notes={notes} id={notesId} />
      {field.holds?.textIs && entry.text && (
        <p class="form-actions">
          <Button
            kind="link"
            onClick={() => context.enter(textAsItem(field, { ...entry, text: value }), field.next)}
          >
            Write it as an item ({field.holds.type})
          </Button>
        </p>
      )}
    </div>
  );
}
