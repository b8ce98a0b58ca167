// The popup loads this before its first paint, so it must not import the rules or the vocabulary.

import { isCopied } from '../fix/copy/selection.ts';
import { fromRule, groupRepeats, lossesOf, tallyCauses } from '../report/causes.ts';
import type { Finding, Report } from '../report/schema.ts';
import type { RuleId } from '../rules/all.ts';
import { own, unique } from '../util/collections.ts';
import { count, list } from '../util/words.ts';
import { type RichResult, resultsOf } from './results.ts';

export interface Headline {
  text: string;
  tone: 'error' | 'warning' | 'pass' | 'none';
}

const BAD_VALUE = ['bad value', 'bad values'] as const;
const FAULT = ['fault', 'faults'] as const;
const TYPO = ['typo', 'typos'] as const;
const NOUNS: Partial<Record<RuleId, readonly [string, string]>> = {
  'unknown-type': TYPO,
  'unknown-property': TYPO,
  'misspelt-keyword': TYPO,
  'misspelt-context': TYPO,
  'script-type': TYPO,
  'json-syntax': ['JSON error', 'JSON errors'],
  'duplicate-key': ['repeated key', 'repeated keys'],
  'missing-required-property': ['gap', 'gaps'],
  'missed-result': ['gap', 'gaps'],
  expired: ['past date', 'past dates'],
};

function causesInWords(causes: readonly Finding[][]): string {
  const nouns = unique(
    causes
      .flat()
      .map(({ rule, category }) => own(NOUNS, rule) ?? (category === 'values' ? BAD_VALUE : FAULT)),
  );
  const [one, many] = (nouns.length === 1 && nouns[0]) || FAULT;
  return causes.length === 1 ? `one ${one}` : `${causes.length} ${many}`;
}

function lossInWords(lost: readonly RichResult[]): string {
  const [first] = lost;
  if (lost.length === 1 && first?.valid.length)
    return `${first.name} lost for ${first.invalid.length} of ${first.items.length} items`;
  const partly = lost.some(({ valid }) => valid.length > 0) ? ' wholly or partly' : '';
  if (lost.length > 2) return `${lost.length} results${partly} lost`;
  return `${list(lost.map(({ name }) => name))} ${lost.length > 1 ? 'results' : 'result'}${partly} lost`;
}

function outlook(faults: readonly Finding[], reaches: (block?: number) => boolean, ifSafe: string): string {
  if (faults.every(({ fix, block }) => fix === 'safe' && reaches(block))) return ifSafe;
  return faults.every(({ fix, block }) => fix && reaches(block)) ? ', with a fix to choose' : '';
}

/** "2 errors, 1 warning", counted by cause. Empty where there is neither. */
export function faultsInWords(findings: readonly Finding[]): string {
  const { error, warning } = tallyCauses(findings);
  return [error > 0 && count(error, 'error'), warning > 0 && count(warning, 'warning')]
    .filter(Boolean)
    .join(', ');
}

function headline(report: Report, outlookFor: (faults: readonly Finding[]) => string): Headline {
  const { findings, blocks } = report;
  if (report.page?.isNoindex || findings.some(fromRule('noindex')))
    return { text: 'Kept out of search by noindex', tone: 'error' };

  const results = resultsOf(report);
  const lost = results.filter(({ state }) => state === 'lost');
  const faults = findings.filter((finding) => lossesOf([finding]).length > 0);
  if (lost.length > 0) {
    const why = faults.length > 0 ? `: ${causesInWords(groupRepeats(faults))}${outlookFor(faults)}` : '';
    return { text: lossInWords(lost) + why, tone: 'error' };
  }

  const unread = findings.filter(fromRule('unreadable-block')).length;
  if (unread > 0)
    return {
      text: `Google cannot read ${unread === blocks.length ? 'the markup' : count(unread, 'block')}`,
      tone: 'error',
    };
  if (blocks.length === 0) return { text: 'No structured data', tone: 'none' };

  const { error, warning } = tallyCauses(findings.filter(({ block }) => block !== undefined));
  const eligible = results.filter(({ state }) => state === 'eligible').length;
  const despite = error > 0 ? `, despite ${count(error, 'error')}` : '';
  const tone = error > 0 || warning > 0 ? 'warning' : eligible > 0 ? 'pass' : 'none';
  return {
    text:
      (eligible > 0 ? `Eligible for ${count(eligible, 'result')}` : 'Eligible for no rich result') + despite,
    tone,
  };
}

/** What the page's markup means for its owner, in one line, beside the copy button. */
export const headlineOf = (report: Report, withConverted?: boolean): Headline =>
  headline(report, (faults) =>
    outlook(faults, isCopied(report.blocks, withConverted), ', fixed in the copy'),
  );

/** The same where there is no copy, as in the terminal. */
export const plainHeadlineOf = (report: Report): string =>
  headline(report, (faults) => outlook(faults, () => true, ', with a safe fix')).text;
