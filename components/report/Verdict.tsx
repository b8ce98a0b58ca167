import type { JSX } from 'preact';
import { scriptElement } from '../../lib/fix/copy/script-element.ts';
import type { Report } from '../../lib/report/schema.ts';
import { tally, verdictOf } from '../../lib/report/summary.ts';
import { count } from '../../lib/words.ts';
import { CopyButton } from '../ui/CopyButton.tsx';
import { Icon, type IconName } from '../ui/Icon.tsx';

function iconFor({ findings, blocks }: Report): IconName {
  const { error, warning } = tally(findings);
  if (error > 0) return 'error';
  if (blocks.length === 0) return 'none';
  return warning > 0 ? 'warning' : 'pass';
}

export function Verdict({ report }: { report: Report }): JSX.Element {
  const readable = report.blocks.flatMap(({ corrected }) => corrected ?? []);
  const leftOut = report.blocks.length - readable.length;
  return (
    <header class="verdict">
      <Icon name={iconFor(report)} />
      <div class="verdict-text">
        <h2>{verdictOf(report)}</h2>
        <p class="muted one-line" title={report.source}>
          {report.source.replace(/^https?:\/\//, '')}
        </p>
      </div>
      {readable.length > 0 && (
        <CopyButton
          isPrimary
          label="Copy corrected JSON-LD"
          text={() => readable.map(scriptElement).join('\n')}
          confirmation={`Copied ${count(readable.length, 'block')}.${leftOut > 0 ? ` ${count(leftOut, 'unreadable block')} left out.` : ''}`}
        />
      )}
    </header>
  );
}
