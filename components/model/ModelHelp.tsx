import type { JSX } from 'preact';
import { useCallback, useEffect, useState } from 'preact/hooks';
import { loadModelSettings } from '../../lib/extension/storage/model-setup.ts';
import { openOptions } from '../../lib/extension/views/open.ts';
import { NEW_ITEM } from '../../lib/form/target.ts';
import { onDemand } from '../ui/Awaited.tsx';
import { Button } from '../ui/controls.tsx';
import { useAsync } from '../ui/use-async.ts';
import type { ModelHelpProps } from './props.ts';

const AskModel = onDemand(async () => (await import('./AskModel.tsx')).AskModel, true);

/** Until it is set up, only a draft points to Options. It needs a tab, to tell what the page shows from what it hides. */
export function ModelHelp(props: ModelHelpProps): JSX.Element | null {
  const [revision, setRevision] = useState(0);
  const reload = useCallback(() => setRevision((earlier) => earlier + 1), []);
  // The side panel stays open while the user is in Options.
  useEffect(() => {
    addEventListener('focus', reload);
    return () => removeEventListener('focus', reload);
  }, [reload]);
  const { value } = useAsync(useCallback(async () => ({ settings: await loadModelSettings() }), [revision]));
  if (!value || props.session.tabId === undefined) return null;
  if (value.settings)
    return <AskModel key={props.source} {...props} settings={value.settings} onSettled={reload} />;
  if (props.root.place.item !== NEW_ITEM) return null;
  return (
    <p class="padded muted">
      With your own key, a model can point to more values on the page.{' '}
      <Button kind="link" onClick={openOptions}>
        Set it up in Options
      </Button>
    </p>
  );
}
