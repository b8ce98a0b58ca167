import { test } from 'vitest';
import { corpusPages, pageSnapshot } from '../support/corpus.ts';
import { expectFixInvariants } from '../support/invariants.ts';

test.each(corpusPages)('the fixes keep their promises on $file', (page) => {
  expectFixInvariants(pageSnapshot(page));
});
