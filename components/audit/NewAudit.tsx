import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Plan } from '../../lib/audit/schema.ts';
import { originsOfSites, sitesOf } from '../../lib/audit/scope.ts';
import { separateLogins } from '../../lib/audit/seed-logins.ts';
import { requestAccessTo } from '../../lib/extension/shared/access.ts';
import type { Audit } from '../../lib/extension/storage/audits.ts';
import { list } from '../../lib/util/words.ts';
import { Checkbox } from '../ui/controls.tsx';
import { LOGINS } from './logins.ts';
import { PlanForm } from './PlanForm.tsx';

const AS_THE_USER =
  'Pages are fetched as you, with your cookies for the site, so use an account that cannot change much. Their scripts do not run.';

export function NewAudit({ onStart }: { onStart(audit: Audit): Promise<void> }): JSX.Element {
  const [usesLogin, setUsesLogin] = useState(false);
  const start = async (plan: Plan): Promise<void> => {
    const { seeds, headers } = separateLogins(plan.seeds);
    if (!(await requestAccessTo(originsOfSites(seeds.map(({ url }) => url)))))
      throw new Error('Access was not granted, so the audit cannot fetch these pages.');
    const id = crypto.randomUUID();
    LOGINS.set(id, headers);
    await onStart({
      version: 1,
      id,
      name: list(sitesOf(seeds), 'and', 2),
      time: Date.now(),
      plan: { ...plan, seeds, ...(headers.size > 0 && { loginsFor: [...headers.keys()] }) },
      state: 'open',
      ...(usesLogin && { usesLogin }),
    });
  };
  return (
    <PlanForm
      title="New audit"
      modes={['sitemap', 'crawl', 'list']}
      mostPages={100_000}
      action="Start audit"
      onStart={start}
      note={usesLogin ? AS_THE_USER : undefined}
      option={
        <Checkbox checked={usesLogin} onChange={setUsesLogin}>
          Use my login
        </Checkbox>
      }
    />
  );
}
