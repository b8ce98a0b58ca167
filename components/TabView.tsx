import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import type { TabState } from '../lib/extension/tab-watcher.ts';
import { ObstacleNotice } from './ObstacleNotice.tsx';
import { ReportView } from './report/ReportView.tsx';
import { Guard } from './ui/Guard.tsx';
import { Notice } from './ui/Notice.tsx';

interface Props {
  state: TabState;
  onRetry(acceptsPartial: boolean): void;
}

export function TabView({ state, onRetry }: Props): JSX.Element {
  useLayoutEffect(() => {
    // A task queued from an animation frame runs just after that frame is painted.
    if (state.status === 'report')
      requestAnimationFrame(() => setTimeout(() => performance.mark('report-painted')));
  }, [state]);

  return (
    <main class="view">
      <h1 class="visually-hidden">Schemascope</h1>
      {state.status === 'reading' && <Notice icon="search" title="Reading the page…" isFleeting />}
      {state.status === 'obstacle' && <ObstacleNotice obstacle={state} onRetry={onRetry} />}
      {state.status === 'report' && (
        <Guard>
          <ReportView report={state.report} />
        </Guard>
      )}
    </main>
  );
}
