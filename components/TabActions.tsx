import type { JSX } from 'preact';
import { openOptions, openSidePanel } from '../lib/extension/views.ts';
import type { PageProps } from './report/page-props.ts';
import { Button, Failure } from './ui/controls.tsx';
import { useAction } from './ui/use-async.ts';

export function TabActions({
  session,
  isPanel,
  isPrivate,
}: PageProps & { isPanel?: boolean; isPrivate: boolean }): JSX.Element {
  const { error, attempt } = useAction();
  const edit = async (): Promise<void> =>
    (await import('../lib/extension/edit-page.ts')).editInWorkbench(session);
  return (
    <>
      {/* A draft is stored, and nothing from a private window may be. */}
      {!isPrivate && (
        <Button kind="link" onClick={() => attempt(edit)}>
          Workbench
        </Button>
      )}
      {!isPanel && (
        <Button kind="link" onClick={() => attempt(() => openSidePanel(session.tabId))}>
          Side panel
        </Button>
      )}
      <Button kind="link" onClick={() => attempt(openOptions)}>
        Options
      </Button>
      <Failure message={error} />
    </>
  );
}
