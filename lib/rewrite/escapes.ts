// New text for a file that may be served in any encoding.
import type { Pass } from './pass.ts';

export const jsonFor = (json: string, { isAsciiOnly }: Pass): string =>
  isAsciiOnly
    ? json.replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)
    : json;

export const htmlFor = (html: string, { isAsciiOnly }: Pass): string =>
  isAsciiOnly ? html.replace(/\P{ASCII}/gu, (character) => `&#${character.codePointAt(0)};`) : html;
