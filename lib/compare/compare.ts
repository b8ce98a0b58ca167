import { list } from '../util/words.ts';
import { type Gap, gapsOf, PLUMBING, SHOWN } from './gaps.ts';
import { eligibleOf, familyOf, type Profile } from './profile.ts';
import { missingTopics } from './topics.ts';

export interface Comparison {
  /** The most valuable first. */
  gaps: Gap[];
  leads: string[];
  topics: { title: string; competitors: number }[];
}

/** Themes print these, and no page is the better for having them. */
const TELL_NOTHING = new Set([
  'Thing',
  'CreativeWork',
  'WebPage',
  'ImageObject',
  'SiteNavigationElement',
  'WPHeader',
  'WPFooter',
  'WPSideBar',
  'WPAdBlock',
]);

const typesOf = ({ families }: Profile): string[] =>
  families.filter(({ isTopLevel }) => isTopLevel).map(({ name }) => name);

function leadsOf(mine: Profile, theirs: readonly Profile[]): string[] {
  const onlyMine = (namesOf: (page: Profile) => string[]): string[] => {
    const shared = new Set(theirs.flatMap(namesOf));
    return namesOf(mine).filter((name) => !shared.has(name));
  };
  const properties = mine.families
    .filter(({ name }) => SHOWN.includes(name))
    .flatMap(({ name, properties: own }) => {
      const alike = theirs.flatMap((page) => familyOf(page, name) ?? []);
      const given = new Set([...PLUMBING, ...alike.flatMap((family) => family.properties)]);
      return alike.length > 0 ? own.filter((each) => !given.has(each)).map((each) => `${name}.${each}`) : [];
    });
  const types = onlyMine(typesOf).filter((name) => !TELL_NOTHING.has(name));
  const { score } = mine;
  return [
    ...onlyMine(eligibleOf).map((name) => `Only you are eligible for the ${name} result.`),
    score !== null &&
      theirs.every((page) => (page.score ?? 0) < score) &&
      `Your markup is the most complete, at ${score}.`,
    mine.families.length > 0 &&
      mine.errors === 0 &&
      theirs.every(({ errors }) => errors > 0) &&
      'Only your page has no errors.',
    types.length > 0 && `Only you have ${list(types)} markup.`,
    properties.length > 0 && `Only you give ${list(properties, 'and', 8)}.`,
  ].filter((lead) => typeof lead === 'string');
}

export function compareProfiles(mine: Profile, theirs: readonly Profile[]): Comparison {
  return {
    gaps: gapsOf(mine, theirs),
    leads: theirs.length > 0 && !theirs.some(({ isShell }) => isShell) ? leadsOf(mine, theirs) : [],
    topics: missingTopics(mine, theirs),
  };
}
