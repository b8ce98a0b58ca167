import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { hunksOf, type Piece } from '../../lib/fix/hunks.ts';
import type { CorrectedBlock } from '../../lib/fix/schema.ts';
import { Marked, type MarkedProps } from '../ui/Marked.tsx';
import { Paged } from '../ui/Paged.tsx';

function Side({ label, ...marked }: MarkedProps & { label: string }): JSX.Element {
  return (
    <pre class={`side ${marked.Mark}`} dir="ltr">
      <span class="visually-hidden">{label}: </span>
      <Marked {...marked} />
    </pre>
  );
}

export function Sides({ before, after }: Record<'before' | 'after', readonly Piece[]>): JSX.Element {
  return (
    <>
      <Side pieces={before} Mark="del" label="Original" />
      <Side pieces={after} Mark="ins" label="Corrected" />
    </>
  );
}

export function Diff({ block: { original, corrected, changes } }: { block: CorrectedBlock }): JSX.Element {
  const hunks = useMemo(() => hunksOf(original, corrected ?? '', changes), [original, corrected, changes]);
  return (
    <Paged items={hunks} size={20}>
      {(shown) => (
        <ul class="rows">
          {shown.map(({ line, reasons, before, after }, index) => (
            <li key={index} class="hunk">
              <p class="hunk-reason">
                <span class="muted">Line {line}</span>{' '}
                {reasons.slice(0, 3).map((reason, position) => (
                  <span key={reason} class={position > 0 ? 'line' : undefined}>
                    {reason}
                  </span>
                ))}
              </p>
              <Sides before={before} after={after} />
            </li>
          ))}
        </ul>
      )}
    </Paged>
  );
}
