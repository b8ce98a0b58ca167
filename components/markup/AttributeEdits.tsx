import type { JSX } from 'preact';
import { printTagChanges, sidesOf } from '../../lib/fix/print-tags.ts';
import type { CorrectedBlock } from '../../lib/fix/schema.ts';
import { count } from '../../lib/util/words.ts';
import { CopyButton } from '../ui/CopyButton.tsx';
import { Paged } from '../ui/Paged.tsx';
import { Sides } from './Diff.tsx';

/** What to change in the page's own tags, for a block of Microdata or RDFa. */
export function AttributeEdits({ block }: { block: CorrectedBlock }): JSX.Element | null {
  const { tagChanges = [], unplaced = [] } = block;
  if (tagChanges.length + unplaced.length === 0) return null;
  return (
    <div class="attribute-edits">
      {tagChanges.length > 0 && (
        <>
          <div class="bar">
            <span class="strong grow">Attribute edits to {count(tagChanges.length, 'tag')}</span>
            <CopyButton label="Copy edits" text={() => printTagChanges(tagChanges)} />
          </div>
          <Paged items={tagChanges} size={20}>
            {(shown) => (
              <ul class="rows">
                {shown.map((change) => (
                  <li key={change.number} class="hunk">
                    <p class="hunk-reason">{change.reasons.slice(0, 3).join(' ')}</p>
                    <Sides {...sidesOf(change)} />
                  </li>
                ))}
              </ul>
            )}
          </Paged>
        </>
      )}
      {unplaced.length > 0 && (
        <p class="padded muted">
          No attribute edit can make {count(unplaced.length, 'fix', 'fixes')} that the JSON-LD has.{' '}
          {unplaced.slice(0, 3).join(' ')}
        </p>
      )}
      <p class="padded strong">Converted to JSON-LD</p>
    </div>
  );
}
