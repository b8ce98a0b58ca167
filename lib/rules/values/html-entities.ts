import { replace } from '../../syntax/edit.ts';
import { groupBy } from '../../util/collections.ts';
import { decodedJson } from '../../values/encoded-json.ts';
import { decodeEntities, isEscapedHtml, tagIn } from '../../values/html-text.ts';
import { placeholderIn } from '../../values/placeholders.ts';
import { defineRule, safe } from '../rule.ts';
import { andOthers, plainTextByBlock } from '../shared/plain-text.ts';
import { JSON_LD_SPEC } from '../shared/sources.ts';

const TALKS_OF_MARKUP =
  /\b(?:x?html\d?|xml|entit(?:y|ies|ät|é)|escap\w+|encod\w+|character (?:reference|code)s?)\b/i;
const ENTITY_AS_A_WORD = /(?<![\p{L}\p{N};])&(?:amp;)*#?\w+;(?![\p{L}\p{N}&])/u;
/** &amp;lt; is also how a text that is escaped once quotes the entity &lt;. */
const QUOTED_BRACKET = /&amp;[lg]t;/;
/** With a space on each side, an entity that shows nothing may be what the text is about. */
const INVISIBLE_AS_A_WORD = /\p{L} &(?:nbsp|shy|zwn?j|lrm|rlm); \p{L}/u;
/** Lost characters, control codes, and UTF-8 that was escaped byte by byte. */
const DAMAGE = /\ufffd|(?![\t\n\r])\p{Cc}|[ÃÂ][\u0080-\u00bf]|â€/u;
/** "cut&image;" is two words, although HTML has a mathematical sign of that name. */
const NAME_AFTER_WORD = /(?<=\p{L}{2})&[a-z]+;/giu;
const MATHEMATICAL_SIGN = /^[ℑℜ∀-⋿]/;

function hasEntities(text: string): boolean {
  const decoded = decodeEntities(text);
  if (decoded === text) return false;
  // In HTML they are right as they are, and its tags have their own finding.
  const isHtml = tagIn(text) !== undefined || isEscapedHtml(text);
  const isAboutEntities =
    ENTITY_AS_A_WORD.test(text) && TALKS_OF_MARKUP.test(text) && !/^[^&]*(?:\s&amp;\s[^&]*)+$/.test(text);
  return /\S/.test(decoded) && !isHtml && !isAboutEntities;
}

/** Decoding must not lose a quoted entity or a character or part a reference from the @id that it names. */
function hasOneReading(text: string, ids: ReadonlySet<unknown>): boolean {
  const decoded = decodeEntities(text);
  return (
    !ids.has(text) &&
    !QUOTED_BRACKET.test(text) &&
    !INVISIBLE_AS_A_WORD.test(text) &&
    (DAMAGE.test(text) || !DAMAGE.test(decoded)) &&
    !text.match(NAME_AFTER_WORD)?.some((name) => MATHEMATICAL_SIGN.test(decodeEntities(name))) &&
    !placeholderIn(text)
  );
}

export const htmlEntities = defineRule({
  id: 'html-entities',
  category: 'values',
  severity: 'warning',
  authority: 'json-ld',
  source: `${JSON_LD_SPEC}#restrictions-for-contents-of-json-ld-script-elements`,
  why: 'Standard readers take `&amp;` in JSON-LD literally. Google decodes entities once, and no more.',
  *check({ graph }) {
    const ids = new Set(graph.nodes.map(({ id }) => id?.json.value));
    const groups = plainTextByBlock(
      graph,
      ({ text }) => hasEntities(text) && decodedJson(text) === undefined,
    ).flatMap((ofBlock) => [...groupBy(ofBlock, ({ text }) => hasOneReading(text, ids))]);
    for (const [isSure, literals] of groups) {
      const [{ text, use, json }] = literals;
      const entity = text.match(/&(?:amp;)*#?\w+;/g)?.find((found) => decodeEntities(found) !== found);
      yield {
        message: `“${use.name}” holds an HTML entity (${entity})${andOthers(literals.length - 1)}. ${use.node.block.source.format === 'json-ld' ? 'Standard readers show it as written.' : 'The HTML escapes it twice.'}`,
        remedy: 'Write the characters themselves.',
        at: json,
        property: use.name,
        kind: 'entities',
        fix: isSure
          ? safe(...literals.map((literal) => replace(literal.json, decodeEntities(literal.text))))
          : undefined,
      };
    }
  },
});
