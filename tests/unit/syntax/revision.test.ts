import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { originalOffset, revise, unrevised } from '../../../lib/syntax/revision.ts';
import { SEEDED } from '../../support/documents.ts';

test('after any rounds of edits, the changes turn the original into the text', () => {
  const round = fc.array(fc.tuple(fc.nat(4), fc.nat(3), fc.constantFrom('', 'X', 'YZ')), { maxLength: 5 });
  return fc.assert(
    fc.property(fc.array(round, { maxLength: 4 }), (rounds) => {
      let revision = unrevised('abcdefghijklmnopqrstuvw');
      for (const steps of rounds) {
        let end = 0;
        const edits = steps.map(([gap, length, text]) => {
          const start = end + gap;
          end = start + length;
          return { start, end, text, reason: 'test' };
        });
        revision = revise(
          revision,
          edits.filter((edit) => edit.end <= revision.text.length),
        );
      }
      const { original, text, changes } = revision;
      const rebuilt = changes.reduceRight(
        (current, change) =>
          current.slice(0, change.originalStart) +
          text.slice(change.start, change.end) +
          current.slice(change.originalEnd),
        original,
      );
      expect(rebuilt).toBe(text);
      for (const [offset, letter] of [...text].entries()) {
        if (/[a-z]/.test(letter)) expect(original[originalOffset(revision, offset)]).toBe(letter);
      }
    }),
    SEEDED,
  );
});
