import { useCallback, useEffect, useLayoutEffect, useState } from 'preact/hooks';
import { followSettings, type SettingsPatch, updateSettings } from '../../lib/extension/storage/settings.ts';
import type { Settings } from '../../lib/settings/schema.ts';
import { DEFAULT_SETTINGS } from '../../lib/settings/switches.ts';
import { useAsync } from '../ui/use-async.ts';

interface LiveSettings {
  /** Undefined until they have been read; the defaults if they cannot be. */
  settings: Settings | undefined;
  error: string | undefined;
  update(patch: SettingsPatch, fallback?: Settings): Promise<void>;
}

/** The stored settings, kept current as any view changes them. */
export function useSettings(load: () => Promise<Settings>): LiveSettings {
  const [revision, setRevision] = useState(0);
  const reload = useCallback(() => setRevision((earlier) => earlier + 1), []);
  useEffect(() => followSettings(reload), [reload]);
  const { value, error, isPending } = useAsync(useCallback(() => load(), [load, revision]));
  // A control shows its new state at once, and until the stored settings have caught up.
  const [shown, setShown] = useState<Settings>();
  const [writes, setWrites] = useState(0);
  const stored = error === undefined ? value : DEFAULT_SETTINGS;
  const isSettled = writes === 0 && !isPending;
  useLayoutEffect(() => {
    if (isSettled) setShown(undefined);
  }, [isSettled]);
  const settings = shown ?? stored;
  return {
    settings,
    error,
    async update(patch, fallback) {
      if (settings) setShown({ ...settings, ...patch(settings) });
      setWrites((amount) => amount + 1);
      await updateSettings(patch, fallback).finally(() => {
        reload();
        setWrites((amount) => amount - 1);
      });
    },
  };
}
