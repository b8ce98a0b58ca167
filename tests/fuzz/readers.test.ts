import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { SEEDED } from '../support/documents.ts';
import { AUDIT_TARGETS } from './targets/audit.ts';
import { MARKUP_TARGETS } from './targets/markup.ts';
import { MODEL_TARGETS } from './targets/model.ts';
import { OWN_FILE_TARGETS } from './targets/own-files.ts';
import { PAGE_TARGETS } from './targets/pages.ts';
import { RESULT_TARGETS } from './targets/results.ts';

/** For each reader: texts to start from, pieces to put into them, and what must hold for any result. */
const TARGETS = {
  ...MARKUP_TARGETS,
  ...PAGE_TARGETS,
  ...AUDIT_TARGETS,
  ...MODEL_TARGETS,
  ...OWN_FILE_TARGETS,
  ...RESULT_TARGETS,
};

const MINUTES = Number(process.env.FUZZ_MINUTES ?? 0);
/** Only a long run looks at processor time, to find input that takes far too long. */
const SLOWEST = 5000;
const MOST_REPEATS = MINUTES > 0 ? 1000 : 100;

/** A seed with a few stretches cut out, repeated, or replaced by other text. */
function mutationsOf({ seeds, pieces }) {
  const piece = fc.oneof(
    { weight: 6, arbitrary: fc.constantFrom(...pieces) },
    { weight: 1, arbitrary: fc.string({ unit: 'binary', maxLength: 2 }) },
    { weight: 2, arbitrary: fc.constant(null) },
  );
  const edit = fc.record({
    at: fc.noBias(fc.nat(99_999)),
    cut: fc.constantFrom(0, 0, 0, 1, 1, 3, 12, 60),
    piece,
    repeats: fc.constantFrom(1, 1, 1, 1, 1, 1, 0, 2, 2, 3, 50, MOST_REPEATS),
  });
  return fc
    .tuple(fc.constantFrom(...seeds), fc.array(edit, { minLength: 1, maxLength: 4 }))
    .map(([seed, edits]) =>
      edits
        .reduce((text, { at, cut, piece: put, repeats }) => {
          const start = at % (text.length + 1);
          return (
            text.slice(0, start) +
            (put ?? text.slice(start, start + cut)).repeat(repeats) +
            text.slice(start + cut)
          );
        }, seed)
        .slice(0, 100_000),
    );
}

/** A long run goes on past a failure, and keeps the shortest input for each kind. */
async function failuresOf(name, target) {
  const failures = new Map();
  const end = Date.now() + MINUTES * 60_000;
  let inputs = 0;
  for (let seed = SEEDED.seed; Date.now() < end; seed++) {
    for (const text of await fc.sample(mutationsOf(target), { seed, numRuns: 20 })) {
      const start = process.cpuUsage();
      inputs++;
      try {
        await target.check(text);
        expect(process.cpuUsage(start).user / 1000, 'milliseconds').toBeLessThan(SLOWEST);
      } catch (error) {
        const kind = error.message.replace(/“.*?”|\d+/g, '').slice(0, 40);
        if (failures.has(kind) && failures.get(kind).text.length <= text.length) continue;
        failures.set(kind, { text, message: error.message });
        console.log(JSON.stringify(failures.get(kind)));
      }
    }
  }
  console.log(`${name}: ${inputs} inputs`);
  return [...failures.values()];
}

test.each(Object.entries(TARGETS))(
  '%s survives damaged input',
  { timeout: (MINUTES + 5) * 60_000 },
  async (name, target) => {
    if (MINUTES > 0) expect(await failuresOf(name, target)).toEqual([]);
    else
      await fc.assert(
        fc.asyncProperty(mutationsOf(target), async (text) => void (await target.check(text))),
        SEEDED,
      );
  },
);
