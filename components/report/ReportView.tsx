import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Report } from '../../lib/report/schema.ts';
import { Tabs } from '../ui/Tabs.tsx';
import { Blocks } from './Blocks.tsx';
import { Findings } from './Findings.tsx';
import { Outline } from './Outline.tsx';
import { Verdict } from './Verdict.tsx';

type TabId = 'findings' | 'markup' | 'headings';

export function ReportView({ report }: { report: Report }): JSX.Element {
  const [tab, setTab] = useState<TabId>('findings');
  const tabs = [
    { id: 'findings', label: 'Findings', count: report.findings.length },
    { id: 'markup', label: 'Markup', count: report.blocks.length },
    { id: 'headings', label: 'Headings', count: report.headings.length },
  ] as const;
  return (
    <>
      <Verdict report={report} />
      <Tabs<TabId> label="Report" tabs={tabs} selected={tab} onSelect={setTab}>
        {tab === 'findings' && <Findings report={report} />}
        {tab === 'markup' && <Blocks blocks={report.blocks} />}
        {tab === 'headings' && <Outline report={report} />}
      </Tabs>
    </>
  );
}
