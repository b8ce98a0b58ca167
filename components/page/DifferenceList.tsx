import type { JSX } from 'preact';
import type { Difference } from '../../lib/changes/markup.ts';
import { Paged } from '../ui/Paged.tsx';

const NAMES = { added: 'Added', removed: 'Removed', changed: 'Changed' };

export function DifferenceList({
  differences,
  names,
}: {
  differences: readonly Difference[];
  names?: Partial<typeof NAMES>;
}): JSX.Element {
  return (
    <Paged items={differences} size={30}>
      {(shown) => (
        <ul class="rows">
          {shown.map(({ change, subject, detail }, index) => (
            <li key={index} class="row top tight">
              <span class="tag">{names?.[change] ?? NAMES[change]}</span>
              <span class="grow">
                {subject} <bdi class="muted">{detail}</bdi>
              </span>
            </li>
          ))}
        </ul>
      )}
    </Paged>
  );
}
