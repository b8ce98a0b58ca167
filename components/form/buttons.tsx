import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { idOf } from '../../lib/form/places.ts';
import type { Entry, Field, Input } from '../../lib/form/schema.ts';
import { moveUp } from '../../lib/form/set-value.ts';
import type { Place } from '../../lib/form/target.ts';
import type { FormContext } from './form-context.ts';

interface Shared {
  label: string;
  context: FormContext;
}

function Glyph({ path }: { path: string }): JSX.Element {
  return (
    <svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
      <path d={path} />
    </svg>
  );
}

export const RemoveGlyph = (): JSX.Element => <Glyph path="M4 4l8 8M12 4l-8 8" />;

export function PickButton({
  place,
  input,
  label,
  context: { picking },
  isList = false,
}: Shared & { place: Place; input: Input; isList?: boolean }): JSX.Element | null {
  if (!picking) return null;
  const isOn = !!picking.place && idOf(picking.place) === idOf(place);
  const name = isList ? `Pick a list on the page for ${label}` : `Pick ${label} on the page`;
  return (
    <button
      type="button"
      class={isList ? 'link' : 'button glyph'}
      aria-label={name}
      aria-pressed={isOn}
      title={isOn ? 'Point at the page, or press Escape' : name}
      onClick={() => (isOn ? picking.stop() : picking.start(place, input, label, isList))}
    >
      {isList ? (
        'Pick a list'
      ) : (
        <Glyph path="M8 3.5a4.5 4.5 0 1 0 0 9 4.5 4.5 0 0 0 0-9ZM8 1v4.5M8 10.5V15M1 8h4.5M10.5 8H15" />
      )}
    </button>
  );
}

export function RemoveButton({ entry, label, context }: Shared & { entry: Entry }): JSX.Element {
  return (
    <button
      type="button"
      class="button glyph quiet"
      aria-label={`Remove ${label}`}
      title="Remove"
      onClick={() => context.enter([{ ...entry.place, value: null }])}
    >
      <RemoveGlyph />
    </button>
  );
}

/** The first entry's button stays, so that the rows line up and the focus has somewhere to be. */
export function MoveButton({
  field,
  entry,
  label,
  context,
}: Shared & { field: Field; entry: Entry }): JSX.Element {
  const button = useRef<HTMLButtonElement>(null);
  const isMoving = useRef(false);
  const index = field.entries.indexOf(entry);
  // An element loses the focus when it is moved.
  useLayoutEffect(() => {
    if (isMoving.current) button.current?.focus();
    isMoving.current = false;
  }, [index]);
  const move = (): void => {
    isMoving.current = index > 0;
    context.enter(moveUp(field, entry));
  };
  return (
    <button
      ref={button}
      type="button"
      class="button glyph quiet"
      aria-label={`Move ${label} up`}
      aria-disabled={index === 0}
      title="Move up"
      onClick={move}
    >
      <Glyph path="M8 13V3M4 7l4-4 4 4" />
    </button>
  );
}
