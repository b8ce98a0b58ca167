import type { JSX } from 'preact';
import { useCallback, useState } from 'preact/hooks';
import {
  type Draft,
  deleteDraft,
  listDrafts,
  newDraft,
  saveDraft,
} from '../../lib/extension/storage/drafts.ts';
import { clip } from '../../lib/util/words.ts';
import { Awaited } from '../ui/Awaited.tsx';
import { Button, Failure, FileButton, Select } from '../ui/controls.tsx';
import { when } from '../ui/dates.ts';
import { readTextFile } from '../ui/read-file.ts';
import { useAction, useAsync } from '../ui/use-async.ts';
import { DraftEditor } from './DraftEditor.tsx';

const untitled = (): Draft => newDraft({ name: `Draft of ${when(Date.now())}`, text: '' });

export function EditorSection({ argument: draftId }: { argument?: string }): JSX.Element {
  const [revision, setRevision] = useState(0);
  const { error, attempt } = useAction();
  const result = useAsync(
    useCallback(async () => {
      const drafts = await listDrafts();
      const current = drafts.find(({ id }) => id === draftId) ?? drafts[0] ?? untitled();
      return { drafts: drafts.length > 0 ? drafts : [current], current };
    }, [draftId, revision]),
  );
  const reload = (): void => setRevision((earlier) => earlier + 1);
  const open = (id: string): void => location.assign(`#editor/${id}`);
  const add = async (draft: Draft): Promise<void> => {
    await saveDraft(draft);
    open(draft.id);
  };
  const openFile = (file: File): Promise<void> =>
    attempt(async () => add(newDraft({ name: file.name, text: await readTextFile(file) })));
  const remove = async ({ id, name }: Draft): Promise<void> => {
    if (!confirm(`Delete “${name}”?`)) return;
    await deleteDraft(id);
    reload();
  };
  return (
    <Awaited result={result}>
      {({ drafts, current }) => (
        <DraftEditor
          draft={current}
          onFile={openFile}
          onSave={(draft) =>
            attempt(async () => {
              await saveDraft(draft);
              if (draft.id === current.id && draft.name !== current.name) reload();
            })
          }
        >
          <Select
            label="Draft"
            value={current.id}
            onChange={open}
            options={drafts.map(({ id, name }) => [id, clip(name, 36)] as const)}
          />
          <Button onClick={() => attempt(() => add(untitled()))}>New</Button>
          <FileButton onFile={openFile}>Open file</FileButton>
          <Button onClick={() => attempt(() => remove(current))}>Delete</Button>
          <Failure message={error} />
        </DraftEditor>
      )}
    </Awaited>
  );
}
