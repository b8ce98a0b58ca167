// What an element gives for each kind of field. The form makes sense of it.

import type { Picked } from '../../form/picked-schema.ts';
import { uniqueBy } from '../../util/collections.ts';
import { withoutLogin } from '../../util/login.ts';
import type { PickKind, PickRequest } from '../shared/picker-commands.ts';
import { childrenOf, isHidden, shownLines } from './shown-text.ts';

const MOST_ENTRIES = 500;

const isFile = (url: string | null | undefined): url is string =>
  !!url?.trim() && !/^\s*(?:data|blob):/i.test(url);

function largestIn(srcset: string | null): string | undefined {
  const candidates = Array.from((srcset ?? '').matchAll(/(?:^|[\s,])([^\s,]\S*)\s+([\d.]+)[wx]/g));
  return candidates.sort((a, b) => Number(b[2]) - Number(a[2]))[0]?.[1];
}

/** As the page wrote it, so that a relative URL is resolved as in the markup. */
export function imageOf(element: Element): string | undefined {
  if (element instanceof HTMLImageElement) {
    // Until an image is loaded lazily, its own attributes hold a placeholder.
    const all = (name: string): (string | null)[] =>
      ['data-', 'data-lazy-', ''].map((prefix) => element.getAttribute(prefix + name));
    return [...all('srcset').map(largestIn), ...all('src'), withoutLogin(element.currentSrc)].find(isFile);
  }
  const background = /url\("(.*?)"\)/.exec(getComputedStyle(element).backgroundImage)?.[1];
  return [element.getAttribute('poster'), background].find(isFile);
}

export function linkOf(element: Element): string | undefined {
  const href = element.matches('a, area') ? element.getAttribute('href') : null;
  return href?.trim() && !/^\s*(?:javascript:|#$)/i.test(href) ? href : undefined;
}

const urlOf = (element: Element, kind: PickKind): string | undefined =>
  kind === 'image' ? imageOf(element) : linkOf(element);

export const takesUrl = (kind: PickKind): boolean => kind === 'image' || kind === 'link';

function takeOne(element: Element, kind: PickKind): Picked[] {
  if (takesUrl(kind)) {
    const url = urlOf(element, kind);
    return url ? [{ text: '', url }] : [];
  }
  const text = shownLines(element, kind === 'price').join(kind === 'prose' ? '\n' : ' ');
  const times = element.querySelectorAll('time[datetime]');
  const time = element.closest('time[datetime]') ?? (times.length === 1 ? times[0] : undefined);
  const datetime = kind === 'date' ? (time?.getAttribute('datetime') ?? undefined) : undefined;
  return text ? [{ text, datetime }] : [];
}

/** The element and the visible ones in it, in order. */
export function* within(element: Element): Generator<Element> {
  yield element;
  for (const child of childrenOf(element))
    if (child instanceof Element && !isHidden(child)) yield* within(child);
}

function takeList(element: Element, kind: PickKind): Picked[] {
  const all = [...within(element)];
  // A carousel repeats its slides.
  if (takesUrl(kind))
    return uniqueBy(
      all.flatMap((each) => takeOne(each, kind)),
      ({ url }) => url,
    );
  const entries = all.filter((each) => each.matches('li, [role="listitem"]') && !each.querySelector('li'));
  return entries.length > 0
    ? entries.flatMap((entry) => takeOne(entry, 'text'))
    : shownLines(element).map((text) => ({ text }));
}

export const take = (element: Element, { kind, isList }: PickRequest): Picked[] =>
  isList ? takeList(element, kind).slice(0, MOST_ENTRIES) : takeOne(element, kind);
