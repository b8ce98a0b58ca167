import type { Hook } from '../../emitters/emitter.ts';
import { membersFor } from '../../graph/members.ts';
import type { RuleId } from '../../rules/all.ts';
import { type JsonNode, memberOf, stringOf } from '../../syntax/tree.ts';
import { anyOf, escapePattern } from '../../util/patterns.ts';
import { quote } from '../../util/words.ts';
import { decodeEntities } from '../../values/html-text.ts';
import { SAYS_NONE } from '../../values/stand-ins.ts';
import { guessMember, guessType } from '../../vocabulary/spelling.ts';
import { rangesOf, termUrl } from '../../vocabulary/terms.ts';
import { phpString } from '../copy/php-string.ts';
import { dateFormats } from './date-forms.ts';
import type { ItemPattern } from './patterns.ts';
import { phpValue } from './php-text.ts';
import { type Holder, holderOf } from './places.ts';

/** A text that a fix has replaced. */
export interface Replacement {
  text: string;
  to: JsonNode;
  holder: Holder;
  /** The rule whose safe fix made it, if one did. */
  safeBy: RuleId | undefined;
  hook: Hook;
}

/** A replacement that holds on any page. `when` and `result` are PHP, about the text in `$value`. */
export interface ValueRule {
  does: string;
  when: string;
  result: string;
  /** What the item must also say. */
  beside?: ItemPattern;
}

type Finder = (replacement: Replacement) => ValueRule | undefined;

/** Takes a pattern that JavaScript and PHP read alike. With D, `$` does not match before a last line break. */
const matches = ({ source, ignoreCase }: RegExp): string =>
  `preg_match( ${phpString(`/${source}/uD${ignoreCase ? 'i' : ''}`)}, $value )`;
const propertyOf = ({ to, holder }: Replacement): string => holderOf(to)?.key ?? holder.key;

/** Their safe fixes depend on nothing but the text. */
const LOOK_UPS: readonly (RuleId | undefined)[] = [
  'unknown-type',
  'unknown-enumeration-member',
  'misspelt-context',
  'invalid-boolean',
  'invalid-country',
  'invalid-language',
];

const spelling: Finder = (replacement) => {
  const { text, to, safeBy, hook } = replacement;
  const property = propertyOf(replacement);
  const written = stringOf(to);
  const member = guessMember(text.replace(/^.*\//, ''), membersFor(property));
  const nearest = property === '@type' ? guessType(text) : member && termUrl(member);
  const isCode = safeBy === 'invalid-currency' && text.trim().toUpperCase() === written;
  if (!LOOK_UPS.includes(safeBy) && !isCode && !(written && written === nearest)) return undefined;
  return {
    does: `corrects ${quote(text)} to ${quote(written ?? phpValue(to, hook))}`,
    when: `${phpString(text)} === $value`,
    result: phpValue(to, hook),
  };
};

const date: Finder = (replacement) => {
  const { text, to, safeBy } = replacement;
  const takesDate = rangesOf(propertyOf(replacement)).some((range) => /^Date(?:Time)?$/.test(range));
  const formats = takesDate && dateFormats(text, stringOf(to) ?? '', safeBy === 'invalid-date');
  if (!formats) return undefined;
  return {
    does: `rewrites a date like ${quote(text)} as ISO 8601`,
    when: `( $date = $read_date( $value, ${phpString(formats[0])} ) )`,
    result: `$date->format( ${phpString(formats[1])} )`,
  };
};

const price: Finder = ({ text, to, holder, safeBy }) => {
  const [, before = '', amount = '', after = ''] = /^(\D{0,5})(\d[\d.,]{0,20})(\D{0,5})$/.exec(text) ?? [];
  const currency = stringOf(memberOf(holder.item, 'priceCurrency'));
  // A sign may go only where the currency is stated beside it.
  if (safeBy !== 'invalid-price' || !amount || (before + after !== '' && !currency)) return undefined;
  const [group, point] = /,\d\d$/.test(amount) ? ['.', ','] : [',', '.'];
  const grouped = `[1-9]\\d{0,2}(?:[${group}]\\d{3})+`;
  // Without decimals, a comma groups digits only in the language and currency in which this fix was safe.
  const whole = currency && /,\d{3}$/.test(amount) ? `\\d+|${grouped}` : '\\d+';
  const form = new RegExp(
    `^${escapePattern(before)}(?:${whole}|(?:\\d+|${grouped})[${point}]\\d\\d)${escapePattern(after)}$`,
  );
  if (!form.test(text) || amount.replaceAll(group, '').replace(point, '.') !== stringOf(to)) return undefined;
  const changes = [before, after, group].filter(Boolean).map((part) => `${phpString(part)} => ''`);
  if (point === ',') changes.push(`',' => '.'`);
  return {
    does: `rewrites a price like ${quote(text)} as a plain number`,
    when: matches(form),
    result: `strtr( $value, [ ${changes.join(', ')} ] )`,
    beside: currency ? { priceCurrency: currency } : undefined,
  };
};

const minutes: Finder = ({ text, safeBy }) => {
  const form = /^[1-9]\d{0,2} ?min(?:ute)?s?$/i;
  if (safeBy !== 'invalid-duration' || !form.test(text)) return undefined;
  return {
    does: `rewrites minutes like ${quote(text)} as ISO 8601`,
    when: matches(form),
    result: `'PT' . (int) $value . 'M'`,
  };
};

/** Tags, talk of markup, and any entity but those of punctuation. */
const UNSURE_ENTITIES =
  /<|\b(?:x?html|xml|entit|escap|encod)|&(?!(?:amp;)*(?:quot|apos|[lr][sd]quo|[mn]dash|hellip|#0?3[49]|#82[123]\d);)(?!(?:amp;|#0?38;)+(?!#?\w+;))#?\w+;/i;

const entities: Finder = ({ text, to, safeBy }) =>
  safeBy === 'html-entities' && !UNSURE_ENTITIES.test(text) && decodeEntities(text) === stringOf(to)
    ? {
        does: 'writes the entities of punctuation as characters',
        when: `0 === ${matches(UNSURE_ENTITIES)}`,
        result: `html_entity_decode( preg_replace( '/&(?:amp;|#0?38;)+/', '&', $value ) ?? $value, ENT_QUOTES | ENT_HTML5, 'UTF-8' )`,
      }
    : undefined;

const NO_NAME =
  /(?:by|no|not|none|null|false|unknown|undefined|unbranded|generic|default|brand|your|n\.?a)\b/;
const LIST_OR_HOST = /.*(?:\band\b|\.\w\w)/;
const FEW_WORDS = /\p{L}[\p{L}\d'’.-]*(?: [\p{L}\d'’.-]+){0,3}/u;
/** A few words with no link, list, placeholder or stand-in for a missing name among them. */
const PLAIN_NAME = new RegExp(
  `^(?!${anyOf([NO_NAME, LIST_OR_HOST, SAYS_NONE]).source})${FEW_WORDS.source}$`,
  'iu',
);

const wrapping: Finder = (replacement) => {
  const { text, to, hook } = replacement;
  if (to.kind !== 'object' || to.children.length !== 2) return undefined;
  const type = stringOf(memberOf(to, '@type'));
  const key = ['name', 'text'].find((each) => stringOf(memberOf(to, each)) === text);
  if (!type || !key || !/^\w+$/.test(type)) return undefined;
  const result = `${hook.shape === 'object' ? '(object) ' : ''}[ '@type' => '${type}', '${key}' => $value ]`;
  const form = key === 'name' ? PLAIN_NAME : /^(?!https?:|[#/{[%]).*\p{L} \p{L}/u;
  // Any brand is a Brand, but the next page's author may be no Person.
  const isTypeOfAll = propertyOf(replacement).toLowerCase().endsWith(type.toLowerCase());
  return isTypeOfAll && form.test(text)
    ? { does: `makes a plain ${key} an item of type ${type}`, when: matches(form), result }
    : {
        does: `makes ${quote(text)} an item of type ${type}`,
        when: `$is( $value, ${phpString(text)} )`,
        result,
      };
};

/** The rule that the replacement follows, where it follows one. */
export function valueRuleFor(replacement: Replacement): ValueRule | undefined {
  for (const find of [spelling, date, price, minutes, entities, wrapping]) {
    const rule = find(replacement);
    if (rule) return rule;
  }
  return undefined;
}
