import * as z from 'zod/mini';

export const targetSchema = z.union([
  z.object({ heading: z.int() }),
  z.object({ block: z.int() }),
  z.object({ text: z.string() }),
]);

/** From a view to the content script. */
export const commandSchema = z.discriminatedUnion('type', [
  z.object({ type: z.literal('highlight'), target: targetSchema }),
  z.object({ type: z.literal('fetch-own-html') }),
]);

export const ownHtmlSchema = z.union([z.object({ html: z.string() }), z.object({ failure: z.string() })]);

/** While a port of this name is open, the content script posts to it whenever the page changes. */
export const WATCH_PORT = 'watch';

export type Target = z.infer<typeof targetSchema>;
export type Command = z.infer<typeof commandSchema>;
export type OwnHtml = z.infer<typeof ownHtmlSchema>;
