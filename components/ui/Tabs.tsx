import type { ComponentChildren, JSX } from 'preact';
import { useId } from 'preact/hooks';
import { Guard } from './Guard.tsx';

export interface Tab<Id extends string> {
  id: Id;
  label: string;
  count?: number;
}

interface Props<Id extends string> {
  label: string;
  tabs: readonly Tab<Id>[];
  selected: Id;
  onSelect(id: Id): void;
  children: ComponentChildren;
}

export function Tabs<Id extends string>({
  label,
  tabs,
  selected,
  onSelect,
  children,
}: Props<Id>): JSX.Element {
  const prefix = useId();
  const onKeyDown = ({ key }: KeyboardEvent): void => {
    const current = tabs.findIndex(({ id }) => id === selected);
    const target = { ArrowRight: (current + 1) % tabs.length, ArrowLeft: current - 1, Home: 0, End: -1 }[key];
    const tab = target === undefined ? undefined : tabs.at(target);
    if (!tab) return;
    onSelect(tab.id);
    document.getElementById(`${prefix}-${tab.id}`)?.focus();
  };
  return (
    <>
      <div class="tabs" role="tablist" aria-label={label} onKeyDown={onKeyDown}>
        {tabs.map((tab) => (
          <button
            type="button"
            role="tab"
            key={tab.id}
            id={`${prefix}-${tab.id}`}
            aria-selected={tab.id === selected}
            aria-controls={`${prefix}-panel`}
            tabIndex={tab.id === selected ? 0 : -1}
            onClick={() => onSelect(tab.id)}
          >
            {tab.label}
            {tab.count !== undefined && <span class="count">{tab.count.toLocaleString('en')}</span>}
          </button>
        ))}
      </div>
      <div
        class="panel"
        role="tabpanel"
        key={selected}
        id={`${prefix}-panel`}
        aria-labelledby={`${prefix}-${selected}`}
        // biome-ignore lint/a11y/noNoninteractiveTabindex: a panel that scrolls must be reachable by keyboard
        tabIndex={0}
      >
        <Guard>{children}</Guard>
      </div>
    </>
  );
}
