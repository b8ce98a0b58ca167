import type { Slot } from '../../features/assess.ts';
import type { Problem, Subject } from '../rule.ts';
export function supplyFor(_slot: Slot, _subject: Subject): Partial<Problem> {
  return {};
}
