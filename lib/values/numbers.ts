import { likely, type Reading, sure } from './reading.ts';

const PLAIN = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?$/;

/** The number that the text is, if it is written the way consumers read it. */
export function plainNumber(text: string | undefined): number | undefined {
  return text !== undefined && PLAIN.test(text.trim()) ? Number(text) : undefined;
}

/** Reads a number with grouping or a decimal comma. "1,299" can be either, and is taken as grouped. */
export function readNumber(text: string): Reading | undefined {
  const written = text.trim().replace(/[.,][-–]{1,2}$/, '');
  const [, sign = '', digits = ''] = /^(-?)(\d[\d.,'’\s]{0,40}\d|\d)$/.exec(written) ?? [];
  const [, whole = '', mark, fraction = ''] = /^(.*?)(?:([.,])(\d+))?$/s.exec(digits) ?? [];
  if (/^\d+$/.test(whole)) {
    if (!mark) return sure(sign + whole);
    const mayBeGrouped = fraction.length === 3 && /^[1-9]\d{0,2}$/.test(whole);
    return mayBeGrouped ? likely(sign + whole + fraction) : sure(`${sign}${whole}.${fraction}`);
  }
  const separator = /\D/.exec(whole)?.[0];
  const groups = (separator === mark ? digits : whole).split(separator ?? '');
  // Groups of two before the last are the Indian style.
  if (!separator || !/^[1-9]\d{0,2}(?:(?: \d{3})+|(?: \d\d)+ \d{3})$/.test(groups.join(' ')))
    return undefined;
  return sure(sign + groups.join('') + (mark && mark !== separator ? `.${fraction}` : ''));
}
