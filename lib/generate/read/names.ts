import { isFullName, withoutByline } from '../../values/names.ts';

/** The words before an author's name. */
export const CREDIT =
  /^(?:(?:written|posted|published|words|story|text|recipe|article|created|publié|écrit|rédigé|escrito|publicado|scritto|geschrieben|verfasst|rezept|geschreven|skrevet|skrivet|ein artikel)\s+)?(?:(?:by|von|par|por|door|di|av|af|przez|oleh|de(?= \p{Lu}\S+ \p{Lu}))\s?:?\s|(?:aut(?:h?or|eur)(?:e|a|in|s|\/in)?|te[kx]s?t[eo]?|автор|текст|yazar|piše|napsal|szerző|penulis|tác giả|作者|記者|记者|文|著者|글)\s?[:：/／]\s?|autor\/in )(?=\S)/iu;
/** Those before somebody else's. */
export const OTHER_CREDIT =
  /review|checked|edited|editor:|verified|approved|photo|foto|illustr|image|bild|translat|sponsor|geprüft|revisad|relu|updated by/i;

const AFTER_NAME =
  /\s(?:[|·•–—/-]\s|\(|(?:on|in|for|at|updated|published|posted|last|veröffentlicht|aktualisiert|publié|yesterday|share|follow|leave a|special to|(?:reviewed|edited|fact.checked|photo\p{L}*) by)(?!\p{L})|기자|記者|记者|@)|\s?\|| (?:(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)\p{L}*\.? \d|\d)|(?<=\p{Ll}{3})\.(?: |$)/iu;
/** With a capital, these are part of a name, as in "Le Beau". */
const BEFORE_DATE = / (?:(?:am|le|el)(?: |$)|(?:A[Mm]|L[Ee]|E[Ll]) \d)/;
/** These end a name of two words or more. "Lena Sun" and "Harbour Staff" are whole. */
const AFTER_FULL_NAME =
  /(?<=\S \S{2,30}) (?:(?:mon|tues?|wed(?:nes)?|thu(?:rs)?|fri|sat(?:ur)?|sun)(?:day)?\.?,?$|(?:staff|senior|chief|contributing) \p{L}|(?:the )?associated press)/iu;
/** As in "Richard (Rick) Byron". */
const NICKNAME = /(?<=^\p{Lu}\S{1,30}) \(\p{Lu}\S{0,15}\)(?= \p{Lu})/u;
const PARTICLE = / (?:d[aeo]s|d[ou]|de[nr]|te[nr]?|l[ao]s|y|zu|bin|al)(?= )/g;
const NAME_THEN_WORDS = /^\p{Lu}\S*(?: \p{Lu}\S*){1,2}(?= \p{Ll}{4})/u;
const AND = /(?:^| )(?:and|und|et|y|e|en|og|och|i|&|и) /;
const NOT_A_NAME =
  /^https?:|^www\.|@|\d{3}|[©<>{}?!:：=#]|^\P{L}*$|^(?:admin\w*|(?:the |about (?:the )?)?authors?|autor\w*|auteurs?|by|von|par|por|user|editor|staff|guest|unknown|anonymous|undefined|null|none|name|share|home|contact|wordpress|super user|john doe|your name|written|posted|updated|published|autor\/in|in|jan|feb|mar|apr|jun|jul|aug|sept?|oct|nov|dec)$|\b(?:posts|articles|more|follow|profile|bio|comments?|read|view|subscribe|about|our|see all|directory|log ?in|sign|mehr|alle|facebook|twitter|instagram|linkedin|e-?mail)\b/iu;
/** A byline's box may hold only the date. */
const DATE_FIRST =
  /^(?:\d+\.? |(?:published|posted|updated) (?!by)|(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)\p{L}{0,6}\.? \d\d?(?:[,a-z]| \d{4}|$))/iu;
const ROLE =
  /\b(?:editor|writer|reporter|correspondent|contributor|manager|director|founder|ceo|specialist|expert|redakteur\w*|journalist\w*|ph\.?d|m\.?d)\b/i;
const GROUP =
  /\b(?:team|staff|editors|editorial|desk|news(?:room)?|press|media|magazine?|zeitung|agency|inc|ltd|llc|gmbh|university|institute|reuters|afp|dpa|efe|ansa|ap)\b|r[eé]da[ckz]+[tiyjc]|редакц|\.\p{Ll}{2,3}$/iu;

export const isPersonName = (text: string): boolean => isFullName(text.replace(PARTICLE, ''));

export const isGroupName = (name: string): boolean => GROUP.test(name);

/** Initials, or words that make a phrase. */
export const isImpersonal = (name: string): boolean =>
  /^[A-Z]{3,4}$/.test(name) || (/\p{Lu}/u.test(name) && /(?:^| )\p{Ll}+ /u.test(name) && !isPersonName(name));

/** Catalogues put the surname first. */
export const inSpokenOrder = (name: string): string => name.replace(/^([^\s,]+), ([^,;]+)$/, '$2 $1');

const isName = (text: string): boolean =>
  text.length >= 2 && text.length <= 50 && text.split(' ').length <= 6 && !NOT_A_NAME.test(text);

/** The names in a byline, without the words, roles and dates around them. */
export function namesIn(byline: string): string[] {
  if (byline.length > 300 || OTHER_CREDIT.test(byline.slice(0, 25))) return [];
  const unquoted = byline.trim().replace(/^['"]|['"]$/g, '');
  // "Von Miller" and "Di Maio" are names in their own right.
  const bare = /^(?:Von|Di) \S+$/.test(unquoted) ? unquoted : unquoted.replace(CREDIT, '');
  if (DATE_FIRST.test(bare)) return [];
  const head = [BEFORE_DATE, AFTER_NAME, AFTER_FULL_NAME].reduce(
    (text, end) => text.split(end, 1)[0] ?? '',
    withoutByline(bare).replace(NICKNAME, ''),
  );
  const parts = head.replace(/[\s,;*]{1,9}$/, '').split(/[,;、] ?/);
  const groups = parts
    .map((part) => part.split(AND).map(withoutByline))
    .map((names) => names.filter((name) => name !== '' && !ROLE.test(name)));
  // What follows the names is a role or a place. An English list has "and" before its last name.
  const last = parts.findLastIndex((part) => AND.test(part));
  const listed = last < 0 && !/^by /i.test(unquoted) ? groups : groups.slice(0, Math.max(1, last + 1));
  const people = [listed.flat(), groups[0] ?? []].find((names) => names.every(isPersonName)) ?? [];
  if (people.length > 0) return people.filter(isName);
  const [whole = ''] = parts;
  const first = NAME_THEN_WORDS.exec(whole)?.[0] ?? whole;
  return isName(first) && !ROLE.test(first) ? [first] : [];
}
