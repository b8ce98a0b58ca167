import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { SettingsPatch } from '../../lib/extension/storage/settings.ts';
import { RULES } from '../../lib/rules/all.ts';
import { PACK_NAMES, PACKS } from '../../lib/settings/packs.ts';
import type { Settings } from '../../lib/settings/schema.ts';
import { isSwitchedOn, type Switches, switchesFor } from '../../lib/settings/switches.ts';
import { groupBy, own } from '../../lib/util/collections.ts';
import { hostOf } from '../../lib/values/urls.ts';
import { Button, Checkbox, Failure, SearchField, Section, Select } from '../ui/controls.tsx';
import { useAction } from '../ui/use-async.ts';

interface Props {
  settings: Settings;
  onChange(patch: SettingsPatch): unknown;
}

const ALL_SITES = '';
const NO_SWITCHES: Switches = { rules: {}, packs: {} };

function SitePicker({
  settings,
  onChange,
  site,
  onSite,
}: Props & { site: string; onSite(site: string): void }): JSX.Element {
  const { error, attempt } = useAction();
  const add = (event: SubmitEvent): void => {
    event.preventDefault();
    const form = event.currentTarget as HTMLFormElement;
    const typed = String(new FormData(form).get('site')).trim();
    void attempt(() => {
      const host = hostOf(typed.includes('://') ? typed : `https://${typed}`);
      if (!host || /\s|%/.test(typed + host)) throw new Error(`“${typed}” is not a site’s URL.`);
      onChange(({ sites }) => ({ sites: { [host]: NO_SWITCHES, ...sites } }));
      onSite(host);
      form.reset();
    });
  };
  const forget = (): void => {
    onChange(({ sites }) => ({
      sites: Object.fromEntries(Object.entries(sites).filter(([host]) => host !== site)),
    }));
    onSite(ALL_SITES);
  };
  return (
    <form class="row padded" onSubmit={add}>
      <Select
        label="Sites that the switches apply to"
        value={site}
        onChange={onSite}
        options={[
          [ALL_SITES, 'All sites'],
          ...Object.keys(settings.sites).map((host) => [host, `Only ${host}`] as const),
        ]}
      />
      {site !== ALL_SITES && <Button onClick={forget}>Forget this site</Button>}
      <input class="field grow" name="site" aria-label="Another site" placeholder="example.com" required />
      <button type="submit" class="button">
        Add site
      </button>
      <Failure message={error} />
    </form>
  );
}

export function RuleSwitches({ settings, onChange }: Props): JSX.Element {
  const [chosen, setSite] = useState(ALL_SITES);
  const [query, setQuery] = useState('');
  const site = Object.hasOwn(settings.sites, chosen) ? chosen : ALL_SITES;
  const switches = switchesFor(settings, site || undefined);
  const flip = (group: keyof Switches, key: string, isOn: boolean): void => {
    onChange((current) => {
      const old = site ? (own(current.sites, site) ?? NO_SWITCHES) : current;
      const changed = { [group]: { ...old[group], [key]: isOn } };
      return site ? { sites: { ...current.sites, [site]: { ...old, ...changed } } } : changed;
    });
  };
  const shown = RULES.filter(({ id, why }) => `${id} ${why}`.toLowerCase().includes(query.toLowerCase()));
  return (
    <Section title="Rules">
      <SitePicker settings={settings} onChange={onChange} site={site} onSite={setSite} />
      <div class="row padded snug">
        <span class="muted">Practice packs</span>
        {PACKS.map((pack) => (
          <Checkbox
            key={pack}
            checked={switches.packs[pack] !== false}
            onChange={(isOn) => flip('packs', pack, isOn)}
          >
            {PACK_NAMES[pack]}
          </Checkbox>
        ))}
        <SearchField label="Search rules" value={query} onChange={setQuery} />
      </div>
      {Array.from(
        groupBy(shown, ({ category }) => category),
        ([category, rules]) => (
          <div key={category}>
            <h4 class="padded group-title">{category}</h4>
            <ul>
              {rules.map((rule) => (
                <li key={rule.id} class="tight">
                  <Checkbox
                    checked={isSwitchedOn(rule, switches)}
                    disabled={!!rule.pack && switches.packs[rule.pack] === false}
                    onChange={(isOn) => flip('rules', rule.id, isOn)}
                  >
                    <code>{rule.id}</code> <span class="muted">{rule.why.replaceAll('`', '')}</span>
                  </Checkbox>
                </li>
              ))}
            </ul>
          </div>
        ),
      )}
    </Section>
  );
}
