import type { JSX } from 'preact';
import { useId, useState } from 'preact/hooks';
import { below } from '../../lib/form/places.ts';
import type { FormItem } from '../../lib/form/schema.ts';
import { unique } from '../../lib/util/collections.ts';
import { propertiesOf, successorsOf } from '../../lib/vocabulary/terms.ts';
import { Button } from '../ui/controls.tsx';
import type { FormContext } from './form-context.ts';

/** Any other property of the item's type, with those that Google reads first. */
export function AddProperty({ item, context }: { item: FormItem; context: FormContext }): JSX.Element | null {
  const [chosen, choose] = useState<string>();
  const id = useId();
  const { types, fields, more, place, hasId } = item;
  const label = `Add a property to ${types.join(', ')}`;
  if (types.length === 0) return null;
  if (chosen === undefined) {
    const open = (): void => {
      choose('');
      requestAnimationFrame(() => document.getElementById(id)?.focus());
    };
    return (
      <p class="form-actions add-property">
        <Button kind="link" label={label} onClick={open}>
          Add a property
        </Button>
      </p>
    );
  }
  const shown = new Set([...more, ...fields.map(({ property }) => property)]);
  const others = unique(types.flatMap(propertiesOf)).filter(
    (name) => !shown.has(name) && successorsOf(name).length === 0,
  );
  const add = (): void => {
    // This only opens the field. Whether it holds text or an item is the form's to say.
    const opened = below(place, chosen, 0);
    context.enter([{ ...opened, value: '' }], opened);
    choose(undefined);
  };
  return (
    <p class="entry add-property">
      <select
        id={id}
        class="field grow"
        aria-label={label}
        value={chosen}
        onChange={({ currentTarget }) => choose(currentTarget.value)}
      >
        <option value="">Choose a property</option>
        {Object.entries({
          'Google reads': more,
          'JSON-LD': hasId || shown.has('@id') ? [] : ['@id'],
          'Others of schema.org': others.sort(),
        })
          .filter(([, names]) => names.length > 0)
          .map(([group, names]) => (
            <optgroup key={group} label={group}>
              {names.map((name) => (
                <option key={name}>{name}</option>
              ))}
            </optgroup>
          ))}
      </select>
      <Button label={`Add ${chosen}`} disabled={!chosen} onClick={add}>
        Add
      </Button>
    </p>
  );
}
