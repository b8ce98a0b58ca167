import { emptyHeading } from './headings/empty-heading.ts';
import { missingH1 } from './headings/missing-h1.ts';
import { skippedHeadingLevel } from './headings/skipped-heading-level.ts';
import { limitExceeded } from './limit/limit-exceeded.ts';
import { notChecked } from './limit/not-checked.ts';
import type { Rule } from './rule.ts';
import { duplicateKey } from './syntax/duplicate-key.ts';
import { emptyBlock } from './syntax/empty-block.ts';
import { jsonLdStructure } from './syntax/json-ld-structure.ts';
import { jsonSyntax } from './syntax/json-syntax.ts';
import { scriptType } from './syntax/script-type.ts';
import { unreadableBlock } from './syntax/unreadable-block.ts';
import { dataVocabulary } from './vocabulary/data-vocabulary.ts';
import { misplacedProperty } from './vocabulary/misplaced-property.ts';
import { missingContext } from './vocabulary/missing-context.ts';
import { missingType } from './vocabulary/missing-type.ts';
import { misspeltContext } from './vocabulary/misspelt-context.ts';
import { misspeltKeyword } from './vocabulary/misspelt-keyword.ts';
import { otherVocabulary } from './vocabulary/other-vocabulary.ts';
import { pendingTerm } from './vocabulary/pending-term.ts';
import { supersededTerm } from './vocabulary/superseded-term.ts';
import { unknownEnumerationMember } from './vocabulary/unknown-enumeration-member.ts';
import { unknownProperty } from './vocabulary/unknown-property.ts';
import { unknownType } from './vocabulary/unknown-type.ts';
import { wrongValueType } from './vocabulary/wrong-value-type.ts';

export const RULES: readonly Rule[] = [
  limitExceeded,
  notChecked,
  duplicateKey,
  emptyBlock,
  jsonLdStructure,
  jsonSyntax,
  scriptType,
  unreadableBlock,
  dataVocabulary,
  misplacedProperty,
  missingContext,
  missingType,
  misspeltContext,
  misspeltKeyword,
  otherVocabulary,
  pendingTerm,
  supersededTerm,
  unknownEnumerationMember,
  unknownProperty,
  unknownType,
  wrongValueType,
  emptyHeading,
  missingH1,
  skippedHeadingLevel,
];
