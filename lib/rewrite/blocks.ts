import { applyChoices } from '../fix/choices.ts';
import { UNFINISHED } from '../fix/correct.ts';
import { makeScriptSafe } from '../fix/script-safety.ts';
import type { LocatedPage, Span, Tags } from '../page/static/located.ts';
import { blockLabel } from '../presentation/labels.ts';
import { examine } from '../rules/examine.ts';
import type { Block } from '../syntax/block.ts';
import type { ExplainedEdit } from '../syntax/revision.ts';
import { count } from '../util/words.ts';
import { jsonFor } from './escapes.ts';
import { isXmlFile } from './file-kind.ts';
import type { Pass } from './pass.ts';
import { withAttribute } from './start-tag.ts';
import { mayHoldCode, offsetsInCode } from './template-code.ts';

/** Why a block is better left to a person, if it is. */
function objectionTo({ source, root, syntaxProblems, readProblem }: Block, file: string): string | undefined {
  if (mayHoldCode(source.text) || mayHoldCode(source.wrongType ?? '')) return 'it holds template syntax';
  if (!root) return readProblem?.kind === 'empty' ? undefined : 'it cannot be read';
  if (syntaxProblems.some(({ kind }) => kind === 'cut-off'))
    return 'it is cut off, and only its source has the rest';
  return isXmlFile(file) && /<!\[CDATA\[|&\w+;/.test(source.text)
    ? 'XML reads its text differently'
    : undefined;
}

function contentEdits(block: Block, { start }: Span, pass: Pass): ExplainedEdit[] {
  const { text, changes } = makeScriptSafe(block.revision);
  return changes.map((change) => ({
    start: start + change.originalStart,
    end: start + change.originalEnd,
    text: jsonFor(text.slice(change.start, change.end), pass),
    reason: change.reasons.join('; '),
  }));
}

function typeEdits(
  { source: { wrongType } }: Block,
  tag: Span | undefined,
  { text, options }: Pass,
): ExplainedEdit[] {
  // The page's own scripts may be reading a block of plain JSON.
  if (!tag || wrongType === undefined || (/^\w+\/json$/i.test(wrongType) && !options.suggested)) return [];
  return [
    {
      ...tag,
      text: withAttribute(text, tag, 'type', 'application/ld+json'),
      reason: 'Give the script the JSON-LD type',
    },
  ];
}

/** A script that stands on lines of its own takes them along. */
function removalEdits({ revision }: Block, tags: Tags | undefined, { text }: Pass): ExplainedEdit[] {
  if (!tags?.close) return [];
  const indent = /(?<=^|\n)[ \t]*$/.exec(
    text.slice(Math.max(0, tags.open.start - 200), tags.open.start),
  )?.[0];
  const lineEnd = /^[ \t]*\r?\n/.exec(text.slice(tags.close.end, tags.close.end + 200))?.[0];
  const [before, after] = indent !== undefined && lineEnd ? [indent.length, lineEnd.length] : [0, 0];
  const reason = revision.changes.at(-1)?.reasons.at(-1) ?? '';
  return [{ start: tags.open.start - before, end: tags.close.end + after, text: '', reason }];
}

/** A script may be empty because another script fills it. */
const mayBeFilledLater = ({ root }: Block, tags: Tags | undefined, text: string): boolean =>
  !root &&
  !!tags &&
  /\s(?:id|data-[\w-]+|[\w:@-]*(?:html|text|bind)[\w-]*)=/i.test(text.slice(tags.open.start, tags.open.end));

/** The fixes to a file's JSON-LD. */
export function blockEdits(
  { snapshot, blocks: spans, scriptTags }: LocatedPage,
  pass: Pass,
): ExplainedEdit[] {
  if (snapshot.blocks.every(({ format }) => format !== 'json-ld') && !pass.options.suggested) return [];
  // The parser has normalised line ends, so the blocks are taken again from the file itself.
  const blocks = snapshot.blocks.map((block, index) => {
    const span = spans[index];
    const raw = span && pass.text.slice(span.start, span.end);
    const isVerbatim =
      block.format === 'json-ld' && raw?.replace(/\r\n?/g, '\n') === block.text.replace(/\r\n?/g, '\n');
    return { source: isVerbatim ? { ...block, text: raw } : block, span: isVerbatim ? span : undefined };
  });
  const { found, options } = examine(
    { ...snapshot, blocks: blocks.map(({ source }) => source) },
    pass.options,
  );
  const inCode = offsetsInCode(
    pass.text,
    spans.flatMap((span) => span?.start ?? []).sort((a, b) => a - b),
  );
  const objectionOf = (block: Block): string | undefined =>
    inCode.has(spans[block.index]?.start ?? -1)
      ? 'it stands within template code'
      : objectionTo(block, pass.text);
  // A merge would lose data if one of its two blocks were then left as it is.
  const isLocked = (block: Block): boolean => !blocks[block.index]?.span || objectionOf(block) !== undefined;
  const locked = new Set(found.subject.blocks.filter(isLocked).map(({ index }) => index));
  const { analysis } = applyChoices(
    found,
    { accepted: pass.options.suggested ? 'all' : [], supplied: {} },
    options,
    locked,
  );

  if (analysis.isUnfinished) pass.notes.add(UNFINISHED);
  const undecided = analysis.problems.filter(({ fix }) => fix?.needsChoice).length;
  if (pass.options.suggested && undecided > 0)
    pass.notes.add(
      `${count(undecided, 'suggestion was', 'suggestions were')} skipped, which only you can settle: see “schemascope check”`,
    );

  return found.subject.blocks.flatMap((block) => {
    if (block.source.format !== 'json-ld') return [];
    const span = blocks[block.index]?.span;
    const fixed = analysis.subject.blocks[block.index] ?? block;
    const edits =
      fixed.readProblem?.kind === 'dropped'
        ? removalEdits(fixed, scriptTags[block.index], pass)
        : span && block.root
          ? [...typeEdits(block, scriptTags[block.index]?.open, pass), ...contentEdits(fixed, span, pass)]
          : [];
    const hasWork = edits.length > 0 || !block.root || fixed.revision.changes.length > 0;
    const objection = !span
      ? 'it cannot be edited in place'
      : edits.some(({ start, end }) => pass.text.slice(start, end).includes('\ufffd'))
        ? 'it has bytes that are not valid in the file’s encoding'
        : mayBeFilledLater(block, scriptTags[block.index], pass.text) && edits.length > 0
          ? 'a script may fill it'
          : objectionOf(block);
    if (hasWork && objection)
      pass.notes.add(`${blockLabel(block.source, block.index)} was left as it is: ${objection}`);
    return objection ? [] : edits;
  });
}
