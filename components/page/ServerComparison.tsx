import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Difference } from '../../lib/changes/markup.ts';
import { AccessError } from '../../lib/network/access-error.ts';
import type { PageProps } from '../report/page-props.ts';
import { Button, Failure, Section } from '../ui/controls.tsx';
import { useAction } from '../ui/use-async.ts';
import { AllowAccess } from './AllowAccess.tsx';
import { DifferenceList } from './DifferenceList.tsx';

const NAMES = { added: 'Only after scripts', removed: 'Removed by scripts', changed: 'Differs' };

export function ServerComparison({ report, session }: PageProps): JSX.Element {
  const [differences, setDifferences] = useState<Difference[]>();
  const [isBusy, setBusy] = useState(false);
  const { error, attempt } = useAction();
  const [wanted, setWanted] = useState<string>();
  const compare = async (): Promise<void> => {
    setBusy(true);
    setDifferences(undefined);
    setWanted(undefined);
    await attempt(async () => {
      const { differencesFromServer } = await import('../../lib/extension/views/server-comparison.ts');
      try {
        setDifferences(await differencesFromServer(session, report));
      } catch (failure) {
        if (failure instanceof AccessError) setWanted(failure.target);
        throw failure;
      }
    });
    setBusy(false);
  };
  return (
    <Section
      title="Without scripts"
      aside={
        <Button disabled={isBusy} onClick={compare}>
          Compare with server HTML
        </Button>
      }
    >
      <p class="padded muted" role="status">
        {!differences &&
          'Crawlers that run no scripts see only what the server sends. This fetches the page’s own URL once.'}
        {differences?.length === 0 && 'The server’s HTML has the same markup and headings as the live page.'}
        {!!differences?.length && 'A crawler that runs no scripts sees the page differently:'}
      </p>
      <Failure message={error && `Could not compare: ${error}.`} />
      {wanted && <AllowAccess urls={[wanted]} tabId={session.tabId} onGranted={compare} />}
      {differences && <DifferenceList differences={differences} names={NAMES} />}
    </Section>
  );
}
