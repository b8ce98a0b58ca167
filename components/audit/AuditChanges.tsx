import type { JSX } from 'preact';
import { useCallback, useState } from 'preact/hooks';
import { auditChanges } from '../../lib/audit/changes.ts';
import type { Row } from '../../lib/audit/row.ts';
import { type Audit, rowsOf } from '../../lib/extension/storage/audits.ts';
import { Awaited } from '../ui/Awaited.tsx';
import { Section, Select } from '../ui/controls.tsx';
import { when } from '../ui/dates.ts';
import { useAsync } from '../ui/use-async.ts';
import { SiteFindings } from './SiteFindings.tsx';

interface Props {
  audit: Audit;
  rows: readonly Row[];
  others: readonly Audit[];
}

export function AuditChanges({ audit, rows, others }: Props): JSX.Element {
  const [otherId, setOtherId] = useState(
    (others.find(({ name, time }) => name === audit.name && time < audit.time) ?? others[0])?.id ?? '',
  );
  const result = useAsync(useCallback(() => rowsOf(otherId), [otherId]));
  const other = others.find(({ id }) => id === otherId);
  if (!other) return <p class="padded muted">Audit the site again later to see what has changed.</p>;
  return (
    <Awaited result={result}>
      {(otherRows) => {
        const changes =
          other.time < audit.time ? auditChanges(otherRows, rows) : auditChanges(rows, otherRows);
        return (
          <>
            <p class="row padded">
              <Select
                label="Compare with"
                value={otherId}
                onChange={setOtherId}
                options={others.map(({ id, name, time }) => [id, `${name}, ${when(time)}`] as const)}
              />
              Average score, from the earlier audit to the later:{' '}
              {changes.scores.map((score) => score ?? 'none').join(' → ')}
            </p>
            {!changes.areScoresComparable && (
              <p class="padded snug muted">
                Schemascope’s rules changed in between, so scores and findings may differ where the site has
                not.
              </p>
            )}
            <Section title="New">
              <SiteFindings findings={changes.added} />
            </Section>
            <Section title="Resolved">
              <SiteFindings findings={changes.resolved} />
            </Section>
            <Section title="Pages and properties">
              <SiteFindings findings={changes.other} />
            </Section>
          </>
        );
      }}
    </Awaited>
  );
}
