import { isJson } from '../util/json.ts';

const STARTS_AS_JSON = /^\s*(?:\[\s*["{]|\{\s*")/;
/** In plain quotation marks, a text may just be a quotation. */
const QUOTED_BY_ENCODER = /^"(?:https?:|\d{4}-\d\d-\d\d|[^"]*\\[u/"n])/;

/** The JSON that a text holds, if it was encoded twice. */
export const decodedJson = (text: string): string | undefined =>
  (STARTS_AS_JSON.test(text) || QUOTED_BY_ENCODER.test(text)) && isJson(text) ? text.trim() : undefined;
