import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { SettingsPatch } from '../../lib/extension/storage/settings.ts';
import { storedSettings } from '../../lib/extension/storage/settings.ts';
import { checkSettings, parseSettings } from '../../lib/settings/check.ts';
import type { Settings } from '../../lib/settings/schema.ts';
import { DEFAULT_SETTINGS } from '../../lib/settings/switches.ts';
import { causeOf } from '../../lib/util/words.ts';
import { AllSiteFacts } from '../form/SiteFactList.tsx';
import { Button, Checkbox, Failure, FileButton, Section } from '../ui/controls.tsx';
import { download } from '../ui/download.ts';
import { readTextFile } from '../ui/read-file.ts';
import { useAction } from '../ui/use-async.ts';
import { CustomRules } from './CustomRules.tsx';
import { KnownTerms } from './KnownTerms.tsx';
import { ModelSetup } from './ModelSetup.tsx';
import { RuleSwitches } from './RuleSwitches.tsx';
import { useSettings } from './use-settings.ts';

const load = async (): Promise<Settings> => checkSettings(await storedSettings());

export function Options(): JSX.Element {
  const { settings, error: readError, update } = useSettings(load);
  const [status, setStatus] = useState('Changes are saved as you make them.');
  const { error, attempt } = useAction();

  const save = async (patch: SettingsPatch, message = 'Saved.'): Promise<void> => {
    await update((current) => checkSettings({ ...current, ...patch(current) }), DEFAULT_SETTINGS);
    setStatus(message);
  };
  const importFile = async (file: File): Promise<void> => {
    const text = await readTextFile(file);
    try {
      const imported = parseSettings(text);
      await save(() => imported, `Imported ${file.name}.`);
    } catch (failure) {
      throw new Error(`${file.name} was not imported, and your settings are unchanged: ${causeOf(failure)}.`);
    }
  };
  const change = (patch: SettingsPatch): Promise<void> => attempt(() => save(patch));

  return (
    <main class="sheet">
      <div class="row masthead">
        <h1>Schemascope options</h1>
        <span class="muted grow" role="status">
          {status}
        </span>
        <FileButton onFile={(file) => attempt(() => importFile(file))}>Import</FileButton>
        <Button
          onClick={() =>
            attempt(async () =>
              download('schemascope-settings.json', JSON.stringify(await storedSettings(), null, 2)),
            )
          }
        >
          Export
        </Button>
      </div>
      <Failure
        message={
          error ??
          (readError &&
            `The stored settings cannot be read, so the defaults apply. Export them before you change anything: ${readError}.`)
        }
      />
      {settings && (
        <>
          <h2 class="visually-hidden">Settings</h2>
          <div class="card">
            <CustomRules settings={settings} onSave={save} />
          </div>
          <div class="card">
            <KnownTerms settings={settings} onChange={change} />
          </div>
          <div class="card">
            <Section title="History">
              <p class="padded">
                <Checkbox checked={settings.history} onChange={(history) => change(() => ({ history }))}>
                  Remember checked pages on this device, to show what changed. Private windows are never
                  remembered.
                </Checkbox>
              </p>
            </Section>
          </div>
          <div class="card">
            <AllSiteFacts />
          </div>
          <div class="card">
            <ModelSetup />
          </div>
          <div class="card">
            <RuleSwitches settings={settings} onChange={change} />
          </div>
        </>
      )}
    </main>
  );
}
