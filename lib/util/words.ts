/** Shortens a page's text for a message, without splitting a surrogate pair. */
export function clip(text: string, length = 60): string {
  const flat = singleSpaced(text.slice(0, length * 20));
  return flat.length <= length ? flat : `${flat.slice(0, length - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}

export function quote(text: string, length?: number): string {
  return `“${clip(text, length)}”`;
}

export function count(amount: number, noun: string, plural = `${noun}s`): string {
  // The first use of Intl takes several milliseconds.
  const figure = Number.isInteger(amount) && amount < 1000 ? amount : amount.toLocaleString('en');
  return `${figure} ${amount === 1 ? noun : plural}`;
}

/** "a, b and c", or "a, b and 3 more" past `most`. */
export function list(items: readonly string[], conjunction: 'and' | 'or' = 'and', most = 12): string {
  const shown = items.length > most + 1 ? [...items.slice(0, most), `${items.length - most} more`] : items;
  return shown.length < 2
    ? shown.join('')
    : `${shown.slice(0, -1).join(', ')} ${conjunction} ${shown.at(-1)}`;
}

/** Lone spaces are left unmatched, so most text needs no copy. */
export const singleSpaced = (text: string): string => text.replace(/\s{2,}|[^\S ]/g, ' ');

/** A slice keeps the whole of its text alive, and the detour makes a copy. Short ones are copies already. */
export const detach = (slice: string): string => (slice.length < 13 ? slice : ` ${slice}`.slice(1));

export function collapseSpace(text: string): string {
  return singleSpaced(text).trim();
}

export function causeOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Quotes two texts so that the place where they differ shows. */
export function contrast(a: string, b: string, length = 40): [string, string] {
  let same = 0;
  while (same < a.length && a[same] === b[same]) same++;
  const start =
    Math.max(a.length, b.length) <= length || same < length * 0.6 ? 0 : same - Math.floor(length / 3);
  const shown = (text: string): string =>
    quote(start > 0 ? `…${text.slice(start).toWellFormed()}` : text, length);
  return [shown(a), shown(b)];
}

/** Length as a search result shows it, where a CJK character is twice as wide. */
export const widthOf = (text: string): number =>
  text.length + (text.match(/[\u3040-\u9fff\uac00-\ud7af]/g)?.length ?? 0);
