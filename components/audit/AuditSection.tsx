import type { JSX } from 'preact';
import { useCallback, useState } from 'preact/hooks';
import { withLoginsErased } from '../../lib/extension/storage/audit-logins.ts';
import { type Audit, deleteAudit, listAudits, saveAudit } from '../../lib/extension/storage/audits.ts';
import { Awaited } from '../ui/Awaited.tsx';
import { Button, Failure, Section } from '../ui/controls.tsx';
import { when } from '../ui/dates.ts';
import { useAction, useAsync } from '../ui/use-async.ts';
import { AuditView } from './AuditView.tsx';
import { NewAudit } from './NewAudit.tsx';

const STATE_NAMES = { open: 'Unfinished', cancelled: 'Cancelled', done: 'Finished' };

export function AuditSection({ argument: auditId }: { argument?: string }): JSX.Element {
  const [deletions, setDeletions] = useState(0);
  const [started, setStarted] = useState<string>();
  const { error, attempt } = useAction();
  const result = useAsync(
    useCallback(async () => Promise.all((await listAudits()).map(withLoginsErased)), [auditId, deletions]),
  );
  const start = async (audit: Audit): Promise<void> => {
    await saveAudit(audit);
    setStarted(audit.id);
    location.assign(`#audit/${audit.id}`);
  };
  const remove = async ({ id, name }: Audit): Promise<void> => {
    if (confirm(`Delete the audit of ${name}?`))
      await deleteAudit(id).then(() => setDeletions(deletions + 1));
  };
  return (
    <Awaited result={result}>
      {(audits) => {
        const audit = audits.find(({ id }) => id === auditId);
        if (audit)
          return (
            <AuditView
              key={audit.id}
              stored={audit}
              others={audits.filter((other) => other !== audit)}
              isNew={started === audit.id}
              onStarted={() => setStarted(undefined)}
            />
          );
        return (
          <div class="sheet">
            <div class="masthead">
              <h2>Site audit</h2>
            </div>
            <div class="card">
              <NewAudit onStart={start} />
            </div>
            {audits.length > 0 && (
              <div class="card">
                <Section title="Earlier audits">
                  <ul class="rows">
                    {audits.map((each) => (
                      <li key={each.id} class="row tight">
                        <a class="grow" href={`#audit/${each.id}`}>
                          {each.name}
                        </a>
                        <span class="muted">{when(each.time)}</span>
                        <span class="tag">{STATE_NAMES[each.state]}</span>
                        <Button
                          label={`Delete the audit of ${each.name}`}
                          onClick={() => attempt(() => remove(each))}
                        >
                          Delete
                        </Button>
                      </li>
                    ))}
                  </ul>
                  <Failure message={error} />
                </Section>
              </div>
            )}
          </div>
        );
      }}
    </Awaited>
  );
}
