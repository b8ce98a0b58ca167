// Small records about single pages, which are evicted oldest first.

import browser, { type Storage } from 'webextension-polyfill';
import * as z from 'zod/mini';
import { toBase64 } from '../../util/base64.ts';

const KINDS = ['choices', 'copied', 'form', 'model'] as const;
const MOST_OF_A_KIND = 200;

/** A private window's records stay in memory. */
export const areaFor = (isPrivate: boolean): Storage.StorageArea =>
  isPrivate ? browser.storage.session : browser.storage.local;

export async function digest(text: string): Promise<string> {
  const bytes = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(text));
  return toBase64(new Uint8Array(bytes));
}

/** The key does not give the URL away. A fragment counts only where it is an app's route. */
export async function keyFor(
  kind: (typeof KINDS)[number],
  url: string,
  more: unknown = null,
): Promise<string> {
  return `${kind} ${await digest(JSON.stringify([url.split(/#(?![/!])/)[0], more]))}`;
}

export async function forgetOldest(area: Storage.StorageArea, keeping = MOST_OF_A_KIND): Promise<void> {
  const stored = Object.entries(await area.get(null))
    .map(([key, value]) => ({ key, time: z.object({ time: z.number() }).safeParse(value).data?.time ?? 0 }))
    .sort((a, b) => b.time - a.time);
  const surplus = KINDS.flatMap((kind) =>
    stored.filter(({ key }) => key.startsWith(`${kind} `)).slice(keeping),
  );
  await area.remove(surplus.map(({ key }) => key));
}

export async function forgetChoices(): Promise<void> {
  for (const area of [browser.storage.local, browser.storage.session]) await forgetOldest(area, 0);
}

const markupSchema = z.object({ source: z.string(), blocks: z.array(z.object({ text: z.string() })) });

/** `page` is a snapshot as JSON text. */
export const markupOf = (page: string): z.infer<typeof markupSchema> => markupSchema.parse(JSON.parse(page));
