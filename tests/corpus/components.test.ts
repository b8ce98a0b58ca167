import { expect, test } from 'vitest';
import { formatBlocks } from '../../lib/fix/copy/formats.ts';
import { inspect } from '../../lib/report/inspect.ts';
import { compileComponents } from '../support/components.ts';
import { corpusPages, pageSnapshot } from '../support/corpus.ts';
import { NOW } from '../support/engine.ts';

test('every page’s React component passes the type checker', () => {
  const components = corpusPages.flatMap((page) => {
    const texts = inspect(pageSnapshot(page), { now: NOW }).blocks.flatMap(
      ({ corrected }) => corrected ?? [],
    );
    return texts.length > 0 ? [[`${page.file}.tsx`, formatBlocks(texts, 'react')]] : [];
  });
  expect(compileComponents(Object.fromEntries(components)).errors.slice(0, 3000)).toBe('');
});
