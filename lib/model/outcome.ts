import * as z from 'zod/mini';
import { suggestionSchema } from './draft.ts';

const REASONS = {
  unasked: 'it was not asked for',
  misquoted: 'its quotation is not in the text that was sent',
  unfounded: 'the value does not follow from its quotation',
  elsewhere: 'it stands under a heading that may be about something else',
  conflicting: 'the model gave several values',
  rivalled: 'the page gives another value nearer to its title, or beside it',
  incomplete: 'part of it is missing',
  unplain: 'it is not plain text, or says what the page does not',
  invalid: 'the validator finds fault with it',
} as const;

export type Reason = keyof typeof REASONS;

/** It has none of the model's words, which may be a page's message to the user. */
const droppedSchema = z.object({
  /** Absent for one outside the list. */
  property: z.optional(z.string()),
  reason: z.enum(Object.keys(REASONS) as Reason[]),
});

export const outcomeSchema = z.object({
  suggestions: z.array(suggestionSchema),
  dropped: z.array(droppedSchema),
});

export type Outcome = z.infer<typeof outcomeSchema>;
export type Dropped = z.infer<typeof droppedSchema>;

export const whyDropped = ({ property = 'another property', reason }: Dropped): string =>
  `${property}: ${REASONS[reason]}`;
