import type { JSX } from 'preact';
import type { Report } from '../../lib/report/schema.ts';
import { Notice } from '../ui/Notice.tsx';
import { Paged } from '../ui/Paged.tsx';

export function Outline({ report: { headings } }: { report: Report }): JSX.Element {
  if (headings.length === 0) return <Notice icon="none" title="This page has no headings" />;
  return (
    <Paged items={headings} size={200}>
      {(shown) => (
        <ol class="outline">
          {shown.map(({ level, text, hidden }, index) => (
            <li key={index} class="heading" style={{ '--depth': level - 1 }}>
              <span class="level">h{level}</span>
              <span class={hidden || !text ? 'grow muted' : 'grow'} dir="auto">
                {text || '(empty)'}
              </span>
              {hidden && <span class="tag">hidden</span>}
            </li>
          ))}
        </ol>
      )}
    </Paged>
  );
}
