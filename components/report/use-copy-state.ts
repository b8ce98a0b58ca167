import { useEffect, useMemo, useState } from 'preact/hooks';
import type { Kept } from '../../lib/extension/storage/kept-choices.ts';
import type { PageSession } from '../../lib/extension/views/page-session.ts';
import { NO_CHOICES } from '../../lib/fix/chosen.ts';
import type { CopyFormat } from '../../lib/fix/copy/kinds.ts';
import type { Report } from '../../lib/report/schema.ts';
import { lazy } from '../../lib/util/memo.ts';
import { useAction } from '../ui/use-async.ts';

/** All that decides what is copied. */
export interface CopyState extends Kept {
  format: CopyFormat;
  /** Differs whenever the page or its blocks do. */
  markup: string;
  isPrivate: boolean;
  /** False until what was kept has been read. */
  isLoaded: boolean;
  /** Why something could not be kept. */
  error: string | undefined;
  change(patch: Partial<Kept>): void;
  setFormat(format: CopyFormat): void;
  /** The state once it is loaded, for a click that comes before that. */
  whenLoaded(): Promise<Kept & { format: CopyFormat }>;
}

const NOTHING: Kept = { choices: NO_CHOICES };

const storage = () => import('./copy-storage.ts');

export function useCopyState(report: Report, session: PageSession, isPrivate: boolean): CopyState {
  const { error, attempt } = useAction();
  // A live page is read again on every change, most of which leave its markup alone.
  const markup = useMemo(() => JSON.stringify([report.source, report.blocks]), [report]);
  const [state, setState] = useState<{ markup: string; kept: Kept }>();
  const [format, setFormat] = useState<CopyFormat>('script');
  // Storage is not needed for the first paint, so its code loads when it is first asked for.
  const opened = useMemo(() => lazy(async () => (await storage()).openKept(session, isPrivate)), [markup]);
  useEffect(() => {
    let stop: (() => void) | undefined;
    let isCurrent = true;
    void opened().then(({ store, kept, format }) => {
      if (!isCurrent) return;
      setState({ markup, kept });
      setFormat(format);
      stop = store.follow((changed) => setState({ markup, kept: changed }));
    });
    return () => {
      isCurrent = false;
      stop?.();
    };
  }, [opened]);

  const isLoaded = state?.markup === markup;
  const kept = isLoaded ? state.kept : NOTHING;
  return {
    ...kept,
    format,
    markup,
    isPrivate,
    isLoaded,
    error,
    change(patch) {
      const next = { ...kept, ...patch };
      setState({ markup, kept: next });
      void attempt(async () => (await opened()).store.save(next));
    },
    setFormat(next) {
      setFormat(next);
      void attempt(async () => (await storage()).saveCopyFormat(next));
    },
    async whenLoaded() {
      const loaded = isLoaded ? { kept, format } : await opened();
      return { ...loaded.kept, format: loaded.format };
    },
  };
}
