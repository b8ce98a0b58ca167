import { type ComponentChildren, Fragment, type JSX } from 'preact';
import { countryOf, listsCountries } from '../../lib/form/countries.ts';
import { FACT_NAMES, type Fact } from '../../lib/form/fact-schema.ts';
import { fillField, isEmpty, kindOf } from '../../lib/form/facts.ts';
import { inWords } from '../../lib/form/labels.ts';
import { below, idOf, soleValueOf } from '../../lib/form/places.ts';
import type { Entry, Field, FormItem } from '../../lib/form/schema.ts';
import { clip, count } from '../../lib/util/words.ts';
import { Button, Select } from '../ui/controls.tsx';
import { AddProperty } from './AddProperty.tsx';
import { MoveButton, PickButton, RemoveButton } from './buttons.tsx';
import { AddCountries, CountryChips } from './Countries.tsx';
import type { FormContext } from './form-context.ts';
import { Notes } from './Notes.tsx';
import { factInWords } from './SiteFactList.tsx';
import { ValueEntry } from './ValueEntry.tsx';

const TIER_NAMES = { required: 'Required', recommended: 'Recommended', optional: 'Optional' } as const;
/** More countries than this are chips. */
const MOST_COUNTRY_ROWS = 3;

interface FieldProps {
  field: Field;
  context: FormContext;
}

export function FactOffer({ fact, onUse }: { fact: Fact; onUse(): void }): JSX.Element {
  return (
    <p class="fact-offer">
      <Button kind="link" onClick={onUse}>
        Use this site’s {FACT_NAMES[fact.kind].toLowerCase()}
      </Button>
      <bdi class="line muted">{clip(factInWords(fact), 140)}</bdi>
    </p>
  );
}

function ItemEntry({
  entry,
  item,
  label,
  context,
  actions,
}: {
  entry: Entry;
  item: FormItem;
  label: string;
  context: FormContext;
  actions: ComponentChildren;
}): JSX.Element {
  const [type = ''] = item.types;
  const types = [...new Set([...item.typeChoices, type])];
  return (
    <fieldset class="nested" aria-label={label} data-place={idOf(entry.place)}>
      <div class="row nested-head">
        <span class="grow strong" title={item.types.join(', ')}>
          {label}
        </span>
        {types.length > 1 && (
          <Select
            label={`Type of ${label}`}
            options={types.map((name) => [name, name || 'No type'] as const)}
            value={type}
            onChange={(value) => context.enter([{ ...below(item.place, '@type', 0), value }])}
          />
        )}
        {actions}
      </div>
      <Fields item={item} context={context} />
    </fieldset>
  );
}

function OneEntry({
  field,
  entry,
  label,
  context,
}: FieldProps & { entry: Entry; label: string }): JSX.Element {
  const { item, link } = entry;
  const sole = soleValueOf(entry);
  // An only field that is empty, or is plain text, has nothing that clearing it would not remove.
  const isFixture =
    field.entries.length === 1 &&
    (item ? entry.isBlank && (!!sole || field.tier === 'required') : !link && !field.holds);
  const actions = (
    <>
      {field.isMovable && <MoveButton field={field} entry={entry} label={label} context={context} />}
      {!isFixture && <RemoveButton entry={entry} label={label} context={context} />}
    </>
  );
  if (sole)
    return (
      <div data-place={idOf(entry.place)}>
        <ValueEntry {...sole} label={label} context={context} actions={actions} />
        <Notes notes={sole.field.notes} />
        {item && item.more.length > 0 && !entry.isBlank && <AddProperty item={item} context={context} />}
      </div>
    );
  if (item) return <ItemEntry entry={entry} item={item} label={label} context={context} actions={actions} />;
  if (!link)
    return <ValueEntry field={field} entry={entry} label={label} context={context} actions={actions} />;
  const { key } = link;
  return (
    <div data-place={idOf(entry.place)}>
      <div class="entry">
        <bdi class="grow">{link.label}</bdi>
        {key !== undefined && (
          <Button kind="link" label={`Edit ${link.label}`} onClick={() => context.open(key)}>
            Edit
          </Button>
        )}
        {actions}
      </div>
      <Notes notes={entry.notes} />
    </div>
  );
}

function Alternatives({ field: { alternatives, next }, context }: FieldProps): JSX.Element | null {
  if (alternatives.length === 0) return null;
  return (
    <p class="row form-actions form-hint">
      Or:
      {alternatives.map((property) => {
        const place = below({ ...next, path: next.path.slice(0, -1) }, property, 0);
        return (
          <Button
            key={property}
            kind="link"
            label={`Give ${inWords(property)} instead`}
            onClick={() => context.enter([{ ...place, value: '' }], place)}
          >
            {inWords(property)}
          </Button>
        );
      })}
    </p>
  );
}

function FieldRow({ field, context, showsTier }: FieldProps & { showsTier: boolean }): JSX.Element {
  const { property, tier, because, isList, holds, next, omitted, written } = field;
  const label = inWords(property);
  const entries = field.entries.filter(({ place }) => context.typed.get(idOf(place)) !== null);
  const fact = isEmpty(field) ? context.facts.find(({ kind }) => kind === kindOf(field)) : undefined;
  const addsCountries = listsCountries(field) && !isEmpty(field);
  const chips = addsCountries && field.entries.length > MOST_COUNTRY_ROWS ? entries.filter(countryOf) : [];
  const canAdd = !addsCountries && (entries.length === 0 || (isList && !entries.at(-1)?.isBlank));
  const isBoxed = entries.some((entry) => entry.item && !soleValueOf(entry));
  // Under a long box, the field's label is out of sight.
  const another = `Add another to ${label}`;
  const hasPlainEntries = !holds || /^(?:HowToStep|Country)$/.test(holds.type);
  return (
    <div class={isBoxed || entries.length > 1 ? 'form-field stacked' : 'form-field'}>
      {!(isBoxed && entries[0]?.item) && (
        <p class="form-label" title={property}>
          {label} {showsTier && tier === 'required' && <small class="muted">required</small>}
        </p>
      )}
      <div class="form-values">
        {chips.length > 0 && <CountryChips entries={chips} field={field} label={label} context={context} />}
        {entries.map(
          (entry, index) =>
            !chips.includes(entry) && (
              <OneEntry
                key={idOf(entry.place)}
                field={field}
                entry={entry}
                label={index > 0 ? `${label} ${index + 1}` : label}
                context={context}
              />
            ),
        )}
        {omitted > 0 && <p class="muted">{count(omitted, 'more value')}, not shown and not changed.</p>}
        {addsCountries && <AddCountries field={field} label={label} context={context} />}
        {(canAdd || (isList && hasPlainEntries)) && (
          <p class="row form-actions">
            {canAdd && (
              <span data-place={idOf(next)}>
                <Button
                  kind="link"
                  label={entries.length > 0 ? another : `Add ${label}`}
                  onClick={() => context.enter([{ ...next, value: '' }], next)}
                >
                  {entries.length === 0 ? 'Add' : isBoxed ? another : 'Add another'}
                </Button>
              </span>
            )}
            {isList && hasPlainEntries && (
              <PickButton place={next} input={field.input} label={label} context={context} isList />
            )}
          </p>
        )}
        {fact && <FactOffer fact={fact} onUse={() => context.enter(fillField(field, fact), next)} />}
        {written && (
          <p class="form-hint">
            From a fix: <bdi>{written}</bdi>
          </p>
        )}
        {isEmpty(field) && because && <p class="form-hint">Needed, since {because}.</p>}
        {isEmpty(field) && <Alternatives field={field} context={context} />}
        <Notes notes={field.notes} />
      </div>
    </div>
  );
}

/** One keyed list for all tiers, so that a field keeps the focus when another changes tier. */
export function Fields({
  item,
  context,
  isRoot = false,
}: {
  item: FormItem;
  context: FormContext;
  isRoot?: boolean;
}): JSX.Element {
  return (
    <>
      <Notes notes={item.notes} />
      {item.fields.map((field, index) => (
        <Fragment key={field.property}>
          {isRoot && field.tier !== item.fields[index - 1]?.tier && (
            <h3 class="form-tier">{TIER_NAMES[field.tier]}</h3>
          )}
          <FieldRow field={field} context={context} showsTier={!isRoot} />
        </Fragment>
      ))}
      <AddProperty item={item} context={context} />
    </>
  );
}
