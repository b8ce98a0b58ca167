import type { EditorView } from '@codemirror/view';
import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Draft } from '../../lib/extension/storage/drafts.ts';
import { ReportView } from '../report/ReportView.tsx';
import { Button, Failure } from '../ui/controls.tsx';
import { Notice } from '../ui/Notice.tsx';
import { useAction } from '../ui/use-async.ts';
import { applySafeFixes, type Check, goToFinding } from './checking.ts';
import { createEditor } from './create-editor.ts';

interface Props {
  draft: Draft;
  onSave(draft: Draft): unknown;
  onFile(file: File): unknown;
  /** The controls for drafts. */
  children: ComponentChildren;
}

/** Up to this size every keystroke is saved at once; a larger draft waits for a pause. */
const SAVED_AT_ONCE = 200_000;

export function DraftEditor({ draft, onSave, onFile, children }: Props): JSX.Element {
  const parent = useRef<HTMLDivElement>(null);
  const [editor, setEditor] = useState<EditorView>();
  const [check, setCheck] = useState<Check>();
  const { error, attempt } = useAction();
  const unsaved = useRef<{ save(): void; timer: ReturnType<typeof setTimeout> } | undefined>(undefined);

  useLayoutEffect(() => {
    const onChange = ({ state: { doc } }: EditorView): void => {
      clearTimeout(unsaved.current?.timer);
      const save = (): void => {
        unsaved.current = undefined;
        onSave({ ...draft, text: doc.toString(), time: Date.now() });
      };
      if (doc.length < SAVED_AT_ONCE) save();
      else unsaved.current = { save, timer: setTimeout(save, 500) };
    };
    const created = createEditor(parent.current as HTMLElement, draft, {
      onChange,
      onFile,
      onCheck: setCheck,
      attempt,
    });
    setEditor(created);
    return () => created.destroy();
  }, []);
  useEffect(() => {
    const flush = (): void => unsaved.current?.save();
    document.addEventListener('visibilitychange', flush);
    return () => {
      flush();
      document.removeEventListener('visibilitychange', flush);
    };
  }, []);

  const canFix = check?.report.findings.some(
    ({ fix, block }) => fix === 'safe' && check.report.blocks[block ?? -1]?.format === 'json-ld',
  );
  return (
    <div class="split">
      <div class="column">
        <div class="bar">
          {children}
          <span class="grow" />
          <Button
            disabled={!canFix}
            onClick={() => attempt(() => editor && check && applySafeFixes(editor, check))}
          >
            Apply safe fixes
          </Button>
          <Failure message={error} />
        </div>
        <div class="editor" ref={parent} />
      </div>
      <div class="column">
        {check && check.doc.length > 0 ? (
          <ReportView
            report={check.report}
            session={check.session}
            onOpenLine={(finding) => editor && goToFinding(editor, check, finding)}
          />
        ) : (
          <Notice icon="search" title="Paste or drop something to check">
            <p>JSON-LD, a script element or a whole HTML page. It stays on this device.</p>
          </Notice>
        )}
      </div>
    </div>
  );
}
