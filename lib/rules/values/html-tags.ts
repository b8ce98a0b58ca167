import { replace } from '../../syntax/edit.ts';
import { stripTags, tagIn } from '../../values/html-text.ts';
import { rangesOf } from '../../vocabulary/terms.ts';
import { clip } from '../../words.ts';
import { type Rule, suggested } from '../rule.ts';
import { andOthers, plainTextByBlock } from './plain-text.ts';

export const htmlTags: Rule = {
  id: 'html-tags',
  category: 'values',
  severity: 'warning',
  authority: 'schema.org',
  source: 'https://schema.org/Text',
  why: 'Most text properties are plain text, so tags in them may be shown as written.',
  *check({ graph }) {
    for (const literals of plainTextByBlock(
      graph,
      ({ text, use }) => tagIn(text) !== undefined && rangesOf(use.name).includes('Text'),
    )) {
      const [{ text, use, json }] = literals;
      const edits = literals
        .filter((literal) => stripTags(literal.text) !== '')
        .map((literal) => replace(literal.json, stripTags(literal.text)));
      yield {
        message: `“${use.name}” holds HTML tags (${clip(tagIn(text) ?? '', 30)})${andOthers(literals.length - 1)}, but takes plain text.`,
        remedy: 'Remove the tags and keep the words.',
        at: json,
        property: use.name,
        kind: 'tags',
        fix: edits.length > 0 ? suggested(...edits) : undefined,
      };
    }
  },
};
