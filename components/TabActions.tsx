import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { StoredComparison } from '../lib/extension/storage/comparison.ts';
import { openSidePanel, openWorkbench } from '../lib/extension/views/open.ts';
import type { Choices } from '../lib/fix/schema.ts';
import { clip, count } from '../lib/util/words.ts';
import type { PageProps } from './report/page-props.ts';
import { ToolLinks } from './ToolLinks.tsx';
import { Button, Failure } from './ui/controls.tsx';
import { useAction } from './ui/use-async.ts';

/** Comparisons, drafts and watches are stored, so a private window has none. */
export function TabActions({
  report,
  session,
  choices,
  isPanel,
  isPrivate,
}: PageProps & { choices: Choices; isPanel?: boolean; isPrivate: boolean }): JSX.Element {
  const { error, attempt } = useAction();
  const edit = async (): Promise<void> =>
    (await import('../lib/extension/views/edit-page.ts')).editInWorkbench(session, choices);
  const watch = async (): Promise<void> =>
    (await import('../lib/extension/views/watch-page.ts')).watchInWorkbench(report);
  const [added, setAdded] = useState<{ page: string; to: StoredComparison }>();
  const compare = async (): Promise<void> => {
    const { addCompared } = await import('../lib/extension/storage/comparison.ts');
    setAdded({ page: session.page, to: await addCompared(report.source, session.page) });
  };
  return (
    <>
      {!isPrivate &&
        (added?.page === session.page ? (
          <Button kind="link" onClick={() => attempt(() => openWorkbench(`compare/${added.to.id}`))}>
            Added to {clip(added.to.name, 24)} ({count(added.to.pages.length, 'page')})
          </Button>
        ) : (
          <Button kind="link" onClick={() => attempt(compare)}>
            Add to comparison
          </Button>
        ))}

      {!isPrivate && (
        <Button kind="link" onClick={() => attempt(edit)}>
          Workbench
        </Button>
      )}
      {!isPrivate && /^https?:/.test(report.source) && (
        <Button kind="link" onClick={() => attempt(watch)}>
          Watch this page
        </Button>
      )}
      {!isPanel && (
        <Button kind="link" onClick={() => attempt(() => openSidePanel(session.tabId))}>
          Side panel
        </Button>
      )}
      <ToolLinks isFolded />
      <Failure message={error} />
    </>
  );
}
