import { isJson } from '../../util/json.ts';
import { quote } from '../../util/words.ts';
import { originalOffset, type Revision, revise } from '../revision.ts';
import { dropIncompleteTail } from './cut-off.ts';
import { decodeWholeBlock } from './encodings.ts';
import { hasHalfCharacter } from './escapes.ts';
import { Layout } from './layout.ts';
import { misplacedMemberIn } from './nesting.ts';
import {
  type Repair,
  SYNTAX_PROBLEMS,
  type SyntaxProblem,
  type SyntaxProblemKind,
  UnreadableError,
} from './problems.ts';
import { StructureReading } from './structure.ts';
import { type Token, tokenise } from './tokens.ts';

const MOST_ENCODINGS = 4;
/** Problems that take edits in several places but have one cause. */
const ONCE_PER_BLOCK = new Set<SyntaxProblemKind>([
  'wrapper',
  'several-objects',
  'odd-space',
  'html-tag',
  'entity-encoded',
  'string-encoded',
  'doubled-quotes',
]);

/** Makes the text strict JSON, or throws an UnreadableError. Offsets in either point into the original. */
export function repairJson(source: Revision): { revision: Revision; syntaxProblems: SyntaxProblem[] } {
  let revision = source;
  const syntaxProblems: SyntaxProblem[] = [];
  const seen = new Set<SyntaxProblemKind>();
  const apply = (repairs: readonly Repair[]): void => {
    for (const { kind, offset, detail } of repairs) {
      if (ONCE_PER_BLOCK.has(kind) && seen.has(kind)) continue;
      seen.add(kind);
      syntaxProblems.push({ kind, detail, offset: originalOffset(revision, offset) });
    }
    const edits = repairs.flatMap(({ kind, edits }) =>
      edits.map((edit) => ({ ...edit, reason: SYNTAX_PROBLEMS[kind].join('. ') })),
    );
    revision = revise(revision, edits);
  };

  for (let layer = 0; layer < MOST_ENCODINGS; layer++) {
    const decoding = decodeWholeBlock(revision.text);
    if (!decoding) break;
    apply([decoding]);
  }
  if (!isJson(revision.text) || hasHalfCharacter(revision.text)) {
    try {
      const { repairs, isNestingGuessed } = findRepairs(revision.text);
      apply(repairs);
      const misplaced = isNestingGuessed && isJson(revision.text) ? misplacedMemberIn(revision) : undefined;
      if (misplaced)
        throw new UnreadableError(
          `its brackets do not match, and nothing shows which object ${quote(String(misplaced.key))} belongs to`,
          misplaced.keyStart,
        );
      // Text that has only now been put in quotes may hold one.
      if (hasHalfCharacter(revision.text) && isJson(revision.text)) apply(findRepairs(revision.text).repairs);
    } catch (error) {
      throw error instanceof UnreadableError
        ? new UnreadableError(error.message, originalOffset(revision, error.offset))
        : error;
    }
    syntaxProblems.sort((a, b) => a.offset - b.offset);
    if (!isJson(revision.text))
      throw new UnreadableError('its faults allow more than one reading', syntaxProblems[0]?.offset ?? 0);
  }
  return { revision, syntaxProblems };
}

interface Repairs {
  repairs: Repair[];
  /** Whether a bracket was placed without indentation to confirm it. */
  isNestingGuessed: boolean;
}

function findRepairs(text: string): Repairs {
  const { tokens, repairs } = tokenise(text);
  const cut = dropIncompleteTail(text, tokens);
  const { repairs: structural, isNestingGuessed } = readStructure(text, tokens);
  if (!cut) return { repairs: [...repairs, ...structural], isNestingGuessed };

  // The brackets that a cut-off block lacks at its end are part of that one problem.
  const keptEnd = tokens.at(-1)?.end ?? 0;
  const closers = structural.filter(({ kind, offset }) => kind === 'missing-bracket' && offset >= keptEnd);
  cut.edits.push(...closers.flatMap(({ edits }) => edits));
  const isKept = ({ edits }: Repair): boolean => edits.every(({ end }) => end <= keptEnd);
  const others = structural.filter((repair) => !closers.includes(repair));
  return {
    repairs: [...repairs.filter(isKept), ...others, cut],
    isNestingGuessed: isNestingGuessed && others.length > 0,
  };
}

/** Where brackets leave the nesting in doubt, indentation decides, provided that it is regular. */
function readStructure(text: string, tokens: readonly Token[]): Repairs {
  const layout = new Layout(text, tokens);
  const attempt = (followsLayout: boolean): StructureReading | UnreadableError => {
    try {
      return new StructureReading(text, tokens, layout, followsLayout);
    } catch (error) {
      if (error instanceof UnreadableError) return error;
      throw error;
    }
  };
  const plain = attempt(false);
  if (plain instanceof StructureReading && !plain.hasGuessed)
    return { repairs: plain.repairs, isNestingGuessed: false };
  const byLayout = attempt(true);
  if (byLayout instanceof StructureReading && byLayout.agreesWithLayout)
    return { repairs: byLayout.repairs, isNestingGuessed: !byLayout.hasUsedLayout };
  if (plain instanceof UnreadableError) throw plain;
  return { repairs: plain.repairs, isNestingGuessed: true };
}
