// Stands in for two large packages that few pages need, and loads each when it is first called.
import type * as Re2 from 're2js';
import type * as Tldts from 'tldts';

const tldts = (): typeof Tldts => require('tldts');
const re2js = (): typeof Re2 => require('re2js');

export const getDomain: typeof Tldts.getDomain = (...given) => tldts().getDomain(...given);
export const parse: typeof Tldts.parse = (...given) => tldts().parse(...given);
export const RE2JS: Pick<typeof Re2.RE2JS, 'compile'> = {
  compile: (...given) => re2js().RE2JS.compile(...given),
};
