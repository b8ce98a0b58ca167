import { LABELS } from '../../form/page-labels.ts';
import { withoutByline } from '../../values/names.ts';
import type { Excerpt } from '../excerpt.ts';
import { type Spot, spotsWithin, textAfter, textAt, textBefore } from '../quotation.ts';
import { type Check, type Found, firstOf } from './check.ts';
import { endsThere, isEdge, labelAt } from './labelled.ts';
import { isCaptioned } from './scope.ts';

const WORD = String.raw`\p{Lu}[\p{L}\p{M}'’.-]*`;
const NAME = String.raw`(?:${WORD}(?: (?:(?:de|van|von|der|den|da|di|del|la|le|bin|al) ){0,2}${WORD}){0,4}|\p{Lo}[\p{Lo}\p{M} ]{1,30})`;
const IS_NAME = new RegExp(`^${NAME}$`, 'u');
const AND = '(?:,? (?:and|und|et|y|e|en|&) |, )';
/** Two names or more before a comma make a list; "Jane Doe, Daily Planet" is no list. */
const EARLIER_NAMES = new RegExp(`(?:${NAME}${AND}){1,6}$`, 'u');
const LAST_JOINT = new RegExp(`^(?:, ${NAME}){0,5},? (?:and|und|et|y|e|en|&) `, 'u');
const NO_PERSON =
  /^the |\b(?:(?:mon|tues|wednes|thurs|fri|satur|sun)day|team|staff|desk|editors?|editorial|writer|reporter|correspondent|contributor|admin|administrator|guest|author|news|press|media|inc|ltd|llc|gmbh|reda[ck]t?ion|rédaction|redacción|reuters|afp|dpa|by|posted|updated|published|follow|share|checked|verified|expert)\b/i;

function bylineAt(spot: Spot, excerpt: Excerpt): Pick<Found, 'label'> | undefined {
  const before = textBefore(spot).replace(/\b(?:Dr|Prof)\.? $/, '');
  const earlier =
    EARLIER_NAMES.exec(before)?.[0].replace(/^(?:(?:Written|Posted) )?(?:By|Von|Par|Por) /i, '') ?? '';
  const isListed = !earlier.endsWith(', ') || LAST_JOINT.test(textAfter(spot));
  const starts = [spot.start, before.length, ...(isListed ? [before.length - earlier.length] : [])];
  return firstOf(starts, (start) => labelAt({ ...spot, start }, LABELS.author, excerpt));
}

/** A person's whole name, in a byline. */
export const author: Check = (claimed, quoted, excerpt) =>
  firstOf(spotsWithin(quoted, withoutByline(claimed), excerpt), (spot) => {
    const value = textAt(spot);
    const isWhole =
      endsThere(spot) ||
      (value.includes(' ') && isEdge(spot, spot.end) && !/^ \p{L}+$/u.test(textAfter(spot))) ||
      /^(?:,| \(| (?:and|und|et|y|&|on|in|for|at|am|le|el) )/.test(textAfter(spot));
    const found = isWhole && IS_NAME.test(value) && !NO_PERSON.test(value) && bylineAt(spot, excerpt);
    // "By William Shakespeare" under "Hamlet" is the play's byline.
    const isOthers = /^by /i.test(spot.passage.text) && isCaptioned(spot, excerpt);
    return found && !isOthers ? { ...found, value, spot } : undefined;
  });
