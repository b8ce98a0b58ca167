import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';

interface Props<T> {
  items: readonly T[];
  size?: number;
  /** Draws the items that are shown so far. */
  children(shown: T[]): ComponentChildren;
}

/** Draws a long list a part at a time, which keeps huge pages responsive. */
export function Paged<T>({ items, size = 50, children }: Props<T>): JSX.Element {
  const [amount, setAmount] = useState(size);
  const left = items.length - amount;
  return (
    <>
      {children(items.slice(0, amount))}
      {left > 0 && (
        <button type="button" class="button more" onClick={() => setAmount(amount * 3)}>
          Show more ({left.toLocaleString('en')} left)
        </button>
      )}
    </>
  );
}
