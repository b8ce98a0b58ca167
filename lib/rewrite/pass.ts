import type { GenerateOptions } from '../generate/generate.ts';
import type { PageOrigin } from '../page/read.ts';
import type { InspectOptions } from '../rules/examine.ts';

export interface RewriteOptions extends InspectOptions, PageOrigin, Pick<GenerateOptions, 'amend'> {
  suggested?: boolean;
  generate?: boolean;
  headings?: boolean;
  description?: boolean;
  /** Whether the file's encoding may lack some characters. */
  isLegacyEncoding?: boolean;
}

/** One round of edits to a file's text. */
export interface Pass {
  text: string;
  options: RewriteOptions;
  isAsciiOnly: boolean;
  /** What was left undone, and why. */
  notes: Set<string>;
}
