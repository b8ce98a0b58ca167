import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Report } from '../../lib/report/schema.ts';
import { causeKey, groupRepeats } from '../../lib/report/summary.ts';
import { Notice } from '../ui/Notice.tsx';
import { Paged } from '../ui/Paged.tsx';
import { FindingRow } from './FindingRow.tsx';

export function Findings({ report }: { report: Report }): JSX.Element {
  const groups = useMemo(() => groupRepeats(report.findings), [report]);
  if (groups.length === 0) {
    return (
      <Notice icon="pass" title="Nothing to report">
        <p>
          {report.blocks.length > 0
            ? 'The markup and the headings pass every check.'
            : 'The headings pass every check.'}
        </p>
      </Notice>
    );
  }
  return (
    <Paged items={groups} size={25}>
      {(shown) => (
        <ul class="rows">
          {shown.map((group) => (
            <FindingRow key={causeKey(group[0])} group={group} report={report} />
          ))}
        </ul>
      )}
    </Paged>
  );
}
