import { type Revision, revise } from '../syntax/revision.ts';

/** Escapes each `<` that would end or derail a script element. In JSON it can only stand inside a string. */
export function makeScriptSafe(revision: Revision): Revision {
  const reason = 'This “<” would end or derail the script element, so it is written as \\u003c';
  const found = revision.text.matchAll(/<(?=\/script|!--)/gi);
  return revise(
    revision,
    Array.from(found, ({ index }) => ({ start: index, end: index + 1, text: '\\u003c', reason })),
  );
}
