import { indentJson } from '../fix/copy/indent.ts';
import { scriptElement } from '../fix/copy/script-element.ts';
import type { Snapshot } from '../page/snapshot.ts';
import { isJson } from '../util/json.ts';

/** A minified block is laid out for editing, unless it is broken: then its problems must stay as they are. */
const editable = (text: string): string =>
  !text.trim().includes('\n') && isJson(text) ? indentJson(text) : text;

/** A page's blocks as the text of a draft. */
export const draftTextOf = ({ blocks }: Pick<Snapshot, 'blocks'>): string =>
  blocks.map(({ text }) => scriptElement(editable(text).replace(/<(?=\/script)/gi, '\\u003c'))).join('\n');
