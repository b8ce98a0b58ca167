import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { type Choices, NO_CHOICES } from '../../lib/fix/schema.ts';
import type { GeneratedType } from '../../lib/generate/kinds.ts';
import type { Finding } from '../../lib/report/schema.ts';
import { onDemand } from '../ui/Awaited.tsx';
import { Tabs } from '../ui/Tabs.tsx';
import { ExportMenu } from './ExportMenu.tsx';
import { Findings } from './Findings.tsx';
import { Highlights } from './Highlights.tsx';
import type { PageProps } from './page-props.ts';
import { Verdict } from './Verdict.tsx';

const MarkupTab = onDemand(async () => (await import('../markup/MarkupTab.tsx')).MarkupTab);
const ResultsTab = onDemand(async () => (await import('../results/ResultsTab.tsx')).ResultsTab);
const EntitiesTab = onDemand(async () => (await import('../entities/EntitiesTab.tsx')).EntitiesTab);
const HeadingsTab = onDemand(async () => (await import('../headings/HeadingsTab.tsx')).HeadingsTab);
const PageTab = onDemand(async () => (await import('../page/PageTab.tsx')).PageTab);

type TabId = 'findings' | 'markup' | 'results' | 'entities' | 'headings' | 'page';

interface Props extends PageProps {
  /** Shown above the tabs. */
  banner?: ComponentChildren;
  /** Shown beside the export menu. */
  actions?: ComponentChildren;
  /** Opens on the Markup tab: on the generator for a type, or on the fixes. */
  startsAt?: GeneratedType | 'fixes';
  /** Takes over from the Markup tab in leading to a finding's line. */
  onOpenLine?(finding: Finding): void;
}

export function ReportView({ report, session, banner, actions, startsAt, onOpenLine }: Props): JSX.Element {
  const [tab, setTab] = useState<TabId>(startsAt ? 'markup' : 'findings');
  const [opened, setOpened] = useState<Finding>();
  // Choices name places in the blocks' text, so they lapse when that changes.
  const [made, setMade] = useState<{ choices: Choices; blocks: string }>();
  const choices = made && made.blocks === JSON.stringify(report.blocks) ? made.choices : NO_CHOICES;
  const show = (next: TabId, finding?: Finding): void => {
    setTab(next);
    setOpened(finding);
  };
  const tabs = [
    { id: 'findings', label: 'Findings', count: report.findings.length },
    { id: 'markup', label: 'Markup', count: report.blocks.length },
    { id: 'results', label: 'Rich results' },
    { id: 'entities', label: 'Entities' },
    ...(report.page ? ([{ id: 'headings', label: 'Headings', count: report.headings.length }] as const) : []),
    { id: 'page', label: report.page ? 'Page' : 'Links' },
  ] as const;
  const page = { report, session };
  return (
    <>
      <Verdict {...page} choices={choices} onGenerate={() => show('markup')} />
      <Highlights report={report} onOpen={() => show('results')} />
      {banner}
      <Tabs<TabId> label="Report" tabs={tabs} selected={tab} onSelect={show}>
        {tab === 'findings' && (
          <Findings
            {...page}
            onOpenLine={onOpenLine ?? ((finding) => show('markup', finding))}
            onOpenFixes={() => show('markup')}
          />
        )}
        {tab === 'markup' && (
          <MarkupTab
            {...page}
            choices={choices}
            onChoices={(next) => setMade({ choices: next, blocks: JSON.stringify(report.blocks) })}
            opened={opened}
            generates={startsAt === 'fixes' ? undefined : startsAt}
          />
        )}
        {tab === 'results' && <ResultsTab {...page} choices={choices} />}
        {tab === 'entities' && <EntitiesTab {...page} />}
        {tab === 'headings' && <HeadingsTab {...page} />}
        {tab === 'page' && <PageTab {...page} key={session.page} />}
      </Tabs>
      <div class="footer">
        <ExportMenu report={report} />
        <span class="grow" />
        {actions}
      </div>
    </>
  );
}
