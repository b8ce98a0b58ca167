import * as z from 'zod/mini';
import { unique } from '../util/collections.ts';
import { list, quote } from '../util/words.ts';

/** Stands in for a value that is left out since the page does not settle it. */
export const unsettledSchema = z.object({
  value: z.optional(z.undefined()),
  reason: z.string(),
  candidates: z.array(z.string()),
});

export type Unsettled = z.infer<typeof unsettledSchema>;

export const unsettled = (reason: string, candidates: readonly string[]): Unsettled => ({
  reason,
  candidates: unique(candidates).slice(0, 4),
});

export const isUnsettled = (found: object | undefined): found is Unsettled => !!found && 'reason' in found;

export const whyUnsettled = ({ reason, candidates }: Unsettled): string =>
  `${reason}: ${list(
    candidates.map((text) => quote(text, 120)),
    'or',
  )}`;
