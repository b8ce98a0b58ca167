import type { Plugin, Rolldown } from 'vite';

const ENTRY = /[/\\]entrypoints[/\\]/;

function isLoadedBy(entry: RegExp, id: string, context: Rolldown.ChunkingContext): boolean {
  const importers = new Set([id]);
  for (const each of importers) {
    if (entry.test(each)) return true;
    for (const importer of context.getModuleInfo(each)?.importers ?? []) importers.add(importer);
  }
  return false;
}

/**
 * Puts all that a module imports before it runs into one chunk, unless an earlier chunk has it. Left to itself, the
 * bundler cuts it wherever another entry shares a part, and each file delays the start.
 */
export const startChunks = (chunks: Record<string, RegExp>): Plugin => ({
  name: 'start-chunks',
  outputOptions(options) {
    // The worker and the content scripts are each one file already.
    if (options.format === 'iife') return null;
    const groups = Object.entries(chunks).map(
      ([name, entry], index): Rolldown.CodeSplittingGroup => ({
        // An entry's own code runs when it loads, so no other entry may load it.
        name: (id, context) => (!ENTRY.test(id) && isLoadedBy(entry, id, context) ? name : undefined),
        debugName: name,
        priority: Object.keys(chunks).length - index,
      }),
    );
    return { ...options, codeSplitting: { groups } };
  },
});
