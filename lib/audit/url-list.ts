import Papa from 'papaparse';
import { unique } from '../util/collections.ts';
import { BARE_LOGIN, withoutLogin, withoutLoginsIn } from '../util/login.ts';
import { resolveUrl, withoutFragment } from '../util/url.ts';

export interface UrlList {
  urls: string[];
  /** Lines after the first URL that hold none. */
  ignored: { line: number; text: string }[];
}

const BARE_URL = /^(?:[a-z\d-]+\.)+(?!(?:html?|php|csv|txt|xml)\b)[a-z]{2,}(?::\d+)?(?:[/?]\S*)?$/i;
const LOCAL_URL = /^(?:localhost|127\.0\.0\.1)(?::\d+)?(?:\/\S*)?$/;
const NEXT_URL = /(?<=\s|(?<![=?&])[,;])(?=https?:\/\/)/;

/** A URL as people type it, with or without its scheme. It keeps its login. */
export function readTypedUrl(text: string): string | undefined {
  const written = text
    .trim()
    .replace(/^["'<“]|["'>”]$/g, '')
    .trim();
  const bare = written.replace(BARE_LOGIN, '');
  const full = /^https?:\/\/./i.test(written)
    ? written
    : LOCAL_URL.test(bare)
      ? `http://${written}`
      : BARE_URL.test(bare)
        ? `https://${written}`
        : undefined;
  const url = full && resolveUrl(full);
  // Some odd host names parse, but not once they are in Punycode.
  return url && URL.canParse(url) ? withoutFragment(url) : undefined;
}

/** A comma or semicolon may also be part of a URL, so it takes a header or a regular table to be a delimiter. */
function delimiterOf(lines: readonly string[]): string | undefined {
  const stated = /^"?sep=(.)/i.exec(lines[0] ?? '')?.[1];
  const filled = lines.filter((line) => line.trim() !== '' && !line.startsWith('#')).slice(0, 200);
  const first = filled.findIndex((line) => /https?:\/\/|\w\.[a-z]{2}/i.test(line));
  const rows = filled.slice(Math.max(0, first));
  return (
    stated ??
    ['\t', ';', ',', '|'].find((delimiter) => {
      const [width = 0, ...others] = Papa.parse<string[]>(rows.join('\n'), { delimiter }).data.map(
        ({ length }) => length,
      );
      const hasHeader = filled[first - 1]?.includes(delimiter);
      const isPlainly =
        delimiter === '\t' ||
        rows.some(
          (line) =>
            /["\s]/.test(line.trim()) ||
            line.endsWith(delimiter) ||
            line.startsWith(delimiter) ||
            /^[\w ]+[,;|]/.test(line),
        );
      return (
        width > 1 &&
        (hasHeader || (others.every((other) => other === width) && (isPlainly || others.length > 0)))
      );
    })
  );
}

/** Reads pasted URLs, a text file or a spreadsheet's CSV. Of a table, it takes the column with the most URLs. */
export function readUrlList(text: string): UrlList {
  const lines = text.split(/\r\n?|\n/);
  const delimiter =
    /^\s*https?:/.test(text) && NEXT_URL.test(text.trim()) && lines.filter(Boolean).length === 1
      ? undefined
      : delimiterOf(lines);
  const rows = delimiter
    ? Papa.parse<string[]>(lines.join('\n'), { delimiter, newline: '\n' }).data
    : lines.map((line) => [line]);
  const scores: number[] = [];
  for (const cells of rows) {
    for (const [index, cell] of cells.entries())
      scores[index] = (scores[index] ?? 0) + (readTypedUrl(cell) ? (cell.includes('://') ? 2 : 1) : 0);
  }
  const column = scores.reduce((best, score, index) => (score > (scores[best] ?? 0) ? index : best), 0);

  const list: UrlList = { urls: [], ignored: [] };
  for (const [index, cells] of rows.entries()) {
    const cell = cells[column]?.trim() ?? '';
    if (cells.join('').trim() === '' || cell.startsWith('#')) continue;
    const found = cell
      .split(NEXT_URL)
      .flatMap((part) => readTypedUrl(part.replace(/\s#.*|(?<![\s,;])[\s,;]+$/, '')) ?? []);
    for (const url of found) list.urls.push(url);
    if (found.length === 0 && list.urls.length > 0)
      list.ignored.push({
        line: index + 1,
        text: withoutLoginsIn(
          cells
            .map((each) => withoutLogin(each.trim()))
            .join(' ')
            .trim(),
        ),
      });
  }
  return { ...list, urls: unique(list.urls) };
}
