import type { JSX } from 'preact';
import { useCallback, useLayoutEffect, useMemo } from 'preact/hooks';
import type { PageProps } from '../report/page-props.ts';
import { Failure } from '../ui/controls.tsx';
import { useAsync } from '../ui/use-async.ts';
import type { Look } from './recorder.ts';

/**
 * Remembers the page and says what has changed since last time. Its code loads after the report is on screen.
 * It takes the reports that it gets while it stays mounted for states of one load of the page.
 */
export function LastTime({ report, session }: PageProps): JSX.Element {
  const look = useMemo((): Look => ({}), [report.source, session.tabId]);
  useLayoutEffect(
    () => () => {
      look.isOver = true;
    },
    [look],
  );
  const { value, error } = useAsync(
    useCallback(
      async () => (await import('./since.tsx')).rememberAndCompare({ report, session }, look),
      [report, session],
    ),
  );
  // The line goes when a loading state is taken back. If it had the focus, the report's tab is next in order.
  const hadFocus = !!document.activeElement?.closest('.since');
  useLayoutEffect(() => {
    if (hadFocus && document.activeElement === document.body)
      document.querySelector<HTMLElement>('[role="tab"][aria-selected="true"]')?.focus();
  });
  return value ?? <Failure message={error && `History: ${error}`} />;
}
