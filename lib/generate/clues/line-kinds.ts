// What a line of a page's text is, by its shape.

const DATE_LINE =
  /\b\d\d?[./]\d\d?[./]20\d\d|\b\d\d\.\d\d\.\d\d,? \d\d:\d\d|20\d\d ?[-./年년] ?\d\d? ?[-./月월] ?\d|\d\.? (?:de )?[\p{L}\p{M}]{3,12}\.?,? (?:de )?20\d\d|\p{L}{3}\.? \d\d?(?:st|nd|rd|th)?,? 20\d\d/u;
const RECENT =
  /\b\d\d? (?:min(?:ute)?|hour|day)s? ago|(?:^| )(?:vor|il y a|hace|há|prije|pre|před) \d\d? (?:min|stund|tag|heure|jour|hora|d[ií]a|sat|hodin)|\d (?:minut\p{L}*|godz\p{L}*|ore|uur) (?:temu|fa|geleden)|\d \p{L}+ назад|\d ?(?:分|時間|小时|분|시간) ?[前전]/iu;

export const isDated = (line: string): boolean => DATE_LINE.test(line) || RECENT.test(line);

/** A CJK character says about as much as three Latin ones. */
export const spokenLength = (text: string): number =>
  text.length * (/[\u3040-\u9fff\uac00-\ud7af]{2}/.test(text.slice(0, 20)) ? 2.5 : 1);

/** A paragraph, or a sentence on a line of its own. */
export const isProse = (line: string): boolean =>
  spokenLength(line) > (/\p{L}[.。।]$/u.test(line.slice(-2)) ? 80 : 120);

/** A headline is a sentence, where other pages have a name. Some scripts have no spaces to count. */
export const isHeadline = (title: string): boolean =>
  title.split(' ').length > 5 || (/[\u0e00-\u0e7f\u3040-\u9fff]{3}/.test(title) && spokenLength(title) > 35);
