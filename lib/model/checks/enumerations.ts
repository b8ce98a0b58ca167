import { LABELS } from '../../form/page-labels.ts';
import { unique } from '../../util/collections.ts';
import type { Passage } from '../page/schema.ts';
import type { Check } from './check.ts';
import { isCaptioned, isInSentence, namesItem } from './scope.ts';
import { labelledText } from './texts.ts';

/** The phrases by which a page states each member. */
type Phrases = Record<string, string>;

export interface Enumeration {
  members: readonly string[];
  check: Check;
}

const SCHEMA = 'https://schema.org/';
const OPENING = '(?:^(?:[✓✔✅●] ?)?|[|·•] ?)';
/** A word about shipping or the amount changes nothing. Any other may: "In stock (from March)". */
const CLOSING = String.raw`(?:[.!]?$| ?[|·•]|(?:[,.]| [-–—]| and) (?:ready|ships|dispatch|order|lieferzeit)| \(\d+(?: left| available)?\))`;
const memberIn = (claimed: string): string => claimed.replace(/^https?:\/\/schema\.org\//, '');

/**
 * A member that a line states outright, in a phrase that is all of it or of one of its parts. "Not in stock" and
 * "tell me when it is in stock" state nothing. A page that states two members supports neither.
 */
function stated(phrases: Phrases, label: string, prefix = ''): Enumeration {
  const patterns = Object.entries(phrases).map(
    ([member, words]) =>
      [member, new RegExp(`${OPENING}(?:(?:${label}) ?:? ?)?(?:${words})${CLOSING}`, 'iu')] as const,
  );
  const membersOn = ({ text, parts, url }: Passage): string[] =>
    url || text.length > 120 || parts.some(({ isStruck }) => isStruck)
      ? []
      : patterns.filter(([, pattern]) => pattern.test(text)).map(([member]) => member);
  return {
    members: Object.keys(phrases),
    check(claimed, quoted, excerpt) {
      const member = memberIn(claimed);
      const isOnly = (): boolean => unique(excerpt.passages.flatMap(membersOn)).length === 1;
      return membersOn(quoted.passage).includes(member) && !isInSentence(quoted, excerpt) && isOnly()
        ? { value: prefix + member, spot: quoted }
        : undefined;
    },
  };
}

const stock = stated(
  {
    InStock: String.raw`(?:(?:only )?[1-9]\d* (?:left )?)?in stock|auf lager|sofort lieferbar|en stock|em estoque|op voorraad|disponibile|i lager|в наличии|在庫あり`,
    OutOfStock:
      '(?:(?:currently|temporarily) )?(?:out of stock|not in stock|unavailable)|sold out|ausverkauft|nicht (?:auf lager|lieferbar)|(?:en )?rupture de stock|épuisé|agotado|esgotado|esaurito|uitverkocht|нет в наличии|在庫切れ',
    PreOrder: '(?:available (?:to|for) )?pre-?order|vorbestellbar|(?:en )?précommande|preventa',
    BackOrder: '(?:available )?(?:on )?back-?order(?:ed)?',
    Discontinued: 'discontinued',
  },
  'availability|stock|status|verfügbarkeit|disponibilité|disponibilidad',
  SCHEMA,
);

/** Stock is also told of a branch, a size or a spare part, so no other name may stand before it. */
export const availability: Enumeration = {
  ...stock,
  check(claimed, quoted, excerpt) {
    const lead = /^([^\d:]*)[|·•]/.exec(quoted.passage.text)?.[1] ?? '';
    return namesItem(lead, excerpt) && !isCaptioned(quoted, excerpt)
      ? stock.check(claimed, quoted, excerpt)
      : undefined;
  },
};

export const employmentType = stated(
  {
    FULL_TIME: 'full[ -]?time|vollzeit|temps plein|(?:jornada|tiempo) complet[ao]|tempo pieno|voltijd',
    PART_TIME: 'part[ -]?time|teilzeit|temps partiel|media jornada|tiempo parcial|deeltijd',
    CONTRACTOR: 'contractor|freelance',
    TEMPORARY: 'temporary|befristet|intérim|temporal',
    INTERN: 'internship|praktikum|prácticas',
    VOLUNTEER: 'volunteer|ehrenamt|bénévolat',
  },
  '(?:(?:job|employment|contract) )?type|hours|anstellungsart|arbeitszeit|type de contrat',
);

export const eventStatus = stated(
  {
    EventCancelled: '(?:this event (?:is|has been) )?cancell?ed|abgesagt|annulé|cancelado',
    EventPostponed: '(?:this event (?:is|has been) )?postponed|reporté|aplazado',
  },
  'status',
  SCHEMA,
);

const CONDITIONS: Phrases = {
  NewCondition: 'brand new|new|neu|neuf|nuevo|nuovo',
  UsedCondition: 'used|pre-owned|gebraucht|occasion|usado|usato',
  RefurbishedCondition: 'refurbished|generalüberholt|reconditionné|reacondicionado|ricondizionato',
};

/** Only under its label, since "New" alone is a badge for a recent arrival. */
export const itemCondition: Enumeration = {
  members: Object.keys(CONDITIONS),
  check(claimed, quoted, excerpt) {
    const [member, words] = Object.entries(CONDITIONS).find(([name]) => name === memberIn(claimed)) ?? [];
    const phrase = words && new RegExp(words, 'i').exec(quoted.passage.text.slice(quoted.start))?.[0];
    const found = phrase ? labelledText(LABELS.condition)(phrase, quoted, excerpt) : undefined;
    return found && { ...found, value: SCHEMA + member };
  },
};
