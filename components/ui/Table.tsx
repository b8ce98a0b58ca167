import type { ComponentChildren, JSX } from 'preact';

interface Props {
  label: string;
  /** Gives this many columns one width. */
  evenColumns?: number;
  children: ComponentChildren;
}

export function Table({ label, evenColumns, children }: Props): JSX.Element {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a box that scrolls must be reachable by keyboard
    <div class="table-box" tabIndex={0}>
      <table
        class={evenColumns ? 'table even' : 'table'}
        aria-label={label}
        style={{ '--columns': evenColumns }}
      >
        {children}
      </table>
    </div>
  );
}
