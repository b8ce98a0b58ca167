import type { JSX } from 'preact';
import { useCallback } from 'preact/hooks';
import type { PageProps } from '../report/page-props.ts';
import { Failure } from '../ui/controls.tsx';
import { useAsync } from '../ui/use-async.ts';

/** Remembers the page and says what has changed since last time. Its code loads after the report is on screen. */
export function LastTime({ report, session }: PageProps): JSX.Element {
  const { value, error } = useAsync(
    useCallback(
      async () => (await import('./since.tsx')).rememberAndCompare({ report, session }),
      [report, session],
    ),
  );
  return value ?? <Failure message={error && `History: ${error}`} />;
}
