import type { JSX } from 'preact';

const RING = 'M8 1.75a6.25 6.25 0 1 0 0 12.5 6.25 6.25 0 0 0 0-12.5Z';

/** Each severity has its own outline, so colour is never the only cue. */
const PATHS = {
  error: 'M5.4 1.75h5.2l3.65 3.65v5.2l-3.65 3.65H5.4L1.75 10.6V5.4ZM6 6l4 4M10 6l-4 4',
  warning: 'M8 2 14.5 13.5h-13ZM8 6.5v3M8 11.6v.01',
  advice: `${RING}M8 7.5V11M8 5.1v.01`,
  pass: `${RING}M5.25 8.25l1.9 1.9 3.6-4`,
  none: `${RING}M5.5 8h5`,
  check: 'M3 8.5l3.25 3.25L13 4.5',
  copy: 'M5.5 5.5h8v8h-8ZM10.5 3.5v-1h-8v8h1',
  download: 'M8 2.5v8M4.75 7.5 8 10.75l3.25-3.25M3 13.5h10',
  search: 'M7 2.5a4.5 4.5 0 1 0 0 9 4.5 4.5 0 0 0 0-9ZM10.5 10.5 14 14',
} as const;

export type IconName = keyof typeof PATHS;

/** Decorative unless it has a label. */
export function Icon({ name, label }: { name: IconName; label?: string }): JSX.Element {
  return (
    <svg class={`icon icon-${name}`} viewBox="0 0 16 16" role="img" aria-label={label} aria-hidden={!label}>
      <path d={PATHS[name]} />
    </svg>
  );
}
