import * as z from 'zod/mini';
import { database, writing } from './database.ts';

const draftSchema = z.object({
  version: z.literal(1),
  id: z.string(),
  name: z.string(),
  text: z.string(),
  url: z.optional(z.string()),
  time: z.number(),
});
export type Draft = z.infer<typeof draftSchema>;

export function newDraft(content: Pick<Draft, 'name' | 'text' | 'url'>): Draft {
  return { version: 1, id: crypto.randomUUID(), time: Date.now(), ...content };
}

/** The latest first. */
export async function listDrafts(): Promise<Draft[]> {
  return z
    .array(draftSchema)
    .parse(await (await database()).getAll('drafts'))
    .sort((a, b) => b.time - a.time);
}

export async function saveDraft(draft: Draft): Promise<void> {
  await writing((opened) => {
    const transaction = opened.transaction('drafts', 'readwrite');
    const stored = transaction.store.put(draft);
    // Committing at once lets the write finish even if the tab closes right after.
    transaction.commit();
    return Promise.all([transaction.done, stored]);
  });
}

export async function deleteDraft(id: string): Promise<void> {
  await (await database()).delete('drafts', id);
}
