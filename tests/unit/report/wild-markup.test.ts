import * as fc from 'fast-check';
import { test } from 'vitest';
import { reportSchema } from '../../../lib/report/schema.ts';
import { SEEDED } from '../../support/documents.ts';
import { snapshotOf } from '../../support/engine.ts';
import { expectFixInvariants } from '../../support/invariants.ts';
import { wildMarkup } from '../../support/wild-markup.ts';

test('any JSON value in any place gives a report, and its fixes keep their promises', () =>
  fc.assert(
    fc.property(fc.array(wildMarkup, { minLength: 1, maxLength: 2 }), (blocks) => {
      reportSchema.parse(expectFixInvariants(snapshotOf(blocks)));
    }),
    SEEDED,
  ));
