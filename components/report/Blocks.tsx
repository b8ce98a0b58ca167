import type { JSX } from 'preact';
import { dedent, scriptElement } from '../../lib/fix/copy/script-element.ts';
import type { ReportBlock } from '../../lib/report/schema.ts';
import { blockLabel } from '../../lib/report/summary.ts';
import { Code } from '../ui/Code.tsx';
import { CopyButton } from '../ui/CopyButton.tsx';
import { Notice } from '../ui/Notice.tsx';
import { Paged } from '../ui/Paged.tsx';

function Block({ block, index }: { block: ReportBlock; index: number }): JSX.Element {
  const { corrected, types, syntax } = block;
  return (
    <section class="block">
      <div class="bar">
        <h3>{blockLabel(block, index)}</h3>
        <span class="muted one-line grow">{types.join(', ')}</span>
        {syntax !== 'valid' && <span class="tag">{syntax}</span>}
        {corrected !== null && <CopyButton label="Copy block" text={() => scriptElement(corrected)} />}
      </div>
      {corrected === null ? (
        <p class="padded muted">This block could not be read; Findings says why.</p>
      ) : (
        <Code text={dedent(corrected)} />
      )}
    </section>
  );
}

export function Blocks({ blocks }: { blocks: readonly ReportBlock[] }): JSX.Element {
  if (blocks.length === 0) return <Notice icon="none" title="This page has no structured data" />;
  return (
    <Paged items={blocks} size={10}>
      {(shown) => shown.map((block, index) => <Block key={index} block={block} index={index} />)}
    </Paged>
  );
}
