import { memoByName } from '../util/memo.ts';
import { collapseSpace } from '../util/words.ts';

/** The conventions by which a page's authors write values. */
export interface Locale {
  /** For Intl: the page's tag, then English, so that the user's own locale never has a say. */
  tags: string[];
  language?: string;
  region?: string;
  /** Set only where the tag names one. */
  calendar?: string;
}

export const UNKNOWN_LOCALE: Locale = { tags: ['en'] };

const parsed = memoByName((tag): Locale => {
  try {
    const locale = new Intl.Locale(tag);
    const { language, region, baseName } = locale;
    // The first look at a calendar takes ten milliseconds.
    const calendar = /-ca-/i.test(tag) ? locale.calendar : undefined;
    // English is written everywhere, so it implies no country.
    const likely = region ?? (language === 'en' ? undefined : locale.maximize().region);
    return { tags: [baseName, 'en'], language, region: likely, calendar };
  } catch {
    return UNKNOWN_LOCALE;
  }
});

export const localeOf = (tag: string | undefined): Locale =>
  tag ? parsed(tag.trim().replaceAll('_', '-')) : UNKNOWN_LOCALE;

export const isEnglishOrUnknown = ({ language = 'en' }: Locale): boolean => language === 'en';

const DIRECTION_MARKS = /[\u061c\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069\ufeff]/g;

function digitValue(digit: string): string {
  // Unicode keeps each script's digits in runs of ten, from zero.
  const code = digit.codePointAt(0) ?? 0;
  let zero = code;
  while (/\p{Nd}/u.test(String.fromCodePoint(zero - 1))) zero--;
  return String((code - zero) % 10);
}

/** ASCII for digits, spaces and full-width signs. NFKC would also turn the raised cents of $19⁹⁹ into digits. */
export function plainCharacters(text: string): string {
  if (/^[ -~]*$/.test(text)) return collapseSpace(text);
  return text
    .replace(DIRECTION_MARKS, '')
    .replace(/[\uff01-\uff5e]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0))
    .replace(/(?![0-9])\p{Nd}/gu, digitValue)
    .replaceAll('\u2212', '-')
    .replace(/\s+/g, ' ')
    .trim();
}
