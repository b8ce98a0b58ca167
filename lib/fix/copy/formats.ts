import { indentJson } from './indent.ts';
import type { CopyFormat } from './kinds.ts';
import { mergeIntoGraph } from './merge.ts';
import { wordPressPhp } from './php.ts';
import { reactComponent } from './react.ts';
import { dedent, scriptElement } from './script-element.ts';

const scripts = (blocks: readonly string[]): string => blocks.map(scriptElement).join('\n');

function bareJson(blocks: readonly string[]): string {
  if (blocks.length === 1) return dedent(blocks[0] ?? '');
  const items = blocks
    .map((json) =>
      json
        .trim()
        .replace(/^\[([\s\S]*)\]$/, '$1')
        .trim(),
    )
    .filter(Boolean);
  return indentJson(`[${items}]`);
}

const WRITERS: Record<CopyFormat, (blocks: readonly string[]) => string> = {
  script: scripts,
  json: bareJson,
  react: reactComponent,
  php: wordPressPhp,
  // Razor has its own rules for an @ after a letter, which it may take for an email address.
  razor: (blocks) =>
    scripts(blocks)
      .replace(/(?<=[\p{L}\p{N}])@/gu, '\\u0040')
      .replaceAll('@', '@@'),
  // Tag Manager would take {{ for the start of a variable. In JSON it can only stand inside a string.
  gtm: (blocks) => scripts(blocks).replace(/\{(?=\{)/g, '\\u007b'),
};

/** Writes corrected blocks, which are strict and script-safe JSON, for pasting. */
export function formatBlocks(blocks: readonly string[], format: CopyFormat, isMerged = false): string {
  return WRITERS[format](isMerged ? [mergeIntoGraph(blocks)] : blocks);
}
