import { type Finding, lastProperty } from '../report/schema.ts';

const QUOTES = /["'“”„‟‘’‚«»‹›「」『』`]/g;
const plain = (text: string): string =>
  text.normalize('NFKC').replace(QUOTES, '').replace(/\s+/g, ' ').trim().toLowerCase();

function hasWords(
  { message, remedy, rule, pointer, category, costs = [], searchConsole = [], places = [] }: Finding,
  query: string,
): boolean {
  const texts = [
    message,
    remedy,
    rule,
    category,
    pointer,
    ...costs,
    ...[...searchConsole, ...places].map((each) => each.message),
  ];
  return plain(texts.join(' ')).includes(query);
}

/** Google adds the place and the grade to a message, and people copy more than the message. */
function isQuotedIn(query: string, { searchConsole = [] }: Finding): boolean {
  return searchConsole.some(({ message }) => {
    const wording = plain(message.split(' (in "')[0] ?? '');
    return query
      .split(wording)
      .slice(1)
      .some((rest) => !/^\w/.test(rest));
  });
}

/** The names of properties in a message, which are English in every language. The one in brackets is only the place. */
function propertiesIn(query: string): string[] {
  const text = query.normalize('NFKC');
  const outside = text.replace(/\([^()]*\)/g, ' ');
  const quoted = outside.replace(QUOTES, '"').match(/(?<=" ?)[a-z][\w.]*(?= ?")/gi);
  return quoted ?? (/\s|\P{ASCII}/u.test(outside.trim()) ? (outside.match(/[a-z][\w.]*\w/gi) ?? []) : []);
}

/** The findings for some words, or for a message pasted from Search Console in any language. */
export function searchFindings(findings: readonly Finding[], query: string): readonly Finding[] {
  const wanted = plain(query);
  const names = propertiesIn(query);
  const namesIt = ({ searchConsole = [] }: Finding): boolean =>
    searchConsole.some(({ properties }) => properties.some((property) => names.includes(property)));
  const ways: ((finding: Finding) => boolean)[] = [
    ({ costs = [] }) => costs.includes(query),
    (finding) => hasWords(finding, wanted),
    (finding) => isQuotedIn(wanted, finding),
    namesIt,
    ({ property = '' }) => names.includes(lastProperty(property)),
  ];
  for (const matches of ways) {
    const found = findings.filter(matches);
    if (found.length > 0) return found;
  }
  return [];
}
